package takt.solver.resequencing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import takt.core.Bound;
import takt.core.Engine;
import takt.core.Generator;
import takt.core.LinearModel;
import takt.core.Method;
import takt.core.Problem;
import takt.format.instance.Format;
import takt.format.resequencing.RfapFormat;
import takt.generator.RfapGenerator;
import takt.report.PlanView;
import takt.report.resequencing.RfapView;
import takt.search.Engines;
import takt.solver.resequencing.bound.ColorCover;
import takt.solver.resequencing.cp.RfapChocoModel;
import takt.solver.resequencing.data.RfapFragment;
import takt.solver.resequencing.data.RfapState;
import takt.solver.resequencing.exact.RfapSearch;
import takt.solver.resequencing.local.RfapNeighbourhoods;
import takt.solver.resequencing.mip.RfapLinearModel;
import takt.spec.Score;
import takt.spec.Sense;
import takt.spec.Verdict;
import takt.spec.resequencing.ColoredSequence;
import takt.spec.resequencing.RfapChecker;
import takt.spec.resequencing.RfapInstance;

/** The problem {@code rfap}. */
public final class Rfap implements Problem<RfapInstance, ColoredSequence> {

  private static final int MAX_MODELLED = 300;

  @Override
  public String id() {
    return "rfap";
  }

  @Override
  public String title() {
    return "Resequencing and feature assignment: pull-off tables and colours for the least flushed paint";
  }

  @Override
  public Sense sense() {
    return Sense.MIN;
  }

  @Override
  public String objectiveName() {
    return "flushing cost";
  }

  @Override
  public Format<RfapInstance, ColoredSequence> format() {
    return new RfapFormat();
  }

  @Override
  public Verdict check(RfapInstance instance, ColoredSequence solution) {
    return RfapChecker.check(instance, solution);
  }

  @Override
  public ObjectNode details(RfapInstance instance, ColoredSequence solution) {
    return RfapView.details(instance, solution, plantRuleCost(instance));
  }

  @Override
  public PlanView view(RfapInstance instance, ColoredSequence solution) {
    return RfapView.view(instance, solution, plantRuleCost(instance));
  }

  @Override
  public List<Bound<RfapInstance>> bounds() {
    return List.of(
        new Bound<>(
            "set-cover",
            true,
            (instance, stop) -> Score.of(new ColorCover(instance, stop).bound())));
  }

  @Override
  public List<Method<RfapInstance, ColoredSequence>> methods() {
    List<Method<RfapInstance, ColoredSequence>> methods = new ArrayList<>(RfapSearch.methods());
    methods.addAll(
        Engines.exact(
            run ->
                new RfapChocoModel(RfapFragment.whole(run.instance(), run.bestSolution()))
                    .formulation()
                    .map(state -> state.solution(run.instance())),
            (run, engine) ->
                new RfapLinearModel(RfapFragment.whole(run.instance(), run.bestSolution()))
                    .formulation()
                    .map(state -> state.solution(run.instance())),
            (instance, engine) -> tooLarge(instance).or(() -> unsuited(instance, engine))));
    methods.add(
        Engines.lns("reorders and recolours a stretch", RfapNeighbourhoods::new, Rfap::unsuited));
    return methods;
  }

  @Override
  public LinearModel linearModel(RfapInstance instance) {
    Engines.requireModel(tooLarge(instance));
    return new RfapLinearModel(RfapFragment.whole(instance, Optional.empty()))
        .formulation()
        .model();
  }

  @Override
  public Generator<RfapInstance> generator() {
    return RfapGenerator.generator();
  }

  private static Optional<String> tooLarge(RfapInstance instance) {
    return instance.cars().size() > MAX_MODELLED
        ? Optional.of("it has more than %d cars".formatted(MAX_MODELLED))
        : Optional.empty();
  }

  private static Optional<String> unsuited(RfapInstance instance, Engine engine) {
    return Engines.beyondChoco(
        engine, (instance.cars().size() + 1.0) * Collections.max(instance.costs()));
  }

  private static long plantRuleCost(RfapInstance instance) {
    return RfapState.byPlantRule(instance).cost(instance);
  }
}
