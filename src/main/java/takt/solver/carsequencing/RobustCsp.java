package takt.solver.carsequencing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import takt.core.Bound;
import takt.core.Engine;
import takt.core.Generator;
import takt.core.Limits;
import takt.core.LinearModel;
import takt.core.Method;
import takt.format.carsequencing.RobustFormat;
import takt.format.instance.Format;
import takt.generator.RobustCspGenerator;
import takt.report.PlanView;
import takt.report.carsequencing.RobustView;
import takt.search.Engines;
import takt.search.RuledProblem;
import takt.solver.carsequencing.bound.PlanBounds;
import takt.solver.carsequencing.cp.ChocoRobust;
import takt.solver.carsequencing.cp.OpenSequences;
import takt.solver.carsequencing.data.RobustFragment;
import takt.solver.carsequencing.data.Scenarios;
import takt.solver.carsequencing.exact.RobustAuto;
import takt.solver.carsequencing.local.RobustHeuristics;
import takt.solver.carsequencing.local.RobustNeighbourhoods;
import takt.solver.carsequencing.mip.LinearRobust;
import takt.solver.carsequencing.paper.SampledSearch;
import takt.solver.open.OpenModel;
import takt.solver.open.OpenProblem;
import takt.spec.Score;
import takt.spec.Sense;
import takt.spec.Verdict;
import takt.spec.carsequencing.PlanSequences;
import takt.spec.carsequencing.RobustChecker;
import takt.spec.carsequencing.RobustInstance;

/** The problem {@code robust-csp}. */
public final class RobustCsp
    implements RuledProblem<RobustInstance, PlanSequences>,
        OpenProblem<RobustInstance, PlanSequences> {
  @Override
  public String id() {
    return "robust-csp";
  }

  @Override
  public String title() {
    return "Robust car sequencing: one order of the regular cars for every plan of special vehicles";
  }

  @Override
  public Sense sense() {
    return Sense.MIN;
  }

  @Override
  public String objectiveName() {
    return "violations";
  }

  @Override
  public Format<RobustInstance, PlanSequences> format() {
    return new RobustFormat();
  }

  @Override
  public Verdict check(RobustInstance instance, PlanSequences solution) {
    return RobustChecker.check(instance, solution);
  }

  @Override
  public ObjectNode details(RobustInstance instance, PlanSequences solution) {
    return RobustView.details(instance, solution);
  }

  @Override
  public PlanView view(RobustInstance instance, PlanSequences solution) {
    return RobustView.view(instance, solution);
  }

  @Override
  public List<Bound<RobustInstance>> bounds() {
    return PlanBounds.all();
  }

  @Override
  public List<Method<RobustInstance, PlanSequences>> methods() {
    List<Method<RobustInstance, PlanSequences>> methods = new ArrayList<>();
    methods.add(RobustAuto.method());
    methods.addAll(
        Engines.exact(
            run -> {
              Scenarios scenarios = new Scenarios(run.instance());
              return ChocoRobust.of(RobustFragment.whole(scenarios, run.bestSolution()))
                  .map(scenarios::solution);
            },
            (run, engine) -> LinearRobust.whole(run),
            (instance, engine) ->
                RobustFragment.tooLarge(instance)
                    .or(() -> RobustFragment.unsuited(instance, engine))));
    methods.add(
        new Method<RobustInstance, PlanSequences>(
                Method.HEURISTIC,
                Method.Kind.CONSTRUCTIVE,
                "a greedy order, briefly annealed",
                List.of(),
                RobustHeuristics::heuristic)
            .keepingPlantRules());
    methods.add(
        Engines.lns(
            "reorders a stretch or regular cars in all plans, or one plan's special cars",
            RobustNeighbourhoods::new,
            RobustFragment::unsuited));
    methods.addAll(SampledSearch.methods());
    return methods;
  }

  @Override
  public boolean hasPlantRules(RobustInstance instance) {
    return !instance.reference().frozen().isEmpty();
  }

  @Override
  public LinearModel linearModel(RobustInstance instance) {
    Engines.requireModel(RobustFragment.tooLarge(instance));
    return LinearRobust.of(RobustFragment.whole(new Scenarios(instance), Optional.empty())).model();
  }

  @Override
  public Optional<OpenModel<PlanSequences>> openModel(
      RobustInstance instance, @Nullable Score limit, Limits limits, Random random) {
    OpenSequences.refuse(
        RobustFragment.tooLarge(instance)
            .or(() -> RobustFragment.unsuited(instance, Engine.CHOCO)));
    long most = limit == null ? Long.MAX_VALUE : limit.value();
    return most < 0
        ? Optional.empty()
        : Optional.of(ChocoRobust.open(new Scenarios(instance), most, random));
  }

  @Override
  public Generator<RobustInstance> generator() {
    return RobustCspGenerator.generator();
  }
}
