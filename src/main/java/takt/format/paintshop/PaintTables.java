package takt.format.paintshop;

import static takt.format.paintshop.PaintNames.CARRIERS;
import static takt.format.paintshop.PaintNames.COLOR;
import static takt.format.paintshop.PaintNames.COLORS;
import static takt.format.paintshop.PaintNames.COUNT;
import static takt.format.paintshop.PaintNames.DUE;
import static takt.format.paintshop.PaintNames.DUE_ROUND;
import static takt.format.paintshop.PaintNames.LAST_ROUND;
import static takt.format.paintshop.PaintNames.LINE;
import static takt.format.paintshop.PaintNames.LOADS;
import static takt.format.paintshop.PaintNames.ORDERS;
import static takt.format.paintshop.PaintNames.PIECES;
import static takt.format.paintshop.PaintNames.PLANT;
import static takt.format.paintshop.PaintNames.QUANTITY;
import static takt.format.paintshop.PaintNames.ROUND;
import static takt.format.paintshop.PaintNames.SETTING;
import static takt.format.paintshop.PaintNames.TYPE;
import static takt.format.paintshop.PaintNames.VALUE;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import takt.format.Json;
import takt.format.table.Column;
import takt.format.table.NamedTables;
import takt.format.table.NamedTables.Name;
import takt.format.table.Table;
import takt.spec.Names;
import takt.spec.paintshop.Conveyor;

/** Reads the tables that both problems have, and those of {@code psccp}, as the fields of JSON. */
final class PaintTables {
  /** A row of the table "plant", and the field that it sets. */
  record Setting(Name name, String field, boolean isNumber) {}

  private static final Setting NAME = new Setting(Name.of("Name", ""), "name", false);
  private static final Setting DESCRIPTION =
      new Setting(Name.of("Description", ""), "description", false);

  static final List<Setting> OF_COLORING =
      List.of(
          NAME,
          DESCRIPTION,
          new Setting(
              Name.of("History color", "history colour, last color, last colour"),
              "historyColor",
              false));

  static final List<Setting> OF_SCHEDULE =
      List.of(
          NAME,
          DESCRIPTION,
          new Setting(Name.of("Rounds", "horizon, runden"), "rounds", true),
          new Setting(Name.of("Min carriers", "minimum carriers"), "minCarriers", true),
          new Setting(Name.of("Max carriers", "maximum carriers, capacity"), "maxCarriers", true),
          new Setting(Name.of("Color change cost", "colour change cost"), "colorChangeCost", true));

  final NamedTables tables;
  final ObjectNode json = Json.object();
  final IdList colors = new IdList("color");
  final IdList types = new IdList("carrier type");

  /** Reads the settings, and the list of colours if there is one. */
  PaintTables(NamedTables tables, List<Setting> settings) {
    this.tables = tables;
    tables
        .optional(COLORS, COLOR)
        .ifPresent(table -> colors.list(NamedTables.required(table, COLOR)));
    tables.optional(PLANT, SETTING, VALUE).ifPresent(table -> readSettings(table, settings));
  }

  /** Whether the tables are a paint shop's. Other problems have orders too, but no due rounds. */
  static boolean describeAPlant(NamedTables tables) {
    return tables.has(ORDERS, DUE_ROUND)
        || (tables.has(LOADS, TYPE) && tables.has(LOADS, PIECES))
        || (tables.has(ORDERS, DUE) && tables.has(LINE, ROUND) && tables.has(LINE, TYPE));
  }

  /** The same where the user has named the problem, so that less is enough. */
  static boolean mayDescribeAPlant(NamedTables tables) {
    return describeAPlant(tables) || tables.has(ORDERS, COLOR);
  }

  static boolean giveTheCarriers(NamedTables tables) {
    return tables.has(LINE) && !tables.has(LOADS);
  }

  static ObjectNode readColoring(NamedTables tables) {
    PaintTables reader = new PaintTables(tables, OF_COLORING);
    tables
        .optional(CARRIERS, TYPE)
        .ifPresent(table -> reader.types.list(NamedTables.required(table, TYPE)));
    reader.readLine(tables.required(LINE, ROUND, TYPE));
    reader.types.complete();
    tables.optional(LAST_ROUND, COLOR).ifPresent(reader::readLastColor);
    reader.readOrders(TYPE, "carrierType", reader.types);
    reader.colors.write(reader.json.putArray("colors"));
    reader.types.write(reader.json.putArray("carrierTypes"));
    return reader.json;
  }

