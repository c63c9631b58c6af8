package takt.solver.mixedmodel.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The overload of an order as a recurrence, which needs no schedule. A price vector gives each
 * station's carry a whole price from 0 to its processors. The value of a prefix at such a vector is
 * the least that its overload and its priced carries can add up to, so its value at the vector 0 is
 * its overload.
 *
 * <p>By duality that value is the best packing of staircase paths through the cells, where the
 * prices count the paths that go on to the next unit. So the value after one more unit is the
 * largest, over the vectors before it, of the value there plus what the unit's cells earn. No more
 * paths than processors pass through a cell, provided that every station {@link PacedLine#absorbs}.
 */
public final class CarryPrices {
  /**
   * The value at {@code to} after a unit is at least that at {@code from} before it plus the gain.
   */
  public record Step(int from, int to, long gain) {}

  private static final long NONE = Long.MIN_VALUE / 4;

  public final int vectors;

  private final PacedLine line;

  /** The prices are the digits of a vector's number. */
  private final int[] stride;

  private final List<List<Step>> steps;

  /** Every station must absorb, and the vectors must be few. */
  public CarryPrices(PacedLine line) {
    this.line = line;
    stride = new int[line.stations + 1];
    stride[0] = 1;
    for (int k = 0; k < line.stations; k++) {
      stride[k + 1] = stride[k] * (line.weight[k] + 1);
    }
    vectors = stride[line.stations];
    steps =
        IntStream.range(0, line.mix.models())
            .mapToObj(model -> line.mix.demand(model) > 0 ? listSteps(model) : List.<Step>of())
            .toList();
  }

  public static double countVectors(PacedLine line) {
    return Arrays.stream(line.weight)
        .mapToDouble(processors -> processors + 1.0)
        .reduce(1, (one, other) -> one * other);
  }

  public List<Step> steps(int model) {
    return steps.get(model);
  }

  /** The values after one more unit. Those of the empty prefix are all 0. */
  public long[] after(long[] values, int model) {
    long[] next = new long[vectors];
    steps(model)
        .forEach(step -> next[step.to] = Math.max(next[step.to], values[step.from] + step.gain));
    return next;
  }

  private List<Step> listSteps(int model) {
    List<Step> list = new ArrayList<>();
    for (int to = 0; to < vectors; to++) {
      int after = to;
      long[] gains =
          IntStream.range(0, vectors).mapToLong(from -> gain(model, from, after)).toArray();
      IntStream.range(0, vectors)
          .filter(from -> !implied(gains, from))
          .forEach(from -> list.add(new Step(from, after, gains[from])));
    }
    return list;
  }

  /**
   * Whether the step from a neighbouring vector gives as much. A higher price never lowers a value,
   * and raises it by no more than the station's slack.
   */
  private boolean implied(long[] gains, int from) {
    return IntStream.range(0, line.stations)
        .anyMatch(
            k ->
                (price(from, k) < line.weight[k] && gains[from + stride[k]] >= gains[from])
                    || (price(from, k) > 0
                        && gains[from - stride[k]] >= gains[from] + Math.max(1, line.slack[k])));
  }

  /** The most that a unit's cells earn between the paths that arrive and those that may go on. */
  private long gain(int model, int from, int to) {
    long[] byCrossing = {0};
    for (int k = 0; k < line.stations; k++) {
      long[] next = new long[line.feeds[k] ? line.weight[k] + 1 : 1];
      Arrays.fill(next, NONE);
      for (int arriving = 0; arriving < byCrossing.length; arriving++) {
        for (int paths = price(from, k) + arriving; paths <= line.weight[k]; paths++) {
          for (int crossing = 0; crossing <= Math.min(paths, next.length - 1); crossing++) {
            long ending = Math.max(0, paths - crossing - price(to, k));
            long earned =
                (long) paths * (line.times[model][k] - line.cycle) - ending * line.slack[k];
            next[crossing] = Math.max(next[crossing], byCrossing[arriving] + earned);
          }
        }
      }
      byCrossing = next;
    }
    return byCrossing[0];
  }

  private int price(int vector, int station) {
    return vector % stride[station + 1] / stride[station];
  }
}
