package takt.solver.mixedmodel.data;

import java.util.Arrays;
import java.util.stream.IntStream;
import takt.spec.mixedmodel.LevelInstance;
import takt.spec.mixedmodel.Measure;
import takt.spec.sequence.Mix;

/**
 * The searches' arithmetic for the score that {@link LevelInstance} defines. They keep the gaps of
 * a prefix in an array, and add one step to it per unit. The size of the gaps is the sum of their
 * absolute values or squares.
 */
public final class Deviation {
  private static final double PARTS = 1e9;

  private final LevelInstance instance;
  private final Mix mix;
  private final Measure measure;
  private final long[] total;

  /** What one unit of each model adds to each gap. */
  private final long[][] steps;

  public Deviation(LevelInstance instance) {
    this.instance = instance;
    mix = instance.mix();
    measure = instance.measure();
    total = IntStream.range(0, instance.components().size()).mapToLong(instance::total).toArray();
    steps = new long[mix.models()][total.length];
    long units = mix.units();
    mix.built().forEach(i -> Arrays.setAll(steps[i], j -> units * instance.usage(i, j) - total[j]));
  }

  /** For a part of a problem. The table has a row per model, and a column per component. */
  public Deviation(Mix mix, int[][] usage, Measure measure) {
    this(
        new LevelInstance(
            mix,
            IntStream.range(0, usage[0].length).mapToObj(Integer::toString).toList(),
            usage,
            measure));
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
    return instance.usage(model, component);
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
      case SQUARED -> (size - instance.remainder(length)) / mix.units();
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
    return instance.remainder(length);
  }
}
