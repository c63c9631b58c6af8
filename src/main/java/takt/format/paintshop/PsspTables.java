package takt.format.paintshop;

import static takt.format.paintshop.PaintNames.AVAILABILITY;
import static takt.format.paintshop.PaintNames.AVAILABLE;
import static takt.format.paintshop.PaintNames.CARRIERS;
import static takt.format.paintshop.PaintNames.CHANGES;
import static takt.format.paintshop.PaintNames.COLOR;
import static takt.format.paintshop.PaintNames.CONFIGURATION;
import static takt.format.paintshop.PaintNames.COST;
import static takt.format.paintshop.PaintNames.COUNT;
import static takt.format.paintshop.PaintNames.FROM;
import static takt.format.paintshop.PaintNames.GAP;
import static takt.format.paintshop.PaintNames.LAST_ROUND;
import static takt.format.paintshop.PaintNames.LOADS;
import static takt.format.paintshop.PaintNames.MATERIAL;
import static takt.format.paintshop.PaintNames.MATERIALS;
import static takt.format.paintshop.PaintNames.MAX_BLOCK;
import static takt.format.paintshop.PaintNames.MIN_BLOCK;
import static takt.format.paintshop.PaintNames.NOT_NEXT;
import static takt.format.paintshop.PaintNames.PIECES;
import static takt.format.paintshop.PaintNames.ROUND;
import static takt.format.paintshop.PaintNames.TO;
import static takt.format.paintshop.PaintNames.TYPE;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import takt.format.Fields;
import takt.format.Json;
import takt.format.instance.Source;
import takt.format.sheet.Delimited;
import takt.format.table.Column;
import takt.format.table.NamedTables;
import takt.format.table.Role;
import takt.format.table.Table;
import takt.spec.BadInputException;
import takt.spec.Names;
import takt.spec.paintshop.CarrierType;
import takt.spec.paintshop.Conveyor;

/** Reads the tables of {@code pssp} as the fields of JSON. */
final class PsspTables {
  private final NamedTables tables;
  private final Source source;
  private final PaintTables common;
  private final ObjectNode json;
  private final IdList materials = new IdList("material");

  /** By id: the rules of a carrier type. */
  private final Map<String, ObjectNode> rulesOf = new HashMap<>();

  private PsspTables(NamedTables tables, Source source) {
    this.tables = tables;
    this.source = source;
    common = new PaintTables(tables, PaintTables.OF_SCHEDULE);
    json = common.json;
  }

  static ObjectNode read(NamedTables tables, Source source) {
    return new PsspTables(tables, source).read();
  }

  private ObjectNode read() {
    tables
        .optional(MATERIALS, MATERIAL)
        .ifPresent(table -> materials.list(NamedTables.required(table, MATERIAL)));
    tables.optional(CARRIERS, TYPE).ifPresent(this::readCarriers);
    readLoads(tables.required(LOADS, TYPE, MATERIAL, PIECES));
    materials.complete();
    tables
        .optional(LAST_ROUND, TYPE, COLOR)
        .ifPresentOrElse(
            this::readLastRound,
            () -> source.warn("there is no table \"last round\", so the conveyor starts empty."));
    common.types.complete();
    common.readOrders(MATERIAL, "material", materials);
    tables.optional(CHANGES, FROM, TO).ifPresent(this::readChanges);
    assumeSizes();
    tables.optional(AVAILABILITY, TYPE, ROUND, AVAILABLE).ifPresent(this::readAvailability);
    common.colors.write(json.putArray("colors"));
    materials.write(json.putArray("materials"));
    ArrayNode types = json.putArray("carrierTypes");
    common.types.write(types);
    types.forEach(type -> ((ObjectNode) type).setAll(rules(type.get("id").asText())));
    return json;
  }

  private ObjectNode rules(String type) {
    return rulesOf.computeIfAbsent(type, id -> Json.object());
  }

