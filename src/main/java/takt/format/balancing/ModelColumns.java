package takt.format.balancing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import takt.format.instance.Source;
import takt.format.table.Column;
import takt.format.table.References;
import takt.format.table.Role;
import takt.format.table.Table;
import takt.spec.Names;

/**
 * The columns of a task table that hold a time per model. They are headed like "Time A", or have a
 * figure in a row of demands, or are named by a table of models and demands.
 */
final class ModelColumns {
  private static final Pattern TIME_OF =
      Pattern.compile(
          "(?i)(?:(?:task )?time|duration|zeit)[\\s:_-]+(?:(?:of|for|on) )?(?:model )?([^(\\[].*?)\\s*([(\\[].*)?");

  /** Figures about one time, which are no models. */
  private static final Pattern STATISTIC =
      Pattern.compile(
          "(?i)(min|max|mean|avg|average|std|sd|var|total|sum|best|worst|units?|study|old|new)\\b.*");

  private static final int MOST_DECIMALS = 6;

  /** A row of demands is looked for among this many rows at the top and at the bottom. */
  private static final int NEAR_AN_END = 6;

  /** By column, in their order: the model's id. */
  private final Map<Column, String> ids = new LinkedHashMap<>();

  private final Map<Column, BigDecimal> demands = new HashMap<>();

  /** Takes the columns and the demands, and drops their row, before the rows are read as tasks. */
  ModelColumns(Table table, Source source) {
    OptionalInt row = demandRow(table);
    Optional<Table> listed = row.isPresent() ? Optional.empty() : demandTable(table, source);
    List<Column> columns =
        row.isPresent()
            ? withDemand(table, row.getAsInt())
            : listed.map(other -> namedBy(table, other)).orElseGet(() -> headed(table));
    if (columns.isEmpty() && !table.has(Role.TIME)) {
      columns =
          table.unknown().stream()
              .filter(
                  column ->
                      !column.title().isEmpty() && column.holdsNumbers() && !column.countsRows())
              .toList();
      columns = columns.size() > 1 && table.has(Role.TASK) ? columns : List.of();
    }
    columns.forEach(column -> ids.put(table.take("A model's time", column), idOf(column)));
    if (row.isPresent()) {
      headed(table).stream().findFirst().ifPresent(column -> column.required(row.getAsInt()));
      columns.forEach(column -> demands.put(column, demand(column, row.getAsInt())));
      table.note("%s is read as the models' demands.".formatted(table.rowName(row.getAsInt())));
      table.drop(other -> other == row.getAsInt());
    } else if (listed.isPresent()) {
      if (!headed(table).isEmpty()) {
        Column column = headed(table).get(0);
        throw table.error(
            "%s is the time of no model that has a demand; list it, or add --column ignore=%s."
                .formatted(column, column.address()));
      }
      readDemands(listed.get());
    } else if (columns.size() > 1) {
      table.warn(
          "%s are read as models of equal demand; a row \"Demand\" gives others."
              .formatted(Names.list(List.copyOf(ids.values()))));
    }
  }

  /**
   * Whether a table shows by itself that it has several models. Beside a plain time, other times
   * may be its parts, so it takes demands to make them models.
   */
  static boolean areIn(Table table, Source source) {
    return !table.isChosen(Role.TIME)
        && ((headed(table).size() > 1 && !hasPlainTime(table))
            || demandRow(table).isPresent()
            || demandTable(table, source).isPresent());
  }

  static boolean hasPlainTime(Table table) {
    return table.isChosen(Role.TIME)
        || table.candidates(Role.TIME).stream().anyMatch(column -> column.isNamed(Role.TIME));
  }

  /** The row that is labelled as demands, and has them for several columns. */
  static OptionalInt demandRow(Table table) {
    List<Column> labels =
        table.columns().stream()
            .filter(column -> column.index() < 2 || column.suggests(Role.TASK))
            .toList();
    return table
        .rows()
        .filter(row -> row < NEAR_AN_END || row >= table.size() - NEAR_AN_END)
        .filter(
            row ->
                labels.stream().anyMatch(column -> isDemandLabel(column, row))
                    && !hasTaskFigures(table, row)
                    && withDemand(table, row).size() > 1)
        .findFirst();
  }

