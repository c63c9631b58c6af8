package takt.solver.carsequencing.data;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import takt.core.Engine;
import takt.search.Engines;
import takt.solver.sequence.data.SequenceFragment;
import takt.spec.carsequencing.Counting;
import takt.spec.carsequencing.Orders;
import takt.spec.carsequencing.PlanSequences;
import takt.spec.carsequencing.RatioRule;
import takt.spec.carsequencing.RobustInstance;

/**
 * The part of a {@code robust-csp} solution that a model decides: the same open positions in the
 * orders of some scenarios.
 */
public final class RobustFragment {
  private static final long MAX_CELLS = 1_000_000;

  public final Scenarios scenarios;
  private final int[][] current;
  public final int[] opened;
  public final SequenceFragment[] fragments;

  /** The cost of the current orders. */
  public final long cost;

  /** Every scenario must be opened, unless the open positions hold only special cars. */
  public RobustFragment(
      Scenarios scenarios, int[][] current, int[] opened, BitSet open, boolean hinted) {
    this.scenarios = scenarios;
    this.current = current;
    this.opened = opened;
    fragments =
        Arrays.stream(opened)
            .mapToObj(
                scenario ->
                    new SequenceFragment(
                        scenarios.mixes[scenario], current[scenario], open, hinted))
            .toArray(SequenceFragment[]::new);
    cost = scenarios.cost(current);
  }

  public static RobustFragment whole(Scenarios scenarios, Optional<PlanSequences> start) {
    BitSet all = new BitSet();
    all.set(0, scenarios.cars);
    int[][] orders =
        start
            .map(scenarios::orders)
            .orElseGet(
                () -> scenarios.variants(scenarios.mixes[0].levelOrder(), new SplittableRandom(0)));
    return new RobustFragment(
        scenarios, orders, IntStream.range(0, scenarios.count).toArray(), all, start.isPresent());
  }

  public static long cells(RobustInstance instance) {
    Orders orders = instance.reference();
    return (orders.models().size() + orders.rules().stream().mapToLong(RatioRule::window).sum())
        * orders.cars()
        * instance.scenarios().size();
  }

  public static Optional<String> tooLarge(RobustInstance instance) {
    return cells(instance) > MAX_CELLS
        ? Optional.of("its cars, models and plans make too large a model")
        : Optional.empty();
  }

  public static Optional<String> unsuited(RobustInstance instance, Engine engine) {
    Orders orders = instance.reference();
    double perPlan =
        orders.rules().stream()
            .mapToDouble(
                rule -> (double) rule.weight() * rule.window() * (orders.cars() + rule.window()))
            .sum();
    return Engines.beyondChoco(
        engine,
        perPlan
            * (1
                + instance.scenarios().stream()
                    .mapToDouble(RobustInstance.Scenario::weight)
                    .sum()));
  }

  /** All the orders, with a new one for each opened scenario by its place among those. */
  public int[][] filled(IntFunction<int[]> orderOf) {
    int[][] filled = current.clone();
    IntStream.range(0, opened.length).forEach(i -> filled[opened[i]] = orderOf.apply(i));
    return filled;
  }

  public int[] openPositions() {
    return IntStream.range(0, scenarios.cars).filter(fragments[0]::isOpen).toArray();
  }

  public IntStream regularModels() {
    return Arrays.stream(fragments[0].openModels()).filter(model -> !scenarios.special[model]);
  }

  public boolean isInside(int position) {
    return position >= 0 && position < scenarios.cars;
  }

  public IntUnaryOperator has(int scenario, int option) {
    return model ->
        scenarios.carTypes(scenario).has(scenarios.typeOf(scenario, model), option) ? 1 : 0;
  }

  public RuleWindows windows(RatioRule rule, int index) {
    Counting counting = scenarios.instance.counting();
    return new RuleWindows(
        rule,
        counting,
        Windows.firstStart(counting, rule.window()),
        Windows.lastStart(counting, rule.window(), scenarios.cars),
        fragments[index]);
  }
}
