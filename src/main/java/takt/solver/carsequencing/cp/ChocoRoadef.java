package takt.solver.carsequencing.cp;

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
import takt.engine.Choco;
import takt.engine.ChocoFormulation;
import takt.solver.carsequencing.bound.RoadefBounds;
import takt.solver.carsequencing.data.RoadefDay;
import takt.solver.carsequencing.data.RuleWindows;
import takt.solver.sequence.cp.ChocoOrder;
import takt.solver.sequence.data.SequenceFragment;
import takt.spec.carsequencing.RatioRule;

/** The Choco model of a day, or of some open positions. */
public final class ChocoRoadef {
  private final RoadefDay day;
  private final SequenceFragment fragment;
  private final ChocoOrder order;
  private final Model model;
  private final int[] current;
  private final long[] settled;
  private final List<List<IntVar>> parts;
  private final Map<Integer, IntVar> colors = new HashMap<>();

  public ChocoRoadef(RoadefDay day, SequenceFragment fragment) {
    this.day = day;
    this.fragment = fragment;
    order = ChocoOrder.withoutCounts(Choco.model("day"), fragment);
    model = order.model();
    current = day.criteria(fragment.order());
    settled = Arrays.stream(current).asLongStream().toArray();
    parts = Stream.<List<IntVar>>generate(ArrayList::new).limit(day.ranks).toList();
    countViolations();
    if (day.colorRank != RoadefDay.NONE) {
      countColorChanges();
    }
    limitBatches();
  }

  /** Minimises one criterion; it and those before it are no worse than in the fragment's order. */
  public ChocoFormulation<int[]> minimise(int rank) {
    long[] bounds = RoadefBounds.all(day);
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
      RuleWindows windows = day.windows(rule, fragment);
      settled[day.rankOf[rule]] -=
          windows.value(
              position ->
                  isToday(position)
                      ? day.has(fragment.modelAt(position), rule)
                      : day.hasOutside(position, rule));
      parts
          .get(day.rankOf[rule])
          .add(
              ChocoViolations.of(
                  windows,
                  model,
                  position ->
                      isToday(position)
                          ? order.amountAt(position, type -> day.has(type, rule))
                          : model.intVar(day.hasOutside(position, rule))));
    }
  }

  private void countColorChanges() {
    for (int position = day.lastColor == RoadefDay.NONE ? 1 : 0;
        position < day.cars();
        position++) {
      if (fragment.isOpenWithin(Math.max(0, position - 1), position + 1)) {
        int before = position == 0 ? day.lastColor : day.color[fragment.modelAt(position - 1)];
        settled[day.colorRank] -=
            RoadefDay.colorChange(before, day.color[fragment.modelAt(position)]);
        parts
            .get(day.colorRank)
            .add(model.arithm(colorAt(position - 1), "!=", colorAt(position)).reify());
      }
    }
  }

  private void limitBatches() {
    for (int color = 0; color < day.carsOfColor.length; color++) {
      for (int start : day.overlongRuns(color, fragment)) {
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
        at -> at < 0 ? model.intVar(day.lastColor) : order.amountAt(at, type -> day.color[type]));
  }

  private boolean isToday(int position) {
    return position >= 0 && position < day.cars();
  }

  /** What a type adds after a prefix, the first criterion above all. */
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
    return type ->
        IntStream.range(0, weights.length)
                .mapToLong(rule -> day.has(type, rule) * weights[rule])
                .sum()
            + (day.colorRank == RoadefDay.NONE
                ? 0
                : weight(day.colorRank) * RoadefDay.colorChange(last, day.color[type]));
  }

  private long weight(int rank) {
    return 1L << (Byte.SIZE * (day.ranks - rank));
  }
}
