package takt.solver.resequencing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToLongBiFunction;
import takt.core.Bound;
import takt.core.Engine;
import takt.core.ExportedObjective;
import takt.core.Generator;
import takt.core.Limits;
import takt.core.LinearModel;
import takt.core.Method;
import takt.core.Problem;
import takt.format.instance.Format;
import takt.format.resequencing.PbsFormat;
import takt.generator.PbsGenerator;
import takt.report.PlanView;
import takt.report.resequencing.PbsView;
import takt.search.AStar;
import takt.search.Effort;
import takt.search.Engines;
import takt.solver.resequencing.bound.LevelingBound;
import takt.solver.resequencing.bound.UpstreamBound;
import takt.solver.resequencing.bound.UpstreamOptimum;
import takt.solver.resequencing.cp.PbsChocoModel;
import takt.solver.resequencing.data.PbsData;
import takt.solver.resequencing.data.PbsFragment;
import takt.solver.resequencing.data.PbsState;
import takt.solver.resequencing.exact.PbsSearch;
import takt.solver.resequencing.exact.PoolStorageGraph;
import takt.solver.resequencing.local.PbsNeighbourhoods;
import takt.solver.resequencing.mip.PbsLinearModel;
import takt.solver.resequencing.paper.Benders;
import takt.spec.Score;
import takt.spec.Sense;
import takt.spec.Verdict;
import takt.spec.resequencing.PbsChecker;
import takt.spec.resequencing.PbsInstance;
import takt.spec.resequencing.StoragePlan;

/** The problem {@code crp-pbs}. */
public final class CrpPbs implements Problem<PbsInstance, StoragePlan> {
  private static final int MAX_MODELLED = 200;
  private static final int BOUND_WIDTH = 100_000;

  @Override
  public String id() {
    return "crp-pbs";
  }

  @Override
  public String title() {
    return "Resequencing with a painted body storage: few body and colour changes, and level use of options";
  }

  @Override
  public Sense sense() {
    return Sense.MIN;
  }

  @Override
  public String objectiveName() {
    return "cost";
  }

  @Override
  public Format<PbsInstance, StoragePlan> format() {
    return new PbsFormat();
  }

  @Override
  public Verdict check(PbsInstance instance, StoragePlan plan) {
    return new PbsChecker(instance, plan).verdict();
  }

  @Override
  public BigDecimal toUser(PbsInstance instance, long entry) {
    return instance.toUser(entry);
  }

  @Override
  public Optional<String> evidentInfeasibility(PbsInstance instance) {
    return PbsChecker.evidentInfeasibility(instance);
  }

  @Override
  public ObjectNode details(PbsInstance instance, StoragePlan plan) {
    return PbsView.details(instance, plan);
  }

  @Override
  public PlanView view(PbsInstance instance, StoragePlan plan) {
    return PbsView.view(instance, plan);
  }

  @Override
  public List<Bound<PbsInstance>> bounds() {
    return List.of(
        bound("runs", true, (shift, limits) -> UpstreamBound.byCounting(shift)),
        bound("delta", false, (shift, limits) -> new LevelingBound(shift).bound()),
        bound(
            "two-shops",
            false,
            (shift, limits) ->
                new UpstreamOptimum(shift, new SplittableRandom(1), limits).bound()
                    + new LevelingBound(shift).bound()),
        bound(
            "pool",
            false,
            (shift, limits) ->
                AStar.search(
                        new PoolStorageGraph(
                            shift,
                            new LevelingBound(shift),
                            new UpstreamBound(shift, limits.memory())),
                        BOUND_WIDTH,
                        () -> Long.MAX_VALUE,
                        Effort.unlimited(limits),
                        limits.memory())
                    .bound()));
  }

  @Override
  public List<Method<PbsInstance, StoragePlan>> methods() {
    List<Method<PbsInstance, StoragePlan>> methods = new ArrayList<>(PbsSearch.methods());
    methods.addAll(
        Engines.exact(
            run -> {
              PbsFragment whole = whole(run.instance(), run.bestSolution());
              return new PbsChocoModel(whole).formulation().map(state -> state.plan(whole.shift));
            },
            (run, engine) -> {
              PbsFragment whole = whole(run.instance(), run.bestSolution());
              return new PbsLinearModel(whole)
                  .withLanes()
                  .formulation()
                  .map(state -> state.plan(whole.shift));
            },
            CrpPbs::unsuited));
    methods.add(
        Engines.lns(
            "reorders one or two stretches in both shops, or one under its bodies and colours",
            PbsNeighbourhoods::new,
            CrpPbs::unsuited));
    methods.addAll(Benders.methods(instance -> unsuited(instance, Engine.MIP)));
    return methods;
  }

  @Override
  public LinearModel linearModel(PbsInstance instance) {
    Engines.requireModel(unsuited(instance, Engine.MIP));
    return new PbsLinearModel(whole(instance, Optional.empty())).withLanes().model;
  }

  @Override
  public ExportedObjective exportedObjective(PbsInstance instance) {
    return ExportedObjective.scaled(objectiveName(), instance.mix().units());
  }

  @Override
  public Generator<PbsInstance> generator() {
    return PbsGenerator.generator(instance -> evidentInfeasibility(instance).isEmpty());
  }

  /** All cars are free. Without a start, any order within the batch limit stands in for one. */
  private static PbsFragment whole(PbsInstance instance, Optional<StoragePlan> start) {
    PbsData shift = new PbsData(instance);
    PbsState current =
        start
            .map(plan -> PbsState.of(shift, plan))
            .orElseGet(() -> PbsState.straight(shift, UpstreamBound.anyOrder(shift)));
    return PbsFragment.whole(shift, current, start.isPresent());
  }

  private static Optional<String> unsuited(PbsInstance instance, Engine engine) {
    return instance.mix().units() > MAX_MODELLED
        ? Optional.of("it has more than %d cars".formatted(MAX_MODELLED))
        : Engines.beyondChoco(engine, instance.worstScore());
  }

  private static Bound<PbsInstance> bound(
      String name, boolean quick, ToLongBiFunction<PbsData, Limits> bound) {
    return new Bound<>(
        name,
        quick,
        (instance, limits) -> Score.of(bound.applyAsLong(new PbsData(instance), limits)));
  }
}
