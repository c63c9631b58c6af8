package takt.resequencing.pbs;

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
import takt.format.Format;
import takt.report.PlanView;
import takt.search.AStar;
import takt.search.Effort;
import takt.search.Engines;
import takt.spec.Score;
import takt.spec.Sense;
import takt.spec.Verdict;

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
        bound("runs", true, (shift, limits) -> Upstream.byCounting(shift)),
        bound("delta", false, (shift, limits) -> new Leveling(shift).bound()),
        bound(
            "two-shops",
            false,
            (shift, limits) ->
                new BestUpstream(shift, new SplittableRandom(1), limits).bound()
                    + new Leveling(shift).bound()),
        bound(
            "pool",
            false,
            (shift, limits) ->
                AStar.search(
                        new PoolTicks(
                            shift, new Leveling(shift), new Upstream(shift, limits.memory())),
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
              Freedom whole = whole(run.instance(), run.bestSolution());
              return new ChocoStorage(whole)
                  .formulation()
                  .map(routing -> routing.plan(whole.shift));
            },
            (run, engine) -> {
              Freedom whole = whole(run.instance(), run.bestSolution());
              return new LinearStorage(whole)
                  .withLanes()
                  .formulation()
                  .map(routing -> routing.plan(whole.shift));
            },
            CrpPbs::unsuited));
    methods.add(
        Engines.lns(
            "reorders one or two stretches in both shops, or one under its bodies and colours",
            PbsWalk::new,
            CrpPbs::unsuited));
    methods.addAll(Benders.methods(instance -> unsuited(instance, Engine.MIP)));
    return methods;
  }

  @Override
  public LinearModel linearModel(PbsInstance instance) {
    Engines.requireModel(unsuited(instance, Engine.MIP));
    return new LinearStorage(whole(instance, Optional.empty())).withLanes().model;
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
  private static Freedom whole(PbsInstance instance, Optional<StoragePlan> start) {
    Shift shift = new Shift(instance);
    Routing current =
        start
            .map(plan -> Routing.of(shift, plan))
            .orElseGet(() -> Routing.straight(shift, Upstream.anyOrder(shift)));
    return Freedom.whole(shift, current, start.isPresent());
  }

  private static Optional<String> unsuited(PbsInstance instance, Engine engine) {
    return instance.mix().units() > MAX_MODELLED
        ? Optional.of("it has more than %d cars".formatted(MAX_MODELLED))
        : Engines.beyondChoco(engine, instance.worstScore());
  }

  private static Bound<PbsInstance> bound(
      String name, boolean quick, ToLongBiFunction<Shift, Limits> bound) {
    return new Bound<>(
        name,
        quick,
        (instance, limits) -> Score.of(bound.applyAsLong(new Shift(instance), limits)));
  }
}
