package takt.solver.carsequencing.cp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;
import takt.engine.Choco;
import takt.engine.ChocoFormulation;
import takt.solver.carsequencing.bound.RoadefBounds;
import takt.solver.carsequencing.data.RoadefDay;
import takt.solver.carsequencing.data.RuleWindows;
import takt.solver.open.OpenModel;
import takt.solver.open.SequenceDecisions;
import takt.solver.sequence.cp.ChocoOrder;
import takt.solver.sequence.data.SequenceFragment;
import takt.spec.Score;
import takt.spec.carsequencing.RatioRule;
import takt.spec.sequence.Mix;
import takt.spec.sequence.Sequence;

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
    IntVar[] criteria = addUpCriteria(rank + 1, each -> current[each]);
    return order.minimise(criteria[rank], this::leastAdded);
  }

  /** The open model. The day must have a type for each model, and the fragment be all of it. */
  public OpenModel<Sequence> open(@Nullable Score limit, Random random) {
    IntVar[] criteria = addUpCriteria(day.ranks, this::worst);
    if (limit != null) {
      IntVar[] most =
          limit.entries().stream()
              .map(entry -> model.intVar((int) Math.min(entry, Integer.MAX_VALUE / 2)))
              .toArray(IntVar[]::new);
      model.lexLessEq(Arrays.copyOf(criteria, most.length), most).post();
    }
    Mix listed = day.instance.orders().mix();
    int[] modelOf = listed.built().toArray();
    List<IntVar> modelAt =
        IntStream.range(0, day.cars())
            .mapToObj(position -> order.amountAt(position, type -> modelOf[type]))
            .toList();
    return new OpenModel<>(
        order.shakenBy(random).minimise(criteria[0], this::leastAdded).map(day::sequence),
        criteria[0],
        new SequenceDecisions(
            IntStream.range(0, listed.models()).mapToObj(listed::id).toList(), modelAt),
        listed::order);
  }

  /** A variable for each of the first criteria, from its bound up to {@code most} of its rank. */
  private IntVar[] addUpCriteria(int count, IntUnaryOperator most) {
    long[] bounds = RoadefBounds.all(day);
    IntVar[] criteria = new IntVar[count];
    for (int rank = 0; rank < count; rank++) {
      int least = (int) bounds[rank];
      criteria[rank] = model.intVar(least, Math.max(least, most.applyAsInt(rank)), true);
      parts.get(rank).add(model.intVar((int) settled[rank]));
      model.sum(parts.get(rank).toArray(IntVar[]::new), "=", criteria[rank]).post();
    }
    return criteria;
  }

  private int worst(int rank) {
    return Math.toIntExact(settled[rank] + parts.get(rank).stream().mapToLong(IntVar::getUB).sum());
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
