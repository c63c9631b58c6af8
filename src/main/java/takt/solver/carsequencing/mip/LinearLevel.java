package takt.solver.carsequencing.mip;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import takt.core.LinearModel;
import takt.core.LinearModel.Sum;
import takt.engine.ChocoFormulation;
import takt.solver.carsequencing.data.IdealPositions;
import takt.solver.sequence.cp.ChocoOrder;
import takt.solver.sequence.data.SequenceFragment;
import takt.solver.sequence.mip.LinearOrder;
import takt.spec.Sense;
import takt.spec.carsequencing.CspLevelInstance;
import takt.spec.carsequencing.RatioRule;
import takt.spec.sequence.Frozen;
import takt.spec.sequence.Mix;

/** The rules and the distances in the engines' models. */
public final class LinearLevel {
  private LinearLevel() {}

  /** The paper's assignment of copies to positions. They need no order, as crossing never pays. */
  public static void linear(CspLevelInstance instance, LinearOrder order) {
    LinearModel model = order.model();
    SequenceFragment fragment = order.opening();
    instance.rules().forEach(rule -> keep(instance, rule, order));
    Sum objective = Sum.constant(instance.ideal().score(fragment.order()));
    int[] before = fragment.countsBefore();
    for (int each : fragment.openModels()) {
      Sum distances = assignCopies(instance.ideal(), order, each, before[each]);
      objective.plus(1, distances).plusConstant(-model.hintOf(distances));
    }
    model.optimise(Sense.MIN, objective);
  }

  public static LinearModel conflictModel(CspLevelInstance instance) {
    Mix mix = instance.mix();
    LinearModel model = new LinearModel(false);
    LinearOrder order =
        LinearOrder.withoutCounts(
            model, "", SequenceFragment.whole(mix.startingWith(new int[0]), Optional.empty()));
    instance
        .rules()
        .forEach(
            rule ->
                model.rule(
                    "at most %d of any %d cars have the option \"%s\""
                        .formatted(rule.max(), rule.window(), rule.option()),
                    () -> keep(instance, rule, order)));
    int[] start = mix.levelOrder();
    IntStream.range(0, mix.frozenCount())
        .forEach(
            at ->
                model.rule(
                    new Frozen(at, instance.orders().frozen().get(at)).explanation(),
                    () -> model.equal(order.placed(at, start[at]), 1)));
    return model;
  }

  private static void keep(CspLevelInstance instance, RatioRule rule, LinearOrder order) {
    for (int start : starts(rule, order.opening())) {
      Sum cars = new Sum();
      positions(rule, start, order.opening())
          .forEach(
              position ->
                  cars.plus(1, order.amountAt(position, each -> instance.has(each, rule) ? 1 : 0)));
      order.model().limit(cars, rule.max());
    }
  }

  public static ChocoFormulation<int[]> choco(CspLevelInstance instance, ChocoOrder order) {
    Model model = order.model();
    SequenceFragment fragment = order.opening();
    IdealPositions ideal = instance.ideal();
    for (RatioRule rule : instance.rules()) {
      IntUnaryOperator has = each -> instance.has(each, rule) ? 1 : 0;
      Map<Integer, IntVar> flags = new HashMap<>();
      for (int start : starts(rule, fragment)) {
        model
            .sum(
                positions(rule, start, fragment)
                    .mapToObj(
                        position -> flags.computeIfAbsent(position, at -> order.amountAt(at, has)))
                    .toArray(IntVar[]::new),
                "<=",
                rule.max())
            .post();
      }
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

  /** Redundant: the cars with the option that a prefix leaves must fit the positions after it. */
  private static void leaveNoMoreThanFits(RatioRule rule, IntUnaryOperator has, ChocoOrder order) {
    SequenceFragment fragment = order.opening();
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

  /** The windows that hold an open position; one if the day is shorter than a window. */
  private static int[] starts(RatioRule rule, SequenceFragment fragment) {
    int last = Math.max(0, Math.min(fragment.to() - 1, fragment.mix().units() - rule.window()));
    return IntStream.rangeClosed(
            Math.max(0, Math.min(last, fragment.from() + 1 - rule.window())), last)
        .toArray();
  }

  private static IntStream positions(RatioRule rule, int start, SequenceFragment fragment) {
    return IntStream.range(start, Math.min(fragment.mix().units(), start + rule.window()));
  }

  private static Sum assignCopies(IdealPositions ideal, LinearOrder order, int each, int before) {
    LinearModel model = order.model();
    SequenceFragment fragment = order.opening();
    int[] current =
        IntStream.range(fragment.from(), fragment.to())
            .filter(position -> fragment.modelAt(position) == each)
            .toArray();
    Sum[] placed = Stream.generate(Sum::new).limit(current.length).toArray(Sum[]::new);
    Sum distances = new Sum();
    for (int position = fragment.from(); position < fragment.to(); position++) {
      Sum here = order.amountAt(position, other -> other == each ? -1 : 0);
      for (int copy = 0; copy < current.length; copy++) {
        int stands =
            model.bool(
                "copy_%d_%d_%d".formatted(each + 1, before + copy + 1, position + 1),
                current[copy] == position);
        here.plus(1, stands);
        placed[copy].plus(1, stands);
        distances.plus(ideal.cost(ideal.copy(each, before + copy), position), stands);
      }
      model.equal(here, 0);
    }
    Arrays.stream(placed).forEach(once -> model.equal(once, 1));
    return distances;
  }
}
