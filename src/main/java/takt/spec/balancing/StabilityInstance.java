package takt.spec.balancing;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import takt.spec.BadInputException;

/**
 * A line of fixed size with uncertain tasks and stations. A task is exposed if it or its station is
 * uncertain.
 */
public record StabilityInstance(
    Tasks tasks, int cycleTime, int stations, BitSet uncertainTasks, BitSet uncertainStations)
    implements LineInstance<StabilityInstance> {
  public static final int MAX_STATIONS = 10_000;

  public StabilityInstance {
    int most = mostExposed(tasks, cycleTime, uncertainTasks, uncertainStations);
    if (most > Radius.MAX_DENOMINATOR
        || (double) most * Math.min(stations, tasks.usefulStations()) * cycleTime
            > Tasks.MAX_TIME) {
      throw new BadInputException(
          "up to %d exposed tasks fit a station. That may be %d at most, and times the stations and the cycle time %s; use a coarser unit or fewer decimals."
              .formatted(most, Radius.MAX_DENOMINATOR, tasks.units().format(Tasks.MAX_TIME)));
    }
  }

  public boolean uncertainTask(int task) {
    return uncertainTasks.get(task);
  }

  public boolean uncertainStation(int station) {
    return uncertainStations.get(station);
  }

  public boolean exposed(int task, int station) {
    return uncertainTask(task) || uncertainStation(station);
  }

  /** A score in the user's unit of time. */
  public BigDecimal toUser(long score) {
    return tasks.units().toUser(BigDecimal.valueOf(score, Radius.DECIMALS));
  }

  /**
   * The most exposed tasks that fit one station, and at least 1. No radius has a larger
   * denominator.
   */
  public int mostExposed() {
    return mostExposed(tasks, cycleTime, uncertainTasks, uncertainStations);
  }

  private static int mostExposed(
      Tasks tasks, int cycleTime, BitSet uncertainTasks, BitSet uncertainStations) {
    int[] shortest =
        IntStream.range(0, tasks.count())
            .filter(task -> uncertainTasks.get(task) || !uncertainStations.isEmpty())
            .map(task -> tasks.times()[task])
            .sorted()
            .toArray();
    Arrays.parallelPrefix(shortest, Integer::sum);
    return (int) Math.max(1, Arrays.stream(shortest).filter(sum -> sum <= cycleTime).count());
  }

  @Override
  public StabilityInstance under(List<LineRule> rules) {
    return new StabilityInstance(
        tasks.under(rules), cycleTime, stations, uncertainTasks, uncertainStations);
  }
}
