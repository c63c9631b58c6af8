package takt.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import takt.format.Json;
import takt.spec.BadInputException;

/** The cars that wait for the next shift, as models with their demands. */
public final class Backlog {
  private static final String SHIFT_PROBLEM = "max-csp";

  private final ArrayNode models = Json.array();

  /** Fails before the first search if a car could not be carried from one shift to another. */
  public static void requireOneLine(List<NamedInstance<?, ?>> instances) {
    Map<String, Set<String>> optionsOfModel = new HashMap<>();
    Set<String> options = null;
    for (NamedInstance<?, ?> instance : instances) {
      if (!instance.problem().id().equals(SHIFT_PROBLEM)) {
        throw new BadInputException(
            "%s: is a %s instance; a roll-over takes %s shifts."
                .formatted(instance.name(), instance.problem().id(), SHIFT_PROBLEM));
      }
      ObjectNode json = instance.json();
      Set<String> own = Set.copyOf(json.get("options").findValuesAsText("id"));
      if (options != null && !options.equals(own)) {
        throw new BadInputException(
            "%s: has other options than the shift before; give every shift the same ones."
                .formatted(instance.name()));
      }
      options = own;
      for (JsonNode model : json.get("models")) {
        Set<String> has =
            model.path("options").valueStream().map(JsonNode::asText).collect(Collectors.toSet());
        if (!optionsOfModel.computeIfAbsent(model.get("id").asText(), id -> has).equals(has)) {
          throw new BadInputException(
              "%s: model \"%s\" has other options than in an earlier shift; rename one of them."
                  .formatted(instance.name(), model.get("id").asText()));
        }
      }
    }
  }

  public static int cars(JsonNode models) {
    return models.valueStream().mapToInt(model -> model.get("demand").asInt()).sum();
  }

  public int cars() {
    return cars(models);
  }

  public ObjectNode addTo(ObjectNode orders) {
    ArrayNode ordered = orders.withArrayProperty("models");
    for (JsonNode waiting : models) {
      ordered
          .valueStream()
          .filter(model -> model.get("id").equals(waiting.get("id")))
          .findFirst()
          .ifPresentOrElse(
              model ->
                  ((ObjectNode) model)
                      .put("demand", model.get("demand").asInt() + waiting.get("demand").asInt()),
              () -> ordered.add(waiting.<JsonNode>deepCopy()));
    }
    return orders;
  }

  /** Keeps the cars that {@code leftOver} counts by model, or all of them if it is null. */
  public void replace(ObjectNode orders, @Nullable JsonNode leftOver) {
    models.removeAll();
    for (JsonNode model : orders.get("models")) {
      int cars =
          (leftOver == null ? model.get("demand") : leftOver.path(model.get("id").asText()))
              .asInt();
      if (cars > 0) {
        models.add(model.<ObjectNode>deepCopy().put("demand", cars));
      }
    }
  }
}
