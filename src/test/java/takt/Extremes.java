package takt;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.LongUnaryOperator;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.format.Json;

/** Ways to push a tiny instance of any problem to an edge. */
enum Extremes {
  PLAIN,
  HUGE,
  ZEROS,
  DUPLICATES,
  ONE_ITEM,
  RULES;

  static final int FACTOR = 100_000;
  private static final Pattern AMOUNT =
      Pattern.compile("times?|deviation|area|weight|cost|costTo|emissionTo|\\w+Cost|usage");
  private static final Pattern LIMIT = Pattern.compile("cycleTime|stationArea");
  private static final Set<String> OWN_FIELDS = Set.of("id", "after", "demand", "special", "lane");

  /** Half of the seeds are plain. */
  static Extremes of(int seed) {
    return seed % 2 == 0 ? PLAIN : values()[1 + seed / 2 % (values().length - 1)];
  }

  ObjectNode draw(Specimen specimen, Random random) {
    if (this == RULES && RuledInstances.takesRules(specimen.problem())) {
      return RuledInstances.draw(specimen, random);
    }
    ObjectNode json = specimen.tiny(random);
    List<JsonNode> items =
        Stream.of("tasks", "cars", "models").filter(json::has).limit(1).map(json::get).toList();
    boolean paced = specimen.problem().equals("mmsp-w");
    switch (this) {
      // A paced line is only scaled, since its enumeration tries every instant.
      case HUGE ->
          change(
              json,
              key ->
                  AMOUNT.matcher(key).matches()
                      || LIMIT.matcher(key).matches()
                      || (paced && key.equals("window")),
              false,
              value -> value == 0 ? 0 : value * FACTOR - (paced ? 0 : random.nextInt(2)));
      case ZEROS ->
          change(
              json, AMOUNT.asMatchPredicate(), false, value -> random.nextInt(3) == 0 ? value : 0);
      case DUPLICATES ->
          items.forEach(
              list ->
                  list.forEach(
                      item -> {
                        if (random.nextInt(3) > 0) {
                          ((ObjectNode) item)
                              .setAll(
                                  list.get(0)
                                      .<ObjectNode>deepCopy()
                                      .<ObjectNode>without(OWN_FIELDS));
                        }
                      }));
      case ONE_ITEM ->
          items.forEach(
              list -> {
                JsonNode first = list.get(0);
                ((ArrayNode) list).removeAll().add(first);
                if (json.has("plans")) {
                  json.putArray("plans");
                }
              });
      default -> {}
    }
    return json;
  }

  /** The same instance before {@link #HUGE} scaled it. */
  static ObjectNode unscaled(ObjectNode json) {
    ObjectNode copy = json.deepCopy();
    change(copy, key -> key.matches("times|cycleTime|window"), false, value -> value / FACTOR);
    return copy;
  }

  private static JsonNode change(
      JsonNode json, Predicate<String> keys, boolean within, LongUnaryOperator change) {
    if (json instanceof ObjectNode object) {
      object
          .properties()
          .forEach(
              field ->
                  field.setValue(
                      change(field.getValue(), keys, within || keys.test(field.getKey()), change)));
    } else if (json instanceof ArrayNode array) {
      IntStream.range(0, array.size())
          .forEach(index -> array.set(index, change(array.get(index), keys, within, change)));
    }
    return within && json.isNumber()
        ? Json.array().numberNode(change.applyAsLong(json.asLong()))
        : json;
  }
}
