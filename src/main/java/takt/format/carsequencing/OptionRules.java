package takt.format.carsequencing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import takt.format.Json;
import takt.format.table.Column;
import takt.format.table.References;
import takt.format.table.Role;
import takt.format.table.Table;
import takt.spec.Names;

/**
 * The ratio rules of a table of orders, wherever they are kept: in headings like "Sunroof (1/3)",
 * in rows of their own, in another table, or in the setting {@code options}.
 */
final class OptionRules {
  private static final String RATIO =
      "(?:max\\.? ?|at most )?(\\d{1,5}) ?(?:/|:|of|in|out of|in every|per) ?(\\d{1,5})[\\s,;]*(low|high)?";
  private static final Pattern IN_CELL = Pattern.compile("(?i)" + RATIO);
  private static final Pattern IN_HEADING =
      Pattern.compile("(?is)(.+?)[\\s:_(（\\[]+" + RATIO + "[)）\\]]?");

  private final Table table;
  private final List<ObjectNode> rules = new ArrayList<>();
  private final Map<Column, String> optionIn = new LinkedHashMap<>();

  /** Takes the columns that have rules, and drops the rows that hold rules. */
  OptionRules(Table table, List<Table> others, JsonNode given) {
    this.table = table;
    for (Column column : table.rest()) {
      Matcher heading = IN_HEADING.matcher(column.title());
      if (heading.matches()) {
        add(column, rule(heading.group(1), heading, 2));
      }
    }
    readRatioRow();
    readMaxAndWindowRows();
    List<ObjectNode> named = new ArrayList<>();
    given.valueStream().filter(JsonNode::isObject).forEach(rule -> named.add((ObjectNode) rule));
    if (named.isEmpty() && rules.isEmpty()) {
      others.stream()
          .filter(OptionRules::listsRules)
          .forEach(other -> named.addAll(readTable(other)));
    }
    addByName(named);
    if (rules.isEmpty()) {
      Stream.of(Role.MAX, Role.WINDOW, Role.RATIO)
          .flatMap(role -> labelled(table, role).stream().boxed())
          .filter(
              row -> table.has(Role.DEMAND) && table.candidates(Role.DEMAND).get(0).isBlank(row))
          .findFirst()
          .ifPresent(
              row -> {
                throw labels(table)
                    .error(
                        row,
                        "this row holds no whole rules; give both rows \"Max\" and \"Out of\", or ratios such as 1/3 as text.");
              });
    }
  }

  /** Whether a table of orders has rules in any of these places. */
  static boolean areGiven(Table table, List<Table> others) {
    return table.rest().stream().anyMatch(column -> IN_HEADING.matcher(column.title()).matches())
        || ratioRow(table).isPresent()
        || (labelled(table, Role.MAX).isPresent() && labelled(table, Role.WINDOW).isPresent())
        || others.stream().anyMatch(OptionRules::listsRules);
  }

  /** The entries of the instance's {@code options}. */
  List<ObjectNode> rules() {
    return rules;
  }

  /** The option of each column of marks. */
  Map<Column, String> optionIn() {
    return optionIn;
  }

  private void add(Column column, ObjectNode rule) {
    rules.add(rule);
    optionIn.put(table.take(Role.OPTION, column), rule.path("id").asText());
  }

  private void readRatioRow() {
    ratioRow(table)
        .ifPresent(
            row -> {
              for (Column column : table.others()) {
                Matcher ratio = IN_CELL.matcher(column.readable(row));
                if (ratio.matches()) {
                  add(column, rule(column.title(), ratio, 1));
                }
              }
              table.drop(other -> other == row);
            });
  }

  private void readMaxAndWindowRows() {
    OptionalInt max = labelled(table, Role.MAX);
    OptionalInt window = labelled(table, Role.WINDOW);
    if (max.isEmpty() || window.isEmpty() || !rules.isEmpty()) {
      return;
    }
    for (Column column : table.others()) {
      if (!column.equals(labels(table))
          && Stream.of(Role.DEMAND, Role.REMARK, Role.DESCRIPTION).noneMatch(column::suggests)
          && !(column.isBlank(max.getAsInt()) && column.isBlank(window.getAsInt()))) {
        add(
            column,
            rule(
                column.title(),
                column.whole(max.getAsInt(), 0),
                column.whole(window.getAsInt(), 1)));
      }
    }
    table.drop(row -> row == max.getAsInt() || row == window.getAsInt());
  }

