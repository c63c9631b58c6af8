package takt.format.table;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.format.Json;
import takt.format.sheet.Cell;
import takt.format.sheet.Sheet;

/** A solution of any problem as a table, and back. It goes by the solution's shape alone. */
public final class PlanTable {
  /** The field in which {@link #read} gives each task's cell of a column of sides. */
  public static final String SIDES = "sides";

  private static final String WORKER = "Worker";
  private static final String OTHER_PLAN = "Plan ";
  private static final int MAX_NUMBER = 100_000;

  private PlanTable() {}

  /**
   * A row per task, car or carrier. A task's row repeats its time and description from the
   * instance.
   */
  public static Sheet write(JsonNode solution, JsonNode instance) {
    ArrayNode rows = Json.array();
    if (solution.has("stations")) {
      addStations(solution, instance.path("tasks"), rows);
    } else if (solution.has("sequence")) {
      addSequence(solution, instance.has("cars") ? Role.CAR : Role.MODEL, rows);
    } else {
      addRounds(
          solution.path(solution.has("schedule") ? "schedule" : "colors"),
          solution.has("schedule"),
          rows);
    }
    return rows.isEmpty()
        ? new Sheet(
            "Plan", List.of(List.of(Cell.of(Role.POSITION.title()), Cell.of(Role.MODEL.title()))))
        : Sheet.ofObjects("Plan", rows);
  }

  /** Whether a table has the headings of a plan. */
  static boolean fits(Table table) {
    return (table.has(Role.STATION) && table.has(Role.TASK))
        || table.has(Role.ROUND)
        || (table.has(Role.POSITION) && (table.has(Role.MODEL) || table.has(Role.CAR)));
  }

  /**
   * Undoes what a spreadsheet does to ids that look like numbers, such as 10 for 0010, where only
   * one text of the instance has that value.
   */
  public static JsonNode withIdsOf(JsonNode instance, JsonNode solution) {
    Set<String> texts = new HashSet<>();
    collectTexts(instance, texts);
    Map<BigDecimal, List<String>> byValue =
        texts.stream()
            .filter(PlanTable::isNumber)
            .collect(Collectors.groupingBy(PlanTable::valueOf));
    return rename(
        solution,
        id -> {
          List<String> same =
              isNumber(id) ? byValue.getOrDefault(valueOf(id), List.of()) : List.of();
          return same.size() == 1 ? same.get(0) : id;
        });
  }

  /** A field that the table has no column for is left out. */
  public static ObjectNode read(Table table) {
    if (table.has(Role.STATION)) {
      return readStations(table);
    }
    return table.has(Role.ROUND) ? readRounds(table) : readSequence(table);
  }

  private static void collectTexts(JsonNode json, Set<String> texts) {
    if (json.isTextual()) {
      texts.add(json.asText());
    }
    json.forEach(part -> collectTexts(part, texts));
  }

  private static JsonNode rename(JsonNode json, UnaryOperator<String> names) {
    if (json.isObject()) {
      ObjectNode renamed = Json.object();
      json.properties()
          .forEach(
              field -> renamed.set(names.apply(field.getKey()), rename(field.getValue(), names)));
      return renamed;
    }
    if (json.isArray()) {
      return Json.array().addAll(json.valueStream().map(part -> rename(part, names)).toList());
    }
    return json.isTextual() ? TextNode.valueOf(names.apply(json.asText())) : json;
  }

  private static boolean isNumber(String id) {
    return id.matches("\\d{1,30}(\\.\\d{1,30})?([eE][+-]?\\d{1,3})?");
  }

  private static BigDecimal valueOf(String id) {
    return new BigDecimal(id).stripTrailingZeros();
  }

  /** The empty station of a worker has a row without a task. */
  private static void addStations(JsonNode solution, JsonNode tasks, ArrayNode rows) {
    Map<String, JsonNode> byId =
        tasks
            .valueStream()
            .collect(Collectors.toMap(task -> task.get("id").asText(), task -> task));
    JsonNode stations = solution.get("stations");
    for (int station = 0; station < stations.size(); station++) {
      ObjectNode place = Json.object().put("Station", station + 1);
      if (solution.has("workers")) {
        place.set(WORKER, solution.get("workers").get(station));
      }
      int before = rows.size();
      if (stations.get(station).isObject()) {
        stations
            .get(station)
            .properties()
            .forEach(
                side ->
                    addTasks(
                        side.getValue(), place.put(Role.SIDE.title(), side.getKey()), byId, rows));
      } else {
        addTasks(stations.get(station), place, byId, rows);
      }
      if (rows.size() == before && solution.has("workers")) {
        rows.add(place.putNull(Role.TASK.title()).<ObjectNode>without(Role.SIDE.title()));
      }
    }
  }

