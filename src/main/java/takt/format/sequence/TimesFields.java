package takt.format.sequence;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import takt.format.Fields;
import takt.format.Json;
import takt.spec.Catalogue;
import takt.spec.Units;
import takt.spec.sequence.Mix;
import takt.spec.sequence.Times;

/** The times of each model at each station, in JSON. */
public final class TimesFields {
  private TimesFields() {}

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
    if (units.scaled(time).compareTo(BigDecimal.valueOf(Times.MAX_WORK)) > 0) {
      throw fields.error(
          key,
          "%s is above %s; use a coarser unit."
              .formatted(time.toPlainString(), units.format(Times.MAX_WORK)));
    }
    return units.scaled(time).intValueExact();
  }

  public static BiConsumer<Integer, ObjectNode> writer(Times times) {
    int[][] table = times.table();
    return (model, json) -> json.set("times", json(table[model], times.units()));
  }

  /** A list of times in the user's units. */
  public static ArrayNode json(int[] values, Units units) {
    ArrayNode list = Json.array();
    Arrays.stream(values).forEach(value -> list.add(units.toUser(value)));
    return list;
  }
}
