package takt.solver.carsequencing.mip;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.core.LinearModel;
import takt.core.LinearModel.Sum;
import takt.engine.Formulation;
import takt.solver.carsequencing.bound.RoadefBounds;
import takt.solver.carsequencing.data.RoadefDay;
import takt.solver.sequence.data.SequenceFragment;
import takt.solver.sequence.mip.LinearOrder;
import takt.spec.Sense;

/** The linear model of a day, or of some open positions: a binary per type, option and colour. */
public final class LinearRoadef {
  private final RoadefDay day;
  private final SequenceFragment fragment;
  private final LinearOrder order;
  private final LinearModel model;
  private final int[] current;
  private final Sum[] criteria;
  private final Map<List<Integer>, Sum> flags = new HashMap<>();

  public LinearRoadef(RoadefDay day, SequenceFragment fragment) {
    this.day = day;
    this.fragment = fragment;
    order = LinearOrder.withoutCounts(new LinearModel(fragment.hinted()), "", fragment);
    model = order.model();
    current = day.criteria(fragment.order());
    criteria = Stream.generate(Sum::new).limit(day.ranks).toArray(Sum[]::new);
    countViolations();
    if (day.colorRank != RoadefDay.NONE) {
      countColorChanges();
    }
    limitBatches();
    long[] bounds = RoadefBounds.all(day);
    for (int rank = 0; rank < day.ranks; rank++) {
      criteria[rank].plusConstant(current[rank] - model.hintOf(criteria[rank]));
      model.atLeast(criteria[rank], bounds[rank]);
    }
  }

  /** Redundant, as in C-ILP: a type may stand only where each option is as it needs. */
  public LinearRoadef tieTypesToOptions() {
    for (int position :
        IntStream.range(fragment.from(), fragment.to()).filter(fragment::isOpen).toArray()) {
      for (int type : fragment.openModels()) {
        for (int rule = 0; rule < day.rules.size(); rule++) {
          int has = day.has(type, rule);
          model.limit(
              order.placed(position, type).plus(1 - 2L * has, hasOption(position, rule)), 1L - has);
        }
      }
    }
    return this;
  }

  /** Minimises one criterion, with those before it no worse than in the fragment's order. */
  public Formulation<int[]> minimise(int rank) {
    IntStream.range(0, rank).forEach(earlier -> model.atMost(criteria[earlier], current[earlier]));
    model.optimise(Sense.MIN, criteria[rank]);
    return order.formulation();
  }

  private void countViolations() {
    for (int each = 0; each < day.rules.size(); each++) {
      int rule = each;
      criteria[day.rankOf[rule]].plus(
          1,
          LinearViolations.of(
              day.windows(rule, fragment),
              model,
              "excess_" + (rule + 1),
              position -> hasOption(position, rule)));
    }
  }

  private void countColorChanges() {
    for (int each = day.lastColor == RoadefDay.NONE ? 1 : 0; each < day.cars(); each++) {
      int position = each;
      if (fragment.isOpenWithin(Math.max(0, position - 1), position + 1)) {
        Sum[] gains =
            IntStream.range(0, day.carsOfColor.length)
                .mapToObj(color -> hasColor(position, color).less(hasColor(position - 1, color)))
                .toArray(Sum[]::new);
        criteria[day.colorRank].plus(1, model.above("change_" + (position + 1), 0, 1, gains));
      }
    }
  }

  private void limitBatches() {
    for (int each = 0; each < day.carsOfColor.length; each++) {
      int color = each;
      for (int start : day.overlongRuns(color, fragment)) {
        model.limit(
            Sum.total(
                IntStream.rangeClosed(start, start + day.limit)
                    .mapToObj(position -> hasColor(position, color))
                    .toArray(Sum[]::new)),
            day.limit);
      }
    }
  }

  private Sum hasOption(int position, int rule) {
    return position < 0 || position >= day.cars()
        ? Sum.constant(day.hasOutside(position, rule))
        : flag(position, rule, "option_" + (rule + 1), type -> day.has(type, rule));
  }

  private Sum hasColor(int position, int color) {
    return position < 0
        ? Sum.constant(color == day.lastColor ? 1 : 0)
        : flag(position, ~color, "color_" + (color + 1), type -> day.color[type] == color ? 1 : 0);
  }

  private Sum flag(int position, int number, String name, IntToLongFunction value) {
    return flags.computeIfAbsent(
        List.of(position, number),
        key -> {
          Sum sum = order.amountAt(position, value);
          return sum.terms().size() <= 1
              ? sum
              : Sum.of(model.define(name + "_" + (position + 1), 0, 1, sum));
        });
  }
}
