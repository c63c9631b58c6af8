package takt.spec.sequence;

import java.util.Arrays;
import takt.spec.BadInputException;
import takt.spec.Catalogue;
import takt.spec.Units;

/** The time of each model at each station of a line, in the solver's integers. */
public final class Times {
  public static final int MAX_STATIONS = 200;

  /** Any time on the line, and the sum of two, fits an int. */
  public static final int MAX_WORK = Units.MAX_TOTAL;

  /** Schedules hold a time for each unit at each station. */
  private static final int MAX_CELLS = 2_000_000;

  private final Catalogue stations;
  private final Units units;
  private final int[][] times;

  public Times(Mix mix, Catalogue stations, Units units, int[][] times) {
    if ((long) mix.units() * stations.size() > MAX_CELLS) {
      throw new BadInputException(
          "models: %d units at %d stations are more than %d operations; split the day."
              .formatted(mix.units(), stations.size(), MAX_CELLS));
    }
    long work =
        mix.built()
            .mapToLong(
                model -> mix.demand(model) * Arrays.stream(times[model]).asLongStream().sum())
            .sum();
    if (work > MAX_WORK) {
      throw new BadInputException(
          "models: all the work adds up to %s, but the most is %s; use a coarser unit."
              .formatted(units.format(work), units.format(MAX_WORK)));
    }
    this.stations = stations;
    this.units = units;
    this.times = Arrays.stream(times).map(int[]::clone).toArray(int[][]::new);
  }

  public Catalogue stations() {
    return stations;
  }

  public Units units() {
    return units;
  }

  /** A copy of the table, by model and station. */
  public int[][] table() {
    return Arrays.stream(times).map(int[]::clone).toArray(int[][]::new);
  }
}