  /** Reads the orders, whose subject is a material or a type of carrier. */
  void readOrders(Name subject, String field, IdList ids) {
    Table table = tables.required(ORDERS, subject, COLOR, QUANTITY, DUE);
    Column what = NamedTables.required(table, subject);
    Column color = NamedTables.required(table, COLOR);
    Column quantity = NamedTables.required(table, QUANTITY);
    Column due = NamedTables.required(table, DUE);
    table.drop(row -> color.text(row).isEmpty() && NamedTables.isTotal(table, row));
    if (table.size() == 0) {
      table.warn("there are no orders.");
    }
    ArrayNode demands = json.putArray("demands");
    for (int row = 0; row < table.size(); row++) {
      ObjectNode demand =
          Json.object()
              .put(field, ids.at(what, row))
              .put("color", colors.at(color, row))
              .put("quantity", quantity.whole(row, 0))
              .put("dueRound", due.whole(row, 1));
      if (quantity.whole(row, 0) > 0) {
        demands.add(demand);
      }
    }
  }

  /** The carriers that a row stands for, which are one where there is no such column. */
  static int count(Optional<Column> column, int row, long before) {
    int count =
        column.filter(each -> !each.text(row).isEmpty()).map(each -> each.whole(row, 1)).orElse(1);
    if (before + count > Conveyor.MAX_CARRIERS && column.isPresent()) {
      throw column
          .get()
          .error(
              row,
              "that makes more than %d carriers, the most that Takt takes."
                  .formatted(Conveyor.MAX_CARRIERS));
    }
    return count;
  }

  private void readSettings(Table table, List<Setting> known) {
    Column name = NamedTables.required(table, SETTING);
    Column value = NamedTables.required(table, VALUE);
    for (int row = 0; row < table.size(); row++) {
      String text = name.required(row);
      Optional<Setting> found = known.stream().filter(each -> each.name.matches(text)).findFirst();
      if (found.isEmpty()) {
        List<String> titles = known.stream().map(each -> each.name.title()).toList();
        throw name.error(
            row,
            "there is no setting \"%s\"; %s"
                .formatted(Names.excerpt(text), Names.advice(text, titles)));
      }
      Setting setting = found.get();
      if (json.has(setting.field)) {
        throw name.error(row, "\"%s\" is set above; keep one row.".formatted(Names.excerpt(text)));
      }
      if (value.text(row).isEmpty()) {
        continue;
      }
      if (setting.isNumber) {
        json.put(setting.field, value.whole(row, setting.field.equals("colorChangeCost") ? 0 : 1));
      } else {
        json.put(
            setting.field,
            setting.field.equals("historyColor") ? colors.at(value, row) : IdList.text(value, row));
      }
    }
  }

  /** The rows are in the order of the line. An empty round cell continues the round above. */
  private void readLine(Table table) {
    Column round = NamedTables.required(table, ROUND);
    Column type = NamedTables.required(table, TYPE);
    Optional<Column> count = NamedTables.optional(table, COUNT);
    ArrayNode rounds = json.putArray("carriers");
    long total = 0;
    for (int row = 0; row < table.size(); row++) {
      int number = row > 0 && round.text(row).isEmpty() ? rounds.size() : round.whole(row, 1);
      if (number == rounds.size() + 1) {
        rounds.addArray();
      } else if (number != rounds.size()) {
        throw round.error(
            row,
            "found round %d after %s; list the carriers in their order, and leave no round out."
                .formatted(number, row == 0 ? "the headings" : "round " + rounds.size()));
      }
      String id = types.at(type, row);
      for (int left = count(count, row, total); left > 0; left--, total++) {
        ((ArrayNode) rounds.get(number - 1)).add(id);
      }
    }
    if (rounds.isEmpty()) {
      throw table.error("there are no rows under the headings.");
    }
  }

  /** Of the last round only the last colour matters where the carriers are given. */
  private void readLastColor(Table table) {
    Column color = NamedTables.required(table, COLOR);
    NamedTables.optional(table, TYPE);
    NamedTables.optional(table, COUNT);
    if (table.size() > 0) {
      String last = colors.at(color, table.size() - 1);
      if (!json.path("historyColor").asText(last).equals(last)) {
        throw color.error(
            table.size() - 1, "the table \"plant\" gives another history color; keep one.");
      }
      json.put("historyColor", last);
    }
  }
}
