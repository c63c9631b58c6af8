package takt.solver.balancing.data;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import takt.spec.Units;
import takt.spec.balancing.CostAlbpInstance;
import takt.spec.balancing.CostAlbpInstance.Product;
import takt.spec.balancing.CostAlbpInstance.Resource;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.Tasks;

/**
 * The cost problem for the solvers: the limit on a station over all models, and the costs of loads
 * and lines.
 */
public final class CostAlbpData implements CostedLine {

  private final Tasks tasks;
  private final PrecedenceGraph graph;
  private final List<Product> models;
  private final List<Resource> resources;
  private final long[] needs;
  private final int stationCost;
  private final int[] resourceCosts;
  private final VectorLimit limit;

  public CostAlbpData(CostAlbpInstance instance) {
    tasks = instance.tasks();
    graph = PrecedenceGraph.of(tasks);
    models = instance.models();
    resources = instance.resources();
    needs = instance.needs();
    stationCost = instance.stationCost();
    resourceCosts = resources.stream().mapToInt(Resource::cost).toArray();
    limit =
        new VectorLimit(
            models.stream().map(Product::times).toArray(int[][]::new),
            models.stream().mapToInt(CostAlbpData::usefulCycle).toArray());
  }

  @Override
  public Tasks tasks() {
    return tasks;
  }

  public PrecedenceGraph graph() {
    return graph;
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
  @Override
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
        graph, tasks.times(), usefulCycle(models.get(0)), stations, limit, tasks.rules());
  }

  /** No line costs more. */
  public long highestCost() {
    return Arrays.stream(needs).map(this::cost).sum() + (long) tasks.namedStations() * stationCost;
  }

  /** The largest cost or total time that a model must hold. */
  @Override
  public long largestNumber() {
    return models.stream()
        .mapToLong(model -> Arrays.stream(model.times()).sum())
        .reduce(highestCost(), Math::max);
  }

  /**
   * The instance whose cost is the number of stations with one resource, or with -1 of all
   * stations.
   */
  public CostAlbpData counting(int resource) {
    return new CostAlbpData(
        new CostAlbpInstance(
            tasks,
            models,
            resource < 0 ? List.of() : List.of(new Resource("", 1)),
            Arrays.stream(needs).map(own -> resource < 0 ? 0 : own >>> resource & 1).toArray(),
            resource < 0 ? 1 : 0,
            Units.WHOLE));
  }

  @Override
  public LineBalance line(int[] stationOf) {
    return LineBalance.of(tasks, stationOf, 0);
  }

  /** A cycle longer than all the model's work is as good as one that equals it. */
  public static int usefulCycle(Product model) {
    return Math.min(model.cycleTime(), Math.max(1, Arrays.stream(model.times()).sum()));
  }

  /** The line that cuts one precedence order into stations. It does not heed the plant rules. */
  public int[] firstLine() {
    return target(tasks.count()).fillInOrder().orElseThrow();
  }

  /** Each task's share of a station and of the resources that it needs. */
  public double[] plainPrices() {
    double[] shares = limit.taskShares();
    return IntStream.range(0, shares.length)
        .mapToDouble(task -> shares[task] * cost(needs(task)))
        .toArray();
  }
}