  boolean isEmpty() {
    return ids.isEmpty();
  }

  /** An empty cell gives the task's usual time if the table has one, and otherwise none. */
  void write(ObjectNode json, List<ObjectNode> tasks) {
    int decimals = demands.values().stream().mapToInt(BigDecimal::scale).reduce(0, Math::max);
    ids.forEach(
        (column, id) -> {
          BigDecimal demand =
              demands
                  .getOrDefault(column, BigDecimal.ONE)
                  .movePointRight(Math.min(decimals, MOST_DECIMALS));
          json.withArrayProperty("models")
              .addObject()
              .put("id", id)
              .put("demand", demand.setScale(0, RoundingMode.HALF_UP));
          for (int row = 0; row < tasks.size(); row++) {
            if (!column.text(row).isEmpty()) {
              tasks
                  .get(row)
                  .withObjectProperty("times")
                  .put(id, column.isBlank(row) ? BigDecimal.ZERO : column.time(row));
            }
          }
        });
  }

  /** A row with a plain time or a predecessor is a task, whatever it is called. */
  private static boolean hasTaskFigures(Table table, int row) {
    return table.columns().stream()
        .filter(column -> column.isNamed(Role.TIME) || column.suggests(Role.AFTER))
        .anyMatch(column -> !column.isBlank(row) && !isDemandLabel(column, row));
  }

  private static boolean isDemandLabel(Column column, int row) {
    String text = column.text(row);
    return !text.isEmpty()
        && !column.isNumber(row)
        && (text.matches("(?i)((model|product) )?(mix|share|ratio)( in)?\\W*")
            || column.labels(Role.DEMAND, row));
  }

  private static List<Column> headed(Table table) {
    return table.others().stream()
        .filter(
            column ->
                TIME_OF.matcher(column.title()).matches()
                    && !STATISTIC.matcher(idOf(column)).matches())
        .filter(
            column ->
                column.suggests(Role.TIME) && !column.isNamed(Role.TIME) && column.holdsNumbers())
        .toList();
  }

  private static List<Column> withDemand(Table table, int row) {
    return table.others().stream()
        .filter(
            column ->
                !column.hasKnownHeading()
                    || column.suggests(Role.MODEL)
                    || (column.suggests(Role.TIME) && !column.isNamed(Role.TIME)))
        .filter(
            column ->
                !column.suggests(Role.TASK)
                    && !column.isBlank(row)
                    && !isDemandLabel(column, row)
                    && column.holdsNumbers())
        .toList();
  }

  private static Optional<Table> demandTable(Table table, Source source) {
    return source.otherTables().stream()
        .filter(
            other ->
                other.has(Role.MODEL) && other.has(Role.DEMAND) && namedBy(table, other).size() > 1)
        .findFirst();
  }

  private static List<Column> namedBy(Table table, Table demands) {
    References models = References.to("model", demands.candidates(Role.MODEL).get(0));
    return table.others().stream().filter(column -> models.find(idOf(column)).isPresent()).toList();
  }

  private void readDemands(Table listed) {
    Column model = listed.dropTotals(listed.likeliest(Role.MODEL));
    Column demand = listed.required(Role.DEMAND);
    List<Column> columns = List.copyOf(ids.keySet());
    References models = new References("model", List.copyOf(ids.values()));
    listed.ids(model);
    listed
        .rows()
        .forEach(
            row ->
                models
                    .in(model, row)
                    .forEach(at -> demands.put(columns.get(at), demand(demand, row))));
  }

  private static BigDecimal demand(Column column, int row) {
    BigDecimal demand = column.figure(row);
    if (demand.signum() == 0) {
      throw column.error(
          row,
          "the demand is 0; leave out a model that is not built, as with --column ignore=%s."
              .formatted(column.address()));
    }
    return demand;
  }

  private static String idOf(Column column) {
    Matcher heading = TIME_OF.matcher(column.title());
    String name =
        heading.matches()
            ? heading.group(1)
            : column.title().replaceFirst("(?i)[\\s_-]+time\\b.*|\\s*[(\\[].*", "");
    return name.replaceFirst("(?i)^model[\\s_-]+(?=\\S)", "");
  }
}
