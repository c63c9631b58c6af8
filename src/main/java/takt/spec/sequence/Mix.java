package takt.spec.sequence;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import takt.spec.BadInputException;
import takt.spec.Catalogue;

/**
 * The models to be built, their demands, and whether every prefix must keep the quota: each model's
 * share of it, rounded down or up. Solvers work on orders, which hold a model's number per
 * position.
 */
public final class Mix {
  public static final int MAX_UNITS = 50_000;
  public static final int MAX_MODELS = 2_000;

  private final Catalogue models;
  private final int[] demand;
  private final int units;
  private final boolean preserved;
  private final boolean binding;
  private final int[] frozen;

  public Mix(Catalogue models, int[] demand, boolean preserved) {
    this(models, demand, preserved, new int[0]);
  }

  private Mix(Catalogue models, int[] demand, boolean preserved, int[] frozen) {
    this.frozen = frozen;
    long total = Arrays.stream(demand).asLongStream().sum();
    if (total < 1 || total > MAX_UNITS) {
      throw new BadInputException(
          "models: the demands add up to %d; give from 1 to %d units.".formatted(total, MAX_UNITS));
    }
    this.models = models;
    this.demand = demand.clone();
    this.units = (int) total;
    this.preserved = preserved;
    this.binding = preserved && Arrays.stream(demand).anyMatch(count -> count > 1);
  }

  /** Nameless models without a quota, for a part of a problem. */
  public static Mix of(int... demand) {
    return new Mix(Catalogue.numbered("model", "", demand.length), demand, false);
  }

  /** The same mix, whose orders must start with these units. */
  public Mix startingWith(int[] start) {
    return new Mix(models, demand, preserved, start.clone());
  }

  public Mix startingWith(List<String> ids) {
    return startingWith(order(new Sequence(ids)));
  }

  /** The positions at the start that cannot change. */
  public int frozenCount() {
    return frozen.length;
  }

  /** The models of the frozen positions. */
  public int[] frozenOrder() {
    return frozen.clone();
  }

  /** By model: the units in the frozen start. */
  public int[] frozenCounts() {
    int[] counts = new int[demand.length];
    Arrays.stream(frozen).forEach(model -> counts[model]++);
    return counts;
  }

  /** By model: the units that are not in the frozen start. */
  public int[] openDemands() {
    int[] left = demand.clone();
    Arrays.stream(frozen).forEach(model -> left[model]--);
    return left;
  }

  /** Whether the frozen start leaves a position to a model. */
  public boolean allows(int position, int model) {
    return position >= frozen.length || frozen[position] == model;
  }

  public List<String> frozen() {
    return sequence(frozen).cars();
  }

  public int models() {
    return demand.length;
  }

  public String id(int model) {
    return models.id(model);
  }

  public int demand(int model) {
    return demand[model];
  }

  public int[] demands() {
    return demand.clone();
  }

  /** The models that have a demand. */
  public IntStream built() {
    return IntStream.range(0, demand.length).filter(model -> demand[model] > 0);
  }

  public int units() {
    return units;
  }

  /** Whether the user asked for the quota. */
  public boolean preserved() {
    return preserved;
  }

  /** Whether the quota can rule anything out, which it cannot if no model repeats. */
  public boolean hasQuota() {
    return binding;
  }

  /** The fewest units of a model among the first {@code length}. */
  public int least(int model, int length) {
    return binding
        ? (int) ((long) length * demand[model] / units)
        : Math.max(0, demand[model] - (units - length));
  }

  /** The most units of a model among the first {@code length}. */
  public int most(int model, int length) {
    return demand[model] - least(model, units - length);
  }

  /** The shortest prefix whose quota asks for this many units of a model that has a demand. */
  public int due(int model, int count) {
    return (int) (((long) count * units + demand[model] - 1) / demand[model]);
  }

  /** How far a model with this count is behind its share of a prefix, times the units. */
  public long lag(int model, int count, int length) {
    return (long) length * demand[model] - (long) count * units;
  }

  /**
   * An order within the quota: each position takes the released unit that is due first. That rule
   * meets all due dates of unit jobs whenever any order does, and without a frozen start one always
   * does.
   */
  public int[] levelOrder() {
    int[] order = Arrays.copyOf(frozen, units);
    int[] count = frozenCounts();
    for (int position = frozen.length; position < units; position++) {
      int first = -1;
      for (int model = 0; model < demand.length; model++) {
        if (lag(model, count[model], position + 1) > 0
            && (first < 0 || due(model, count[model] + 1) < due(first, count[first] + 1))) {
          first = model;
        }
      }
      order[position] = first;
      count[first]++;
    }
    return order;
  }

  public Sequence sequence(int[] order) {
    return new Sequence(Arrays.stream(order).mapToObj(models::id).toList());
  }

  /** The models' numbers, without any unit that is unknown or beyond its model's demand. */
  public int[] order(Sequence sequence) {
    int[] left = demand.clone();
    IntStream.Builder order = IntStream.builder();
    for (String id : sequence.cars()) {
      int model = models.find(id);
      if (model >= 0 && left[model]-- > 0) {
        order.add(model);
      }
    }
    return order.build().toArray();
  }

  public static int[] reversed(int[] order) {
    return IntStream.range(0, order.length).map(at -> order[order.length - 1 - at]).toArray();
  }
}