  /** A rule that is kept elsewhere belongs to the column that its option heads, if there is one. */
  private void addByName(List<ObjectNode> named) {
    List<String> ids = named.stream().map(rule -> rule.path("id").asText()).toList();
    References options = new References("option", ids);
    for (Column column : table.others()) {
      options
          .find(column.title())
          .ifPresent(at -> optionIn.put(table.take(Role.OPTION, column), ids.get(at)));
    }
    rules.addAll(named);
  }

  private static boolean listsRules(Table other) {
    return other.has(Role.RATIO) || (other.has(Role.MAX) && other.has(Role.WINDOW));
  }

  private static List<ObjectNode> readTable(Table other) {
    Optional<Column> ratio =
        other.has(Role.MAX) && other.has(Role.WINDOW)
            ? Optional.empty()
            : other.optional(Role.RATIO);
    List<String> ids =
        other.ids(
            other.has(Role.OPTION)
                ? other.likeliest(Role.OPTION)
                : other.take(Role.OPTION, other.rest().get(0)));
    other.note("the rules are read from this table.");
    if (ratio.isPresent()) {
      return other
          .rows()
          .mapToObj(row -> rule(ids.get(row), ratioIn(ratio.get(), row), 1))
          .toList();
    }
    Column max = other.required(Role.MAX);
    Column window = other.required(Role.WINDOW);
    return other
        .rows()
        .mapToObj(row -> rule(ids.get(row), max.whole(row, 0), window.whole(row, 1)))
        .toList();
  }

  private static Matcher ratioIn(Column column, int row) {
    Matcher ratio = IN_CELL.matcher(column.required(row));
    if (!ratio.matches()) {
      throw column.error(
          row,
          "found \"%s\"; give a ratio such as 1/3.".formatted(Names.excerpt(column.text(row))));
    }
    return ratio;
  }

  /** The row that is labelled as ratios, or that holds one in a column of marks. */
  private static OptionalInt ratioRow(Table table) {
    List<Column> unknown = table.unknown();
    return table
        .rows()
        .filter(row -> row < 3 || row >= table.size() - 3)
        .filter(
            row ->
                unknown.stream()
                    .anyMatch(
                        column ->
                            (IN_CELL.matcher(column.text(row)).matches()
                                    || (column.isUnreadable(row)
                                        && labels(table).labels(Role.RATIO, row)))
                                && column
                                    .filledRows()
                                    .allMatch(
                                        other ->
                                            other == row
                                                || column.isMarkOrNone(other)
                                                || other == table.size() - 1)))
        .findFirst();
  }

  /** The row whose first cell says what it holds, such as "Max". */
  private static OptionalInt labelled(Table table, Role role) {
    return table
        .rows()
        .filter(row -> row < 3 || row >= table.size() - 3)
        .filter(row -> labels(table).labels(role, row))
        .findFirst();
  }

  /** The column that names the rows. */
  private static Column labels(Table table) {
    return Stream.of(table.candidates(Role.MODEL), table.rest(), table.columns())
        .flatMap(List::stream)
        .findFirst()
        .orElseThrow();
  }

  /** The groups from {@code first} on are the two numbers and the priority. */
  private static ObjectNode rule(String id, Matcher ratio, int first) {
    ObjectNode rule =
        rule(id, Integer.parseInt(ratio.group(first)), Integer.parseInt(ratio.group(first + 1)));
    return ratio.group(first + 2) == null
        ? rule
        : rule.put("priority", ratio.group(first + 2).toLowerCase(Locale.ROOT));
  }

  private static ObjectNode rule(String id, int max, int window) {
    return Json.object().put("id", id).put("max", max).put("window", window);
  }
}
