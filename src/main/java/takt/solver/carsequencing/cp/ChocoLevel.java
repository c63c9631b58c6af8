package takt.solver.carsequencing.cp;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import takt.engine.ChocoFormulation;
import takt.solver.carsequencing.data.CarTypes;
import takt.solver.carsequencing.data.HardWindows;
import takt.solver.carsequencing.data.IdealPositions;
import takt.solver.sequence.cp.ChocoOrder;
import takt.solver.sequence.data.SequenceFragment;
import takt.spec.carsequencing.CspLevelInstance;
import takt.spec.carsequencing.RatioRule;

/**
 * The Choco model of {@code csp-level}: a sum per window, and the due-date bound as a propagator.
 */
public final class ChocoLevel {
  private ChocoLevel() {}

  public static ChocoFormulation<int[]> of(CspLevelInstance instance, ChocoOrder order) {
    Model model = order.model();
    IdealPositions ideal = new IdealPositions(instance);
    for (RatioRule rule : CarTypes.of(instance.orders()).rules()) {
      IntUnaryOperator has = each -> instance.has(each, rule) ? 1 : 0;
      keepRatioRule(rule, has, order);
      leaveNoMoreThanFits(rule, has, order);
    }
    IntVar distance = model.intVar("distance", 0, Integer.MAX_VALUE / 2, true);
    order.raise(
        distance,
        prefix ->
            ideal.score(prefix) + ideal.dueDateBound(counts(instance, prefix), prefix.length));
    return order.minimise(
        distance,
        prefix -> {
          int[] built = counts(instance, prefix);
          return each -> (2L * built[each] + 1) * Integer.MAX_VALUE / instance.mix().demand(each);
        });
  }

  private static void keepRatioRule(RatioRule rule, IntUnaryOperator has, ChocoOrder order) {
    Model model = order.model();
    SequenceFragment fragment = order.fragment();
    Map<Integer, IntVar> flags = new HashMap<>();
    for (int start : HardWindows.starts(rule, fragment)) {
      model
          .sum(
              HardWindows.positions(rule, start, fragment)
                  .mapToObj(
                      position -> flags.computeIfAbsent(position, at -> order.amountAt(at, has)))
                  .toArray(IntVar[]::new),
              "<=",
              rule.max())
          .post();
    }
  }

  /** Redundant: the cars with the option that a prefix leaves must fit the positions after it. */
  private static void leaveNoMoreThanFits(RatioRule rule, IntUnaryOperator has, ChocoOrder order) {
    SequenceFragment fragment = order.fragment();
    int pool =
        IntStream.range(fragment.from(), fragment.to())
            .filter(fragment::isOpen)
            .map(fragment::modelAt)
            .map(has)
            .sum();
    for (int position = fragment.from(); position < fragment.to(); position++) {
      int least = pool - rule.capacity(fragment.to() - 1 - position);
      if (least > 0) {
        order.openTotal(position, has, order.model().intVar(least, pool, true));
      }
    }
  }

  private static int[] counts(CspLevelInstance instance, int[] prefix) {
    int[] built = new int[instance.mix().models()];
    Arrays.stream(prefix).forEach(each -> built[each]++);
    return built;
  }
}
