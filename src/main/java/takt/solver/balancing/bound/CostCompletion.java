package takt.solver.balancing.bound;

import java.util.Arrays;
import takt.search.Bits;
import takt.solver.balancing.data.CostAlbpData;
import takt.spec.balancing.CostAlbpInstance;

/** The cost of the stations, in all and with each resource, that some open tasks need by time. */
public final class CostCompletion {
  private final CostAlbpData instance;
  private final long[][] needing;

  public CostCompletion(CostAlbpData instance) {
    this.instance = instance;
    needing = new long[instance.resources().size()][Bits.words(instance.tasks().count())];
    for (int resource = 0; resource < needing.length; resource++) {
      long[] tasks = needing[resource];
      Arrays.stream(instance.tasksNeeding(resource)).forEach(task -> Bits.set(tasks, task));
    }
  }

  /** The steps that one call of {@link #least} takes. */
  public long steps() {
    return (long) instance.models().size() * (1 + needing.length) * instance.tasks().count() / 40;
  }

  public long least(long[] open) {
    long least = instance.stationCost() * stationsFor(open, open);
    for (int resource = 0; resource < needing.length; resource++) {
      least += instance.resources().get(resource).cost() * stationsFor(open, needing[resource]);
    }
    return least;
  }

  private long stationsFor(long[] open, long[] tasks) {
    long stations = Bits.intersects(open, tasks) ? 1 : 0;
    for (CostAlbpInstance.Product model : instance.models()) {
      long work = Bits.sumOfBoth(open, tasks, model.times(), Long.MAX_VALUE);
      stations = Math.max(stations, (work + model.cycleTime() - 1) / model.cycleTime());
    }
    return stations;
  }
}