  private void readCarriers(Table table) {
    Column type = NamedTables.required(table, TYPE);
    common.types.list(type);
    Optional<Column> available = NamedTables.optional(table, AVAILABLE);
    Optional<Column> minBlock = NamedTables.optional(table, MIN_BLOCK);
    Optional<Column> maxBlock = NamedTables.optional(table, MAX_BLOCK);
    Optional<Column> notNext = NamedTables.optional(table, NOT_NEXT);
    for (int row = 0; row < table.size(); row++) {
      String id = common.types.at(type, row);
      copy(available, row, 0, rules(id), "available");
      copy(minBlock, row, 1, rules(id), "minBlock");
      copy(maxBlock, row, rules(id).path("minBlock").asInt(1), rules(id), "maxBlock");
      if (notNext.isPresent()) {
        forbid(id, notNext.get(), row);
      }
    }
  }

  private void forbid(String type, Column notNext, int row) {
    String whole = Delimited.unguarded(notNext.readable(row));
    List<String> listed = common.types.has(whole) ? List.of(whole) : notNext.entries(row);
    for (String next : listed.stream().map(Delimited::unguarded).distinct().toList()) {
      if (next.equals(type)) {
        throw notNext.error(
            row, "a type cannot be kept from following itself; give it a Max block of 1.");
      }
      json.withArray("forbiddenCarrierSequences")
          .addObject()
          .put("from", type)
          .put("to", common.types.named(next, notNext, row));
    }
  }

  /**
   * Rows of one configuration hold its materials. Without that column each row is one of its own.
   */
  private void readLoads(Table table) {
    Optional<Column> name = NamedTables.optional(table, CONFIGURATION);
    Column type = NamedTables.required(table, TYPE);
    Column material = NamedTables.required(table, MATERIAL);
    Column pieces = NamedTables.required(table, PIECES);
    Map<String, ObjectNode> configurations = new LinkedHashMap<>();
    for (int row = 0; row < table.size(); row++) {
      String typeId = common.types.at(type, row);
      boolean empty =
          material.text(row).isEmpty() && (pieces.isBlank(row) || pieces.whole(row, 0) == 0);
      String load = empty ? "empty" : materials.at(material, row);
      String id = name.isPresent() ? IdList.text(name.get(), row) : typeId + " " + load;
      ObjectNode configuration =
          configurations.computeIfAbsent(
              id,
              key ->
                  json.withArray("configurations")
                      .addObject()
                      .put("id", key)
                      .put("carrierType", typeId));
      if (!configuration.get("carrierType").asText().equals(typeId)) {
        throw type.error(
            row,
            "configuration \"%s\" is on another type above; rename one."
                .formatted(Names.excerpt(id)));
      }
      if (!empty && configuration.withObjectProperty("load").has(load)) {
        throw material.error(
            row,
            "configuration \"%s\" has this material above; keep one row."
                .formatted(Names.excerpt(id)));
      }
      if (!empty) {
        configuration.withObjectProperty("load").put(load, pieces.whole(row, 0));
      }
    }
    if (configurations.isEmpty()) {
      throw table.error("there are no rows under the headings.");
    }
  }

  private void readLastRound(Table table) {
    Column type = NamedTables.required(table, TYPE);
    Column color = NamedTables.required(table, COLOR);
    Optional<Column> count = NamedTables.optional(table, COUNT);
    ArrayNode history = json.putArray("history");
    for (int row = 0; row < table.size(); row++) {
      ObjectNode carrier =
          Json.object()
              .put("carrierType", common.types.at(type, row))
              .put("color", common.colors.at(color, row));
      for (int left = PaintTables.count(count, row, history.size()); left > 0; left--) {
        history.add(carrier);
      }
    }
  }

  private void readChanges(Table table) {
    Optional<Column> to = NamedTables.optional(table, TO);
    if (to.isEmpty()) {
      readMatrix(table);
      return;
    }
    Column from = NamedTables.required(table, FROM);
    Optional<Column> gap = NamedTables.optional(table, GAP);
    Optional<Column> cost =
        gap.isPresent()
            ? NamedTables.optional(table, COST)
            : Optional.of(NamedTables.required(table, COST));
    Set<List<String>> seen = new HashSet<>();
    for (int row = 0; row < table.size(); row++) {
      List<String> pair = List.of(common.colors.at(from, row), common.colors.at(to.get(), row));
      if (!seen.add(pair)) {
        throw to.get().error(row, "this pair of colors is listed above; keep one row.");
      }
      addChange(pair, cost, row, "colorCosts", "cost");
      addChange(pair, gap, row, "forbiddenColorSequences", "gap");
    }
  }