  private static void addTasks(
      JsonNode ids, ObjectNode place, Map<String, JsonNode> byId, ArrayNode rows) {
    for (JsonNode id : ids) {
      ObjectNode row = rows.addObject().<ObjectNode>setAll(place).set(Role.TASK.title(), id);
      JsonNode task = byId.getOrDefault(id.asText(), Json.object());
      Stream.of(
              Map.entry("time", Role.TIME.title()),
              Map.entry("description", Role.DESCRIPTION.title()),
              Map.entry("currentStation", "Was in"))
          .filter(field -> task.has(field.getKey()))
          .forEach(field -> row.set(field.getValue(), task.get(field.getKey())));
      JsonNode own = task.path("workerTimes").path(place.path(WORKER).asText());
      if (own.isNumber()) {
        row.set(Role.TIME.title(), own);
      }
    }
  }

  private static ObjectNode readStations(Table table) {
    Column station = table.likeliest(Role.STATION);
    // A sheet that has today's stations beside the new ones means the new.
    Column chosen =
        table.candidates(Role.STATION).stream()
            .filter(other -> other.heading().key().equals("station"))
            .findFirst()
            .orElse(station);
    Column task = table.dropTotals(table.likeliest(Role.TASK));
    ObjectNode json = Json.object();
    ArrayNode stations = json.putArray("stations");
    boolean lists = task.heading().key().equals("tasks");
    Optional<Column> side = table.candidates(Role.SIDE).stream().findFirst();
    Optional<Column> worker =
        table.rest().stream()
            .filter(column -> column.heading().key().matches("worker|operator"))
            .findFirst();
    for (int row = 0; row < table.size(); row++) {
      boolean idle = worker.isPresent() && task.text(row).isEmpty();
      List<String> ids = lists || idle ? task.entries(row) : List.of(task.required(row));
      ids.forEach(group(stations, chosen, row)::add);
      for (String id : side.isPresent() ? ids : List.<String>of()) {
        json.withObjectProperty(SIDES).put(id, side.get().text(row));
      }
    }
    worker.ifPresent(column -> readWorkers(chosen, column, json.putArray("workers")));
    return json;
  }

  /**
   * The names that each station's rows give, in line order. The checker finds a station with none
   * or two.
   */
  private static void readWorkers(Column station, Column worker, ArrayNode workers) {
    worker
        .filledRows()
        .mapToObj(row -> Map.entry(station.ordinal(row), worker.text(row)))
        .distinct()
        .sorted(Map.Entry.comparingByKey())
        .forEach(entry -> workers.add(entry.getValue()));
  }

  private static void addSequence(JsonNode solution, Role unit, ArrayNode rows) {
    Map<String, Integer> laneOf = new HashMap<>();
    IntStream.range(0, solution.path("lanes").size())
        .forEach(
            lane ->
                solution.get("lanes").get(lane).forEach(id -> laneOf.put(id.asText(), lane + 1)));
    Map<String, Integer> assembled = new HashMap<>();
    solution
        .path("assemblySequence")
        .forEach(id -> assembled.put(id.asText(), assembled.size() + 1));
    for (JsonNode id : solution.get("sequence")) {
      int at = rows.size();
      ObjectNode row = rows.addObject().put(Role.POSITION.title(), at + 1).set(unit.title(), id);
      if (solution.has("colors")) {
        row.set(Role.COLOR.title(), solution.get("colors").get(id.asText()));
      }
      if (solution.has("entryLanes")) {
        row.<ObjectNode>set("Entry lane", solution.get("entryLanes").get(at))
            .set(Role.EXIT_LANE.title(), solution.get("exitLanes").get(at));
      }
      if (solution.has("lanes")) {
        row.put(Role.LANE.title(), laneOf.get(id.asText()))
            .put(Role.ASSEMBLY.title(), assembled.get(id.asText()));
      }
      solution
          .path("plans")
          .properties()
          .forEach(plan -> row.set(OTHER_PLAN + plan.getKey(), plan.getValue().get(at)));
    }
  }

