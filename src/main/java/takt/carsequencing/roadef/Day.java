package takt.carsequencing.roadef;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.carsequencing.CarModel;
import takt.carsequencing.Orders;
import takt.carsequencing.RatioRule;
import takt.spec.sequence.Mix;
import takt.spec.sequence.Sequence;

/**
 * An instance as the searches see it. Rules that do not count or cannot be broken are dropped, and
 * cars that agree on all that is left are merged into kinds. A rank is a criterion's place in the
 * order of the objectives.
 */
final class Day {
  static final int NONE = -1;

  final RoadefInstance instance;

  /** By rank, and the shortest windows first. */
  final List<RatioRule> rules;

  final int[] rankOf;
  final int ranks;

  /** {@link #NONE} if the colour changes do not count. */
  final int colorRank;

  final Mix kinds;
  final long[] options;
  final int[] color;
  final int[] carsOfColor;
  final List<String> colorNames;
  final long[] previous;

  /** Yesterday's last colour, or {@link #NONE}. */
  final int lastColor;

  final int carried;
  final int limit;
  private final Map<String, Integer> kindOfModel = new HashMap<>();

  private record Kind(long options, int color) {}

  Day(RoadefInstance instance) {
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
    Map<Kind, Integer> numbers = new LinkedHashMap<>();
    int[] demand = new int[orders.models().size()];
    for (int model = 0; model < demand.length; model++) {
      CarModel entry = orders.models().get(model);
      if (entry.demand() > 0) {
        Kind kind = new Kind(optionsOf(instance.car(model)), colorOf(instance.car(model), colors));
        int number = numbers.computeIfAbsent(kind, unseen -> numbers.size());
        kindOfModel.put(entry.id(), number);
        demand[number] += entry.demand();
      }
    }
    lastColor =
        previous.length == 0 ? NONE : colorOf(instance.previous().get(previous.length - 1), colors);
    kinds =
        Mix.of(Arrays.copyOf(demand, numbers.size()))
            .startingWith(order(new Sequence(orders.frozen())));
    options = numbers.keySet().stream().mapToLong(Kind::options).toArray();
    color = numbers.keySet().stream().mapToInt(Kind::color).toArray();
    carsOfColor = new int[colors.size()];
    colorNames = List.copyOf(colors.keySet());
    kinds.built().forEach(kind -> carsOfColor[color[kind]] += demand[kind]);
  }

  int cars() {
    return kinds.units();
  }

  int has(int kind, int rule) {
    return (int) (options[kind] >>> rule & 1);
  }

  /** Whether the car at a position before or after today has a rule's option. */
  int hasOutside(int position, int rule) {
    return position < 0 && previous.length + position >= 0
        ? (int) (previous[previous.length + position] >>> rule & 1)
        : 0;
  }

  int carsWith(int rule) {
    return kinds.built().map(kind -> has(kind, rule) * kinds.demand(kind)).sum();
  }

  /** The rules of the first rank that has any, as bits. */
  long leadingRules() {
    return IntStream.range(0, rules.size())
        .filter(rule -> rankOf[rule] == rankOf[0])
        .mapToLong(rule -> 1L << rule)
        .sum();
  }

  /** Whether a colour has enough cars to break the batch limit. */
  boolean isLimited(int ofColor) {
    return carsOfColor[ofColor] + (ofColor == lastColor ? carried : 0) > limit;
  }

  int[] order(Sequence sequence) {
    return sequence.cars().stream()
        .mapToInt(id -> Objects.requireNonNull(kindOfModel.get(id)))
        .toArray();
  }

  int[] listedOrder() {
    return order(instance.orders().inListedOrder());
  }

  /** Each kind's cars are taken in the order in which they are listed. */
  Sequence sequence(int[] order) {
    List<Deque<String>> waiting =
        Stream.<Deque<String>>generate(ArrayDeque::new).limit(kinds.models()).toList();
    Sequence listed = instance.orders().inListedOrder();
    int[] listedKinds = order(listed);
    IntStream.range(0, listedKinds.length)
        .forEach(at -> waiting.get(listedKinds[at]).add(listed.cars().get(at)));
    return new Sequence(Arrays.stream(order).mapToObj(kind -> waiting.get(kind).remove()).toList());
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
