package takt.solver.carsequencing.mip;

import java.util.List;
import java.util.function.BiFunction;
import takt.core.Engine;
import takt.core.Method;
import takt.core.Parameter;
import takt.core.Run;
import takt.engine.LinearEngine;
import takt.search.ObjectiveProbing;
import takt.solver.carsequencing.data.GoalFragment;
import takt.solver.carsequencing.data.Goals;
import takt.solver.carsequencing.data.StepRange;
import takt.spec.carsequencing.SequencingInstance;
import takt.spec.sequence.Sequence;

/** The exact methods that solve one linear model of a whole instance. */
public final class LinearMethods {
  public static final Parameter<Engine> ENGINE = engineParameter(LinearEngine.MIP);

  private LinearMethods() {}

  /**
   * The parameter {@code engine}, for the two engines that take linear models. Its value is an
   * {@link Engine}, by which the method declares what its proofs rest on.
   */
  public static Parameter<Engine> engineParameter(LinearEngine fallback) {
    Parameter<LinearEngine> linear = Parameter.choice("engine", fallback, "the engine");
    return new Parameter<>(
        linear.name(),
        linear.defaultText(),
        linear.description(),
        linear.expected(),
        linear.parser().andThen(LinearEngine::engine));
  }

  /** The engine that the user has chosen by such a parameter. */
  public static LinearEngine chosen(Run<?, ?> run, Parameter<Engine> parameter) {
    return run.get(parameter) == Engine.CPSAT ? LinearEngine.CPSAT : LinearEngine.MIP;
  }

  /** The method of an engine, which solves the problem's own model. */
  public static <I extends SequencingInstance> Method<I, Sequence> of(
      LinearEngine engine, String description, BiFunction<I, StepRange, LinearSequence> model) {
    return Method.of(engine.engine(), description, List.of(), run -> solve(run, engine, model));
  }

  /** A method that solves a paper's model on the engine that the user chooses. */
  public static <I extends SequencingInstance> Method<I, Sequence> ofPaper(
      String name, String description, BiFunction<I, StepRange, LinearSequence> model) {
    return new Method<>(
        name,
        Method.Kind.EXACT,
        description,
        List.of(ENGINE),
        run -> solve(run, chosen(run, ENGINE), model));
  }

  /** Solves a model of the steps that the run has not yet decided. */
  public static <I extends SequencingInstance> void solve(
      Run<I, Sequence> run, LinearEngine engine, BiFunction<I, StepRange, LinearSequence> model) {
    Goals goals = Goals.of(run.instance());
    ObjectiveProbing probing = goals.probing(run);
    GoalFragment.requireBuildable(run, goals.goal(probing.low()));
    Sequence hint = run.bestSolution().orElse(null);
    LinearSequence sequence =
        model.apply(
            run.instance(),
            new StepRange(probing.low(), probing.high() + (hint == null ? 0 : 1), hint));
    engine.solve(sequence.formulation(sequence.fragment().carTypes()::sequence), run);
  }
}
