package takt.solver.carsequencing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import takt.core.Bound;
import takt.core.ExportedObjective;
import takt.core.Generator;
import takt.core.Limits;
import takt.core.LinearModel;
import takt.core.Method;
import takt.format.carsequencing.RoadefFormat;
import takt.format.instance.Format;
import takt.generator.RoadefGenerator;
import takt.report.PlanView;
import takt.report.carsequencing.RoadefView;
import takt.search.Engines;
import takt.search.Lns;
import takt.search.RuledProblem;
import takt.solver.carsequencing.bound.RoadefBounds;
import takt.solver.carsequencing.cp.ChocoRoadef;
import takt.solver.carsequencing.cp.OpenSequences;
import takt.solver.carsequencing.data.RoadefDay;
import takt.solver.carsequencing.exact.RoadefAuto;
import takt.solver.carsequencing.exact.RoadefEngines;
import takt.solver.carsequencing.local.GreedyStart;
import takt.solver.carsequencing.local.RoadefHeuristics;
import takt.solver.carsequencing.local.RoadefNeighbourhoods;
import takt.solver.carsequencing.mip.LinearRoadef;
import takt.solver.carsequencing.paper.RoadefSearchContext;
import takt.solver.carsequencing.paper.Vfls;
import takt.solver.carsequencing.paper.Vns;
import takt.solver.open.OpenModel;
import takt.solver.open.OpenProblem;
import takt.solver.sequence.data.SequenceFragment;
import takt.spec.Names;
import takt.spec.Score;
import takt.spec.Sense;
import takt.spec.Verdict;
import takt.spec.carsequencing.RoadefChecker;
import takt.spec.carsequencing.RoadefInstance;
import takt.spec.sequence.Sequence;

/** The problem {@code csp-roadef}. */
public final class CspRoadef
    implements RuledProblem<RoadefInstance, Sequence>, OpenProblem<RoadefInstance, Sequence> {
  @Override
  public String id() {
    return "csp-roadef";
  }

  @Override
  public String title() {
    return "Renault's car sequencing: ratio rules of two priorities and paint batches, after yesterday's cars";
  }

  @Override
  public Sense sense() {
    return Sense.MIN;
  }

  @Override
  public String objectiveName() {
    return "criteria";
  }

  @Override
  public String objectiveName(RoadefInstance instance) {
    return instance.objectives().stream().map(Names::label).collect(Collectors.joining(", "));
  }

  @Override
  public Format<RoadefInstance, Sequence> format() {
    return new RoadefFormat();
  }

  @Override
  public Verdict check(RoadefInstance instance, Sequence sequence) {
    return new RoadefChecker(instance, sequence).verdict();
  }

  @Override
  public Optional<String> evidentInfeasibility(RoadefInstance instance) {
    return RoadefChecker.evidentInfeasibility(instance);
  }

  @Override
  public ObjectNode details(RoadefInstance instance, Sequence sequence) {
    return new RoadefView(instance, sequence).details();
  }

  @Override
  public PlanView view(RoadefInstance instance, Sequence sequence) {
    return new RoadefView(instance, sequence).view();
  }

  @Override
  public List<Bound<RoadefInstance>> bounds() {
    return List.of(
        new Bound<>(
            "each-criterion",
            true,
            (instance, stop) -> Score.of(RoadefBounds.all(new RoadefDay(instance)))),
        new Bound<>(
            "colors",
            false,
            (instance, stop) -> Score.of(RoadefBounds.byColor(new RoadefDay(instance)))),
        new Bound<>(
            "one-option",
            false,
            (instance, stop) -> Score.of(RoadefBounds.byOptions(new RoadefDay(instance)))));
  }

  @Override
  public List<Method<RoadefInstance, Sequence>> methods() {
    List<Method<RoadefInstance, Sequence>> methods = new ArrayList<>();
    methods.add(RoadefAuto.method());
    methods.addAll(RoadefEngines.methods());
    methods.add(
        new Method<RoadefInstance, Sequence>(
                Method.HEURISTIC,
                Method.Kind.CONSTRUCTIVE,
                "the plant's order or a greedy one, briefly annealed",
                List.of(),
                RoadefHeuristics::heuristic)
            .keepingPlantRules());
    methods.add(
        Lns.method(
            "reorders stretches, one colour's cars, or cars with the same leading options",
            RoadefNeighbourhoods::new));
    methods.add(GreedyStart.bestOfSeveral(RoadefHeuristics::offerGreedy));
    methods.add(
        Vns.method(
            "vns",
            "variable neighbourhood search over swaps and shifts",
            false,
            RoadefSearchContext::new));
    methods.add(
        Vns.method(
            "vns-ilp",
            "the same, with four neighbourhoods that SCIP searches",
            true,
            RoadefSearchContext::new));
    methods.add(
        Vfls.method("vfls", "very fast local search", Vfls.Hybrid.NONE, RoadefSearchContext::new));
    methods.add(
        Vfls.method(
            "vfls-lap",
            "the same, with assignment moves",
            Vfls.Hybrid.EQUAL_OR_BETTER,
            RoadefSearchContext::new));
    return methods;
  }

  @Override
  public boolean hasPlantRules(RoadefInstance instance) {
    return !instance.orders().frozen().isEmpty();
  }

  @Override
  public LinearModel linearModel(RoadefInstance instance) {
    RoadefDay day = new RoadefDay(instance);
    Engines.requireModel(RoadefEngines.tooLarge(day, false));
    return new LinearRoadef(day, SequenceFragment.whole(day.types, Optional.empty()))
        .minimise(0)
        .model();
  }

  @Override
  public Optional<OpenModel<Sequence>> openModel(
      RoadefInstance instance, @Nullable Score limit, Limits limits, Random random) {
    RoadefDay day = new RoadefDay(instance, Set.of(RoadefDay.Rule.EQUAL_MODELS));
    OpenSequences.refuse(RoadefEngines.tooLarge(day, false));
    return Optional.of(
        new ChocoRoadef(day, SequenceFragment.whole(day.types, Optional.empty()))
            .open(limit, random));
  }

  @Override
  public ExportedObjective exportedObjective(RoadefInstance instance) {
    return ExportedObjective.scaled(
        Names.label(instance.objectives().get(0)), 1, "The model has only this first criterion.");
  }

  @Override
  public Generator<RoadefInstance> generator() {
    return RoadefGenerator.generator();
  }
}
