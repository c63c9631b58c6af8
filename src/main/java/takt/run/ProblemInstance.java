package takt.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import takt.certificate.Verifier;
import takt.core.Choices;
import takt.core.Incumbent;
import takt.core.Limits;
import takt.core.Method;
import takt.core.Problem;
import takt.core.Run;
import takt.core.Snapshot;
import takt.engine.ModelExport;
import takt.format.Json;
import takt.spec.BadInputException;
import takt.spec.Score;

/** An instance together with its problem, which keeps their types in step behind the public API. */
public record ProblemInstance<I, S>(Problem<I, S> problem, I instance) {
  /** A score in the user's units. */
  public List<BigDecimal> toUser(Score score) {
    return score.entries().stream().map(entry -> problem.toUser(instance, entry)).toList();
  }

  void write(ObjectNode json) {
    problem.format().writeInstance(instance, json);
  }

  /** The verifier learns which fields the instance uses from its JSON, which holds all of it. */
  Verifier verifier() {
    ObjectNode json = Json.object();
    write(json);
    Set<String> fields = new LinkedHashSet<>();
    addFields(json, "", fields);
    return new Verifier(problem.id(), instance, fields);
  }

  public String export(String format) {
    problem
        .evidentInfeasibility(instance)
        .ifPresent(
            reason -> {
              throw new BadInputException(
                  "the instance is infeasible, so there is no model to export: " + reason);
            });
    return ModelExport.write(
        problem.linearModel(instance), problem.exportedObjective(instance), format);
  }

  Run<I, S> run(
      Method<I, S> method,
      Map<String, String> parameters,
      RunSettings settings,
      double gap,
      Limits limits,
      Consumer<Snapshot<S>> listener) {
    Choices choices = new Choices("method " + method.name(), method.parameters(), parameters);
    Incumbent<S> incumbent =
        new Incumbent<>(
            problem.sense(), solution -> problem.check(instance, solution), limits, gap, listener);
    return new Run<>(
        instance,
        problem.seeksFront() ? incumbent.seekingFront() : incumbent,
        limits,
        settings.threads(),
        settings.seed(),
        choices,
        method.origin(choices));
  }

  S solutionIn(GivenPlan plan) {
    return plan.solutionOf(problem.format(), instance);
  }

  /** An empty list states nothing. */
  private static void addFields(JsonNode json, String prefix, Set<String> fields) {
    if (json.isArray()) {
      json.forEach(entry -> addFields(entry, prefix, fields));
    }
    for (Map.Entry<String, JsonNode> field : json.properties()) {
      if (!field.getValue().isArray() || !field.getValue().isEmpty()) {
        fields.add(prefix + field.getKey());
        addFields(field.getValue(), prefix + field.getKey() + ".", fields);
      }
    }
  }
}
