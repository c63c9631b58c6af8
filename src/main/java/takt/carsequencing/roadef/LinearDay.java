package takt.carsequencing.roadef;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.carsequencing.Counting;
import takt.carsequencing.RatioRule;
import takt.carsequencing.model.WindowCosts;
import takt.core.LinearModel;
import takt.core.LinearModel.Sum;
import takt.engine.Formulation;
import takt.solver.sequence.data.SequenceFragment;
import takt.solver.sequence.mip.LinearOrder;
import takt.spec.Sense;

/** The linear model of a day, or of some open positions: a binary per kind, option and colour. */
final class LinearDay {
  private final Day day;
  private final SequenceFragment opening;
  private final LinearOrder order;
  private final LinearModel model;
  private final int[] current;
  private final Sum[] criteria;
  private final Map<List<Integer>, Sum> flags = new HashMap<>();

  LinearDay(Day day, SequenceFragment opening) {
    this.day = day;
    this.opening = opening;
    order = LinearOrder.withoutCounts(new LinearModel(opening.hinted()), "", opening);
    model = order.model();
    current = new DayLine(day).load(opening.order(), day.ranks).cost;
    criteria = Stream.generate(Sum::new).limit(day.ranks).toArray(Sum[]::new);
    countViolations();
    if (day.colorRank != Day.NONE) {
      countColorChanges();
    }
    limitBatches();
    long[] bounds = DayBounds.all(day);
    for (int rank = 0; rank < day.ranks; rank++) {
      criteria[rank].plusConstant(current[rank] - model.hintOf(criteria[rank]));
      model.atLeast(criteria[rank], bounds[rank]);
    }
  }

  static WindowCosts windows(Day day, int rule, SequenceFragment opening) {
    RatioRule ratio = day.rules.get(rule);
    return new WindowCosts(
        ratio, Counting.EXCESS_SIDES, 1 - ratio.window(), day.cars() - 1, opening);
  }

  /** The runs of one more than the limit that hold an open position, by their first positions. */
  static int[] overlongRuns(Day day, int color, SequenceFragment opening) {
    int first = Math.max(color == day.lastColor ? -day.carried : 0, opening.from() - day.limit);
    return IntStream.range(first, Math.min(opening.to(), day.cars() - day.limit))
        .filter(
            start ->
                day.isLimited(color)
                    && opening.isOpenWithin(Math.max(0, start), start + day.limit + 1))
        .toArray();
  }

  /** Redundant, as in C-ILP: a kind may stand only where each option is as it needs. */
  LinearDay tieKindsToOptions() {
    for (int position :
        IntStream.range(opening.from(), opening.to()).filter(opening::isOpen).toArray()) {
      for (int kind : opening.openModels()) {
        for (int rule = 0; rule < day.rules.size(); rule++) {
          int has = day.has(kind, rule);
          model.limit(
              order.placed(position, kind).plus(1 - 2L * has, hasOption(position, rule)), 1L - has);
        }
      }
    }
    return this;
  }

  /** Minimises one criterion, with those before it no worse than in the opening's order. */
  Formulation<int[]> minimise(int rank) {
    IntStream.range(0, rank).forEach(earlier -> model.atMost(criteria[earlier], current[earlier]));
    model.optimise(Sense.MIN, criteria[rank]);
    return order.formulation();
  }

  private void countViolations() {
    for (int each = 0; each < day.rules.size(); each++) {
      int rule = each;
      criteria[day.rankOf[rule]].plus(
          1,
          windows(day, rule, opening)
              .linear(model, "excess_" + (rule + 1), position -> hasOption(position, rule)));
    }
  }

  private void countColorChanges() {
    for (int each = day.lastColor == Day.NONE ? 1 : 0; each < day.cars(); each++) {
      int position = each;
      if (opening.isOpenWithin(Math.max(0, position - 1), position + 1)) {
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
      for (int start : overlongRuns(day, color, opening)) {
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
        : flag(position, rule, "option_" + (rule + 1), kind -> day.has(kind, rule));
  }

  private Sum hasColor(int position, int color) {
    return position < 0
        ? Sum.constant(color == day.lastColor ? 1 : 0)
        : flag(position, ~color, "color_" + (color + 1), kind -> day.color[kind] == color ? 1 : 0);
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
