package takt.carsequencing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import takt.io.table.Column;
import takt.io.table.Role;
import takt.io.table.Table;
import takt.sequence.MixTable;

/** A table of orders, with a column per option that is headed like "Sunroof (1/3)". */
public final class OrderTable {
  private static final Pattern OPTION =
      Pattern.compile(
          "(?is)(.+?)[\\s:(（\\[]+(\\d{1,5}) ?(?:/|:|of|in|out of) ?(\\d{1,5})[\\s,;]*(low|high)?[)）\\]]?");
  private static final Pattern PLAN = Pattern.compile("(?i)plan[\\s:_-]+(.+)");

  private final Table table;
  private final MixTable models;

  public OrderTable(Table table) {
    this.table = table;
    models = new MixTable(table);
    models.json().putArray("options");
    for (Column column : table.rest()) {
      Matcher heading = OPTION.matcher(column.title());
      if (heading.matches()) {
        readOption(table.take(column), heading);
      } else if (table.rows().anyMatch(row -> column.text(row).equalsIgnoreCase("x"))
          && !table.candidates(Role.SPECIAL).contains(column)) {
        table.note(
            "%s has marks but no rule; head it like \"Sunroof (1/3)\" if it is an option."
                .formatted(column));
      }
    }
  }

  public static boolean fits(Table table) {
    return table.has(Role.MODEL)
        && table.rest().stream().anyMatch(column -> OPTION.matcher(column.title()).matches());
  }

  public ObjectNode json() {
    return models.json();
  }

  public OrderTable withColors() {
    List<String> colors = table.required(Role.COLOR).names();
    table.rows().forEach(row -> models.model(row).put("color", colors.get(row)));
    return this;
  }

  /** A column such as "Plan B" has the demands of the special models in that plan. */
  public OrderTable withPlans() {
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
        table.take(column);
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

  private void readOption(Column column, Matcher heading) {
    ObjectNode option =
        json()
            .withArrayProperty("options")
            .addObject()
            .put("id", heading.group(1))
            .put("max", Integer.parseInt(heading.group(2)))
            .put("window", Integer.parseInt(heading.group(3)));
    if (heading.group(4) != null) {
      option.put("priority", heading.group(4).toLowerCase(Locale.ROOT));
    }
    table
        .rows()
        .filter(column::isMarked)
        .forEach(row -> models.model(row).withArrayProperty("options").add(heading.group(1)));
  }
}
