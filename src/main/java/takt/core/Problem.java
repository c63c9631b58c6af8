package takt.core;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import takt.format.instance.Format;
import takt.report.PlanView;
import takt.spec.BadInputException;
import takt.spec.Names;
import takt.spec.Sense;
import takt.spec.Verdict;

/**
 * One optimisation problem, as the rest of Takt sees it.
 *
 * @param <I> the instance, which holds no name, file or known value
 * @param <S> the solution
 */
public interface Problem<I, S> {
  String id();

  String title();

  Sense sense();

  /** Whether the answer is the Pareto front of two objectives; see {@link Front}. */
  default boolean seeksFront() {
    return false;
  }

  /** How instances and solutions are read and written. */
  Format<I, S> format();

  /** Scores a solution with plain code that uses no engine and no search. */
  Verdict check(I instance, S solution);

  /** A plain reason why the instance has no solution, where one can be seen without search. */
  default Optional<String> evidentInfeasibility(I instance) {
    return Optional.empty();
  }

  /**
   * All that a solution must keep, as {@linkplain LinearModel#rule named rules}, to say why there
   * is none.
   */
  default Optional<LinearModel> conflictModel(I instance) {
    return Optional.empty();
  }

  /**
   * For an instance that is proved infeasible: what could be had instead, found within the limits.
   */
  default Optional<Remedy> remedy(I instance, Limits limits, int threads) {
    return Optional.empty();
  }

  /** An entry of a score in the user's units. */
  default BigDecimal toUser(I instance, long entry) {
    return BigDecimal.valueOf(entry);
  }

  /** The objective in the plant's words, such as "cycle time". */
  String objectiveName();

  /** The same, where an instance can choose its objective. */
  default String objectiveName(I instance) {
    return objectiveName();
  }

  /** What follows from a solution (loads, violations), for the {@code details} of a result. */
  ObjectNode details(I instance, S solution);

  /** A solution as people read it. */
  PlanView view(I instance, S solution);

  List<Bound<I>> bounds();

  /**
   * Looks for evidence for the bound of a run that has ended. It is asked only where the verifier
   * knows the problem, and where the evidence that the run's bounds have left falls short.
   */
  default void certify(Certification<I, S> certification) {}

  /** Every method; {@code auto} and {@code heuristic} must be among them. */
  List<Method<I, S>> methods();

  /** The whole problem as a linear model, for export. */
  LinearModel linearModel(I instance);

  /**
   * What that model's objective means. By default it is the score, which counts equal parts of the
   * user's unit.
   */
  default ExportedObjective exportedObjective(I instance) {
    return ExportedObjective.scaled(
        objectiveName(instance),
        BigDecimal.ONE.divide(toUser(instance, 1), 0, RoundingMode.HALF_EVEN).longValueExact());
  }

  Generator<I> generator();

  /** The method of that name. */
  default Method<I, S> method(String name) {
    List<Method<I, S>> methods = methods();
    return methods.stream()
        .filter(method -> method.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "%s has no method \"%s\"; %s"
                        .formatted(
                            id(),
                            name,
                            Names.advice(name, methods.stream().map(Method::name).toList()))));
  }
}
