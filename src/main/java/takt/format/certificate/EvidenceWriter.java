package takt.format.certificate;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import takt.certificate.Evidence;
import takt.format.Json;
import takt.spec.Names;

/** Writes evidence as JSON. */
final class EvidenceWriter {
  private EvidenceWriter() {}

  static ObjectNode write(Evidence evidence) {
    ObjectNode json = Json.object();
    if (evidence instanceof Evidence.Violations violations) {
      groups(violations.groups(), json.put("kind", "violations"));
    } else if (evidence instanceof Evidence.Length length) {
      groups(length.groups(), json.put("kind", "length").put("most", length.most()));
    } else if (evidence instanceof Evidence.Stations stations) {
      stations(stations, json.put("kind", "stations"));
    } else if (evidence instanceof Evidence.Overload overload) {
      overload(overload, json.put("kind", "overload"));
    } else {
      colorChanges((Evidence.ColorChanges) evidence, json.put("kind", "color-changes"));
    }
    return json;
  }

  private static void groups(List<Evidence.Group> groups, ObjectNode json) {
    ArrayNode list = json.putArray("groups");
    for (Evidence.Group group : groups) {
      ObjectNode entry = list.addObject();
      entry.put("kind", group instanceof Evidence.Paths ? "paths" : "utilisation");
      group.options().forEach(entry.putArray("options")::add);
      if (group instanceof Evidence.Paths paths) {
        entry.put("violations", paths.violations()).put("scale", paths.scale());
        ArrayNode types = entry.putArray("types");
        paths.types().forEach(type -> type.forEach(types.addArray()::add));
        ArrayNode prices = entry.putArray("prices");
        paths.prices().forEach(each -> fill(prices.addArray(), each));
      } else {
        fill(entry.putArray("prices"), ((Evidence.Utilisation) group).prices());
      }
    }
  }

  private static void stations(Evidence.Stations evidence, ObjectNode json) {
    evidence.tasks().forEach(json.put("least", evidence.least()).putArray("tasks")::add);
    ArrayNode weightings = json.putArray("weightings");
    for (Evidence.Weighting weighting : evidence.weightings()) {
      ObjectNode entry = weightings.addObject();
      entry.put("capacity", weighting.overLoads() ? "loads" : "knapsack");
      fill(entry.putArray("weights"), weighting.weights());
    }
    ArrayNode list = json.putArray("states");
    for (Evidence.States states : evidence.states()) {
      ObjectNode entry = list.addObject().put("stations", states.stations());
      ArrayNode open = entry.put("by", Names.label(states.by())).putArray("open");
      states.open().forEach(tasks -> open.add(HexFormat.of().formatHex(tasks.toByteArray())));
    }
  }

  private static void overload(Evidence.Overload evidence, ObjectNode json) {
    ArrayNode blocks = json.put("scale", evidence.scale()).putArray("blocks");
    for (Evidence.Block block : evidence.blocks()) {
      ObjectNode entry = blocks.addObject();
      block.stations().forEach(entry.putArray("stations")::add);
      ObjectNode prices = entry.putObject("prices");
      block.prices().forEach(prices::put);
    }
  }

  private static void colorChanges(Evidence.ColorChanges evidence, ObjectNode json) {
    ArrayNode lots = json.put("scale", evidence.scale()).putArray("lots");
    for (Evidence.Lot lot : evidence.lots()) {
      ObjectNode entry = lots.addObject().put("carrierType", lot.carrierType());
      fill(entry.put("color", lot.color()).putArray("prices"), lot.prices());
    }
  }

  private static void fill(ArrayNode list, int[] numbers) {
    Arrays.stream(numbers).forEach(list::add);
  }
}
