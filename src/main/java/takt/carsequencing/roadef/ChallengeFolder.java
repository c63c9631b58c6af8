package takt.carsequencing.roadef;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.InputException;
import takt.io.Json;
import takt.io.Names;
import takt.io.NumberedLines;
import takt.io.Source;

/** The four tables of a challenge instance, as the fields of a JSON instance. */
final class ChallengeFolder {
  private static final Pattern RATIO = Pattern.compile("(\\d{1,5}) ?/ ?([1-9]\\d{0,4})");
  private static final Pattern DATE = Pattern.compile("(\\d{4}) (\\d{1,2}) (\\d)");
  private static final int VEHICLE_COLUMNS = 4;
  private static final Map<String, String> CRITERIA =
      Map.of(
          "high_priority_level_and_easy_to_satisfy_ratio_constraints", "high",
          "high_priority_level_and_difficult_to_satisfy_ratio_constraints", "high",
          "low_priority_level_ratio_constraints", "low",
          "paint_color_batches", "color");

  private record Vehicle(
      int date, int rank, int line, String id, String color, List<String> options) {}

  private ChallengeFolder() {}

  static ObjectNode read(Source source) {
    ObjectNode json = Json.object();
    json.set(
        "objectives", source.beside("optimization_objectives.txt", ChallengeFolder::objectives));
    json.put(
        "batchLimit", source.<Integer>beside("paint_batch_limit.txt", ChallengeFolder::batchLimit));
    ArrayNode options = source.beside("ratios.txt", ChallengeFolder::ratios);
    json.set("options", options);
    json.setAll(
        source.<ObjectNode>beside(
            "vehicles.txt", text -> vehicles(text, options.findValuesAsText("id"))));
    source.rename(source.folderName());
    return json;
  }

  private static ArrayNode objectives(String text) {
    NumberedLines lines = afterHeader(text);
    Map<Integer, String> byRank = new TreeMap<>();
    do {
      List<String> cells = cells(lines, 2, "a rank and a criterion");
      String criterion = CRITERIA.get(cells.get(1));
      if (criterion == null) {
        throw lines.error(
            "there is no criterion \"%s\"; %s"
                .formatted(
                    Names.excerpt(cells.get(1)),
                    Names.advice(cells.get(1), new TreeSet<>(CRITERIA.keySet()))));
      }
      if (byRank.containsValue(criterion)
          || byRank.put(lines.integer(cells.get(0), "a rank"), criterion) != null) {
        throw lines.error("this rank or criterion was given before; give each once.");
      }
    } while (lines.hasNext());
    ArrayNode names = Json.array();
    byRank.values().forEach(names::add);
    return names;
  }

  private static int batchLimit(String text) {
    NumberedLines lines = afterHeader(text);
    int limit = lines.integer(cells(lines, 1, "the limit").get(0), "the limit");
    if (limit < 1) {
      throw lines.error("the limit is %d; give 1 or more.".formatted(limit));
    }
    if (lines.hasNext()) {
      throw lines.unexpected(lines.next("nothing"), "the end of the file");
    }
    return limit;
  }

  private static ArrayNode ratios(String text) {
    NumberedLines lines = afterHeader(text);
    ArrayNode options = Json.array();
    while (lines.hasNext()) {
      List<String> cells = cells(lines, 3, "a ratio, a priority and a name");
      Matcher ratio = RATIO.matcher(cells.get(0));
      if (!ratio.matches()) {
        throw lines.unexpected(cells.get(0), "a ratio such as 1/3");
      }
      if (options.findValuesAsText("id").contains(cells.get(2))) {
        throw lines.error(
            "the option \"%s\" was given before; rename one.".formatted(cells.get(2)));
      }
      options
          .addObject()
          .put("id", cells.get(2))
          .put("max", Integer.parseInt(ratio.group(1)))
          .put("window", Integer.parseInt(ratio.group(2)))
          .put("priority", flag(lines, cells.get(1), "the priority") ? "high" : "low");
    }
    return options;
  }

