package takt.solver.mixedmodel.bound;

import java.util.Arrays;
import java.util.stream.IntStream;
import takt.core.Stop;
import takt.search.BandAssignment;
import takt.solver.mixedmodel.data.Deviation;
import takt.spec.mixedmodel.Measure;
import takt.spec.sequence.Mix;

/**
 * The paper's bounds for the squared measure. A unit moves each gap by its step, so the gaps before
 * and after it cannot both be small. Each prefix lies between two units, which makes half the sum
 * of these least pairs a bound. Under the other measures they give 0. They hold for every order,
 * and so under a frozen start.
 */
public final class ArcBounds {
  /** Tables for every position and remaining count grow with the square of this. */
  private static final int MAX_UNITS = 2000;

  private static final int MAX_ENTRIES = 200_000_000;

  private final Deviation deviation;
  private final Mix mix;

  /** The sum of {@link Deviation#remainder} over the longer prefixes. */
  private final long[] remaindersAfter;

  public ArcBounds(Deviation deviation) {
    this.deviation = deviation;
    mix = deviation.mix();
    remaindersAfter = new long[mix.units() + 1];
    for (int length = mix.units() - 1; length >= 0; length--) {
      remaindersAfter[length] = remaindersAfter[length + 1] + deviation.remainder(length + 1);
    }
  }

  /** BOUND1: the two gaps around a unit differ by its step, so at best each is half the step. */
  public long centred() {
    return score(
        mix.built().mapToDouble(model -> mix.demand(model) * squaredStep(model)).sum() / 4, 0);
  }

  /**
   * BOUND2: the gaps are 0 before the first unit and after the last, so those two steps cannot be
   * halved.
   */
  public long centredWithEnds() {
    double ends = 0;
    for (int j = 0; j < deviation.components() && mix.units() > 1; j++) {
      int component = j;
      ends +=
          mix.built()
              .mapToDouble(model -> Math.pow((double) deviation.step(model, component), 2))
              .min()
              .orElseThrow();
    }
    return score(
        mix.built().mapToDouble(model -> mix.demand(model) * squaredStep(model)).sum() / 4
            + ends / 2,
        0);
  }

  /** BOUND3: every unit at its model's best position. */
  public long bestPosition() {
    if (!tabulates()) {
      return 0;
    }
    return score(
        mix.built()
                .mapToDouble(
                    model -> mix.demand(model) * Arrays.stream(pairs(model)).min().orElseThrow())
                .sum()
            / 2,
        0);
  }

  /**
   * BOUND4: the units of a model at its best different positions, after what the frozen start
   * costs.
   */
  public long bestPositions() {
    long[] gaps = new long[deviation.components()];
    Arrays.stream(mix.frozenOrder()).forEach(model -> deviation.add(gaps, model, 1));
    return deviation.score(mix.frozenOrder())
        + completion().bound(mix.frozenCount(), mix.openDemands(), deviation.size(gaps));
  }

  /** BOUND5: all units at different positions. */
  public long transport(Stop stop) {
    if (!tabulates()) {
      return 0;
    }
    int[] copies = mix.levelOrder();
    double[][] pairs = new double[mix.models()][];
    mix.built().forEach(model -> pairs[model] = pairs(model));
    // Rounding the costs down to a coarser grid keeps the sums in range and the bound valid.
    double grid =
        Math.max(
            1,
            mix.built()
                    .mapToDouble(model -> Arrays.stream(pairs[model]).max().orElseThrow())
                    .max()
                    .orElseThrow()
                / 1e14);
    BandAssignment assignment =
        BandAssignment.dense(
            (copy, position) -> (long) (pairs[copies[copy]][position] / grid), copies.length);
    return assignment.solve(stop).isPresent() ? score(assignment.value() * grid / 2, 0) : 0;
  }

  /** BOUND4 for the rest of an order, less the half of the first pair that the prefix has paid. */
  public LevelCompletionBound completion() {
    if (!tabulates()) {
      return LevelCompletionBound.NONE;
    }
    double[][][] least = new double[mix.units() + 1][mix.models()][];
    for (int model = 0; model < mix.models(); model++) {
      double[] pairs = pairs(model);
      double[] sorted = new double[mix.demand(model) + 1];
      Arrays.fill(sorted, Double.POSITIVE_INFINITY);
      for (int length = mix.units(); length >= 0; length--) {
        least[length][model] = new double[sorted.length];
        for (int count = 1; count < sorted.length; count++) {
          least[length][model][count] = least[length][model][count - 1] + sorted[count - 1];
        }
        sorted[sorted.length - 1] = length > 0 ? pairs[length - 1] : 0;
        Arrays.sort(sorted);
      }
    }
    return (length, left, size) -> {
      double total = 0;
      for (int model = 0; model < left.length; model++) {
        total += least[length][model][left[model]];
      }
      return score((total * (1 - 1e-12) - (double) size) / 2, length);
    };
  }

  private boolean tabulates() {
    return deviation.measure() == Measure.SQUARED
        && mix.units() <= MAX_UNITS
        && (long) mix.units() * mix.models() * deviation.components() <= MAX_ENTRIES;
  }

  private long score(double squares, int length) {
    return deviation.measure() == Measure.SQUARED
        ? deviation.scoreOfSquares(squares, remaindersAfter[length])
        : 0;
  }

  private double squaredStep(int model) {
    return IntStream.range(0, deviation.components())
        .mapToDouble(j -> Math.pow((double) deviation.step(model, j), 2))
        .sum();
  }

  /**
   * The paper's q. For each position, it is the least sum of the squared gaps before and after a
   * unit of the model, given that every use is a whole number.
   */
  private double[] pairs(int model) {
    double[] pairs = new double[mix.units()];
    long units = mix.units();
    for (int j = 0; j < deviation.components(); j++) {
      long step = deviation.step(model, j);
      for (int position = 0; position < pairs.length; position++) {
        // Twice the midpoint of the two gaps, as near to zero as a whole use can bring it.
        long middle = Math.floorMod(2 * deviation.gap(j, 0, position) + step, 2 * units);
        middle = Math.min(middle, 2 * units - middle);
        pairs[position] += ((double) middle * middle + (double) step * step) / 2;
      }
    }
    return pairs;
  }
}
