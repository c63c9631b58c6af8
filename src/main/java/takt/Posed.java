package takt;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import takt.core.Bound;
import takt.core.Choices;
import takt.core.Incumbent;
import takt.core.Limits;
import takt.core.LinearModel;
import takt.core.Method;
import takt.core.Pipeline;
import takt.core.Problem;
import takt.core.Run;
import takt.core.Score;
import takt.core.Standing;
import takt.core.Verdict;

/** An instance together with its problem, which keeps their types in step behind the public API. */
record Posed<I, S>(Problem<I, S> problem, I instance) {
  Value value(Score score) {
    return new Value(
        score.entries().stream().map(entry -> problem.toUser(instance, entry)).toList());
  }

  void write(ObjectNode json) {
    problem.format().writeInstance(instance, json);
  }

  LinearModel linearModel() {
    problem
        .obstacle(instance)
        .ifPresent(
            reason -> {
              throw new InputException(
                  "the instance is infeasible, so there is no model to export: " + reason);
            });
    return problem.linearModel(instance);
  }

  Check check(String name, Plan plan) {
    S solution = plan.read(problem.format());
    Verdict verdict = problem.check(instance, solution);
    return new Check(
        title(name),
        problem.objectiveName(instance),
        value(verdict.score()),
        verdict.violations(),
        problem.details(instance, solution),
        problem.view(instance, solution));
  }

  Result solve(String name, Settings settings, Limits limits) {
    Method<I, S> method = problem.method(settings.method());
    Choices choices =
        new Choices("method " + method.name(), method.parameters(), settings.parameters());
    S start = settings.start().map(this::validStart).orElse(null);
    Incumbent<S> incumbent =
        new Incumbent<>(
            problem.sense(),
            solution -> problem.check(instance, solution),
            limits,
            settings.gap(),
            standing ->
                settings
                    .listener()
                    .accept(
                        new Result(
                            new Outcome<>(
                                this, name, settings, standing, null, limits.elapsedSeconds()))));
    Run<I, S> run =
        new Run<>(
            instance,
            problem.seeksFront() ? incumbent.seekingFront() : incumbent,
            limits,
            settings.threads(),
            settings.seed(),
            choices,
            method.name());
    Standing<S> end = Pipeline.solve(problem, method, run, start, settings.cold());
    return new Result(
        new Outcome<>(
            this, name, settings, end, stoppedBy(end, settings, limits), limits.elapsedSeconds()));
  }

  Bounds bound(String name, Limits limits) {
    Optional<String> obstacle = problem.obstacle(instance);
    List<Bounds.Entry> entries = new ArrayList<>();
    Score best = null;
    for (Bound<I> bound : obstacle.isPresent() ? List.<Bound<I>>of() : problem.bounds()) {
      double start = limits.elapsedSeconds();
      Score score = bound.computation().compute(instance, limits);
      entries.add(new Bounds.Entry(bound.name(), value(score), limits.elapsedSeconds() - start));
      best = best == null || problem.sense().prefers(best, score) ? score : best;
    }
    return new Bounds(
        title(name), best == null ? null : value(best), entries, obstacle.orElse(null));
  }

  String title(String name) {
    return name + " (" + problem.id() + ")";
  }

  private S validStart(Plan plan) {
    S solution = plan.read(problem.format());
    List<String> violations = problem.check(instance, solution).violations();
    if (!violations.isEmpty()) {
      throw new InputException(
          "%s: cannot start from a plan that breaks a rule: %s \"takt check\" lists every broken rule."
              .formatted(plan.source(), violations.get(0)));
    }
    return solution;
  }

  private static String stoppedBy(Standing<?> end, Settings settings, Limits limits) {
    if (end.status() == Status.OPTIMAL || end.status() == Status.INFEASIBLE) {
      return "proof";
    }
    if (end.gap().orElse(Double.POSITIVE_INFINITY) <= settings.gap()) {
      return "gap";
    }
    if (limits.cancelled()) {
      return "interrupt";
    }
    return limits.requested() ? "time-limit" : "method";
  }
}
