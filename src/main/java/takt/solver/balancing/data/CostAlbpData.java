package takt.solver.balancing.data;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import takt.spec.Units;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.Tasks;

/**
 * Tasks with a time on each model and resources that they need. The tasks' own times are those of
 * the first model.
 */
public final class CostAlbpData {
  /** A task's needs are the bits of one word. */
  public static final int MAX_RESOURCES = 64;

  /** A model, its cycle time and the time of each task. */
  public record Product(String id, int cycleTime, int[] times) {}

  /** A machine or a skill, paid for in each station that has it. */
  public record Resource(String id, int cost) {}

  private final Tasks tasks;
  private final List<Product> models;
  private final List<Resource> resources;
  private final long[] needs;
  private final int stationCost;
  private final Units money;
  private final int[] resourceCosts;
  private final VectorLimit limit;

  public CostAlbpData(
      Tasks tasks,
      List<Product> models,
      List<Resource> resources,
      long[] needs,
      int stationCost,
      Units money) {
    this.tasks = tasks;
    this.models = List.copyOf(models);
    this.resources = List.copyOf(resources);
    this.needs = needs;
    this.stationCost = stationCost;
    this.money = money;
    resourceCosts = resources.stream().mapToInt(Resource::cost).toArray();
    limit =
        new VectorLimit(
            models.stream().map(Product::times).toArray(int[][]::new),
            models.stream().mapToInt(CostAlbpData::usefulCycle).toArray());
  }

  public Tasks tasks() {
    return tasks;
  }

  public List<Product> models() {
    return models;
  }

  public List<Resource> resources() {
    return resources;
  }

  public long needs(int task) {
    return needs[task];
  }

  public boolean needs(int task, int resource) {
    return (needs[task] >>> resource & 1) != 0;
  }

  public int[] tasksNeeding(int resource) {
    return IntStream.range(0, needs.length).filter(task -> needs(task, resource)).toArray();
  }

  public int stationCost() {
    return stationCost;
  }

  public Units money() {
    return money;
  }

  public VectorLimit limit() {
    return limit;
  }

  /** The resources that the first {@code size} tasks of a load need. */
  public long needsOf(int[] load, int size) {
    long all = 0;
    for (int place = 0; place < size; place++) {
      all |= needs[load[place]];
    }
    return all;
  }

  /** The cost of a station with these resources. */
  public long cost(long equipment) {
    long cost = stationCost;
    for (long left = equipment; left != 0; left &= left - 1) {
      cost += resourceCosts[Long.numberOfTrailingZeros(left)];
    }
    return cost;
  }

  /** The cost of a line, whose empty stations are closed up where the plant rules allow. */
  public long cost(int[] stationOf) {
    Map<Integer, Long> equipment = new HashMap<>();
    IntStream.range(0, needs.length)
        .forEach(
            task -> equipment.merge(stationOf[task], needs[task], (one, other) -> one | other));
    long empty =
        tasks.namedStations() == 0 ? 0 : line(stationOf).stations().size() - equipment.size();
    return equipment.values().stream().mapToLong(this::cost).sum() + empty * stationCost;
  }

  public Target target(int stations) {
    return new Target(
        tasks.graph(), tasks.times(), usefulCycle(models.get(0)), stations, limit, tasks.rules());
  }

  /** No line costs more. */
  public long dearest() {
    return Arrays.stream(needs).map(this::cost).sum() + (long) tasks.namedStations() * stationCost;
  }

  /** The largest cost or total time that a model must hold. */
  public long largestNumber() {
    return models.stream()
        .mapToLong(model -> Arrays.stream(model.times()).sum())
        .reduce(dearest(), Math::max);
  }

  /**
   * The instance whose cost is the number of stations with one resource, or with -1 of all
   * stations.
   */
  public CostAlbpData counting(int resource) {
    return new CostAlbpData(
        tasks,
        models,
        resource < 0 ? List.of() : List.of(new Resource("", 1)),
        Arrays.stream(needs).map(own -> resource < 0 ? 0 : own >>> resource & 1).toArray(),
        resource < 0 ? 1 : 0,
        Units.WHOLE);
  }

  public LineBalance line(int[] stationOf) {
    return LineBalance.of(tasks, stationOf, 0);
  }

  /** A cycle longer than all the model's work is as good as one that equals it. */
  public static int usefulCycle(Product model) {
    return Math.min(model.cycleTime, Math.max(1, Arrays.stream(model.times).sum()));
  }
}
