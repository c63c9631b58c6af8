package takt.mixedmodel.level;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import takt.core.ExportedObjective;
import takt.spec.BadInputException;
import takt.spec.Units;
import takt.spec.sequence.Mix;

/**
 * How far the use of components strays from straight lines, in integers. A gap is a deviation times
 * the number of units, U. The cost of a prefix is, by measure:
 *
 * <ul>
 *   <li>absolute: the sum of the gaps' sizes;
 *   <li>squared: the sum of their squares over U, each rounded down. What is rounded away depends
 *       only on the prefix's length, and is added back for the user;
 *   <li>euclidean: the deviation itself, rounded to {@link #DECIMALS} decimals.
 * </ul>
 */
public final class Deviation {
  private static final int DECIMALS = 9;
  private static final double PARTS = 1e9;
  private static final double MAX_SCORE = 2e18;

  private final Mix mix;
  private final Measure measure;
  private final int[][] usage;
  private final long[] total;

  /** What one unit of each model adds to each gap. */
  private final long[][] steps;

  /** For each length, what rounding takes from the sum of squares. */
  private final long[] remainders;

  /** The table has a row per model, and a column per component. */
  public Deviation(Mix mix, int[][] usage, Measure measure) {
    this.mix = mix;
    this.measure = measure;
    this.usage = Arrays.stream(usage).map(int[]::clone).toArray(int[][]::new);
    long units = mix.units();
    total = new long[usage[0].length];
    Arrays.setAll(total, j -> mix.built().mapToLong(i -> (long) mix.demand(i) * usage[i][j]).sum());
    steps = new long[usage.length][total.length];
    mix.built().forEach(i -> Arrays.setAll(steps[i], j -> units * usage[i][j] - total[j]));
    requireRange();
    remainders = new long[mix.units() + 1];
    for (long each : total) {
      for (int length = 0; length <= units; length++) {
        long rest = length * (each % units) % units;
        remainders[length] += rest * rest % units;
      }
    }
  }

  /** Each model is its own component. */
  public static Deviation ofOutput(Mix mix, Measure measure) {
    int[][] usage = new int[mix.models()][mix.models()];
    IntStream.range(0, usage.length).forEach(model -> usage[model][model] = 1);
    return new Deviation(mix, usage, measure);
  }

  public Mix mix() {
    return mix;
  }

  public Measure measure() {
    return measure;
  }

  public int components() {
    return total.length;
  }

  public int usage(int model, int component) {
    return usage[model][component];
  }

  /** The day's use of a component. */
  public long total(int component) {
    return total[component];
  }

  /** What one unit of a model adds to a gap. */
  public long step(int model, int component) {
    return steps[model][component];
  }

  /** The gap of a prefix that has used this much. */
  public long gap(int component, long used, int length) {
    return used * mix.units() - length * total[component];
  }

  /** Adds units of a model to the gaps, or takes them away. */
  public void add(long[] gaps, int model, int count) {
    for (int j = 0; j < gaps.length; j++) {
      gaps[j] += count * steps[model][j];
    }
  }

  /** The size of the gaps after one more unit of a model: its cost rises with it. */
  public long sizeAfter(long[] gaps, int model) {
    long[] step = steps[model];
    long size = 0;
    for (int j = 0; j < gaps.length; j++) {
      long gap = gaps[j] + step[j];
      size += measure == Measure.ABSOLUTE ? Math.abs(gap) : gap * gap;
    }
    return size;
  }

  public long size(long[] gaps) {
    long size = 0;
    for (long gap : gaps) {
      size += measure == Measure.ABSOLUTE ? Math.abs(gap) : gap * gap;
    }
    return size;
  }

  /** The most that the squares of gaps of this size can add up to. */
  public double squaresAtMost(long size) {
    return measure == Measure.ABSOLUTE ? (double) size * size : (double) size;
  }

