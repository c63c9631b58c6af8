package takt.format.paintshop;

import static takt.format.paintshop.PaintNames.AVAILABILITY;
import static takt.format.paintshop.PaintNames.AVAILABLE;
import static takt.format.paintshop.PaintNames.CARRIERS;
import static takt.format.paintshop.PaintNames.CHANGES;
import static takt.format.paintshop.PaintNames.COLOR;
import static takt.format.paintshop.PaintNames.COLORS;
import static takt.format.paintshop.PaintNames.CONFIGURATION;
import static takt.format.paintshop.PaintNames.COST;
import static takt.format.paintshop.PaintNames.COUNT;
import static takt.format.paintshop.PaintNames.DUE;
import static takt.format.paintshop.PaintNames.FROM;
import static takt.format.paintshop.PaintNames.GAP;
import static takt.format.paintshop.PaintNames.LAST_ROUND;
import static takt.format.paintshop.PaintNames.LINE;
import static takt.format.paintshop.PaintNames.LOADS;
import static takt.format.paintshop.PaintNames.MATERIAL;
import static takt.format.paintshop.PaintNames.MATERIALS;
import static takt.format.paintshop.PaintNames.MAX_BLOCK;
import static takt.format.paintshop.PaintNames.MIN_BLOCK;
import static takt.format.paintshop.PaintNames.NOT_NEXT;
import static takt.format.paintshop.PaintNames.ORDERS;
import static takt.format.paintshop.PaintNames.PIECES;
import static takt.format.paintshop.PaintNames.PLANT;
import static takt.format.paintshop.PaintNames.QUANTITY;
import static takt.format.paintshop.PaintNames.ROUND;
import static takt.format.paintshop.PaintNames.SETTING;
import static takt.format.paintshop.PaintNames.TO;
import static takt.format.paintshop.PaintNames.TYPE;
import static takt.format.paintshop.PaintNames.VALUE;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.format.sheet.Cell;
import takt.format.sheet.Sheet;
import takt.format.table.NamedTables.Name;
import takt.spec.BadInputException;
import takt.spec.Catalogue;
import takt.spec.Names;
import takt.spec.paintshop.CarrierType;
import takt.spec.paintshop.ColorRules;
import takt.spec.paintshop.Configuration;
import takt.spec.paintshop.Conveyor;
import takt.spec.paintshop.Plant;

/** Writes a plant as the tables that {@link PaintTables} and {@link PsspTables} read. */
final class PaintSheets {
  private final Plant plant;
  private final Conveyor conveyor;
  private final Catalogue colors;
  private final List<Sheet> sheets = new ArrayList<>();

  private PaintSheets(Plant plant) {
    this.plant = plant;
    conveyor = plant.conveyor();
    colors = plant.colorRules().colors();
  }

  /** The JSON is the plant's own, with its name. */
  static List<Sheet> of(Plant plant, ObjectNode json) {
    PaintSheets writer = new PaintSheets(plant);
    writer.orders();
    if (plant.fixed()) {
      writer.line();
      writer.ids(CARRIERS, TYPE, plant.conveyor().ids());
    } else {
      writer.carriers();
      writer.loads();
      writer.availability();
      writer.changes();
      writer.lastRound();
      writer.ids(MATERIALS, MATERIAL, plant.configurations().materials());
    }
    writer.ids(COLORS, COLOR, writer.colors);
    writer.settings(json, plant.fixed() ? PaintTables.OF_COLORING : PaintTables.OF_SCHEDULE);
    return writer.sheets;
  }

  private void orders() {
    List<List<Cell>> rows = add(ORDERS, plant.fixed() ? TYPE : MATERIAL, COLOR, QUANTITY, DUE);
    plant
        .demands()
        .forEach(
            demand ->
                rows.add(
                    List.of(
                        id(plant.configurations().materials(), demand.material()),
                        id(colors, demand.color()),
                        Cell.of(demand.quantity()),
                        Cell.of(demand.round() + 1))));
  }

  private void line() {
    List<List<Cell>> rows = add(LINE, ROUND, TYPE, COUNT);
    for (int round = 0; round < plant.rounds(); round++) {
      Cell number = Cell.of(round + 1);
      addCounted(
          rows,
          Arrays.stream(conveyor.given()[round])
              .mapToObj(type -> List.of(number, id(conveyor.ids(), type)))
              .toList());
    }
  }

  private void carriers() {
    List<List<Cell>> rows = add(CARRIERS, TYPE, AVAILABLE, MIN_BLOCK, MAX_BLOCK, NOT_NEXT);
    for (int type = 0; type < plant.types(); type++) {
      CarrierType rules = conveyor.type(type);
      List<String> notNext = rules.forbiddenNext().stream().mapToObj(conveyor.ids()::id).toList();
      if (notNext.size() > 1 && notNext.stream().anyMatch(id -> id.matches("(?s).*[,;|\n，；、].*"))) {
        throw new BadInputException(
            "a carrier type with a comma or the like in its id cannot be listed in a cell; rename it.");
      }
      rows.add(
          List.of(
              id(conveyor.ids(), type),
              limit(usual(rules)),
              Cell.of(rules.minBlock()),
              limit(rules.maxBlock()),
              Cell.of(String.join("; ", notNext))));
    }
  }

