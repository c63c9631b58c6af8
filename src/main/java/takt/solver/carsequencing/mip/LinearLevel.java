package takt.solver.carsequencing.mip;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.core.LinearModel;
import takt.core.LinearModel.Sum;
import takt.solver.carsequencing.data.CarTypes;
import takt.solver.carsequencing.data.HardWindows;
import takt.solver.carsequencing.data.IdealPositions;
import takt.solver.sequence.data.SequenceFragment;
import takt.solver.sequence.mip.LinearOrder;
import takt.spec.Sense;
import takt.spec.carsequencing.CspLevelInstance;
import takt.spec.carsequencing.RatioRule;
import takt.spec.sequence.Frozen;
import takt.spec.sequence.Mix;

/** The linear models of {@code csp-level}. */
public final class LinearLevel {
  private LinearLevel() {}

  /**
   * Adds the ratio rules, and the paper's assignment of copies to positions. The copies of a model
   * need not be kept in order, since exchanging two that stand the wrong way round never costs
   * more.
   */
  public static void minimise(CspLevelInstance instance, LinearOrder order) {
    LinearModel model = order.model();
    SequenceFragment fragment = order.fragment();
    CarTypes.of(instance.orders()).rules().forEach(rule -> keep(instance, rule, order));
    IdealPositions ideal = new IdealPositions(instance);
    Sum objective = Sum.constant(ideal.score(fragment.order()));
    int[] before = fragment.countsBefore();
    for (int each : fragment.openModels()) {
      Sum distances = assignCopies(ideal, order, each, before[each]);
      objective.plus(1, distances).plusConstant(-model.hintOf(distances));
    }
    model.optimise(Sense.MIN, objective);
  }

  /**
   * The ratio rules and the frozen positions, each under its own name, for explaining an
   * infeasibility.
   */
  public static LinearModel conflictModel(CspLevelInstance instance) {
    Mix mix = instance.mix();
    LinearModel model = new LinearModel(false);
    LinearOrder order =
        LinearOrder.withoutCounts(
            model, "", SequenceFragment.whole(mix.startingWith(new int[0]), Optional.empty()));
    CarTypes.of(instance.orders())
        .rules()
        .forEach(
            rule ->
                model.rule(
                    "at most %d of any %d cars have the option \"%s\""
                        .formatted(rule.max(), rule.window(), rule.option()),
                    () -> keep(instance, rule, order)));
    int[] start = mix.levelOrder();
    for (Frozen frozen : Frozen.start(instance.orders().frozen())) {
      model.rule(
          frozen.explanation(),
          () -> model.equal(order.placed(frozen.position(), start[frozen.position()]), 1));
    }
    return model;
  }

  private static void keep(CspLevelInstance instance, RatioRule rule, LinearOrder order) {
    for (int start : HardWindows.starts(rule, order.fragment())) {
      Sum cars = new Sum();
      HardWindows.positions(rule, start, order.fragment())
          .forEach(
              position ->
                  cars.plus(1, order.amountAt(position, each -> instance.has(each, rule) ? 1 : 0)));
      order.model().limit(cars, rule.max());
    }
  }

  private static Sum assignCopies(IdealPositions ideal, LinearOrder order, int each, int before) {
    LinearModel model = order.model();
    SequenceFragment fragment = order.fragment();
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
