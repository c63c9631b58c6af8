package takt.solver.carsequencing.data;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import takt.spec.carsequencing.CarModel;
import takt.spec.carsequencing.Orders;
import takt.spec.carsequencing.RatioRule;
import takt.spec.sequence.Sequence;

/**
 * Orders as the searches see them. Rules that cost nothing or cannot be broken are dropped, and
 * models that agree on the remaining options are merged into one type.
 *
 * <p>Merging is a dominance rule: two cars of one type can change places without changing any cost.
 * It survives a frozen start, since {@link #sequence} hands out the frozen cars of each type first.
 */
public final class CarTypes {
  private final Orders orders;
  private final List<RatioRule> rules;
  private final Map<String, Integer> typeOfModel = new HashMap<>();
  private final long[] options;
  private final int[] demand;
  private final int cars;
  private final int[] frozen;

  /** The orders under these rules, which may be fewer or other than their own. */
  public CarTypes(Orders orders, List<RatioRule> candidates) {
    this(orders, candidates, built(orders), true);
  }

  private CarTypes(
      Orders orders, List<RatioRule> candidates, List<CarModel> typed, boolean merged) {
    this.orders = orders;
    rules =
        candidates.stream()
            .filter(
                rule ->
                    rule.weight() > 0
                        && rule.max() < Math.min(rule.window(), orders.carsWith(rule)))
            .toList();
    LongStream each = typed.stream().mapToLong(this::optionsOf);
    options = (merged ? each.sorted().distinct() : each).toArray();
    for (CarModel model : orders.models()) {
      typeOfModel.put(
          model.id(),
          merged ? Arrays.binarySearch(options, optionsOf(model)) : typed.indexOf(model));
    }
    demand = new int[options.length];
    typed.forEach(model -> demand[typeOf(model.id())] += model.demand());
    cars = orders.cars();
    frozen = typesOf(new Sequence(orders.frozen()));
  }

  /** The orders under their own rules. */
  public static CarTypes of(Orders orders) {
    return new CarTypes(orders, orders.rules());
  }

  /** The same cars and rules, with a type for each model. */
  public CarTypes unmerged() {
    return new CarTypes(orders, rules, built(orders), false);
  }

  /** The same cars and rules, where a type is a model's index in the orders, built or not. */
  public CarTypes asListed() {
    return new CarTypes(orders, rules, orders.models(), false);
  }

  public List<RatioRule> rules() {
    return rules;
  }

  /** The positions at the start that cannot change. */
  public int frozenCount() {
    return frozen.length;
  }

  public int frozenType(int position) {
    return frozen[position];
  }

  /** The frozen cars of a type. */
  public int frozenOf(int type) {
    return (int) Arrays.stream(frozen).filter(each -> each == type).count();
  }

  /** The number of types. */
  public int count() {
    return demand.length;
  }

  public int cars() {
    return cars;
  }

  public int demand(int type) {
    return demand[type];
  }

  /** A fresh array of each type's demand. */
  public int[] demands() {
    return demand.clone();
  }

  /** The type's options, as bits in the order of {@link #rules}. */
  public long options(int type) {
    return options[type];
  }

  public boolean has(int type, int option) {
    return (options[type] >>> option & 1) != 0;
  }

  public int carsWith(int option) {
    return IntStream.range(0, count()).filter(type -> has(type, option)).map(this::demand).sum();
  }

  public double utilisation(int option) {
    return rules.get(option).utilisation(carsWith(option), cars);
  }

  /** The options, the most utilised first. */
  public List<Integer> tightestFirst() {
    return IntStream.range(0, rules.size())
        .boxed()
        .sorted(Comparator.comparingDouble(option -> -utilisation(option)))
        .toList();
  }

  /** The relaxation that keeps only some options. */
  public CarTypes only(Collection<Integer> kept) {
    return new CarTypes(orders, kept.stream().sorted().map(rules::get).toList());
  }

  /** For each type, the type that it becomes in a relaxation with fewer options. */
  public int[] typesIn(CarTypes relaxed) {
    int[] merged = new int[count()];
    orders.models().stream()
        .filter(model -> model.demand() > 0)
        .forEach(model -> merged[typeOf(model.id())] = relaxed.typeOf(model.id()));
    return merged;
  }

  /** The types of a sequence that keeps to the demands. */
  public int[] typesOf(Sequence sequence) {
    return sequence.cars().stream().mapToInt(this::typeOf).toArray();
  }

  /** The sequence that takes each type's models in the order they are listed. */
  public Sequence sequence(int[] types) {
    return sequence(types, orders.inListedOrder());
  }

  /** The sequence that takes each type's cars in the order they have in another. */
  public Sequence sequence(int[] types, Sequence other) {
    List<Deque<String>> waiting =
        Stream.<Deque<String>>generate(ArrayDeque::new).limit(count()).toList();
    other.cars().forEach(id -> waiting.get(typeOf(id)).add(id));
    return new Sequence(Arrays.stream(types).mapToObj(type -> waiting.get(type).remove()).toList());
  }

  private static List<CarModel> built(Orders orders) {
    return orders.models().stream().filter(model -> model.demand() > 0).toList();
  }

  private int typeOf(String model) {
    return Objects.requireNonNull(typeOfModel.get(model), model);
  }

  private long optionsOf(CarModel model) {
    return IntStream.range(0, rules.size())
        .filter(option -> model.has(rules.get(option)))
        .mapToLong(option -> 1L << option)
        .sum();
  }
}
