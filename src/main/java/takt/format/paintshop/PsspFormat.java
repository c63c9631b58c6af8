package takt.format.paintshop;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import takt.format.Fields;
import takt.format.Json;
import takt.format.instance.Format;
import takt.format.instance.Source;
import takt.format.sheet.Sheet;
import takt.format.table.NamedTables;
import takt.spec.BadInputException;
import takt.spec.Catalogue;
import takt.spec.paintshop.CarrierType;
import takt.spec.paintshop.Configuration;
import takt.spec.paintshop.Conveyor;
import takt.spec.paintshop.Plant;
import takt.spec.paintshop.PsspInstance;
import takt.spec.paintshop.Schedule;

/** The fields of a {@code pssp} instance. */
public final class PsspFormat implements Format<PsspInstance, Schedule> {
  @Override
  public boolean plansSequence() {
    return false;
  }

  @Override
  public List<String> fields() {
    return List.of(
        "rounds",
        "minCarriers",
        "maxCarriers",
        "colors",
        "materials",
        "carrierTypes",
        "configurations",
        "history",
        "colorChangeCost",
        "colorCosts",
        "forbiddenCarrierSequences",
        "forbiddenColorSequences",
        "demands");
  }

  @Override
  public ObjectNode readLegacy(Source source) {
    throw new BadInputException(
        "this is neither JSON nor a workbook or folder with a table \"orders\"; for MiniZinc data use --problem psccp.");
  }

  @Override
  public boolean suits(NamedTables tables) {
    return PaintTables.describeAPlant(tables) && !PaintTables.giveTheCarriers(tables);
  }

  @Override
  public Optional<ObjectNode> readTables(NamedTables tables, Source source) {
    return PaintTables.mayDescribeAPlant(tables)
        ? Optional.of(PsspTables.read(tables, source))
        : Optional.empty();
  }

  @Override
  public List<Sheet> writeTables(PsspInstance instance, ObjectNode json) {
    return PaintSheets.of(instance.plant(), json);
  }

  @Override
  public PsspInstance readInstance(Fields fields) {
    return new PsspInstance(new PsspReader(fields).plant());
  }

  @Override
  public void writeInstance(PsspInstance instance, ObjectNode json) {
    Plant plant = instance.plant();
    Conveyor conveyor = plant.conveyor();
    Catalogue colors = plant.colorRules().colors();
    json.put("rounds", plant.rounds())
        .put("minCarriers", conveyor.minCarriers())
        .put("maxCarriers", conveyor.maxCarriers());
    Json.addIds(colors, json.putArray("colors"));
    Json.addIds(plant.configurations().materials(), json.putArray("materials"));
    writeTypes(conveyor, json.putArray("carrierTypes"));
    writeConfigurations(plant, json.putArray("configurations"));
    ArrayNode history = json.putArray("history");
    for (int place = 0; place < conveyor.history().length; place++) {
      history
          .addObject()
          .put("carrierType", conveyor.ids().id(conveyor.history()[place]))
          .put("color", colors.id(plant.historyColors()[place]));
    }
    ArrayNode costs =
        json.put("colorChangeCost", plant.colorRules().usualCost()).putArray("colorCosts");
    plant
        .colorRules()
        .costs()
        .forEach(pair -> addPair(costs, colors, pair.from(), pair.to()).put("cost", pair.amount()));
    ArrayNode forbidden = json.putArray("forbiddenCarrierSequences");
    IntStream.range(0, plant.types())
        .forEach(
            type ->
                conveyor.type(type).forbiddenNext().stream()
                    .forEach(next -> addPair(forbidden, conveyor.ids(), type, next)));
    ArrayNode gaps = json.putArray("forbiddenColorSequences");
    plant
        .colorRules()
        .gaps()
        .forEach(pair -> addPair(gaps, colors, pair.from(), pair.to()).put("gap", pair.amount()));
    DemandFields.write(plant, "material", json);
  }

  @Override
  public Schedule readSolution(Fields fields) {
    fields.allowOnly(List.of("schedule"));
    return new Schedule(
        fields.objectLists("schedule").stream()
            .map(
                round ->
                    round.stream()
                        .map(
                            carrier -> {
                              carrier.allowOnly(List.of("configuration", "color"));
                              return new Schedule.Carrier(
                                  carrier.id("configuration"), carrier.id("color"));
                            })
                        .toList())
            .toList());
  }

  @Override
  public ObjectNode writeSolution(Schedule schedule) {
    ObjectNode json = Json.object();
    ArrayNode rounds = json.putArray("schedule");
    for (List<Schedule.Carrier> round : schedule.rounds()) {
      ArrayNode carriers = rounds.addArray();
      round.forEach(
          carrier ->
              carriers
                  .addObject()
                  .put("configuration", carrier.configuration())
                  .put("color", carrier.color()));
    }
    return json;
  }

  private static void writeTypes(Conveyor conveyor, ArrayNode list) {
    for (CarrierType type : conveyor.types()) {
      ObjectNode entry = list.addObject().put("id", conveyor.ids().id(list.size() - 1));
      if (type.available().length > 1) {
        Arrays.stream(type.available()).forEach(entry.putArray("available")::add);
      } else if (type.availableIn(0) != CarrierType.UNLIMITED) {
        entry.put("available", type.availableIn(0));
      }
      entry.put("minBlock", type.minBlock());
      if (type.maxBlock() != CarrierType.UNLIMITED) {
        entry.put("maxBlock", type.maxBlock());
      }
    }
  }

  private static void writeConfigurations(Plant plant, ArrayNode list) {
    for (int number = 0; number < plant.configurations().size(); number++) {
      Configuration configuration = plant.configurations().get(number);
      ObjectNode load =
          list.addObject()
              .put("id", plant.configurations().ids().id(number))
              .put("carrierType", plant.conveyor().ids().id(configuration.type()))
              .putObject("load");
      Arrays.stream(configuration.materials())
          .forEach(
              material ->
                  load.put(
                      plant.configurations().materials().id(material),
                      configuration.piecesOf(material)));
    }
  }

  private static ObjectNode addPair(ArrayNode list, Catalogue items, int from, int to) {
    return list.addObject().put("from", items.id(from)).put("to", items.id(to));
  }
}
