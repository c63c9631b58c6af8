package takt.carsequencing.roadef;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import takt.carsequencing.RatioRule;
import takt.carsequencing.model.WindowCosts;
import takt.engine.Choco;
import takt.engine.ChocoFormulation;
import takt.solver.sequence.cp.ChocoOrder;
import takt.solver.sequence.data.SequenceFragment;

/** The Choco model of a day, or of some open positions. */
final class ChocoDay {
  private final Day day;
  private final SequenceFragment opening;
  private final ChocoOrder order;
  private final Model model;
  private final int[] current;
  private final long[] settled;
  private final List<List<IntVar>> parts;
  private final Map<Integer, IntVar> colors = new HashMap<>();

  ChocoDay(Day day, SequenceFragment opening) {
    this.day = day;
    this.opening = opening;
    order = ChocoOrder.withoutCounts(Choco.model("day"), opening);
    model = order.model();
    current = new DayLine(day).load(opening.order(), day.ranks).cost;
    settled = Arrays.stream(current).asLongStream().toArray();
    parts = Stream.<List<IntVar>>generate(ArrayList::new).limit(day.ranks).toList();
    countViolations();
    if (day.colorRank != Day.NONE) {
      countColorChanges();
    }
    limitBatches();
  }

  /** Minimises one criterion; it and those before it are no worse than in the opening's order. */
  ChocoFormulation<int[]> minimise(int rank) {
    long[] bounds = DayBounds.all(day);
    IntVar[] criteria = new IntVar[rank + 1];
    for (int each = 0; each <= rank; each++) {
      criteria[each] = model.intVar((int) bounds[each], current[each], true);
      parts.get(each).add(model.intVar((int) settled[each]));
      model.sum(parts.get(each).toArray(IntVar[]::new), "=", criteria[each]).post();
    }
    return order.minimise(criteria[rank], this::leastAdded);
  }

  private void countViolations() {
    for (int each = 0; each < day.rules.size(); each++) {
      int rule = each;
      WindowCosts windows = LinearDay.windows(day, rule, opening);
      settled[day.rankOf[rule]] -=
          windows.value(
              position ->
                  isToday(position)
                      ? day.has(opening.modelAt(position), rule)
                      : day.hasOutside(position, rule));
      parts
          .get(day.rankOf[rule])
          .add(
              windows.choco(
                  model,
                  position ->
                      isToday(position)
                          ? order.amountAt(position, kind -> day.has(kind, rule))
                          : model.intVar(day.hasOutside(position, rule))));
    }
  }

  private void countColorChanges() {
    for (int position = day.lastColor == Day.NONE ? 1 : 0; position < day.cars(); position++) {
      if (opening.isOpenWithin(Math.max(0, position - 1), position + 1)) {
        int before = position == 0 ? day.lastColor : day.color[opening.modelAt(position - 1)];
        settled[day.colorRank] -= DayLine.differ(before, day.color[opening.modelAt(position)]);
        parts
            .get(day.colorRank)
            .add(model.arithm(colorAt(position - 1), "!=", colorAt(position)).reify());
      }
    }
  }

  private void limitBatches() {
    for (int color = 0; color < day.carsOfColor.length; color++) {
      for (int start : LinearDay.overlongRuns(day, color, opening)) {
        IntVar[] run =
            IntStream.rangeClosed(start, start + day.limit)
                .mapToObj(this::colorAt)
                .toArray(IntVar[]::new);
        model.count(color, run, model.intVar(0, day.limit, true)).post();
      }
    }
  }

  private IntVar colorAt(int position) {
    return colors.computeIfAbsent(
        position,
        at -> at < 0 ? model.intVar(day.lastColor) : order.amountAt(at, kind -> day.color[kind]));
  }

  private boolean isToday(int position) {
    return position >= 0 && position < day.cars();
  }

  /** What a kind adds after a prefix, the first criterion above all. */
  private IntToLongFunction leastAdded(int[] prefix) {
    long[] weights = new long[day.rules.size()];
    for (int each = 0; each < weights.length; each++) {
      int rule = each;
      RatioRule ratio = day.rules.get(rule);
      int recent =
          IntStream.range(prefix.length + 1 - ratio.window(), prefix.length)
              .map(at -> at < 0 ? day.hasOutside(at, rule) : day.has(prefix[at], rule))
              .sum();
      weights[rule] = recent >= ratio.max() ? weight(day.rankOf[rule]) : -1;
    }
    int last = prefix.length == 0 ? day.lastColor : day.color[prefix[prefix.length - 1]];
    return kind ->
        IntStream.range(0, weights.length)
                .mapToLong(rule -> day.has(kind, rule) * weights[rule])
                .sum()
            + (day.colorRank == Day.NONE
                ? 0
                : weight(day.colorRank) * DayLine.differ(last, day.color[kind]));
  }

  private long weight(int rank) {
    return 1L << (Byte.SIZE * (day.ranks - rank));
  }
}
