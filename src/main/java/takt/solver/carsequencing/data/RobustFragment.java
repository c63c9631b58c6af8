package takt.solver.carsequencing.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import takt.core.Engine;
import takt.core.LinearModel;
import takt.core.LinearModel.Sum;
import takt.engine.Choco;
import takt.engine.ChocoFormulation;
import takt.engine.Formulation;
import takt.search.Engines;
import takt.solver.sequence.cp.ChocoOrder;
import takt.solver.sequence.data.SequenceFragment;
import takt.solver.sequence.mip.LinearOrder;
import takt.spec.Sense;
import takt.spec.carsequencing.Counting;
import takt.spec.carsequencing.Orders;
import takt.spec.carsequencing.PlanSequences;
import takt.spec.carsequencing.RatioRule;
import takt.spec.carsequencing.RobustInstance;

/** The engines' models: an order per scenario, tied together by the regular cars. */
public final class RobustFragment {
  private static final long MAX_CELLS = 1_000_000;

  private final Scenarios scenarios;
  private final int[][] current;
  private final int[] opened;
  private final SequenceFragment[] fragments;

  /** The cost of the current orders. */
  private final long cost;

  /** Opens the same positions in some scenarios: in all, unless they hold only special cars. */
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

  public Formulation<int[][]> linear() {
    LinearModel model = new LinearModel(fragments[0].hinted());
    LinearOrder[] orders = new LinearOrder[opened.length];
    Sum total = new Sum();
    for (int i = 0; i < opened.length; i++) {
      String prefix = "plan_" + opened[i] + "_";
      LinearOrder order = LinearOrder.withoutCounts(model, prefix, fragments[i]);
      orders[i] = order;
      for (int position : openPositions()) {
        regularModels()
            .forEach(
                regular ->
                    model.equal(
                        order.placed(position, regular).less(orders[0].placed(position, regular)),
                        0));
      }
      List<RatioRule> rules = scenarios.carTypes(opened[i]).rules();
      for (int option = 0; option < rules.size(); option++) {
        IntUnaryOperator has = has(opened[i], option);
        Sum violations =
            windows(rules.get(option), i)
                .linear(
                    model,
                    prefix + "excess_" + (option + 1),
                    position ->
                        isInside(position) ? order.amountAt(position, has::applyAsInt) : new Sum());
        total.plus(scenarios.weight[opened[i]] * rules.get(option).weight(), violations);
      }
    }
    model.optimise(Sense.MIN, total.plusConstant(cost - model.hintOf(total)));
    return new Formulation<>(
        model, values -> filled(i -> orders[i].formulation().decode().apply(values)));
  }

  /** Branches on the first scenario, which fixes the regular cars, and then plan by plan. */
  public ChocoFormulation<int[][]> choco() {
    Model model = Choco.model("plans");
    ChocoOrder[] orders =
        Stream.of(fragments)
            .map(fragment -> ChocoOrder.withoutCounts(model, fragment))
            .toArray(ChocoOrder[]::new);
    for (int position : openPositions()) {
      model
          .allEqual(
              Stream.of(orders)
                  .map(
                      order ->
                          order.amountAt(position, each -> scenarios.special[each] ? -1 : each))
                  .toArray(IntVar[]::new))
          .post();
    }
    List<IntVar> parts = new ArrayList<>();
    IntStream.Builder weights = IntStream.builder();
    long settled = cost;
    for (int i = 0; i < opened.length; i++) {
      ChocoOrder order = orders[i];
      List<RatioRule> rules = scenarios.carTypes(opened[i]).rules();
      for (int option = 0; option < rules.size(); option++) {
        IntUnaryOperator has = has(opened[i], option);
        RuleWindows windows = windows(rules.get(option), i);
        long weight = scenarios.weight[opened[i]] * rules.get(option).weight();
        settled -=
            weight
                * windows.value(
                    position ->
                        isInside(position)
                            ? has.applyAsInt(order.opening().modelAt(position))
                            : 0);
        parts.add(
            windows.choco(
                model,
                position -> isInside(position) ? order.amountAt(position, has) : model.intVar(0)));
        weights.add((int) weight);
      }
    }
    parts.add(model.intVar((int) settled));
    IntVar total = model.intVar("violations", 0, (int) cost, true);
    model.scalar(parts.toArray(IntVar[]::new), weights.add(1).build().toArray(), "=", total).post();
    model.setObjective(Model.MINIMIZE, total);
    List<AbstractStrategy<IntVar>> strategies =
        IntStream.range(0, opened.length)
            .mapToObj(i -> orders[i].branching(prefix -> fewestViolations(opened[i], prefix)))
            .toList();
    return new ChocoFormulation<>(
        model, Choco.inTurn(strategies), () -> filled(i -> orders[i].decode()));
  }

  private IntToLongFunction fewestViolations(int scenario, int[] prefix) {
    List<RatioRule> rules = scenarios.carTypes(scenario).rules();
    long[] weights = new long[rules.size()];
    for (int option = 0; option < weights.length; option++) {
      RatioRule rule = rules.get(option);
      int recent =
          Arrays.stream(prefix, Math.max(0, prefix.length + 1 - rule.window()), prefix.length)
              .map(has(scenario, option))
              .sum();
      weights[option] = recent >= rule.max() ? (long) Long.SIZE * rule.weight() : -1;
    }
    return model ->
        IntStream.range(0, weights.length)
            .mapToLong(option -> weights[option] * has(scenario, option).applyAsInt(model))
            .sum();
  }

  private int[][] filled(IntFunction<int[]> orderOf) {
    int[][] filled = current.clone();
    IntStream.range(0, opened.length).forEach(i -> filled[opened[i]] = orderOf.apply(i));
    return filled;
  }

  private int[] openPositions() {
    return IntStream.range(0, scenarios.cars).filter(fragments[0]::isOpen).toArray();
  }

  private IntStream regularModels() {
    return Arrays.stream(fragments[0].openModels()).filter(model -> !scenarios.special[model]);
  }

  private boolean isInside(int position) {
    return position >= 0 && position < scenarios.cars;
  }

  private IntUnaryOperator has(int scenario, int option) {
    return model ->
        scenarios.carTypes(scenario).has(scenarios.typeOf(scenario, model), option) ? 1 : 0;
  }

  private RuleWindows windows(RatioRule rule, int index) {
    Counting counting = scenarios.instance.counting();
    return new RuleWindows(
        rule,
        counting,
        counting.firstStart(rule.window()),
        counting.lastStart(rule.window(), scenarios.cars),
        fragments[index]);
  }
}
