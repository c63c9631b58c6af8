package takt.sequence;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import takt.io.Catalogue;
import takt.io.Fields;
import takt.io.Json;
import takt.io.Units;
import takt.spec.BadInputException;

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

  /**
   * Reads each model's {@code times}.
   *
   * @param others the instance's other times, which the units must fit as well
   */
  public static Times read(Fields fields, Mix mix, Catalogue stations, List<BigDecimal> others) {
    List<Fields> models = MixFormat.models(fields);
    List<List<BigDecimal>> given = models.stream().map(model -> model.amounts("times")).toList();
    BigDecimal work =
        Units.sum(
            mix.built()
                .mapToObj(
                    model ->
                        Units.sum(given.get(model)).multiply(BigDecimal.valueOf(mix.demand(model))))
                .toList());
    Units units =
        fields.units(
            "times",
            Stream.concat(others.stream(), given.stream().flatMap(List::stream)).toList(),
            work);
    int[][] times = new int[models.size()][];

    for (int model = 0; model < times.length; model++) {
      Fields entry = models.get(model);
      if (given.get(model).size() != stations.size()) {
        throw entry.error(
            "times",
            "there are %d, but the line has %d stations; give one time per station."
                .formatted(given.get(model).size(), stations.size()));
      }
      times[model] =
          given.get(model).stream().mapToInt(time -> scaled(time, units, entry, "times")).toArray();
    }
    return new Times(mix, stations, units, times);
  }

  /** A time of a field in the solver's integers. */
  public static int scaled(BigDecimal time, Units units, Fields fields, String key) {
    if (units.scaled(time).compareTo(BigDecimal.valueOf(MAX_WORK)) > 0) {
      throw fields.error(
          key,
          "%s is above %s; use a coarser unit."
              .formatted(time.toPlainString(), units.format(MAX_WORK)));
    }
    return units.scaled(time).intValueExact();
  }

  public void write(int model, ObjectNode json) {
    json.set("times", json(times[model]));
  }

  /** A list of times in the user's units. */
  public ArrayNode json(int[] values) {
    ArrayNode list = Json.array();
    Arrays.stream(values).forEach(value -> list.add(units.toUser(value)));
    return list;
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
