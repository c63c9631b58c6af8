package takt.format.paintshop;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import takt.format.Fields;
import takt.spec.Catalogue;
import takt.spec.paintshop.CarrierType;
import takt.spec.paintshop.ColorRules;
import takt.spec.paintshop.Configuration;
import takt.spec.paintshop.Configurations;
import takt.spec.paintshop.Conveyor;
import takt.spec.paintshop.Plant;

/** Reads the fields of a {@code pssp} instance. */
final class PsspReader {
  private static final int MAX_MATERIALS = 10_000;
  private static final int MAX_ROUND_SIZE = 10_000;
  private static final int MAX_COST = 1_000_000;
  private static final int MAX_PIECES = 1_000_000;

  /** Scores and the engines' bounds are exact below this. */
  private static final double MAX_TOTAL = 1e18;

  private final Fields fields;
  private final Catalogue colors;
  private final Catalogue types;
  private final Catalogue materials;

  PsspReader(Fields fields) {
    this.fields = fields;
    colors = fields.catalogue("color", "colors", ColorRules.MAX_COLORS);
    materials = fields.catalogue("material", "materials", MAX_MATERIALS);
    types =
        fields.catalogue(
            "carrier type",
            "carrierTypes",
            Conveyor.MAX_TYPES,
            "available",
            "minBlock",
            "maxBlock");
  }

  Plant plant() {
    List<Fields> history = fields.optionalObjects("history");
    history.forEach(carrier -> carrier.allowOnly(List.of("carrierType", "color")));
    Conveyor conveyor =
        conveyor(
            history.stream().mapToInt(carrier -> carrier.numberIn(types, "carrierType")).toArray());
    ColorRules colorRules =
        new ColorRules(
            colors,
            fields.integer("colorChangeCost", 0, MAX_COST, 1),
            pairs("colorCosts", colors, "cost", 0, MAX_COST),
            pairs("forbiddenColorSequences", colors, "gap", 1, MAX_ROUND_SIZE));
    if (Math.pow((double) colorRules.highestCost() * conveyor.maxCarriers(), 2) * conveyor.rounds()
        > MAX_TOTAL) {
      throw fields.error("colorCosts", "their squares could overflow; use a coarser unit.");
    }
    return new Plant(
        conveyor,
        colorRules,
        configurations(),
        history.stream().mapToInt(carrier -> carrier.numberIn(colors, "color")).toArray(),
        DemandFields.read(fields, "material", materials, colors));
  }

  private Conveyor conveyor(int[] history) {
    int rounds = fields.integer("rounds", 1, Conveyor.MAX_ROUNDS);
    int maxCarriers =
        fields.integer("maxCarriers", 1, Math.min(MAX_ROUND_SIZE, Conveyor.MAX_CARRIERS / rounds));
    List<CarrierType> list = new ArrayList<>();
    for (Fields entry : fields.objects("carrierTypes")) {
      Fields type = entry.called("carrier type \"" + entry.id("id") + "\"");
      int minBlock = type.integer("minBlock", 1, Conveyor.MAX_CARRIERS, 1);
      list.add(
          new CarrierType(
              available(type, rounds),
              minBlock,
              type.integer("maxBlock", minBlock, CarrierType.UNLIMITED, CarrierType.UNLIMITED),
              new BitSet()));
    }
    pairs("forbiddenCarrierSequences", types, null, 0, 0)
        .forEach(pair -> list.get(pair.from()).forbiddenNext().set(pair.to()));
    return new Conveyor(
        rounds,
        fields.integer("minCarriers", 1, maxCarriers, 1),
        maxCarriers,
        types,
        list,
        history,
        new int[0][]);
  }

  private static int[] available(Fields type, int rounds) {
    if (!type.isList("available")) {
      return new int[] {type.integer("available", 0, CarrierType.UNLIMITED, CarrierType.UNLIMITED)};
    }
    int[] available = type.integers("available", 0, CarrierType.UNLIMITED);
    if (available.length != rounds) {
      throw type.error(
          "available",
          "there are %d numbers for %d rounds; give one per round, or a single number."
              .formatted(available.length, rounds));
    }
    return available;
  }

  private Configurations configurations() {
    Catalogue ids =
        fields.catalogue("configuration", "configurations", MAX_MATERIALS, "carrierType", "load");
    List<Configuration> list = new ArrayList<>();
    for (Fields entry : fields.objects("configurations")) {
      Fields configuration = entry.called("configuration \"" + entry.id("id") + "\"");
      Map<Integer, Integer> load = new TreeMap<>();
      for (String id :
          configuration.has("load") ? configuration.object("load").keys() : List.<String>of()) {
        load.put(
            configuration.require(materials, id, "load"),
            configuration.object("load").integer(id, 0, MAX_PIECES));
      }
      load.values().removeIf(pieces -> pieces == 0);
      list.add(
          new Configuration(
              configuration.numberIn(types, "carrierType"),
              load.keySet().stream().mapToInt(Integer::intValue).toArray(),
              load.values().stream().mapToInt(Integer::intValue).toArray()));
    }
    return new Configurations(materials, ids, list, types.size());
  }

  private List<ColorRules.Pair> pairs(
      String key, Catalogue items, @Nullable String amount, int min, int max) {
    Map<List<Integer>, ColorRules.Pair> pairs = new LinkedHashMap<>();
    for (Fields entry : fields.optionalObjects(key)) {
      entry.allowOnly(amount == null ? List.of("from", "to") : List.of("from", "to", amount));
      ColorRules.Pair pair =
          new ColorRules.Pair(
              entry.numberIn(items, "from"),
              entry.numberIn(items, "to"),
              amount == null ? 0 : entry.integer(amount, min, max));
      if (pair.from() == pair.to()) {
        throw entry.error(
            "to", "it is the same as from; name two different %ss.".formatted(items.kind()));
      }
      if (pairs.put(List.of(pair.from(), pair.to()), pair) != null) {
        throw entry.error(
            "to",
            "the pair from \"%s\" to \"%s\" is listed before; keep one."
                .formatted(items.id(pair.from()), items.id(pair.to())));
      }
    }
    return List.copyOf(pairs.values());
  }
}