  /** The first column has the colours before a change, and the headings those after it. */
  private void readMatrix(Table table) {
    List<Column> columns =
        table.rest().stream().map(column -> table.take(Role.COLOR, column)).toList();
    if (columns.size() < 2) {
      throw table.error(
          "give the headings From, To and Cost, or a matrix with a color over each column.");
    }
    Set<List<String>> seen = new HashSet<>();
    for (int row = 0; row < table.size(); row++) {
      common.colors.at(columns.get(0), row);
    }
    for (Column to : columns.subList(1, columns.size())) {
      String title = Delimited.unguarded(to.title());
      if (!common.colors.has(title)) {
        throw table.error(
            "%s is no color; give the headings From, To and Cost, or a matrix with a color over each column."
                .formatted(to));
      }
      for (int row = 0; row < table.size(); row++) {
        List<String> pair = List.of(common.colors.at(columns.get(0), row), title);
        if (!seen.add(pair)) {
          throw to.error(
              row,
              "this pair of colors has a cell already; keep one row and one column per color.");
        }
        addChange(pair, Optional.of(to), row, "colorCosts", "cost");
      }
    }
  }

  /** A gap of 0 is none, and so is a cost of 0 from a colour to itself. */
  private void addChange(
      List<String> pair, Optional<Column> column, int row, String list, String field) {
    if (column.isEmpty() || column.get().isBlank(row)) {
      return;
    }
    int amount = column.get().whole(row, 0);
    boolean same = pair.get(0).equals(pair.get(1));
    if (same && amount > 0) {
      throw column
          .get()
          .error(row, "keeping a color is no change; give 0, or leave the cell empty.");
    }
    if (!same && (amount > 0 || field.equals("cost"))) {
      json.withArray(list)
          .addObject()
          .put("from", pair.get(0))
          .put("to", pair.get(1))
          .put(field, amount);
    }
  }

  private void assumeSizes() {
    if (!json.has("rounds") && !source.has("rounds")) {
      int last =
          json.get("demands")
              .valueStream()
              .mapToInt(each -> each.get("dueRound").asInt())
              .max()
              .orElse(1);
      json.put("rounds", last);
      source.note(
          "the plan has %d rounds, up to the last due round; --set rounds=N changes that."
              .formatted(last));
    }
    if (!json.has("maxCarriers") && !source.has("maxCarriers")) {
      int most = json.path("history").size();
      if (most == 0) {
        throw new BadInputException(
            "the size of a round is not given; add Max carriers to the table \"plant\", or --set maxCarriers=N.");
      }
      json.put("maxCarriers", most);
      source.warn(
          "a round holds at most %d carriers, as many as the last one; --set maxCarriers=N changes that."
              .formatted(most));
    }
  }

  /** A row gives a type's carriers in some rounds, in place of its usual number. */
  private void readAvailability(Table table) {
    Column type = NamedTables.required(table, TYPE);
    Column round = NamedTables.required(table, ROUND);
    Column available = NamedTables.required(table, AVAILABLE);
    ObjectNode set = json.deepCopy().retain("rounds").setAll(source.settings().retain("rounds"));
    int rounds = new Fields(set).integer("rounds", 1, Conveyor.MAX_ROUNDS);
    Set<List<Object>> seen = new HashSet<>();
    for (int row = 0; row < table.size(); row++) {
      String id = common.types.at(type, row);
      round.required(row);
      for (int number : round.numbers(row)) {
        if (!seen.add(List.of(id, number))) {
          throw round.error(
              row, "round %d of this type is given above; keep one.".formatted(number));
        }
        if (number <= rounds) {
          byRound(rules(id), rounds).set(number - 1, available.whole(row, 0));
        }
      }
    }
  }

  private static ArrayNode byRound(ObjectNode rules, int rounds) {
    JsonNode usual = rules.path("available");
    if (usual instanceof ArrayNode list) {
      return list;
    }
    ArrayNode list = rules.putArray("available");
    while (list.size() < rounds) {
      list.add(usual.asInt(CarrierType.UNLIMITED));
    }
    return list;
  }

  private static void copy(
      Optional<Column> column, int row, int least, ObjectNode to, String field) {
    column
        .filter(each -> !each.isBlank(row))
        .ifPresent(each -> to.put(field, each.whole(row, least)));
  }
}