  /** The rows of the latest date are today's. */
  private static ObjectNode vehicles(String text, List<String> options) {
    NumberedLines lines = new NumberedLines(text);
    List<String> columns = optionColumns(lines, options);
    List<Vehicle> vehicles = new ArrayList<>();
    do {
      vehicles.add(vehicle(lines, columns));
    } while (lines.hasNext());
    vehicles.sort(Comparator.comparingInt(Vehicle::date).thenComparingInt(Vehicle::rank));
    ObjectNode json = Json.object();
    Set<String> ids = new HashSet<>();
    for (Vehicle vehicle : vehicles) {
      boolean today = vehicle.date() == vehicles.get(vehicles.size() - 1).date();
      if (today && !ids.add(vehicle.id())) {
        throw new InputException(
            "line %d: two of today's vehicles have the id \"%s\"; rename one."
                .formatted(vehicle.line(), vehicle.id()));
      }
      ObjectNode car =
          today
              ? json.withArray("models").addObject().put("id", vehicle.id())
              : json.withArray("previous").addObject();
      vehicle.options().forEach(car.put("color", vehicle.color()).putArray("options")::add);
    }
    return json;
  }

  private static List<String> optionColumns(NumberedLines lines, List<String> options) {
    List<String> header = split(lines.next("the header"));
    List<String> columns = header.subList(Math.min(header.size(), VEHICLE_COLUMNS), header.size());
    for (String name : Stream.concat(options.stream(), columns.stream()).toList()) {
      if (!options.contains(name)) {
        throw lines.error(
            "the column \"%s\" has no rule in ratios.txt; add one, or remove it."
                .formatted(Names.excerpt(name)));
      }
      if (Collections.frequency(columns, name) != 1) {
        throw lines.error(
            "the option \"%s\" of ratios.txt has %d columns; give it one."
                .formatted(name, Collections.frequency(columns, name)));
      }
    }
    return columns;
  }

  private static Vehicle vehicle(NumberedLines lines, List<String> columns) {
    List<String> cells = cells(lines, VEHICLE_COLUMNS + columns.size(), "a vehicle");
    Matcher date = DATE.matcher(cells.get(0));
    if (!date.matches()) {
      throw lines.unexpected(cells.get(0), "a date as year, week and day");
    }
    return new Vehicle(
        Integer.parseInt(date.group(1)) * 1000
            + Integer.parseInt(date.group(2)) * 10
            + Integer.parseInt(date.group(3)),
        lines.integer(cells.get(1), "the rank"),
        lines.number(),
        cells.get(2),
        cells.get(3),
        IntStream.range(0, columns.size())
            .filter(i -> flag(lines, cells.get(VEHICLE_COLUMNS + i), columns.get(i)))
            .mapToObj(columns::get)
            .toList());
  }

  private static boolean flag(NumberedLines lines, String cell, String what) {
    if (!cell.equals("0") && !cell.equals("1")) {
      throw lines.unexpected(cell, "0 or 1 for " + what);
    }
    return cell.equals("1");
  }

  /** A first line that starts with a digit is data, which would be lost if it were skipped. */
  private static NumberedLines afterHeader(String text) {
    NumberedLines lines = new NumberedLines(text);
    String header = lines.next("the header");
    if (Character.isDigit(header.charAt(0))) {
      throw lines.unexpected(header, "the header");
    }
    return lines;
  }

  private static List<String> cells(NumberedLines lines, int count, String expected) {
    List<String> cells = split(lines.next(expected));
    if (cells.size() != count || cells.contains("")) {
      throw lines.error(
          "%d cells are filled, but %s takes %d, separated by semicolons."
              .formatted(cells.stream().filter(cell -> !cell.isEmpty()).count(), expected, count));
    }
    return cells;
  }

  private static List<String> split(String line) {
    return Stream.of(line.replaceFirst("[; ]+$", "").split(";", -1)).map(String::strip).toList();
  }
}
