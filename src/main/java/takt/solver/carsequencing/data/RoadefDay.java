package takt.solver.carsequencing.data;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.core.PruningRule;
import takt.solver.sequence.data.SequenceFragment;
import takt.spec.carsequencing.CarModel;
import takt.spec.carsequencing.Counting;
import takt.spec.carsequencing.Criterion;
import takt.spec.carsequencing.Orders;
import takt.spec.carsequencing.RatioRule;
import takt.spec.carsequencing.RoadefInstance;
import takt.spec.sequence.Mix;
import takt.spec.sequence.Sequence;

/**
 * A {@code csp-roadef} instance as the searches see it. Rules that do not count or cannot be broken
 * are dropped, and cars that agree on all that is left are merged into types. A rank is a
 * criterion's place in the order of the objectives.
 */
public final class RoadefDay {
  public static final int NONE = -1;

  public final RoadefInstance instance;

  /** By rank, and the shortest windows first. */
  public final List<RatioRule> rules;

  public final int[] rankOf;
  public final int ranks;

  /** {@link #NONE} if the colour changes do not count. */
  public final int colorRank;

  public final Mix types;
  public final long[] options;
  public final int[] color;
  public final int[] carsOfColor;
  final long[] previous;

  /** Yesterday's last colour, or {@link #NONE}. */
  public final int lastColor;

  public final int carried;
  public final int limit;
  private final Map<String, Integer> typeOfModel = new HashMap<>();

  /** The dominance rules of the day's models, which can be switched off. */
  public enum Rule implements PruningRule.Dominance {
    /**
     * Models with the same options and colour are one type, since their cars can change places
     * without changing any criterion. This survives a frozen start, as {@link RoadefDay#sequence}
     * hands out the frozen cars of each type first.
     */
    EQUAL_MODELS
  }

  /** What tells types apart; {@code model} is {@link #NONE} where equal models are merged. */
  private record Type(long options, int color, int model) {}

  public RoadefDay(RoadefInstance instance) {
    this(instance, Set.of());
  }

  public RoadefDay(RoadefInstance instance, Set<Rule> off) {
    this.instance = instance;
    Orders orders = instance.orders();
    ranks = instance.objectives().size();
    colorRank = instance.objectives().indexOf(Criterion.COLOR);
    limit = instance.batchLimit();
    carried = Math.min(limit, instance.carried());
    ToIntFunction<RatioRule> rank =
        rule -> instance.objectives().indexOf(instance.criterionOf(rule));
    rules =
        orders.rules().stream()
            .filter(rule -> rank.applyAsInt(rule) >= 0 && rule.max() < rule.window())
            .filter(
                rule ->
                    rule.max()
                        < orders.carsWith(rule)
                            + instance.previous().stream()
                                .filter(car -> car.options().contains(rule.option()))
                                .count())
            .sorted(Comparator.comparingInt(rank).thenComparingInt(RatioRule::window))
            .toList();
    rankOf = rules.stream().mapToInt(rank).toArray();
    previous = instance.previous().stream().mapToLong(this::optionsOf).toArray();
    Map<String, Integer> colors = new LinkedHashMap<>();
    Map<Type, Integer> numbers = new LinkedHashMap<>();
    int[] demand = new int[orders.models().size()];
    for (int model = 0; model < demand.length; model++) {
      CarModel entry = orders.models().get(model);
      if (entry.demand() > 0) {
        Type type =
            new Type(
                optionsOf(instance.car(model)),
                colorOf(instance.car(model), colors),
                off.contains(Rule.EQUAL_MODELS) ? model : NONE);
        int number = numbers.computeIfAbsent(type, unseen -> numbers.size());
        typeOfModel.put(entry.id(), number);
        demand[number] += entry.demand();
      }
    }
    lastColor =
        previous.length == 0 ? NONE : colorOf(instance.previous().get(previous.length - 1), colors);
    types =
        Mix.of(Arrays.copyOf(demand, numbers.size()))
            .startingWith(order(new Sequence(orders.frozen())));
    options = numbers.keySet().stream().mapToLong(Type::options).toArray();
    color = numbers.keySet().stream().mapToInt(Type::color).toArray();
    carsOfColor = new int[colors.size()];

    types.built().forEach(type -> carsOfColor[color[type]] += demand[type]);
  }

