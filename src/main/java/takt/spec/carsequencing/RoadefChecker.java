package takt.spec.carsequencing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.spec.Score;
import takt.spec.Verdict;
import takt.spec.sequence.Frozen;
import takt.spec.sequence.Sequence;

/**
 * Scores an order of today's cars behind yesterday's, in plain code that works from the user's ids.
 */
public final class RoadefChecker {
  private final RoadefInstance instance;
  private final Sequence sequence;
  private final List<RoadefInstance.Car> cars;
  private final int first;

  public RoadefChecker(RoadefInstance instance, Sequence sequence) {
    this.instance = instance;
    this.sequence = sequence;
    Map<String, RoadefInstance.Car> byId = new HashMap<>();
    IntStream.range(0, instance.colors().size())
        .forEach(
            model -> byId.put(instance.orders().models().get(model).id(), instance.car(model)));
    RoadefInstance.Car unknown = new RoadefInstance.Car("?", List.of());
    cars =
        Stream.concat(
                instance.previous().stream(),
                sequence.cars().stream().map(id -> byId.getOrDefault(id, unknown)))
            .toList();
    first = instance.previous().size();
  }

  public Verdict verdict() {
    List<String> violations =
        new SequenceChecker(instance.orders(), sequence).demandViolations(true);
    violations.addAll(longRuns());
    return new Verdict(
        new Score(instance.objectives().stream().map(this::value).toList()), violations);
  }

  public long value(Criterion criterion) {
    if (criterion == Criterion.COLOR) {
      return IntStream.range(Math.max(1, first), cars.size()).filter(this::startsRun).count();
    }
    return instance.orders().rules().stream()
        .filter(rule -> instance.criterionOf(rule) == criterion)
        .mapToLong(this::violations)
        .sum();
  }

  /** The cars too many in every window that holds a car of today. */
  public long violations(RatioRule rule) {
    long total = 0;
    int inWindow = 0;
    for (int end = 0; end < cars.size() + rule.window() - 1; end++) {
      inWindow += has(end, rule) - has(end - rule.window(), rule);
      total += end >= first ? Math.max(0, inWindow - rule.max()) : 0;
    }
    return total;
  }

  /** Today's runs of one colour, as the first position and the one after the last. */
  public List<int[]> batches() {
    int[] cuts =
        IntStream.rangeClosed(first, cars.size())
            .filter(at -> at == first || at == cars.size() || startsRun(at))
            .map(at -> at - first)
            .toArray();
    return IntStream.range(1, cuts.length).mapToObj(i -> new int[] {cuts[i - 1], cuts[i]}).toList();
  }

  public String colorAt(int position) {
    return cars.get(first + position).color();
  }

  private List<String> longRuns() {
    List<String> violations = new ArrayList<>();
    for (int[] batch : batches()) {
      int carried = batch[0] == 0 && first > 0 && !startsRun(first) ? instance.carried() : 0;
      if (batch[1] - batch[0] + carried > instance.batchLimit()) {
        violations.add(
            "positions %d to %d%s are a run of %d in the colour \"%s\", but the batch limit is %d."
                .formatted(
                    batch[0] + 1,
                    batch[1],
                    carried > 0 ? " and yesterday's last cars" : "",
                    batch[1] - batch[0] + carried,
                    colorAt(batch[0]),
                    instance.batchLimit()));
      }
    }
    return violations;
  }

  /** Yesterday's last cars, and then today's in the order of the sequence. */
  public List<RoadefInstance.Car> cars() {
    return cars;
  }

  /**
   * Why there is no solution, if the frozen start or the cars of one colour must break the batch
   * limit.
   */
  public static Optional<String> evidentInfeasibility(RoadefInstance instance) {
    RoadefChecker frozen = new RoadefChecker(instance, new Sequence(instance.orders().frozen()));
    return Frozen.evidentInfeasibility(frozen.longRuns()).or(frozen::crowdedColor);
  }

  /**
   * A colour whose remaining cars cannot follow this start of a sequence. With k other cars left it
   * has at most k + 1 runs, and the first of them may have begun already.
   */
  private Optional<String> crowdedColor() {
    Orders orders = instance.orders();
    Map<String, Integer> totals = new LinkedHashMap<>();
    IntStream.range(0, orders.models().size())
        .filter(model -> orders.models().get(model).demand() > 0)
        .forEach(
            model ->
                totals.merge(
                    instance.colors().get(model),
                    orders.models().get(model).demand(),
                    Integer::sum));
    Map<String, Integer> left = new HashMap<>(totals);
    cars.subList(first, cars.size()).forEach(car -> left.merge(car.color(), -1, Integer::sum));
    int allLeft = orders.cars() - sequence.length();
    for (Map.Entry<String, Integer> total : totals.entrySet()) {
      String color = total.getKey();
      long own = left.getOrDefault(color, 0);
      if (own > 0 && own + lastRun(color) > instance.batchLimit() * (allLeft - own + 1)) {
        return Optional.of(
            "%d cars have the colour \"%s\", and the other %d cannot split them into runs of at most %d%s."
                .formatted(
                    total.getValue(),
                    color,
                    orders.cars() - total.getValue(),
                    instance.batchLimit(),
                    sequence.length() > 0 ? " after the frozen start" : ""));
      }
    }
    return Optional.empty();
  }

  /** The cars of this colour at the end of the sequence that count towards the batch limit. */
  private int lastRun(String color) {
    int earliest = instance.batchCarriesOver() ? 0 : first;
    int start = cars.size();
    while (start > earliest && cars.get(start - 1).color().equals(color)) {
      start--;
    }
    return Math.min(instance.batchLimit(), cars.size() - start);
  }

  private boolean startsRun(int index) {
    return !cars.get(index).color().equals(cars.get(index - 1).color());
  }

  private int has(int index, RatioRule rule) {
    return index >= 0 && index < cars.size() && cars.get(index).options().contains(rule.option())
        ? 1
        : 0;
  }
}
