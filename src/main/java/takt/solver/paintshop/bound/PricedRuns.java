package takt.solver.paintshop.bound;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import takt.core.Stop;
import takt.search.Bits;
import takt.solver.paintshop.data.CarrierLine;
import takt.solver.paintshop.data.PlantData;
import takt.spec.paintshop.ColorRules;
import takt.spec.paintshop.Lots;

/**
 * The subproblem of {@link ColoringBound}, solved by dynamic programming. A cut divides a fixed
 * line into runs of colour. Each carrier that a demand wants has a price, and the best cut earns
 * the most in prices, less 1 for each change. A run is paid for each wanted carrier once, but
 * several runs may be paid for the same one. Within a lot the prices must not rise with the due
 * round, so that a run earns the most by serving the earliest open demand.
 *
 * <p>The line is taken in blocks of one type and round. Within a block, what a run earns depends
 * only on how many of its carriers the run covers.
 */
public final class PricedRuns {
  private static final int STOP_INTERVAL = 256;

  /** The work within a block grows with the square of its length, so longer ones are split. */
  private static final int LONGEST_BLOCK = 32;

  /** Few runs are longer than this. */
  private static final int SOON = 128;

  private final PlantData plant;
  private final Lots lots;
  private final CarrierLine line;
  private final WantedCarriers wanted;

  /** By lot: its first wanted carrier that is neither painted nor past. */
  private final int[] firstOpen;

  /** A run records, by type, the next wanted carrier that it would serve. */
  private final List<OpenRuns<int[]>> ofColor;

  // By position: what the best cut of the carriers before it earns, and the last run of that cut.
  private final double[] best;
  private final int[] lastStart;
  private final int[] lastColor;

  // By colour: the first wanted carrier that the present block can serve, and the one after the
  // last.
  private final int[] first;
  private final int[] last;

  // By length: the most that a new run earns in the present block, and its colour.
  private final double[] newRun = new double[LONGEST_BLOCK + 1];
  private final int[] newColor = new int[LONGEST_BLOCK + 1];

  private final int[] starts = new int[LONGEST_BLOCK];
  private long work;

  public PricedRuns(CarrierLine line) {
    this.line = line;
    plant = line.plant;
    lots = plant.lots();
    wanted = new WantedCarriers(lots);
    firstOpen = new int[lots.size()];
    ofColor =
        Stream.generate(
                () ->
                    new OpenRuns<>(
                        (long) plant.colors() * plant.types(), () -> new int[plant.types()]))
            .limit(plant.colors())
            .toList();
    first = new int[plant.colors()];
    last = new int[plant.colors()];
    best = new double[line.length + 1];
    lastStart = new int[line.length + 1];
    lastColor = new int[line.length + 1];
  }

  /** The work so far, in the steps of an annealing. */
  public long work() {
    return work / PricedBound.OPERATIONS_PER_STEP;
  }

  void price(double[] byDue) {
    wanted.price(byDue);
  }

  /**
   * A bound on the changes of any painting that starts with the first {@code length} of these
   * colours. The rest of that painting is a cut that is paid for every carrier still wanted, and
   * earns no more than the best cut. So its changes are at least those prices less the best
   * earnings. A stop gives minus infinity.
   */
  double bound(int[] colors, int length, Stop stop) {
    double certain = paint(colors, length);
    for (int lot = 0; lot < firstOpen.length; lot++) {
      certain += wanted.prices(firstOpen[lot], wanted.end(lot));
    }
    open(length, length == 0 ? plant.lastHistoryColor() : colors[length - 1]);
    for (int from = length, blocks = 1; from < line.length; blocks++) {
      if (blocks % STOP_INTERVAL == 0 && stop.requested()) {
        return Double.NEGATIVE_INFINITY;
      }
      int to = Math.min(from + LONGEST_BLOCK, Bits.next(line.blockStarts, from + 1));
      cutBlock(from, to);
      from = to;
    }
    // The margin is far above what rounding can add up to.
    return certain - best[line.length] - 1e-8 * (1 + wanted.allPrices());
  }

  /** By position: the most that the carriers before it earn at these prices, less their changes. */
  public double[] earningsBefore(double[] byDue) {
    price(byDue);
    bound(new int[0], 0, Stop.NEVER);
    return best.clone();
  }

  /** By due: the carriers that the best cut is paid for, after a bound on the whole line. */
  int[] served() {
    int[] served = new int[lots.dues()];
    int[] next = new int[plant.types()];
    for (int end = line.length; end > 0; end = lastStart[end]) {
      Arrays.fill(next, 0);
      for (int position = lastStart[end]; position < end; position++) {
        int type = line.type[position];
        int lot = lots.of(type, lastColor[end]);
        if (lot != Lots.UNWANTED) {
          int carrier =
              wanted.inTime(lot, Math.max(next[type], wanted.start(lot)), line.round[position]);
          next[type] = carrier + 1;
          if (carrier < wanted.end(lot)) {
            served[wanted.dueOf(carrier)]++;
          }
        }
      }
    }
    return served;
  }

  /** The colour that the best cut gives the first carrier after a start of this length. */
  int nextColor(int length) {
    int end = line.length;
    while (lastStart[end] > length) {
      end = lastStart[end];
    }
    return lastColor[end];
  }

