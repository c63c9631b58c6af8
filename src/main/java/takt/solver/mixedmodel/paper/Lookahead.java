package takt.solver.mixedmodel.paper;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.function.LongSupplier;
import takt.core.Method;
import takt.core.Parameter;
import takt.core.Stop;
import takt.solver.mixedmodel.data.Deviation;
import takt.solver.mixedmodel.data.MixCycle;
import takt.solver.sequence.data.MixRuns;
import takt.spec.Names;
import takt.spec.mixedmodel.LevelInstance;
import takt.spec.sequence.Mix;
import takt.spec.sequence.Sequence;

/**
 * The paper's heuristics, which choose each unit by the squared deviations of the next few
 * prefixes. Models must be listed by falling demand, since ties go to the first.
 */
public final class Lookahead {
  /** How the next unit is chosen. */
  public enum Kind {
    GOAL_CHASING,
    TWO_STEP,
    DING_CHENG,
    THREE_STEP
  }

  private static final Parameter<Boolean> RULES =
      Parameter.flag("rules", false, "whether the six rules filter the candidates");

  private final Mix mix;
  private final PrvDominance rules;
  private final int[] counts;
  private int length;

  public Lookahead(Deviation deviation, boolean filtered) {
    mix = deviation.mix();
    rules =
        new PrvDominance(deviation, filtered ? Set.of() : EnumSet.allOf(PrvDominance.Rule.class));
    counts = new int[mix.models()];
  }

  public static Method<LevelInstance, Sequence> method(Kind kind, String description) {
    return new Method<>(
        Names.label(kind),
        Method.Kind.CONSTRUCTIVE,
        description,
        List.of(RULES),
        run -> {
          MixCycle cycle = new MixCycle(new Deviation(run.instance()), false);
          new Lookahead(cycle.deviation, run.get(RULES))
              .build(kind, run)
              .ifPresent(order -> MixRuns.offer(run, cycle.day(order)));
        });
  }

  /** Empty if stopped. */
  public Optional<int[]> build(Kind kind, Stop stop) {
    int[] order = Arrays.copyOf(mix.frozenOrder(), mix.units());
    for (; length < order.length; length++) {
      if (length % 128 == 127 && stop.requested()) {
        return Optional.empty();
      }
      if (length >= mix.frozenCount()) {
        order[length] = next(kind, order.length - length);
      }
      counts[order[length]]++;
    }
    return Optional.of(order);
  }

  private int next(Kind kind, int unitsLeft) {
    if (kind == Kind.GOAL_CHASING || unitsLeft == 1) {
      return first(model -> lead(model, 1, 1));
    }
    return switch (kind) {
      case TWO_STEP ->
          first(model -> lead(model, 1, 2) + with(model, () -> lead(later(2, 2), 2, 2)));
      case DING_CHENG -> dingCheng();
      default ->
          unitsLeft == 2
              ? first(mix::demand)
              : first(model -> lead(model, 1, 3) + with(model, this::secondAndThird));
    };
  }

  private int dingCheng() {
    int one = first(model -> lead(model, 1, 2));
    int other = (int) with(one, () -> later(2, 2));
    return lead(other, 1, 1) < lead(one, 1, 1) ? other : one;
  }

  private long secondAndThird() {
    int second = later(2, 3);
    int third = (int) with(second, () -> later(3, 3));
    if (lead(third, 2, 2) < lead(second, 2, 2)) {
      return lead(third, 2, 3) + lead(second, 3, 3);
    }
    return lead(second, 2, 3) + with(second, () -> lead(third, 3, 3));
  }

  /** How far a model is ahead of its share, summed over some of the coming prefixes. */
  private long lead(int model, int from, int to) {
    long lead = 0;
    for (int ahead = from; ahead <= to; ahead++) {
      lead -= mix.lag(model, counts[model], length + ahead);
    }
    return lead;
  }

  private long with(int model, LongSupplier value) {
    counts[model]++;
    long result = value.getAsLong();
    counts[model]--;
    return result;
  }

  /**
   * The best candidate for the next position. If the rules leave none, as they may after a poor
   * start, they are ignored.
   */
  private int first(IntToLongFunction value) {
    int best = least(model -> rules.allow(model, counts, length), value);
    return best >= 0 ? best : least(model -> counts[model] < mix.demand(model), value);
  }

  private int later(int from, int to) {
    return least(model -> counts[model] < mix.demand(model), model -> lead(model, from, to));
  }

  private int least(IntPredicate allowed, IntToLongFunction value) {
    int best = -1;
    long bestValue = Long.MAX_VALUE;
    for (int model = 0; model < counts.length; model++) {
      long own = allowed.test(model) ? value.applyAsLong(model) : Long.MAX_VALUE;
      if (own < bestValue) {
        best = model;
        bestValue = own;
      }
    }
    return best;
  }
}