  /** The cost of a prefix whose gaps have this size. */
  public long cost(long size, int length) {
    return switch (measure) {
      case ABSOLUTE -> size;
      case SQUARED -> (size - remainders[length]) / mix.units();
      case EUCLIDEAN -> Math.round(Math.sqrt((double) size) / mix.units() * PARTS);
    };
  }

  /** No prefix whose squared gaps add up to this much or more costs less. */
  public long leastCost(double squares, int length) {
    // A vector's length is at most the sum of its entries' sizes.
    return Math.max(
        0, cost((long) (measure == Measure.ABSOLUTE ? Math.sqrt(squares) : squares), length));
  }

  /** One component's part of a prefix's cost; not for the euclidean measure. */
  public long term(long gap) {
    return measure == Measure.ABSOLUTE ? Math.abs(gap) : gap * gap / mix.units();
  }

  /** The cost of the prefix of each length, from 0 on. */
  public long[] costs(int[] order) {
    long[] gaps = new long[total.length];
    long[] costs = new long[order.length + 1];
    for (int position = 0; position < order.length; position++) {
      costs[position + 1] = cost(sizeAfter(gaps, order[position]), position + 1);
      add(gaps, order[position], 1);
    }
    return costs;
  }

  public long score(int[] order) {
    return Arrays.stream(costs(order)).sum();
  }

  /**
   * The least score, under the squared measure, of prefixes from a length on with these squares.
   */
  public long scoreOfSquares(double squares, long remainder) {
    return (long) Math.max(0, Math.ceil((squares * (1 - 1e-12) - remainder) / mix.units()));
  }

  /** What rounding takes from the sum of squares of a prefix. */
  public long remainder(int length) {
    return remainders[length];
  }

  /** Each component's largest deviation, either way. */
  public List<BigDecimal> largest(int[] order) {
    long[] gaps = new long[total.length];
    long[] largest = new long[total.length];
    for (int model : order) {
      add(gaps, model, 1);
      Arrays.setAll(largest, j -> Math.max(largest[j], Math.abs(gaps[j])));
    }
    BigDecimal units = BigDecimal.valueOf(mix.units());
    return Arrays.stream(largest)
        .mapToObj(
            gap -> Units.plain(BigDecimal.valueOf(gap).divide(units, 3, RoundingMode.HALF_UP)))
        .toList();
  }

  public BigDecimal toUser(long score) {
    BigDecimal units = BigDecimal.valueOf(mix.units());
    BigDecimal value = BigDecimal.valueOf(score);
    BigDecimal exact =
        switch (measure) {
          case ABSOLUTE -> value.divide(units, DECIMALS, RoundingMode.HALF_UP);
          case SQUARED ->
              value
                  .multiply(units)
                  .add(BigDecimal.valueOf(Arrays.stream(remainders).sum()))
                  .divide(units.pow(2), DECIMALS, RoundingMode.HALF_UP);
          case EUCLIDEAN -> value.movePointLeft(DECIMALS);
        };
    return Units.plain(exact);
  }

  /** The same as {@link #toUser}, for the measures that have a linear model. */
  ExportedObjective exportedAs(String name) {
    long units = mix.units();
    return measure == Measure.SQUARED
        ? new ExportedObjective(
            name, units, Arrays.stream(remainders).sum(), units * units, List.of())
        : ExportedObjective.scaled(name, units);
  }

  /** A gap is largest when all the units that raise it come first. */
  private void requireRange() {
    double squares = 0;
    for (int j = 0; j < total.length; j++) {
      int component = j;
      double widest =
          mix.built()
              .mapToDouble(i -> Math.max(0.0, (double) steps[i][component]) * mix.demand(i))
              .sum();
      squares += widest * widest;
    }
    if (squares > MAX_SCORE
        || (measure == Measure.EUCLIDEAN && Math.sqrt(squares) * PARTS > MAX_SCORE)) {
      throw new BadInputException(
          "models: the deviations could overflow; give the usage in a coarser unit, or fewer units.");
    }
  }
}
