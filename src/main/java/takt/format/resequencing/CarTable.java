package takt.format.resequencing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import takt.format.Json;
import takt.format.sequence.MixTable;
import takt.format.table.Column;
import takt.format.table.Role;
import takt.format.table.Table;

/** Tables of cars, as the fields of JSON instances. */
final class CarTable {
  private CarTable() {}

  /** Cars in lanes, front first or by a column of positions. */
  public static ObjectNode inLanes(Table table) {
    List<ObjectNode> cars = colored(table);
    List<String> lanes = table.required(Role.LANE, column -> !column.holdsIds()).names();
    table.rows().forEach(row -> cars.get(row).put("lane", lanes.get(row)));
    return inOrder(table, cars);
  }

  /** Cars in order of arrival, each with a list of colours. */
  public static ObjectNode withChoices(Table table) {
    List<ObjectNode> cars = named(table);
    Column colors = colors(table);
    table.rows().forEach(row -> colors.entries(row).forEach(cars.get(row).putArray("colors")::add));
    ObjectNode json = inOrder(table, cars);
    table
        .rows()
        .mapToObj(colors::entries)
        .flatMap(List::stream)
        .distinct()
        .forEach(id -> json.withArrayProperty("colors").addObject().put("id", id));
    return json;
  }

  public static ObjectNode withDues(Table table) {
    List<ObjectNode> cars = colored(table);
    Column due = table.required(Role.DUE, Column::holdsWholeNumbers);
    table.rows().forEach(row -> cars.get(row).put("due", due.whole(row, 1)));
    table
        .optional(Role.WEIGHT)
        .ifPresent(
            weight ->
                table.rows().forEach(row -> cars.get(row).put("weight", weight.whole(row, 0))));
    return Json.object().set("cars", Json.array().addAll(cars));
  }

  /**
   * Models with a body, a colour and a column per option. Those with the same options are one
   * configuration.
   */
  public static ObjectNode withBodies(Table table, List<Table> others) {
    MixTable models = new MixTable(table, others);
    List<String> bodies = table.required(Role.BODY).names();
    List<String> colors = table.required(Role.COLOR).names();
    Optional<Column> named = table.optional(Role.CONFIGURATION);
    List<Column> options =
        table.others().stream()
            .filter(MixTable::holdsQuantities)
            .map(column -> table.take(Role.OPTION, column))
            .toList();
    table.note(
        "the options are %s."
            .formatted(
                options.isEmpty()
                    ? "none"
                    : options.stream().map(Column::title).collect(Collectors.joining(", "))));
    Map<ObjectNode, String> numbers = new HashMap<>();
    Map<String, ObjectNode> configurations = new LinkedHashMap<>();
    table
        .rows()
        .forEach(
            row -> {
              ObjectNode uses = Json.object();
              options.forEach(option -> uses.put(option.title(), option.quantity(row)));
              String id =
                  named
                      .map(column -> column.required(row))
                      .orElseGet(
                          () ->
                              numbers.computeIfAbsent(
                                  uses, unseen -> Integer.toString(numbers.size() + 1)));
              if (!configurations.computeIfAbsent(id, unseen -> uses).equals(uses)) {
                throw named
                    .orElseThrow()
                    .error(
                        row,
                        "\"%s\" has other options in an earlier row; make them equal, or rename one."
                            .formatted(id));
              }
              models
                  .model(row)
                  .put("body", bodies.get(row))
                  .put("color", colors.get(row))
                  .put("configuration", id);
            });
    configurations.forEach(
        (id, uses) ->
            models
                .json()
                .withArrayProperty("configurations")
                .addObject()
                .put("id", id)
                .set("options", uses));
    return models.json();
  }

  /** Without a heading, the colours are the one column of words that repeat. */
  private static Column colors(Table table) {
    return table.required(
        Role.COLOR, column -> !column.holdsNumbers() && !column.holdsIds() && !column.holdsMarks());
  }

  private static List<ObjectNode> named(Table table) {
    return table.ids(table.key(Role.CAR)).stream().map(id -> Json.object().put("id", id)).toList();
  }

  /** Each car with its id and its colour. */
  public static List<ObjectNode> colored(Table table) {
    List<ObjectNode> cars = named(table);
    List<String> colors = colors(table).names();
    table.rows().forEach(row -> cars.get(row).put("color", colors.get(row)));
    return cars;
  }

  private static ObjectNode inOrder(Table table, List<ObjectNode> cars) {
    Optional<Column> position = table.optional(Role.POSITION);
    ObjectNode json = Json.object();
    table
        .rows()
        .boxed()
        .sorted(
            Comparator.comparingInt(row -> position.map(column -> column.whole(row, 0)).orElse(0)))
        .map(cars::get)
        .forEach(json.putArray("cars")::add);
    return json;
  }
}