  private void loads() {
    List<List<Cell>> rows = add(LOADS, CONFIGURATION, TYPE, MATERIAL, PIECES);
    for (int number = 0; number < plant.configurations().size(); number++) {
      Configuration load = plant.configurations().get(number);
      Cell name = id(plant.configurations().ids(), number);
      Cell type = id(conveyor.ids(), load.type());
      for (int material : load.materials()) {
        rows.add(
            List.of(
                name,
                type,
                id(plant.configurations().materials(), material),
                Cell.of(load.piecesOf(material))));
      }
      if (load.materials().length == 0) {
        rows.add(List.of(name, type, Cell.EMPTY, Cell.EMPTY));
      }
    }
  }

  private void availability() {
    List<List<Cell>> rows = add(AVAILABILITY, TYPE, ROUND, AVAILABLE);
    for (int type = 0; type < plant.types(); type++) {
      CarrierType rules = conveyor.type(type);
      int usual = usual(rules);
      for (int round = 0; round < rules.available().length; round++) {
        if (rules.availableIn(round) != usual) {
          rows.add(
              List.of(
                  id(conveyor.ids(), type), Cell.of(round + 1), Cell.of(rules.availableIn(round))));
        }
      }
    }
  }

  private void changes() {
    List<List<Cell>> rows = add(CHANGES, FROM, TO, COST, GAP);
    ColorRules rules = plant.colorRules();
    Function<ColorRules.Pair, Integer> key = pair -> pair.from() * colors.size() + pair.to();
    Map<Integer, ColorRules.Pair> costs =
        rules.costs().stream().collect(Collectors.toMap(key, pair -> pair));
    Map<Integer, ColorRules.Pair> all = new TreeMap<>(costs);
    rules.gaps().forEach(pair -> all.putIfAbsent(key.apply(pair), pair));
    for (ColorRules.Pair pair : all.values()) {
      int gap = rules.gap(pair.from(), pair.to());
      rows.add(
          List.of(
              id(colors, pair.from()),
              id(colors, pair.to()),
              costs.containsKey(key.apply(pair)) ? Cell.of(pair.amount()) : Cell.EMPTY,
              gap > 0 ? Cell.of(gap) : Cell.EMPTY));
    }
  }

  private void lastRound() {
    addCounted(
        add(LAST_ROUND, TYPE, COLOR, COUNT),
        IntStream.range(0, conveyor.history().length)
            .mapToObj(
                at ->
                    List.of(
                        id(conveyor.ids(), conveyor.history()[at]),
                        id(colors, plant.historyColors()[at])))
            .toList());
  }

  private void ids(Name table, Name heading, Catalogue items) {
    List<List<Cell>> rows = add(table, heading);
    IntStream.range(0, items.size()).forEach(item -> rows.add(List.of(id(items, item))));
  }

  private void settings(ObjectNode json, List<PaintTables.Setting> settings) {
    List<List<Cell>> rows = add(PLANT, SETTING, VALUE);
    for (PaintTables.Setting setting : settings) {
      JsonNode value = json.path(setting.field());
      if (!value.isMissingNode()) {
        rows.add(List.of(Cell.of(setting.name().title()), Cell.of(value)));
      }
    }
  }

  /** Adds a sheet with these headings, and returns its rows to be filled. */
  private List<List<Cell>> add(Name table, Name... headings) {
    List<List<Cell>> rows = new ArrayList<>();
    rows.add(Stream.of(headings).map(name -> Cell.of(name.title())).toList());
    sheets.add(new Sheet(table.title(), rows));
    return rows;
  }

  /** Adds a row for each stretch of carriers that are alike, with their number. */
  private static void addCounted(List<List<Cell>> rows, List<List<Cell>> carriers) {
    for (int from = 0, to = 1; from < carriers.size(); to++) {
      if (to == carriers.size() || !carriers.get(to).equals(carriers.get(from))) {
        rows.add(
            Stream.concat(carriers.get(from).stream(), Stream.of(Cell.of(to - from))).toList());
        from = to;
      }
    }
  }

  private static int usual(CarrierType rules) {
    return Arrays.stream(rules.available()).max().orElseThrow();
  }

  private static Cell limit(int most) {
    return most == CarrierType.UNLIMITED ? Cell.EMPTY : Cell.of(most);
  }

  private static Cell id(Catalogue items, int item) {
    String id = items.id(item);
    if (!Cell.typed(id).text().equals(id)) {
      throw new BadInputException(
          "the %s \"%s\" has spaces or characters that a table would not keep; rename it."
              .formatted(items.kind(), Names.excerpt(id)));
    }
    return Cell.of(id);
  }
}
