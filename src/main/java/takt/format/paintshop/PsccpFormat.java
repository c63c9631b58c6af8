package takt.format.paintshop;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import takt.format.Fields;
import takt.format.Json;
import takt.format.instance.Format;
import takt.format.instance.LegacyFormat;
import takt.format.instance.Source;
import takt.format.sheet.Sheet;
import takt.format.table.NamedTables;
import takt.spec.Catalogue;
import takt.spec.paintshop.ColorRules;
import takt.spec.paintshop.Coloring;
import takt.spec.paintshop.Conveyor;
import takt.spec.paintshop.Plant;
import takt.spec.paintshop.PsccpInstance;

/** The fields of a {@code psccp} instance. */
public final class PsccpFormat implements Format<PsccpInstance, Coloring> {
  @Override
  public boolean plansSequence() {
    return false;
  }

  @Override
  public List<String> fields() {
    return List.of("colors", "carrierTypes", "historyColor", "carriers", "demands");
  }

  @Override
  public ObjectNode readLegacy(Source source) {
    ObjectNode json = Json.object();
    writeInstance(new PsccpInstance(DznReader.read(source.text(), source::note)), json);
    return json;
  }

  @Override
  public boolean suits(LegacyFormat legacy, Source source) {
    return legacy == LegacyFormat.MINIZINC;
  }

  @Override
  public boolean suits(NamedTables tables) {
    return PaintTables.describeAPlant(tables) && PaintTables.giveTheCarriers(tables);
  }

  @Override
  public Optional<ObjectNode> readTables(NamedTables tables, Source source) {
    return PaintTables.mayDescribeAPlant(tables)
        ? Optional.of(PaintTables.readColoring(tables))
        : Optional.empty();
  }

  @Override
  public List<Sheet> writeTables(PsccpInstance instance, ObjectNode json) {
    return PaintSheets.of(instance.plant(), json);
  }

  @Override
  public PsccpInstance readInstance(Fields fields) {
    Catalogue colors = fields.catalogue("color", "colors", ColorRules.MAX_COLORS);
    Catalogue types = fields.catalogue("carrier type", "carrierTypes", Conveyor.MAX_TYPES);
    List<List<String>> rounds = fields.idLists("carriers");
    if (rounds.isEmpty()
        || rounds.size() > Conveyor.MAX_ROUNDS
        || rounds.stream().mapToLong(List::size).sum() > Conveyor.MAX_CARRIERS) {
      throw fields.error(
          "carriers",
          "give from 1 to %d rounds, with at most %d carriers in all."
              .formatted(Conveyor.MAX_ROUNDS, Conveyor.MAX_CARRIERS));
    }
    int[][] carriers = new int[rounds.size()][];
    for (int round = 0; round < carriers.length; round++) {
      String key = "carriers[" + round + "]";
      carriers[round] =
          rounds.get(round).stream().mapToInt(id -> fields.require(types, id, key)).toArray();
      if (carriers[round].length == 0) {
        throw fields.error(key, "the round is empty; give it a carrier or remove it.");
      }
    }
    return new PsccpInstance(
        Plant.fixed(
            colors,
            types,
            carriers,
            fields.has("historyColor") ? fields.numberIn(colors, "historyColor") : ColorRules.NONE,
            DemandFields.read(fields, "carrierType", types, colors)));
  }

  @Override
  public void writeInstance(PsccpInstance instance, ObjectNode json) {
    Plant plant = instance.plant();
    Json.addIds(plant.colorRules().colors(), json.putArray("colors"));
    Json.addIds(plant.conveyor().ids(), json.putArray("carrierTypes"));
    if (plant.lastHistoryColor() != ColorRules.NONE) {
      json.put("historyColor", plant.colorRules().colors().id(plant.lastHistoryColor()));
    }
    ArrayNode rounds = json.putArray("carriers");
    Arrays.stream(plant.conveyor().given())
        .forEach(
            round ->
                Arrays.stream(round)
                    .mapToObj(plant.conveyor().ids()::id)
                    .forEach(rounds.addArray()::add));
    DemandFields.write(plant, "carrierType", json);
  }

  @Override
  public Coloring readSolution(Fields fields) {
    fields.allowOnly(List.of("colors"));
    return new Coloring(fields.idLists("colors"));
  }

  @Override
  public ObjectNode writeSolution(Coloring coloring) {
    ObjectNode json = Json.object();
    ArrayNode rounds = json.putArray("colors");
    coloring.rounds().forEach(round -> round.forEach(rounds.addArray()::add));
    return json;
  }
}
