package takt.spec.balancing;

import java.util.List;
import takt.spec.Units;

/**
 * Tasks with a time on each model and resources that they need. The tasks' own times are those of
 * the first model.
 *
 * @param needs by task, the resources that it needs, as the bits of a word
 * @param money the units of the costs
 */
public record CostAlbpInstance(
    Tasks tasks,
    List<Product> models,
    List<Resource> resources,
    long[] needs,
    int stationCost,
    Units money)
    implements LineInstance<CostAlbpInstance> {
  /** A task's needs are the bits of one word. */
  public static final int MAX_RESOURCES = 64;

  /** A model, its cycle time and the time of each task. */
  public record Product(String id, int cycleTime, int[] times) {}

  /** A machine or a skill, paid for in each station that has it. */
  public record Resource(String id, int cost) {}

  public CostAlbpInstance {
    models = List.copyOf(models);
    resources = List.copyOf(resources);
  }

  public boolean needs(int task, int resource) {
    return (needs[task] >>> resource & 1) != 0;
  }

  @Override
  public CostAlbpInstance under(List<LineRule> rules) {
    return new CostAlbpInstance(tasks.under(rules), models, resources, needs, stationCost, money);
  }
}
