package takt.format.carsequencing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import takt.format.instance.Source;
import takt.format.sequence.MixTable;
import takt.format.table.Column;
import takt.format.table.References;
import takt.format.table.Role;
import takt.format.table.Table;
import takt.spec.Names;

/** A table of orders, with a column of marks per option or one column that lists the options. */
final class OrderTable {
  private static final Pattern PLAN = Pattern.compile("(?i)plan[\\s:_-]+(.+)");

  private final Table table;
  private final MixTable models;

  OrderTable(Table table, Source source) {
    this.table = table;
    OptionRules rules =
        new OptionRules(table, source.otherTables(), source.settings().path("options"));
    Optional<Column> lists =
        rules.rules().isEmpty()
            ? Optional.empty()
            : table.candidates(Role.OPTION).stream()
                .filter(column -> !column.holdsMarks())
                .findFirst()
                .map(column -> table.take(Role.OPTION, column));
    List<Column> ruled = Stream.concat(rules.optionIn().keySet().stream(), lists.stream()).toList();
    models = new MixTable(table, source.otherTables(), ruled);
    json().putArray("options").addAll(rules.rules());
    rules
        .optionIn()
        .forEach(
            (column, option) ->
                table.rows().filter(column::isMarked).forEach(row -> add(option, row)));
    List<String> options = rules.rules().stream().map(rule -> rule.path("id").asText()).toList();
    lists.ifPresentOrElse(
        column -> readLists(column, options), () -> requireColumns(options, rules));
    checkOptionsWithoutRules(options.isEmpty());
  }

  /** Whether a table has ratio rules, or the user gives them. */
  static boolean fits(Table table, Source source) {
    return !table.has(Role.TIME)
        && (OptionRules.areGiven(table, source.otherTables()) || source.settings().has("options"));
  }

  ObjectNode json() {
    return models.json();
  }

  OrderTable withColors() {
    List<String> colors = table.required(Role.COLOR).names();
    table.rows().forEach(row -> models.model(row).put("color", colors.get(row)));
    return this;
  }

  /** A column such as "Plan B" has the demands of the special models in that plan. */
  OrderTable withPlans() {
    Column special = table.required(Role.SPECIAL);
    table.rows().forEach(row -> models.model(row).put("special", special.isMarked(row)));
    for (Column column : table.rest()) {
      Matcher heading = PLAN.matcher(column.title());
      if (heading.matches()) {
        ObjectNode demand =
            json()
                .withArrayProperty("plans")
                .addObject()
                .put("id", heading.group(1))
                .putObject("demand");
        table.take("Demand in a plan", column);
        table
            .rows()
            .filter(row -> !column.isBlank(row))
            .filter(
                row ->
                    special.isMarked(row)
                        || column.whole(row, 0) != models.model(row).path("demand").asInt(1))
            .forEach(row -> demand.put(models.model(row).get("id").asText(), column.whole(row, 0)));
      }
    }
    return this;
  }

  private void readLists(Column column, List<String> options) {
    References known = new References("option with a rule", options);
    table
        .rows()
        .forEach(
            row ->
                known.in(column, row).stream().distinct().forEach(at -> add(options.get(at), row)));
  }

  private void add(String option, int row) {
    models.model(row).withArrayProperty("options").add(option);
  }

  private void requireColumns(List<String> options, OptionRules rules) {
    for (String option : options) {
      if (!rules.optionIn().containsValue(option)) {
        table.warn(
            "the rule for \"%s\" has no effect: no column has that heading."
                .formatted(Names.excerpt(option)));
      }
    }
  }

  /** Without any rule every order is optimal, which answers no question about options. */
  private void checkOptionsWithoutRules(boolean hasNoRule) {
    List<Column> marked =
        table.others().stream()
            .filter(
                column ->
                    !column.suggests(Role.SPECIAL)
                        && !column.suggests(Role.COLOR)
                        && !PLAN.matcher(column.title()).matches())
            .filter(
                column ->
                    column.holdsMarks()
                        || column.suggests(Role.OPTION)
                        || column
                            .filledRows()
                            .anyMatch(row -> column.text(row).equalsIgnoreCase("x")))
            .toList();
    if (hasNoRule && !marked.isEmpty()) {
      throw table.error(
          "%s holds options, but no option has a ratio rule; head each like \"Sunroof (1/3)\", or add the rows \"Max\" and \"Out of\"."
              .formatted(marked.get(0)));
    }
    if (hasNoRule) {
      table.warn("no option has a ratio rule, so no order can break one.");
    }
    marked.forEach(
        column ->
            table.warn(
                "%s has marks but no rule; head it like \"Sunroof (1/3)\" if it is an option."
                    .formatted(column)));
  }
}
