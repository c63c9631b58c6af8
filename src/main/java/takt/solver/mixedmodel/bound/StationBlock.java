package takt.solver.mixedmodel.bound;

import java.util.stream.IntStream;
import takt.solver.mixedmodel.data.PacedLine;

/**
 * A few consecutive stations taken by themselves, with a table that holds a cost for each vector of
 * their starts. Leaving out the other stations, and letting a job end before it starts, only drops
 * constraints, so costs from such tables are lower bounds and those of disjoint blocks add up.
 */
final class StationBlock {
  final int first;
  final int end;
  final int size;
  private final PacedLine line;
  private final int scale;
  private final int[] stride;

  /** For each station and entry, the entry with that station's carry passed on to the next. */
  private final int[][] passedOn;

  private final int[] lowest;
  private final int[] partial;

  /** Costs are overloads times {@code scale}. */
  StationBlock(PacedLine line, int first, int end, int scale) {
    this.line = line;
    this.first = first;
    this.end = end;
    this.scale = scale;
    size = (int) size(line, first, end);
    stride = new int[end];
    passedOn = new int[end][];
    for (int k = end - 1; k >= first; k--) {
      stride[k] = k == end - 1 ? 1 : stride[k + 1] * values(line, first, k + 1);
      int station = k;
      passedOn[k] = IntStream.range(0, size).map(entry -> passOn(entry, station)).toArray();
    }
    lowest = new int[size];
    partial = new int[size];
  }

  /** The entries of a table. */
  static double size(PacedLine line, int first, int end) {
    return IntStream.range(first, end)
        .mapToDouble(k -> values(line, first, k))
        .reduce(1, (one, other) -> one * other);
  }

  private static int values(PacedLine line, int first, int station) {
    return 1 + (station == first ? line.slack[station] : line.latestStart(station));
  }

  /** The entry for the carries of the whole line. */
  int entry(int[] carries) {
    int entry = 0;
    for (int k = first; k < end; k++) {
      entry += carries[k] * stride[k];
    }
    return entry;
  }

  /**
   * Lowers each cost in {@code before} to that of one unit, its price, and going on by {@code
   * after}.
   */
  void lower(int[] before, int model, int price, int[] after) {
    runLastCell(after, line.times[model][end - 1] - line.cycle);
    for (int k = end - 2; k >= first; k--) {
      cheapestCarry(partial, k);
      runCell(k, line.times[model][k] - line.cycle);
    }
    for (int entry = 0; entry < size; entry++) {
      before[entry] = Math.min(before[entry], partial[entry] + price);
    }
  }

  /**
   * A unit's way through the block: what it and all after it cost, and the entry that it leaves.
   */
  record Way(int cost, int entry) {}

  /** The best way from one entry, found by trying every carry from {@code station} on. */
  Way bestWay(int entry, int station, int model, int[] after) {
    if (station == end) {
      return new Way(after[entry], entry);
    }
    int start = digit(entry, station);
    int over = Math.max(0, start + line.times[model][station] - line.cycle);
    int top = Math.min(over, line.slack[station]);
    Way best = new Way(Integer.MAX_VALUE, 0);
    for (int carry = top; carry >= (station == end - 1 ? top : 0); carry--) {
      int moved = passedOn[station][entry + (carry - start) * stride[station]];
      Way rest = bestWay(moved, station + 1, model, after);
      int cost = rest.cost() + scale * line.weight[station] * (over - carry);
      best = cost < best.cost() ? new Way(cost, rest.entry()) : best;
    }
    return best;
  }

  private int digit(int entry, int station) {
    return entry / stride[station] % values(line, first, station);
  }

  private int passOn(int entry, int station) {
    if (station == end - 1) {
      return entry;
    }
    int delay = Math.min(digit(entry, station), line.slack[station]) - digit(entry, station + 1);
    return entry + Math.max(0, delay) * stride[station + 1];
  }

  /** For each carry, the least cost of it or a smaller one, less the worth of the work kept. */
  private void cheapestCarry(int[] ahead, int station) {
    int step = stride[station];
    int span = step * values(line, first, station);
    int worth = scale * line.weight[station];
    int[] source = passedOn[station];
    for (int base = 0; base < size; base += span) {
      for (int entry = base; entry < base + step; entry++) {
        lowest[entry] = ahead[source[entry]];
      }
      for (int carry = 1; carry <= line.slack[station]; carry++) {
        int row = base + carry * step;
        for (int entry = row; entry < row + step; entry++) {
          lowest[entry] = Math.min(lowest[entry - step], ahead[source[entry]] - worth * carry);
        }
      }
    }
  }

  /** The last station delays nobody here, so it never gains by stopping early. */
  private void runLastCell(int[] after, int beyondCycle) {
    int values = values(line, first, end - 1);
    int worth = scale * line.weight[end - 1];
    for (int start = 0; start < values; start++) {
      int over = Math.max(0, start + beyondCycle);
      int carry = Math.min(over, line.slack[end - 1]);
      for (int row = 0; row < size; row += values) {
        partial[row + start] = after[row + carry] + worth * (over - carry);
      }
    }
  }

  private void runCell(int station, int beyondCycle) {
    int step = stride[station];
    int values = values(line, first, station);
    int worth = scale * line.weight[station];
    for (int start = 0; start < values; start++) {
      int over = Math.max(0, start + beyondCycle);
      int shift = (Math.min(over, line.slack[station]) - start) * step;
      for (int row = start * step; row < size; row += step * values) {
        for (int entry = row; entry < row + step; entry++) {
          partial[entry] = lowest[entry + shift] + worth * over;
        }
      }
    }
  }
}