  /** Serves the demands with the first carriers, and returns their changes. */
  private int paint(int[] colors, int length) {
    Arrays.setAll(firstOpen, wanted::start);
    int changes = 0;
    int before = plant.lastHistoryColor();
    for (int position = 0; position < length; before = colors[position++]) {
      changes += plant.colorRules().cost(before, colors[position]);
      int lot = lots.of(line.type[position], colors[position]);
      if (lot != Lots.UNWANTED && firstOpen[lot] < wanted.end(lot)) {
        firstOpen[lot]++;
      }
    }
    return changes;
  }

  /** Starts the cut at a position, where a run in the colour before it costs nothing. */
  private void open(int position, int before) {
    for (int color = 0; color < ofColor.size(); color++) {
      ofColor.get(color).clear();
      if (before == ColorRules.NONE || before == color) {
        Arrays.fill(ofColor.get(color).open(position, 0), 0);
      }
    }
    best[position] = 0;
    lastStart[position] = position;
    lastColor[position] = Math.max(0, before);
  }

  private void cutBlock(int from, int to) {
    int type = line.type[from];
    for (int end = from + 1; end <= to; end++) {
      best[end] = best[from];
      lastStart[end] = lastStart[from];
      lastColor[end] = lastColor[from];
    }
    Arrays.fill(newRun, 0);
    for (int color = 0; color < ofColor.size(); color++) {
      int lot = lots.of(type, color);
      first[color] = 0;
      last[color] = 0;
      if (lot != Lots.UNWANTED) {
        firstOpen[lot] = wanted.inTime(lot, firstOpen[lot], line.round[from]);
        first[color] = firstOpen[lot];
        last[color] = wanted.end(lot);
        endOpenRuns(from, to, color);
        rateNewRuns(to - from, color);
      }
    }
    endNewRuns(from, to);
    boolean recurs = line.nextOfType(to - 1) - to < SOON;
    for (int color = 0; color < ofColor.size(); color++) {
      ofColor.get(color).dropUpTo(best[to] - 1);
      beginRuns(from, to, color, recurs);
    }
    work += 16L * ofColor.size() + to - from;
  }

  /** Ends the runs that enter the block at each of its positions, and takes them through it. */
  private void endOpenRuns(int from, int to, int color) {
    OpenRuns<int[]> runs = ofColor.get(color);
    int type = line.type[from];
    int tried = -1;
    for (int index = 0; index < runs.size(); index++) {
      OpenRuns.Run<int[]> run = runs.get(index);
      int next = Math.max(first[color], run.served[type]);
      int carriers = Math.min(to - from, last[color] - next);
      // Of the runs that would serve the same carriers, the oldest has earned the most.
      if (next != tried) {
        tried = next;
        endRun(run, color, from, next, carriers);
      }
      run.earned += wanted.prices(next, next + carriers);
      run.served[type] = next + carriers;
    }
    work += 4L * runs.size();
    runs.dropOvertaken();
  }

  private void endRun(OpenRuns.Run<int[]> run, int color, int from, int next, int most) {
    for (int carriers = most; carriers > 0; carriers--) {
      double earned = run.earned + wanted.prices(next, next + carriers);
      if (earned <= best[from]) {
        return;
      }
      offer(from + carriers, earned, run.origin, color);
      work++;
    }
  }

  /** A run that earns no more than 1 within the block does not pay for its change there. */
  private void rateNewRuns(int most, int color) {
    for (int length = most; length > 0; length--) {
      double earned = newEarnings(color, length);
      if (earned <= 1) {
        return;
      }
      if (earned > newRun[length]) {
        newRun[length] = earned;
        newColor[length] = color;
      }
      work++;
    }
  }

  /** Completes the best cuts with the runs that start and end in the block. */
  private void endNewRuns(int from, int to) {
    for (int end = from + 1; end <= to; end++) {
      offer(end, best[end - 1], lastStart[end - 1], lastColor[end - 1]);
      for (int start = from; start < end && newRun[end - start] > 0; start++) {
        offer(end, best[start] - 1 + newRun[end - start], start, newColor[end - start]);
        work++;
      }
    }
  }

  /**
   * Opens the runs from within the block that have earned more than any younger one. Where the type
   * does not come again soon, the oldest stands for all and is taken to have served nothing. That
   * can only raise the best earnings, so the bound stays valid.
   */
  private void beginRuns(int from, int to, int color, boolean recurs) {
    double whole = newEarnings(color, to - from);
    int count = 0;
    double most = best[to];
    for (int start = to - 1; start >= from && best[start] + whole > most; start--) {
      double earned = best[start] + newEarnings(color, to - start);
      if (earned > most) {
        most = earned;
        count = recurs ? count : 0;
        starts[count++] = start;
      }
      work++;
    }
    while (count > 0) {
      int start = starts[--count];
      int[] served =
          ofColor.get(color).open(start, best[start] - 1 + newEarnings(color, to - start));
      Arrays.fill(served, 0);
      served[line.type[from]] = recurs ? Math.min(last[color], first[color] + to - start) : 0;
      work += 8;
    }
  }

  /** What a new run earns with this many carriers of the present block. */
  private double newEarnings(int color, int carriers) {
    return wanted.prices(first[color], Math.min(last[color], first[color] + carriers));
  }

  private void offer(int end, double earned, int start, int color) {
    if (earned > best[end]) {
      best[end] = earned;
      lastStart[end] = start;
      lastColor[end] = color;
    }
  }
}
