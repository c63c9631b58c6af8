package takt.solver.carsequencing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import takt.core.Bound;
import takt.core.Certification;
import takt.core.Engine;
import takt.core.Limits;
import takt.core.LinearModel;
import takt.core.Method;
import takt.core.Run;
import takt.engine.LinearEngine;
import takt.search.Engines;
import takt.search.Lns;
import takt.search.RuledProblem;
import takt.solver.carsequencing.bound.SequenceCertifier;
import takt.solver.carsequencing.bound.SequencingBounds;
import takt.solver.carsequencing.cp.ChocoRestarts;
import takt.solver.carsequencing.cp.CpSatDives;
import takt.solver.carsequencing.cp.OpenSequences;
import takt.solver.carsequencing.data.GoalFragment;
import takt.solver.carsequencing.data.Goals;
import takt.solver.carsequencing.data.StepRange;
import takt.solver.carsequencing.exact.PathSubsolver;
import takt.solver.carsequencing.exact.SequencingAuto;
import takt.solver.carsequencing.local.GoalNeighbourhoods;
import takt.solver.carsequencing.local.GreedyStart;
import takt.solver.carsequencing.mip.LinearMethods;
import takt.solver.carsequencing.mip.LinearSequence;
import takt.solver.open.OpenModel;
import takt.solver.open.OpenModels;
import takt.solver.open.OpenProblem;
import takt.spec.Score;
import takt.spec.carsequencing.SequencingInstance;
import takt.spec.sequence.Sequence;

/**
 * The methods and bounds that csp, max-csp and slow-csp share, since all three are series of {@link
 * Goals}.
 */
abstract class SequencingProblem<I extends SequencingInstance>
    implements RuledProblem<I, Sequence>, OpenProblem<I, Sequence> {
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
                Method.of(
                    Engine.CPSAT,
                    "short searches of a native model, then the linear model, on CP-SAT",
                    List.of(),
                    this::cpSat),
                LinearMethods.of(LinearEngine.MIP, "the linear model on SCIP", this::model),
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
    Goals goals = Goals.of(instance);
    Engines.requireModel(GoalFragment.tooLarge(goals.goal(0)));
    return model(instance, new StepRange(0, goals.lastStep(), null)).model();
  }

  @Override
  public Optional<OpenModel<Sequence>> openModel(
      I instance, @Nullable Score limit, Limits limits, Random random) {
    return openModels(instance).within(limit, limits, random);
  }

  @Override
  public OpenModels<Sequence> openModels(I instance) {
    return new OpenSequences(instance);
  }

  @Override
  public void certify(Certification<I, Sequence> certification) {
    new SequenceCertifier(certification).run();
  }

  @Override
  public boolean hasPlantRules(I instance) {
    return !instance.orders().frozen().isEmpty();
  }

  /** The problem's own linear model, whose objective is its score. */
  protected abstract LinearSequence model(I instance, StepRange range);

  protected abstract List<Method<I, Sequence>> papersMethods();

  private void cpSat(Run<I, Sequence> run) {
    if (CpSatDives.tryOn(run)) {
      LinearMethods.solve(run, LinearEngine.CPSAT, this::model);
    }
  }
}
