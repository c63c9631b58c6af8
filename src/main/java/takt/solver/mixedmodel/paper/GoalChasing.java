package takt.solver.mixedmodel.paper;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import takt.core.Method;
import takt.core.Parameter;
import takt.core.Stop;
import takt.solver.mixedmodel.data.Deviation;
import takt.solver.sequence.data.MixRuns;
import takt.spec.mixedmodel.LevelInstance;
import takt.spec.mixedmodel.Measure;
import takt.spec.sequence.Mix;
import takt.spec.sequence.Sequence;

/** Monden's goal chasing and the changes to it by Bautista, Companys and Corominas. */
public final class GoalChasing {
  /** The changes, which may be combined. */
  public enum Change {
    /** Leaves out the size of the model's own step, which has to be paid some time. */
    REVISED,
    /** Builds from both ends in turn. */
    SYMMETRIC,
    /** Looks two positions ahead. */
    TWO_STEP,
    /** Breaks near ties so that the units left stay close to the whole mix. */
    RATE_PRESERVING
  }

  private static final Parameter<Set<Change>> WITH =
      Parameter.choices("with", Change.class, "further changes to combine");
  private static final double TIE = 0.05;

  private final Deviation deviation;
  private final Set<Change> changes;
  private final Mix mix;
  private final int[] left;

  GoalChasing(Deviation deviation, Set<Change> changes) {
    this.deviation = deviation;
    this.changes = changes;
    mix = deviation.mix();
    left = mix.demands();
  }

  public static Method<LevelInstance, Sequence> method(
      String name, String description, Change... own) {
    return new Method<>(
        name,
        Method.Kind.CONSTRUCTIVE,
        description,
        List.of(WITH),
        run -> {
          Set<Change> changes = new HashSet<>(run.get(WITH));
          changes.addAll(List.of(own));
          new GoalChasing(new Deviation(run.instance()), changes)
              .build(run)
              .ifPresent(order -> MixRuns.offer(run, order));
        });
  }

  /** Ties go to the first model. Empty if stopped. */
  Optional<int[]> build(Stop stop) {
    int[] order = new int[mix.units()];
    long[][] gaps = new long[2][deviation.components()];
    int[] lengths = new int[2];
    for (int placed = 0; placed < order.length; placed++) {
      if (placed % 64 == 63 && stop.requested()) {
        return Optional.empty();
      }
      int end = changes.contains(Change.SYMMETRIC) ? placed % 2 : 0;
      int model = choose(gaps[end], order.length - placed);
      order[end == 0 ? lengths[end] : order.length - 1 - lengths[end]] = model;
      lengths[end]++;
      left[model]--;
      deviation.add(gaps[end], model, 1);
    }
    return Optional.of(order);
  }

  private int choose(long[] gaps, int unitsLeft) {
    double[] values = new double[left.length];
    int best = 0;
    for (int model = 0; model < left.length; model++) {
      values[model] = left[model] == 0 ? Double.POSITIVE_INFINITY : value(gaps, model, unitsLeft);
      best = values[model] < values[best] ? model : best;
    }
    if (!changes.contains(Change.RATE_PRESERVING)) {
      return best;
    }
    double tied = values[best] + TIE * Math.abs(values[best]);
    // The rest is nearest to the mix, in squares, after a unit of the model with the most surplus.
    return IntStream.range(0, left.length)
        .filter(model -> values[model] <= tied)
        .boxed()
        .min(Comparator.comparingLong(model -> mix.lag(model, left[model], unitsLeft - 1)))
        .orElseThrow();
  }

  private double value(long[] gaps, int model, int unitsLeft) {
    double value = measured(gaps, model);
    // With no gap yet, the revised rule could not tell the models apart.
    if (changes.contains(Change.REVISED) && Arrays.stream(gaps).anyMatch(gap -> gap != 0)) {
      value -= measured(new long[gaps.length], model);
    }
    if (changes.contains(Change.TWO_STEP) && unitsLeft > 1) {
      left[model]--;
      deviation.add(gaps, model, 1);
      value +=
          IntStream.range(0, left.length)
              .filter(next -> left[next] > 0)
              .mapToDouble(next -> measured(gaps, next))
              .min()
              .orElseThrow();
      deviation.add(gaps, model, -1);
      left[model]++;
    }
    return value;
  }

  private double measured(long[] gaps, int model) {
    double size = (double) deviation.sizeAfter(gaps, model);
    return deviation.measure() == Measure.EUCLIDEAN ? Math.sqrt(size) : size;
  }
}
