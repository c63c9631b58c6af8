package takt.format.resequencing;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import takt.format.Fields;
import takt.format.Json;
import takt.format.instance.Format;
import takt.format.instance.Source;
import takt.format.sequence.SequenceFields;
import takt.format.table.Role;
import takt.format.table.Table;
import takt.spec.BadInputException;
import takt.spec.Catalogue;
import takt.spec.resequencing.Changeovers;
import takt.spec.resequencing.CrpInstance;
import takt.spec.sequence.Sequence;

/** The fields of a {@code crp} instance, and tables of cars with or without their lanes. */
public final class CrpFormat implements Format<CrpInstance, Sequence> {
  public static final int MAX_LANES = 200;

  @Override
  public List<String> fields() {
    return List.of("defaultCost", "colors", "cars");
  }

  /**
   * Without a column of lanes, as in the first author's table, the rows fill one lane after
   * another, front first.
   */
  @Override
  public ObjectNode readTable(Table table, Source source) {
    if (table.has(Role.LANE) || (!source.has("lanes") && table.rest().size() > 2)) {
      return CarTable.inLanes(table);
    }
    List<ObjectNode> rows = CarTable.colored(table);
    int lanes = source.take("lanes", 1, MAX_LANES, 0);
    if (lanes == 0) {
      throw new BadInputException(
          "the file does not say how many lanes there are; add a column Lane, or --set lanes=N.");
    }
    int depth =
        source.take(
            "carsPerLane",
            1,
            Changeovers.MAX_CARS,
            rows.size() % lanes == 0 ? rows.size() / lanes : 0);
    if (depth == 0 || lanes * depth > rows.size()) {
      throw new BadInputException(
          "%d cars do not fill %d lanes%s; change lanes or carsPerLane."
              .formatted(rows.size(), lanes, depth == 0 ? " evenly" : " of " + depth));
    }
    if (lanes * depth < rows.size()) {
      source.warn(
          "the last %d cars are left out: the lanes are full."
              .formatted(rows.size() - lanes * depth));
    }
    ObjectNode json = Json.object();
    IntStream.range(0, lanes * depth)
        .forEach(
            car ->
                json.withArray("cars")
                    .add(rows.get(car).put("lane", Integer.toString(1 + car / depth))));
    return json;
  }

  @Override
  public CrpInstance readInstance(Fields fields) {
    Catalogue cars = CarFields.read(fields, "color", "lane");
    List<String> colors = CarFields.entries(fields).stream().map(car -> car.id("color")).toList();
    List<String> lanes = CarFields.entries(fields).stream().map(car -> car.id("lane")).toList();
    if (Set.copyOf(lanes).size() > MAX_LANES) {
      throw fields.error(
          "cars",
          "there are %d lanes, but the most is %d.".formatted(Set.copyOf(lanes).size(), MAX_LANES));
    }
    return new CrpInstance(
        cars, colors, lanes, CarFields.readCosts(fields, colors, "costTo", "defaultCost"));
  }

  @Override
  public void writeInstance(CrpInstance instance, ObjectNode json) {
    CarFields.writeCosts(instance.changeovers(), json, "costTo", "defaultCost");
    ArrayNode cars = json.putArray("cars");
    for (int car = 0; car < instance.cars().size(); car++) {
      cars.addObject()
          .put("id", instance.cars().id(car))
          .put("color", instance.colors().get(car))
          .put("lane", instance.lanes().get(car));
    }
  }

  @Override
  public Sequence readSolution(Fields fields) {
    return SequenceFields.read(fields);
  }

  @Override
  public ObjectNode writeSolution(Sequence sequence) {
    return SequenceFields.json(sequence);
  }

  @Override
  public boolean suits(Table table, Source source) {
    return table.has(Role.COLOR) && table.has(Role.LANE);
  }
}
