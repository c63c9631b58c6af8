package takt.spec.resequencing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import takt.spec.Score;
import takt.spec.Verdict;
import takt.spec.sequence.MixChecker;

/** Runs a plan through the storage, tick by tick, and scores it. */
public final class PbsChecker {
  private final PbsInstance instance;
  private final StoragePlan plan;
  private final List<String> violations;
  private final int[] upstream;

  /** The upstream position of each car that is assembled, and the tick at which it leaves. */
  private final List<Integer> assembled = new ArrayList<>();

  private final List<Integer> ticks = new ArrayList<>();

  public PbsChecker(PbsInstance instance, StoragePlan plan) {
    this.instance = instance;
    this.plan = plan;
    violations = MixChecker.violations(instance.mix(), plan.sequence());
    upstream = instance.mix().order(plan.sequence());
    checkBatches();
    if (violations.isEmpty()
        && namesLanes("entryLanes", plan.entryLanes())
        && namesLanes("exitLanes", plan.exitLanes())) {
      runClock();
    }
  }

  public Verdict verdict() {
    PbsInstance.Costs costs = instance.costs();
    long changes = costs.bodyChange() * bodyChanges() + costs.colorChange() * colorChanges();
    return new Verdict(
        Score.of(instance.mix().units() * changes + costs.leveling() * deviation()), violations);
  }

  public long bodyChanges() {
    return changes(PbsInstance.Variant::body);
  }

  public long colorChanges() {
    return changes(PbsInstance.Variant::color);
  }

  /**
   * How far each option's use strays from a straight line, over all starts of the assembly order;
   * times the number of cars.
   */
  public long deviation() {
    long cars = instance.mix().units();
    long sum = 0;
    for (Map.Entry<String, Long> total : instance.totalUse().entrySet()) {
      long used = 0;
      for (int count = 1; count <= assembled.size(); count++) {
        used +=
            instance.optionsOf(upstream[assembled.get(count - 1)]).getOrDefault(total.getKey(), 0);
        sum += Math.abs(cars * used - count * total.getValue());
      }
    }
    return sum;
  }

  /** The upstream position of the car at each assembly position; empty for a broken plan. */
  public List<Integer> assembled() {
    return assembled;
  }

  /** The tick at which the car for each assembly position leaves the storage. */
  public List<Integer> ticks() {
    return ticks;
  }

  /** The colour of each car in upstream order. */
  public List<String> colors() {
    return IntStream.range(0, upstream.length).mapToObj(car -> variant(car).color()).toList();
  }

  /**
   * A colour that the other cars cannot split into runs within the batch limit, if there is one.
   */
  public static Optional<String> evidentInfeasibility(PbsInstance instance) {
    Map<String, Integer> cars = new LinkedHashMap<>();
    instance
        .mix()
        .built()
        .forEach(
            model ->
                cars.merge(
                    instance.models().get(model).color(),
                    instance.mix().demand(model),
                    Integer::sum));
    int all = instance.mix().units();
    int limit = Math.min(instance.colorBatchLimit(), all);
    return cars.entrySet().stream()
        .filter(color -> (color.getValue() - 1) / limit > all - color.getValue())
        .map(
            color ->
                "%d cars have the colour \"%s\", and the other %d cannot split them into runs of at most %d."
                    .formatted(color.getValue(), color.getKey(), all - color.getValue(), limit))
        .findFirst();
  }

  public List<String> assemblySequence() {
    return assembled.stream().map(plan.sequence().cars()::get).toList();
  }

  private PbsInstance.Variant variant(int car) {
    return instance.models().get(upstream[car]);
  }

  private long changes(Function<PbsInstance.Variant, String> feature) {
    return IntStream.range(1, upstream.length)
        .filter(car -> !feature.apply(variant(car)).equals(feature.apply(variant(car - 1))))
        .count();
  }

  private void checkBatches() {
    for (int car = 0, run = 0; car < upstream.length; car++) {
      run = car > 0 && variant(car).color().equals(variant(car - 1).color()) ? run + 1 : 1;
      if (run == instance.colorBatchLimit() + 1) {
        violations.add(
            "position %d is car %d in a row with the colour \"%s\", but the batch limit is %d."
                .formatted(car + 1, run, variant(car).color(), run - 1));
      }
    }
  }

  private boolean namesLanes(String name, List<Integer> lanes) {
    boolean valid =
        lanes.size() == upstream.length
            && lanes.stream().allMatch(lane -> lane >= 1 && lane <= instance.lanes());
    if (!valid) {
      violations.add(
          "%s must have a lane from 1 to %d for each of the %d cars."
              .formatted(name, instance.lanes(), upstream.length));
    }
    return valid;
  }

  private void runClock() {
    Map<Integer, Deque<Integer>> lanes = new HashMap<>();
    for (int tick = 0; assembled.size() < upstream.length; tick++) {
      boolean enters = tick < upstream.length;
      Deque<Integer> entered =
          enters
              ? lanes.computeIfAbsent(plan.entryLanes().get(tick), lane -> new ArrayDeque<>())
              : new ArrayDeque<>();
      entered.add(tick);
      int exit = plan.exitLanes().get(assembled.size());
      if (!lanes.getOrDefault(exit, new ArrayDeque<>()).isEmpty()) {
        assembled.add(lanes.computeIfAbsent(exit, lane -> new ArrayDeque<>()).remove());
        ticks.add(tick);
      } else if (!enters) {
        violations.add(
            "assembly position %d takes from lane %d, which has no car left."
                .formatted(assembled.size() + 1, exit));
        return;
      }
      if (enters && entered.size() > instance.laneCapacity()) {
        violations.add(
            "after tick %d, lane %d holds %d cars, but its capacity is %d."
                .formatted(
                    tick + 1,
                    plan.entryLanes().get(tick),
                    entered.size(),
                    instance.laneCapacity()));
      }
    }
  }
}
