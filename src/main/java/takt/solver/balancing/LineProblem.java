package takt.solver.balancing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import takt.core.Bound;
import takt.core.Limits;
import takt.core.Method;
import takt.core.Run;
import takt.report.PlanView;
import takt.report.balancing.LineReport;
import takt.search.RuledProblem;
import takt.solver.balancing.cp.OpenLine;
import takt.solver.open.OpenModel;
import takt.solver.open.OpenProblem;
import takt.spec.Score;
import takt.spec.Sense;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.LineInstance;

/**
 * What all balancing problems share. Their methods and bounds are written against the instance as
 * numbers, and this class hands them that form of the instance.
 *
 * @param <I> the instance as the user stated it
 * @param <D> the instance as the solvers see it
 */
abstract class LineProblem<I extends LineInstance<I>, D>
    implements RuledProblem<I, LineBalance>, OpenProblem<I, LineBalance> {
  abstract D data(I instance);

  abstract LineReport report(I instance, LineBalance line);

  /** They are given the instance without its plant rules, which is a relaxation. */
  abstract List<Bound<D>> boundsOnData();

  abstract List<Method<D, LineBalance>> methodsOnData();

  /** See {@link #openModel}. */
  abstract Optional<OpenModel<LineBalance>> openData(
      D instance, @Nullable Score limit, Random random);

  /** See {@link #repair}. */
  abstract Optional<LineBalance> repairData(D instance, LineBalance broken, Limits limits);

  /** Whether the instance gives the number of stations. */
  abstract boolean givesStations(D instance);

  @Override
  public Sense sense() {
    return Sense.MIN;
  }

  @Override
  public final ObjectNode details(I instance, LineBalance line) {
    return report(instance, line).details();
  }

  @Override
  public final PlanView view(I instance, LineBalance line) {
    return report(instance, line).view();
  }

  @Override
  public final List<Bound<I>> bounds() {
    Function<I, D> relaxation =
        instance -> data(hasPlantRules(instance) ? instance.withoutPlantRules() : instance);
    return boundsOnData().stream().map(bound -> bound.through(relaxation)).toList();
  }

  @Override
  public final List<Method<I, LineBalance>> methods() {
    return methodsOnData().stream()
        .map(
            method ->
                new Method<I, LineBalance>(
                    method.name(),
                    method.kind(),
                    method.description(),
                    method.parameters(),
                    method.engine(),
                    method.keepsPlantRules(),
                    run -> method.admission().accept(onData(run)),
                    run -> method.body().accept(onData(run))))
        .toList();
  }

  @Override
  public final boolean hasPlantRules(I instance) {
    return instance.tasks().hasRules();
  }

  @Override
  public final Optional<OpenModel<LineBalance>> openModel(
      I instance, @Nullable Score limit, Limits limits, Random random) {
    return openData(data(instance), limit, random);
  }

  @Override
  public final Optional<LineBalance> repair(I instance, LineBalance broken, Limits limits) {
    return repairData(data(instance), broken, limits);
  }

  @Override
  public String scope(I instance) {
    return givesStations(data(instance))
        ? "line"
        : "line of up to %d stations".formatted(OpenLine.mostStations(instance.tasks()));
  }

  final Run<D, LineBalance> onData(Run<I, LineBalance> run) {
    return run.on(data(run.instance()));
  }
}
