package takt.spec.balancing;

import java.util.List;
import takt.spec.BadInputException;
import takt.spec.Units;

/**
 * A general line: one with several models, workers who differ, setups, two sides or the shape of a
 * U. It gives either the cycle time or the stations, and the other is 0 and is to be minimised.
 *
 * @param tasks their times are those of the slowest model, or of the quickest worker
 * @param sides by task on a two-sided line, and otherwise empty
 * @param countsOperators whether the operators are minimised after the stations
 */
public record GeneralInstance(
    LineKind kind,
    Tasks tasks,
    int cycleTime,
    int stations,
    Models models,
    Workforce workers,
    Setups setups,
    List<Side> sides,
    boolean countsOperators)
    implements LineInstance<GeneralInstance> {
  public GeneralInstance {
    sides = List.copyOf(sides);
    if ((cycleTime > 0) == (stations > 0)) {
      throw new BadInputException("give either cycleTime or stations, above zero.");
    }
    if ((double) Math.max(tasks.units().parts(), cycleTime) * models.scale() > 1e18) {
      throw new BadInputException(
          "models: the demands are too large for times with so many digits; give smaller ones in about the same ratios.");
    }
  }

  public boolean givesStations() {
    return stations > 0;
  }

  public boolean hasWorkers() {
    return workers.count() > 0;
  }

  /** The most stations that can be staffed, out of some. */
  public int staffed(int wanted) {
    return hasWorkers() ? Math.min(wanted, workers.count()) : wanted;
  }

  /** The units of a station's need, which is the shortest cycle time that it keeps. */
  public Units needUnits() {
    return new Units(tasks.units().parts() * models.scale());
  }

  /** The given cycle time in those units. */
  public long cycleNeed() {
    return cycleTime * models.scale();
  }

  /** The time of a task. With no worker (-1), or one who cannot do it, that is the model's time. */
  public int time(int task, int model, int worker) {
    return hasWorkers() && worker >= 0 && workers.can(worker, task)
        ? workers.times()[worker][task]
        : models.times(model)[task];
  }

  /** The most that a task can add to any station's time, with the setup that follows it. */
  public long longestTime(int task) {
    return (long) workers.timesOf(task).max().orElse(tasks.times()[task])
        + setups.longestAfter(task);
  }

  @Override
  public GeneralInstance under(List<LineRule> rules) {
    return new GeneralInstance(
        kind,
        tasks.under(rules),
        cycleTime,
        stations,
        models,
        workers,
        setups,
        sides,
        countsOperators);
  }

  /** The same instance with the stations as its only objective. */
  public GeneralInstance ignoringOperators() {
    return new GeneralInstance(
        kind, tasks, cycleTime, stations, models, workers, setups, sides, false);
  }
}