  public int cars() {
    return types.units();
  }

  public int has(int type, int rule) {
    return (int) (options[type] >>> rule & 1);
  }

  /** Whether the car at a position before or after today has a rule's option. */
  public int hasOutside(int position, int rule) {
    return position < 0 && previous.length + position >= 0
        ? (int) (previous[previous.length + position] >>> rule & 1)
        : 0;
  }

  public int carsWith(int rule) {
    return types.built().map(type -> has(type, rule) * types.demand(type)).sum();
  }

  /** The rules of the first rank that has any, as bits. */
  public long leadingRules() {
    return IntStream.range(0, rules.size())
        .filter(rule -> rankOf[rule] == rankOf[0])
        .mapToLong(rule -> 1L << rule)
        .sum();
  }

  /** Whether a colour has enough cars to break the batch limit. */
  public boolean isLimited(int ofColor) {
    return carsOfColor[ofColor] + (ofColor == lastColor ? carried : 0) > limit;
  }

  public int[] order(Sequence sequence) {
    return sequence.cars().stream()
        .mapToInt(id -> Objects.requireNonNull(typeOfModel.get(id)))
        .toArray();
  }

  public int[] listedOrder() {
    return order(instance.orders().inListedOrder());
  }

  /** Each type's cars are taken in the order in which they are listed. */
  public Sequence sequence(int[] order) {
    List<Deque<String>> waiting =
        Stream.<Deque<String>>generate(ArrayDeque::new).limit(types.models()).toList();
    Sequence listed = instance.orders().inListedOrder();
    int[] listedTypes = order(listed);
    IntStream.range(0, listedTypes.length)
        .forEach(at -> waiting.get(listedTypes[at]).add(listed.cars().get(at)));
    return new Sequence(Arrays.stream(order).mapToObj(type -> waiting.get(type).remove()).toList());
  }

  /** 1 if two neighbours differ in colour; 0 if they do not, or if one is {@link #NONE}. */
  public static int colorChange(int one, int other) {
    return one != other && (one | other) >= 0 ? 1 : 0;
  }

  /** The value of each criterion for an order, by rank. */
  public int[] criteria(int[] order) {
    int[] values = new int[ranks];
    for (int each = 0; each < rules.size(); each++) {
      int rule = each;
      values[rankOf[rule]] +=
          (int)
              Windows.violations(
                  Counting.EXCESS_SIDES,
                  rules.get(rule),
                  order.length,
                  position ->
                      position >= 0 && position < order.length
                          ? has(order[position], rule)
                          : hasOutside(position, rule));
    }
    for (int position = 0; position < order.length && colorRank != NONE; position++) {
      values[colorRank] +=
          colorChange(
              position == 0 ? lastColor : color[order[position - 1]], color[order[position]]);
    }
    return values;
  }

  /** The windows of a rule that hold a car of today and an open position. */
  public RuleWindows windows(int rule, SequenceFragment fragment) {
    RatioRule ratio = rules.get(rule);
    return new RuleWindows(ratio, Counting.EXCESS_SIDES, 1 - ratio.window(), cars() - 1, fragment);
  }

  /** The runs of one more than the limit that hold an open position, by their first positions. */
  public int[] overlongRuns(int ofColor, SequenceFragment fragment) {
    int first = Math.max(ofColor == lastColor ? -carried : 0, fragment.from() - limit);
    return IntStream.range(first, Math.min(fragment.to(), cars() - limit))
        .filter(
            start ->
                isLimited(ofColor) && fragment.isOpenWithin(Math.max(0, start), start + limit + 1))
        .toArray();
  }

  private long optionsOf(RoadefInstance.Car car) {
    return IntStream.range(0, rules.size())
        .filter(rule -> car.options().contains(rules.get(rule).option()))
        .mapToLong(rule -> 1L << rule)
        .sum();
  }

  private int colorOf(RoadefInstance.Car car, Map<String, Integer> colors) {
    boolean matters = colorRank != NONE || limit != RoadefInstance.NO_LIMIT;
    return colors.computeIfAbsent(matters ? car.color() : "", unseen -> colors.size());
  }
}
