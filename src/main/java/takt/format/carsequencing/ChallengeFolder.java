package takt.format.carsequencing;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.format.Json;
import takt.format.instance.Source;
import takt.format.sheet.Cell;
import takt.format.sheet.Delimited;
import takt.spec.BadInputException;
import takt.spec.Names;

/** The four tables of a challenge instance, as the fields of a JSON instance. */
final class ChallengeFolder {
  private static final Pattern RATIO = Pattern.compile("(\\d{1,5}) ?/ ?([1-9]\\d{0,4})");
  private static final Pattern DATE = Pattern.compile("(\\d{4}) (\\d{1,2}) (\\d)");
  private static final List<String> VEHICLE_HEADINGS =
      List.of("Date", "SeqRank", "Ident", "Paint Color");
  private static final int VEHICLE_COLUMNS = VEHICLE_HEADINGS.size();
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
    Rows rows = new Rows(text, List.of("rank", "objective name"));
    Map<Integer, String> byRank = new TreeMap<>();
    do {
      List<String> cells = rows.next(2, "a rank and a criterion");
      String criterion = CRITERIA.get(cells.get(1));
      if (criterion == null) {
        throw rows.error(
            "there is no criterion \"%s\"; %s"
                .formatted(
                    Names.excerpt(cells.get(1)),
                    Names.advice(cells.get(1), new TreeSet<>(CRITERIA.keySet()))));
      }
      if (byRank.containsValue(criterion)
          || byRank.put(rows.integer(cells.get(0), "a rank"), criterion) != null) {
        throw rows.error("this rank or criterion was given before; give each once.");
      }
    } while (rows.hasNext());
    ArrayNode names = Json.array();
    byRank.values().forEach(names::add);
    return names;
  }

  private static int batchLimit(String text) {
    Rows rows = new Rows(text, List.of("limitation"));
    int limit = rows.integer(rows.next(1, "the limit").get(0), "the limit");
    if (limit < 1) {
      throw rows.error("the limit is %d; give 1 or more.".formatted(limit));
    }
    if (rows.hasNext()) {
      throw rows.unexpected(rows.nextFilled("nothing").get(0), "the end of the file");
    }
    return limit;
  }

  private static ArrayNode ratios(String text) {
    Rows rows = new Rows(text, List.of("Ratio", "Prio", "Ident"));
    ArrayNode options = Json.array();
    while (rows.hasNext()) {
      List<String> cells = rows.next(3, "a ratio, a priority and a name");
      Matcher ratio = RATIO.matcher(cells.get(0));
      if (!ratio.matches()) {
        throw rows.unexpected(
            cells.get(0), "a ratio such as 1/3 (which a spreadsheet keeps only in a text cell)");
      }
      if (options.findValuesAsText("id").contains(cells.get(2))) {
        throw rows.error("the option \"%s\" was given before; rename one.".formatted(cells.get(2)));
      }
      options
          .addObject()
          .put("id", cells.get(2))
          .put("max", Integer.parseInt(ratio.group(1)))
          .put("window", Integer.parseInt(ratio.group(2)))
          .put("priority", rows.flag(cells.get(1), "the priority") ? "high" : "low");
    }
    return options;
  }

  /** The rows of the latest date are today's. */
  private static ObjectNode vehicles(String text, List<String> options) {
    Rows rows = new Rows(text, VEHICLE_HEADINGS);
    List<String> columns = optionColumns(rows, options);
    List<Vehicle> vehicles = new ArrayList<>();
    do {
      vehicles.add(vehicle(rows, columns));
    } while (rows.hasNext());
    vehicles.sort(Comparator.comparingInt(Vehicle::date).thenComparingInt(Vehicle::rank));
    ObjectNode json = Json.object();
    Set<String> ids = new HashSet<>();
    for (Vehicle vehicle : vehicles) {
      boolean today = vehicle.date() == vehicles.get(vehicles.size() - 1).date();
      if (today && !ids.add(vehicle.id())) {
        throw new BadInputException(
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

  private static List<String> optionColumns(Rows rows, List<String> options) {
    List<String> header = rows.header();
    if (header.size() < VEHICLE_COLUMNS) {
      throw rows.unexpected(
          String.join(";", header), "the header " + String.join(";", VEHICLE_HEADINGS));
    }
    List<String> columns = header.subList(VEHICLE_COLUMNS, header.size());
    for (String name : Stream.concat(options.stream(), columns.stream()).toList()) {
      if (!options.contains(name)) {
        throw rows.error(
            "the column \"%s\" has no rule in ratios.txt; add one, or remove it."
                .formatted(Names.excerpt(name)));
      }
      if (Collections.frequency(columns, name) != 1) {
        throw rows.error(
            "the option \"%s\" of ratios.txt has %d columns; give it one."
                .formatted(name, Collections.frequency(columns, name)));
      }
    }
    return columns;
  }

  private static Vehicle vehicle(Rows rows, List<String> columns) {
    List<String> cells = rows.next(VEHICLE_COLUMNS + columns.size(), "a vehicle");
    Matcher date = DATE.matcher(cells.get(0));
    if (!date.matches()) {
      throw rows.unexpected(cells.get(0), "a date as year, week and day");
    }
    return new Vehicle(
        Integer.parseInt(date.group(1)) * 1000
            + Integer.parseInt(date.group(2)) * 10
            + Integer.parseInt(date.group(3)),
        rows.integer(cells.get(1), "the rank"),
        rows.number(),
        cells.get(2),
        cells.get(3),
        IntStream.range(0, columns.size())
            .filter(i -> rows.flag(cells.get(VEHICLE_COLUMNS + i), columns.get(i)))
            .mapToObj(columns::get)
            .toList());
  }

  /**
   * The filled rows of one file, one by one. A spreadsheet or a script may have saved the file
   * again, with another separator, with quotes, or with its columns in another order.
   */
  private static final class Rows {
    private static final Pattern SEPARATOR_LINE = Pattern.compile("sep=.?");
    private static final Pattern WHOLE = Pattern.compile("([+-]?\\d{1,9})(\\.0+)?");
    private static final Pattern BLANKS = Pattern.compile("[\\h\\x1a]+");

    private final List<List<String>> rows;
    private final List<String> header;

    /** The columns' places in the file, in the challenge's order. */
    private final List<Integer> order;

    private int position;
    private int current;

    /** The headings are those of the columns that come first in the challenge's own files. */
    Rows(String text, List<String> headings) {
      rows = Delimited.read(text, separator(text)).rows().stream().map(Rows::texts).toList();
      List<String> first = nextFilled("the header");
      header = SEPARATOR_LINE.matcher(first.get(0)).matches() ? nextFilled("the header") : first;
      order = order(header, headings);
      // A first row that starts with a digit is data, which would be lost if it were skipped.
      if (header.get(order.get(0)).matches("\\d.*")) {
        throw unexpected(String.join(";", header), "the header");
      }
    }

    /** The headings, in the order of the cells that {@link #next} gives. */
    List<String> header() {
      return order.stream().map(header::get).toList();
    }

    boolean hasNext() {
      while (position < rows.size() && rows.get(position).isEmpty()) {
        position++;
      }
      return position < rows.size();
    }

    /** The next row, which must have {@code count} cells, all filled. */
    List<String> next(int count, String expected) {
      List<String> cells = nextFilled(expected);
      long filled = cells.stream().filter(cell -> !cell.isEmpty()).count();
      if (filled != count) {
        throw error(
            "%d cells are filled, but %s takes %d, separated as in the header."
                .formatted(filled, expected, count));
      }
      if (cells.contains("")) {
        throw error("cell %d is empty; fill or remove it.".formatted(cells.indexOf("") + 1));
      }
      return order.size() == count ? order.stream().map(cells::get).toList() : cells;
    }

    /** The number of the line that was read last. */
    int number() {
      return current;
    }

    int integer(String cell, String expected) {
      Matcher whole = WHOLE.matcher(cell);
      if (!whole.matches()) {
        throw unexpected(cell, expected);
      }
      return Integer.parseInt(whole.group(1));
    }

    boolean flag(String cell, String what) {
      String expected = "0 or 1 for " + what;
      int value = integer(cell, expected);
      if (value != 0 && value != 1) {
        throw unexpected(cell, expected);
      }
      return value == 1;
    }

    BadInputException error(String cause) {
      return new BadInputException("line %d: %s".formatted(current, cause));
    }

    BadInputException unexpected(String found, String expected) {
      return error("found \"%s\" where %s should be.".formatted(Names.excerpt(found), expected));
    }

    List<String> nextFilled(String expected) {
      if (!hasNext()) {
        throw new BadInputException(
            "the file ends after line %d, where %s should follow; it may be cut off."
                .formatted(current, expected));
      }
      current = ++position;
      return rows.get(current - 1);
    }

    /** The challenge's semicolon, unless the first line with any separator has only another. */
    private static char separator(String text) {
      return text.lines()
          .filter(line -> !line.isBlank())
          .flatMap(line -> Stream.of(';', ',', '\t').filter(mark -> line.indexOf(mark) >= 0))
          .findFirst()
          .orElse(';');
    }

    /** A row without the empty cells at its end. */
    private static List<String> texts(List<Cell> row) {
      List<String> cells =
          row.stream().map(cell -> BLANKS.matcher(cell.text()).replaceAll(" ").strip()).toList();
      int end = cells.size();
      while (end > 0 && cells.get(end - 1).isEmpty()) {
        end--;
      }
      return cells.subList(0, end);
    }

    /** The headings' columns and then the others; the file's order if a heading is missing. */
    private static List<Integer> order(List<String> header, List<String> headings) {
      List<String> keys = header.stream().map(Rows::key).toList();
      List<Integer> known = headings.stream().map(Rows::key).map(keys::indexOf).toList();
      Stream<Integer> all = IntStream.range(0, header.size()).boxed();
      return (known.contains(-1) ? all : Stream.concat(known.stream(), all).distinct()).toList();
    }

    private static String key(String heading) {
      return heading.replaceAll("[ _]", "").toLowerCase(Locale.ROOT);
    }
  }
}
