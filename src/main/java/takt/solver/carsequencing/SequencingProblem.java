package takt.solver.carsequencing;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import takt.core.Bound;
import takt.core.Engine;
import takt.core.LinearModel;
import takt.core.Method;
import takt.core.Parameter;
import takt.core.Run;
import takt.engine.LinearEngine;
import takt.search.Cooling;
import takt.search.Lns;
import takt.search.ObjectiveProbing;
import takt.search.RuledProblem;
import takt.solver.carsequencing.bound.SequencingBounds;
import takt.solver.carsequencing.cp.ChocoRestarts;
import takt.solver.carsequencing.data.CarTypes;
import takt.solver.carsequencing.data.GoalFragment;
import takt.solver.carsequencing.exact.PathSubsolver;
import takt.solver.carsequencing.exact.SequencingAuto;
import takt.solver.carsequencing.local.GoalNeighbourhoods;
import takt.solver.carsequencing.local.GreedyStart;
import takt.solver.carsequencing.local.LocalSearchSubsolver;
import takt.solver.carsequencing.mip.LinearSequence;
import takt.spec.BadInputException;
import takt.spec.carsequencing.SequencingInstance;
import takt.spec.sequence.Sequence;

/** What the car sequencing problems have in common. */
public abstract class SequencingProblem<I extends SequencingInstance>
    implements RuledProblem<I, Sequence> {
  @Override
  public List<Bound<I>> bounds() {
    return SequencingBounds.all();
  }

  @Override
  public List<Method<I, Sequence>> methods() {
    List<Method<I, Sequence>> methods =
        new ArrayList<>(
            List.of(
                SequencingAuto.method(),
                ChocoRestarts.method(),
                SequencingProblem.<I>linear(
                        "cpsat",
                        "the linear model on CP-SAT",
                        List.of(),
                        run -> LinearEngine.CPSAT,
                        this::model)
                    .on(Engine.CPSAT)
                    .keepingPlantRules(),
                SequencingProblem.<I>linear(
                        "mip",
                        "the linear model on SCIP",
                        List.of(),
                        run -> LinearEngine.MIP,
                        this::model)
                    .on(Engine.MIP)
                    .keepingPlantRules(),
                GreedyStart.method(),
                Lns.method(
                    "refills stretches and scattered positions around violations",
                    GoalNeighbourhoods::new),
                PathSubsolver.method()));
    methods.addAll(papersMethods());
    return methods;
  }

  @Override
  public LinearModel linearModel(I instance) {
    GoalFragment.tooLarge(instance.goal(0))
        .ifPresent(
            reason -> {
              throw new BadInputException(reason + "; solve it with --method auto.");
            });
    return model(instance, new Range(0, instance.lastStep(), null)).model();
  }

  @Override
  public boolean hasPlantRules(I instance) {
    return !instance.orders().frozen().isEmpty();
  }

  @Override
  public long quickMoves(I instance) {
    return GreedyStart.quickSteps(instance);
  }

  @Override
  public void searchWithinRules(
      Run<I, Sequence> run, Cooling.Allowance time, SplittableRandom random) {
    if (run.bestSolution().isEmpty()) {
      GreedyStart.offerGreedy(run, 1, random);
    }
    new LocalSearchSubsolver(run, SequencingAuto.WARM, random).improve(time.share(1));
  }

  /** The steps that a model must admit, and a solution at the last of them if one is known. */
  public record Range(long first, long last, @Nullable Sequence hint) {
    /** The hint as the car types. */
    public int @Nullable [] hintIn(CarTypes carTypes) {
      return hint == null ? null : carTypes.typesOf(hint);
    }
  }

  /** The problem's own linear model, whose objective is its score. */
  protected abstract LinearSequence model(I instance, Range range);

  protected abstract List<Method<I, Sequence>> papersMethods();

  /** An exact method that solves one linear model of the whole problem. */
  public static <I extends SequencingInstance> Method<I, Sequence> linear(
      String name,
      String description,
      List<Parameter<?>> parameters,
      Function<Run<I, Sequence>, LinearEngine> engine,
      BiFunction<I, Range, LinearSequence> model) {
    return new Method<>(
        name,
        Method.Kind.EXACT,
        description,
        parameters,
        run -> {
          ObjectiveProbing probing = SequencingProblem.probing(run);
          requireBuildable(run, probing);
          Sequence hint = run.bestSolution().orElse(null);
          LinearSequence sequence =
              model.apply(
                  run.instance(),
                  new Range(probing.low(), probing.high() + (hint == null ? 0 : 1), hint));
          engine
              .apply(run)
              .solve(sequence.formulation(sequence.fragment().carTypes()::sequence), run);
        });
  }

  /** The steps that a run still has to decide. */
  public static ObjectiveProbing probing(Run<? extends SequencingInstance, Sequence> run) {
    return new ObjectiveProbing(run, run.instance(), 0, run.instance().lastStep());
  }

  /** Declines an instance whose largest open goal is too large to model. */
  public static void requireBuildable(
      Run<? extends SequencingInstance, Sequence> run, ObjectiveProbing probing) {
    GoalFragment.tooLarge(run.instance().goal(probing.low()))
        .ifPresent(
            reason -> {
              throw run.decline(reason, "lns or auto");
            });
  }
}
