package takt.format.resequencing;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import takt.format.Fields;
import takt.format.instance.Format;
import takt.format.instance.LegacyFormat;
import takt.format.instance.Source;
import takt.format.sequence.MixFormat;
import takt.format.sequence.SequenceFields;
import takt.format.table.Role;
import takt.format.table.Table;
import takt.spec.Catalogue;
import takt.spec.resequencing.PbsInstance;
import takt.spec.resequencing.StoragePlan;
import takt.spec.sequence.Mix;

/** The fields of a {@code crp-pbs} instance. */
public final class PbsFormat implements Format<PbsInstance, StoragePlan> {
  public static final int MAX_CARS = 2000;
  private static final int MAX_OPTIONS = 500;
  private static final int MAX_QUANTITY = 1000;
  private static final int MAX_COST = 1_000_000_000;

  /** Scores, which are the costs times the number of cars, stay below this. */
  private static final double MAX_SCORE = 4e15;

  @Override
  public List<String> fields() {
    return List.of(
        "lanes",
        "laneCapacity",
        "colorBatchLimit",
        "bodyChangeCost",
        "colorChangeCost",
        "levelingCost",
        "configurations",
        "models");
  }

  @Override
  public ObjectNode readLegacy(Source source) {
    return new PbsTextReader(source.text()).read();
  }

  @Override
  public PbsInstance readInstance(Fields fields) {
    Mix mix = MixFormat.readMix(fields, false, "body", "color", "configuration");
    if (mix.units() > MAX_CARS) {
      throw fields.error(
          "models", "there are %d cars, but the most is %d.".formatted(mix.units(), MAX_CARS));
    }
    Catalogue configurations =
        fields.catalogue("configuration", "configurations", Mix.MAX_MODELS, "options");
    PbsInstance instance =
        new PbsInstance(
            fields.integer("lanes", 1, Integer.MAX_VALUE),
            fields.integer("laneCapacity", 1, Integer.MAX_VALUE),
            fields.integer("colorBatchLimit", 1, PbsInstance.NO_LIMIT, PbsInstance.NO_LIMIT),
            new PbsInstance.Costs(
                fields.integer("bodyChangeCost", 0, MAX_COST, 1),
                fields.integer("colorChangeCost", 0, MAX_COST, 10_000),
                fields.integer("levelingCost", 0, MAX_COST, 100)),
            fields.objects("configurations").stream().map(PbsFormat::configuration).toList(),
            mix,
            MixFormat.models(fields).stream()
                .map(
                    model ->
                        new PbsInstance.Variant(
                            model.id("body"),
                            model.id("color"),
                            model.numberIn(configurations, "configuration")))
                .toList());
    requireRange(instance, fields);
    return instance;
  }

  @Override
  public void writeInstance(PbsInstance instance, ObjectNode json) {
    json.put("lanes", instance.lanes()).put("laneCapacity", instance.laneCapacity());
    if (instance.colorBatchLimit() != PbsInstance.NO_LIMIT) {
      json.put("colorBatchLimit", instance.colorBatchLimit());
    }
    json.put("bodyChangeCost", instance.costs().bodyChange())
        .put("colorChangeCost", instance.costs().colorChange())
        .put("levelingCost", instance.costs().leveling());
    ArrayNode configurations = json.putArray("configurations");
    instance
        .configurations()
        .forEach(
            each ->
                each.options()
                    .forEach(
                        configurations.addObject().put("id", each.id()).putObject("options")::put));
    MixFormat.writeMix(
        instance.mix(),
        json,
        (number, entry) -> {
          PbsInstance.Variant model = instance.models().get(number);
          entry
              .put("body", model.body())
              .put("color", model.color())
              .put("configuration", instance.configurations().get(model.configuration()).id());
        });
  }

  @Override
  public StoragePlan readSolution(Fields fields) {
    fields.allowOnly(List.of("sequence", "entryLanes", "exitLanes"));
    return new StoragePlan(
        SequenceFields.read(fields, "sequence"),
        lanes(fields, "entryLanes"),
        lanes(fields, "exitLanes"));
  }

  @Override
  public ObjectNode writeSolution(StoragePlan plan) {
    ObjectNode json = SequenceFields.json(plan.sequence());
    plan.entryLanes().forEach(json.putArray("entryLanes")::add);
    plan.exitLanes().forEach(json.putArray("exitLanes")::add);
    return json;
  }

  private static List<Integer> lanes(Fields fields, String key) {
    return Arrays.stream(fields.integers(key, 0, Integer.MAX_VALUE)).boxed().toList();
  }

  private static PbsInstance.Configuration configuration(Fields entry) {
    Map<String, Integer> options = new LinkedHashMap<>();
    if (entry.has("options")) {
      Fields quantities = entry.object("options");
      quantities
          .keys()
          .forEach(option -> options.put(option, quantities.integer(option, 0, MAX_QUANTITY)));
    }
    return new PbsInstance.Configuration(entry.id("id"), options);
  }

  private static void requireRange(PbsInstance instance, Fields fields) {
    if (instance.configurations().stream()
            .flatMap(each -> each.options().keySet().stream())
            .distinct()
            .count()
        > MAX_OPTIONS) {
      throw fields.error(
          "configurations", "they have more than %d options; give fewer.".formatted(MAX_OPTIONS));
    }
    if (instance.worstScore() > MAX_SCORE) {
      throw fields.error("levelingCost", "the costs could overflow; use smaller ones.");
    }
  }

  @Override
  public ObjectNode readTable(Table table, Source source) {
    return CarTable.withBodies(table, source.otherTables());
  }

  @Override
  public boolean suits(Table table, Source source) {
    return table.has(Role.COLOR) && table.has(Role.BODY) && source.has("lanes");
  }

  @Override
  public boolean suits(LegacyFormat legacy, Source source) {
    return legacy == LegacyFormat.STORAGE;
  }
}
