package takt;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import takt.core.Bound;
import takt.core.Choices;
import takt.core.Incumbent;
import takt.core.Limits;
import takt.core.Method;
import takt.core.Problem;
import takt.core.Run;
import takt.core.Snapshot;
import takt.engine.ModelExport;
import takt.format.sheet.Cell;
import takt.spec.BadInputException;
import takt.spec.Score;
import takt.spec.Verdict;

/** An instance together with its problem, which keeps their types in step behind the public API. */
record ProblemInstance<I, S>(Problem<I, S> problem, I instance) {
  Value value(Score score) {
    return new Value(
        score.entries().stream().map(entry -> problem.toUser(instance, entry)).toList());
  }

  void write(ObjectNode json) {
    problem.format().writeInstance(instance, json);
  }

  String export(String format) {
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

  Check check(Caption caption, Plan plan) {
    S solution = solutionIn(plan);
    Verdict verdict = problem.check(instance, solution);
    return new Check(
        title(caption.name()),
        caption,
        problem.objectiveName(instance),
        value(verdict.score()),
        verdict.violations(),
        problem.details(instance, solution),
        problem.view(instance, solution),
        null);
  }

  Run<I, S> run(
      Method<I, S> method,
      Map<String, String> parameters,
      Settings settings,
      Limits limits,
      Consumer<Snapshot<S>> listener) {
    Choices choices = new Choices("method " + method.name(), method.parameters(), parameters);
    Incumbent<S> incumbent =
        new Incumbent<>(
            problem.sense(),
            solution -> problem.check(instance, solution),
            limits,
            settings.gap(),
            listener);
    return new Run<>(
        instance,
        problem.seeksFront() ? incumbent.seekingFront() : incumbent,
        limits,
        settings.threads(),
        settings.seed(),
        choices,
        method.origin(choices));
  }

  /** A saved result is shown as it was saved, once its plan has been checked again. */
  String report(Caption caption, Plan plan) {
    Check check = check(caption, plan);
    ObjectNode json = plan.result().deepCopy();
    if (json.has("objective")
        && (!check.valid()
            || !Cell.of(json.get("objective")).text().equals(check.objective().toString()))) {
      throw new BadInputException(
          "%s: this result does not fit the instance; give the file, --problem and --set that it was solved with."
              .formatted(plan.source()));
    }
    if (!json.has("objective")) {
      json.put("status", check.valid() ? "valid" : "not valid")
          .set("objective", check.objective().json());
      check.violations().forEach(json.putArray("violations")::add);
    }
    // A saved result keeps its own warnings too, since its bound rests on how it was read then.
    Stream.concat(
            json.path("warnings").valueStream().map(JsonNode::asText), caption.warnings().stream())
        .distinct()
        .toList()
        .forEach(json.putArray("warnings")::add);
    return new ResultView<>(
            this,
            json.put("instance", caption.name())
                .set("solution", problem.format().writeSolution(solutionIn(plan))))
        .html();
  }

  Bounds bound(Caption caption, Limits limits) {
    Optional<String> obstacle = problem.evidentInfeasibility(instance);
    List<Bounds.Entry> entries = new ArrayList<>();
    Score best = null;
    for (Bound<I> bound : obstacle.isPresent() ? List.<Bound<I>>of() : problem.bounds()) {
      double start = limits.elapsedSeconds();
      Score score = bound.computation().compute(instance, limits);
      entries.add(new Bounds.Entry(bound.name(), value(score), limits.elapsedSeconds() - start));
      best = best == null || problem.sense().prefers(best, score) ? score : best;
    }
    return new Bounds(
        title(caption.name()),
        caption,
        best == null ? null : value(best),
        entries,
        obstacle.orElse(null));
  }

  String title(String name) {
    return name + " (" + problem.id() + ")";
  }

  S solutionIn(Plan plan) {
    return plan.read(problem.format(), this::write);
  }

  S validSolution(Plan plan) {
    S solution = solutionIn(plan);
    List<String> violations = problem.check(instance, solution).violations();
    if (!violations.isEmpty()) {
      throw new BadInputException(
          "%s: cannot start from a plan that breaks a rule: %s \"takt check\" lists every broken rule."
              .formatted(plan.source(), violations.get(0)));
    }
    return solution;
  }
}
