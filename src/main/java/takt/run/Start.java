package takt.run;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import takt.core.Limits;
import takt.core.Problem;
import takt.core.Stop;
import takt.core.Workers;
import takt.format.instance.Format;
import takt.solver.open.OpenProblem;
import takt.spec.BadInputException;

/**
 * The plan that the user gave to start from.
 *
 * @param violations the rules that it breaks
 * @param valid the same plan if it breaks none, and otherwise a valid one near it if one was found
 */
public record Start<S>(S given, List<String> violations, Optional<S> valid) {
  /** The share of the time that a repair may take. */
  private static final double REPAIR_SHARE = 0.5;

  /** Refuses a plan that breaks a rule, unless it is to be repaired. */
  static <I, S> Start<S> of(
      ProblemInstance<I, S> problemInstance, GivenPlan plan, boolean repairs, Limits limits) {
    Problem<I, S> problem = problemInstance.problem();
    I instance = problemInstance.instance();
    S given = problemInstance.solutionIn(plan);
    List<String> violations = problem.check(instance, given).violations();
    if (violations.isEmpty()) {
      return new Start<>(given, violations, Optional.of(given));
    }
    if (!repairs) {
      throw new BadInputException(
          "%s: cannot start from a plan that breaks a rule: %s \"takt check\" lists every broken rule, and --repair starts from a valid plan near this one."
              .formatted(plan.source(), violations.get(0)));
    }
    OpenProblem<I, S> open =
        OpenProblem.of(problem).orElseThrow(() -> OpenProblem.cannotRepair(problem));
    AtomicReference<Optional<S>> repaired = new AtomicReference<>(Optional.empty());
    if (problem.evidentInfeasibility(instance).isEmpty()) {
      Limits part = limits.part(REPAIR_SHARE * limits.secondsLeft(), Stop.NEVER);
      // It hands over its best plan when its part ends, however long that takes within the run.
      Workers.start(1, thread -> repaired.set(open.repair(instance, given, part))).await(limits);
    }
    return new Start<>(given, violations, Objects.requireNonNull(repaired.get()));
  }

  /** Adds to a result what was repaired, and how its solution differs from the given plan. */
  void write(Format<?, S> format, Optional<ObjectNode> solution, ObjectNode result) {
    ObjectNode before = format.writeSolution(given);
    if (!violations.isEmpty()) {
      ObjectNode repair = result.putObject("repair");
      violations.forEach(repair.putArray("violations")::add);
      repair.set(
          "changes",
          valid.map(plan -> Changes.between(before, format.writeSolution(plan))).orElse(null));
    }
    solution.ifPresent(end -> result.set("changes", Changes.between(before, end)));
  }
}