  private static ObjectNode readSequence(Table table) {
    Column unit =
        table.likeliest(table.has(Role.MODEL) || !table.has(Role.CAR) ? Role.MODEL : Role.CAR);
    int[] order =
        table
            .optional(Role.POSITION)
            .map(position -> sorted(table, position))
            .orElseGet(() -> table.rows().toArray());
    ObjectNode json = Json.object();
    list(unit, order, json.putArray("sequence"));
    table
        .optional(Role.COLOR)
        .ifPresent(
            color ->
                Arrays.stream(order)
                    .forEach(
                        row ->
                            json.withObjectProperty("colors")
                                .put(unit.text(row), color.readable(row))));
    if (table.has(Role.EXIT_LANE)) {
      for (Role role : List.of(Role.LANE, Role.EXIT_LANE)) {
        Column lane = table.required(role);
        Arrays.stream(order)
            .map(row -> lane.whole(row, 1))
            .forEach(json.putArray(role == Role.LANE ? "entryLanes" : "exitLanes")::add);
      }
    } else if (table.has(Role.ASSEMBLY)) {
      Column lane = table.required(Role.LANE);
      Arrays.stream(order)
          .forEach(row -> group(json.withArrayProperty("lanes"), lane, row).add(unit.text(row)));
      list(unit, sorted(table, table.required(Role.ASSEMBLY)), json.putArray("assemblySequence"));
    }
    table.rest().stream()
        .filter(column -> column.title().startsWith(OTHER_PLAN))
        .forEach(
            column ->
                list(
                    column,
                    order,
                    json.withObjectProperty("plans")
                        .putArray(column.title().substring(OTHER_PLAN.length()))));
    return json;
  }

  /** An empty round has a row with nothing but its number. */
  private static void addRounds(JsonNode rounds, boolean loaded, ArrayNode rows) {
    for (int round = 0; round < rounds.size(); round++) {
      if (rounds.get(round).isEmpty()) {
        ObjectNode empty = rows.addObject().put(Role.ROUND.title(), round + 1);
        Stream.of(Role.POSITION, Role.COLOR, Role.CONFIGURATION)
            .limit(loaded ? 3 : 2)
            .map(Role::title)
            .forEach(empty::putNull);
      }
      int position = 0;
      for (JsonNode carrier : rounds.get(round)) {
        ObjectNode row =
            rows.addObject()
                .put(Role.ROUND.title(), round + 1)
                .put(Role.POSITION.title(), ++position);
        row.set(Role.COLOR.title(), carrier.isObject() ? carrier.get("color") : carrier);
        if (carrier.isObject()) {
          row.set(Role.CONFIGURATION.title(), carrier.get("configuration"));
        }
      }
    }
  }

  private static ObjectNode readRounds(Table table) {
    Column round = table.required(Role.ROUND);
    Column color = table.required(Role.COLOR);
    Optional<Column> load = table.optional(Role.CONFIGURATION);
    Optional<Column> position = table.optional(Role.POSITION);
    ObjectNode json = Json.object();
    ArrayNode rounds = json.putArray(load.isPresent() ? "schedule" : "colors");
    table.rows().forEach(row -> group(rounds, round, row));
    table
        .rows()
        .filter(
            row ->
                !color.text(row).isEmpty()
                    || position.filter(column -> column.text(row).isEmpty()).isEmpty())
        .boxed()
        .sorted(
            Comparator.comparingInt(row -> position.map(column -> column.whole(row, 0)).orElse(0)))
        .forEach(
            row ->
                load.ifPresentOrElse(
                    column ->
                        group(rounds, round, row)
                            .addObject()
                            .put("configuration", column.required(row))
                            .put("color", color.required(row)),
                    () -> group(rounds, round, row).add(color.required(row))));
    return json;
  }

  private static void list(Column column, int[] order, ArrayNode list) {
    Arrays.stream(order).mapToObj(column::required).forEach(list::add);
  }

  private static int[] sorted(Table table, Column position) {
    Map<Integer, Integer> rowAt = new TreeMap<>();
    table
        .rows()
        .forEach(
            row -> {
              if (rowAt.put(position.whole(row, 0), row) != null) {
                throw position.error(
                    row, "an earlier row has this position too; give each its own.");
              }
            });
    return rowAt.values().stream().mapToInt(Integer::intValue).toArray();
  }

  /** The list with the number in a cell, counted from 1. */
  private static ArrayNode group(ArrayNode lists, Column column, int row) {
    int number = column.ordinal(row);
    if (number > MAX_NUMBER) {
      throw column.error(row, "found %d, but the most is %d.".formatted(number, MAX_NUMBER));
    }
    while (lists.size() < number) {
      lists.addArray();
    }
    return (ArrayNode) lists.get(number - 1);
  }
}
