package takt.solver.paintshop;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import takt.Specimen;
import takt.format.Json;
import takt.solver.paintshop.data.Pruning;
import takt.spec.Names;

/** The paint shop problems on the test bench. */
public record PaintSpecimen(String problem) implements Specimen {
  @Override
  public ObjectNode tiny(Random random) {
    ObjectNode json = Json.object().put("problem", problem);
    int colors = 1 + Math.min(2, random.nextInt(5));
    int types = 1 + Math.min(1, random.nextInt(4)) + random.nextInt(2);
    listIds(json, "colors", "c", colors);
    listIds(json, "carrierTypes", "t", types);
    return problem.equals("psccp")
        ? tinyColoring(json, colors, types, random)
        : tinySchedule(json, colors, types, random);
  }

  @Override
  public Optional<List<BigDecimal>> optimum(JsonNode instance) {
    long best = new PaintEnumeration(instance).optimum();
    return best == Long.MAX_VALUE
        ? Optional.empty()
        : Optional.of(List.of(BigDecimal.valueOf(best)));
  }

  @Override
  public ObjectNode disguise(ObjectNode instance, Random random) {
    ObjectNode disguised =
        Json.parseObject(Json.line(instance).replaceAll("\"([ctmk])(\\d)\"", "\"$2<$1é\""));
    for (String key : List.of("colors", "carrierTypes", "materials", "configurations", "demands")) {
      if (disguised.has(key)) {
        List<JsonNode> entries = new ArrayList<>(disguised.get(key).valueStream().toList());
        Collections.shuffle(entries, random);
        disguised.putArray(key).addAll(entries);
      }
    }
    return disguised;
  }

  @Override
  public List<Spoiled> spoil(JsonNode instance, ObjectNode solution) {
    boolean fixed = problem.equals("psccp");
    return List.of(
        edit(solution, "rounds, but the instance has", rounds -> rounds.remove(0)),
        edit(
            solution,
            "is not a color",
            rounds ->
                ((ArrayNode) rounds.get(0))
                    .set(
                        0,
                        fixed
                            ? Json.parseValue("ghost")
                            : rounds.get(0).get(0).<ObjectNode>deepCopy().put("color", "ghost"))),
        edit(
            solution,
            fixed ? "colors for its" : "carriers, but must have",
            rounds -> ((ArrayNode) rounds.get(0)).removeAll()));
  }

  @Override
  public Map<String, List<String>> pruningRules() {
    List<String> ofChoco = Arrays.stream(Pruning.OfChoco.values()).map(Names::label).toList();
    List<String> ofLinear = Arrays.stream(Pruning.OfLinear.values()).map(Names::label).toList();
    return Map.of("choco", ofChoco, "cpsat", ofLinear, "mip", ofLinear);
  }

  @Override
  public boolean mayGiveUp(String method) {
    return method.startsWith("sa");
  }

  @Override
  public Map<String, String> briefParameters(String method) {
    return method.equals("lns")
        ? Map.of("steps", "4")
        : method.startsWith("sa") ? Map.of("steps", "20") : Map.of();
  }

  private static ObjectNode tinyColoring(ObjectNode json, int colors, int types, Random random) {
    int rounds = 1 + random.nextInt(4);
    ArrayNode carriers = json.putArray("carriers");
    for (int round = 0; round < rounds; round++) {
      random
          .ints(1 + random.nextInt(9 / rounds), 0, types)
          .mapToObj(type -> "t" + type)
          .forEach(carriers.addArray()::add);
    }
    if (random.nextInt(4) > 0) {
      json.put("historyColor", "c" + random.nextInt(colors));
    }
    ArrayNode demands = json.putArray("demands");
    // Most demands are for a carrier that exists, so that most instances are feasible and tight.
    for (int round = 0; round < rounds; round++) {
      for (JsonNode type : carriers.get(round)) {
        if (random.nextInt(5) > 0) {
          demands
              .addObject()
              .put("carrierType", type.asText())
              .put("color", "c" + random.nextInt(colors))
              .put("quantity", random.nextInt(12) == 0 ? 2 : 1)
              .put("dueRound", round + 1 + random.nextInt(4) / 3);
        }
      }
    }
    return json;
  }

  private static ObjectNode tinySchedule(ObjectNode json, int colors, int types, Random random) {
    int rounds = 1 + random.nextInt(3);
    int most = rounds == 3 ? 2 : 2 + random.nextInt(5 - rounds - 1);
    json.put("rounds", rounds)
        .put("minCarriers", 1 + random.nextInt(most))
        .put("maxCarriers", most)
        .put("colorChangeCost", random.nextInt(8) == 0 ? 0 : 1 + random.nextInt(2));
    listIds(json, "materials", "m", 2);
    json.get("carrierTypes").forEach(type -> restrict((ObjectNode) type, rounds, random));
    ArrayNode configurations = json.putArray("configurations");
    for (int number = 0; number < 3; number++) {
      ObjectNode load =
          configurations
              .addObject()
              .put("id", "k" + number)
              .put("carrierType", "t" + (random.nextInt(8) == 0 ? 0 : number % types))
              .putObject("load");
      IntStream.range(0, 2)
          .filter(material -> random.nextInt(3) > 0)
          .forEach(material -> load.put("m" + material, 1 + random.nextInt(3)));
    }
    ArrayNode history = json.putArray("history");
    IntStream.range(0, random.nextInt(5))
        .forEach(
            place ->
                history
                    .addObject()
                    .put("carrierType", "t" + random.nextInt(types))
                    .put("color", "c" + random.nextInt(colors)));
    pairs(
        json.putArray("colorCosts"),
        "c",
        colors,
        random,
        pair -> pair.put("cost", random.nextInt(5)));
    pairs(
        json.putArray("forbiddenColorSequences"),
        "c",
        colors,
        random,
        pair -> pair.put("gap", 1 + random.nextInt(3)));
    pairs(json.putArray("forbiddenCarrierSequences"), "t", types, random, pair -> {});
    ArrayNode demands = json.putArray("demands");
    IntStream.range(0, random.nextInt(4))
        .forEach(
            demand ->
                demands
                    .addObject()
                    .put("material", "m" + random.nextInt(2))
                    .put("color", "c" + random.nextInt(colors))
                    .put("quantity", 1 + random.nextInt(3))
                    .put("dueRound", 1 + random.nextInt(rounds) + random.nextInt(8) / 7));
    return json;
  }

  private static void restrict(ObjectNode type, int rounds, Random random) {
    int minBlock = 1 + random.nextInt(7) / 3;
    type.put("minBlock", minBlock);
    if (random.nextBoolean()) {
      type.put("maxBlock", minBlock + random.nextInt(3));
    }
    if (random.nextInt(3) == 0) {
      random.ints(rounds, 0, 4).forEach(type.putArray("available")::add);
    }
  }

  private static void pairs(
      ArrayNode list, String prefix, int count, Random random, Consumer<ObjectNode> amount) {
    IntStream.range(0, count * count)
        .filter(pair -> pair / count != pair % count && random.nextInt(5) == 0)
        .forEach(
            pair ->
                amount.accept(
                    list.addObject()
                        .put("from", prefix + pair / count)
                        .put("to", prefix + pair % count)));
  }

  private static void listIds(ObjectNode json, String key, String prefix, int count) {
    ArrayNode list = json.putArray(key);
    IntStream.range(0, count).forEach(number -> list.addObject().put("id", prefix + number));
  }

  private static Spoiled edit(ObjectNode solution, String reason, Consumer<ArrayNode> change) {
    ObjectNode copy = solution.deepCopy();
    change.accept((ArrayNode) copy.iterator().next());
    return new Spoiled(copy, reason);
  }
}
