package takt.resequencing.pbs;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToLongBiFunction;
import java.util.stream.IntStream;
import takt.core.Bound;
import takt.core.Engine;
import takt.core.ExportedObjective;
import takt.core.Generator;
import takt.core.Limits;
import takt.core.LinearModel;
import takt.core.Method;
import takt.core.Problem;
import takt.format.Format;
import takt.format.Json;
import takt.report.Fact;
import takt.report.PlanView;
import takt.search.AStar;
import takt.search.Effort;
import takt.search.Engines;
import takt.spec.Score;
import takt.spec.Sense;
import takt.spec.Units;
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
  public Optional<String> evidentInfeasibility(PbsInstance instance) {
    Shift shift = new Shift(instance);
    return IntStream.range(0, shift.colors.size())
        .filter(
            color ->
                Upstream.runs(shift, shift.carsOfColor(color)) - 1
                    > shift.cars - shift.carsOfColor(color))
        .mapToObj(
            color ->
                "%d cars have the colour \"%s\", and the other %d cannot split them into runs of at most %d."
                    .formatted(
                        shift.carsOfColor(color),
                        shift.colors.get(color),
                        shift.cars - shift.carsOfColor(color),
                        shift.limit))
        .findFirst();
  }

  @Override
  public BigDecimal toUser(PbsInstance instance, long entry) {
    return Units.plain(
        BigDecimal.valueOf(entry)
            .divide(BigDecimal.valueOf(instance.mix().units()), 9, RoundingMode.HALF_UP));
  }

  @Override
  public ObjectNode details(PbsInstance instance, StoragePlan plan) {
    PbsChecker checker = new PbsChecker(instance, plan);
    ObjectNode json =
        Json.object()
            .put("bodyChanges", checker.bodyChanges())
            .put("colorChanges", checker.colorChanges())
            .put("deviation", toUser(instance, checker.deviation()));
    checker.assemblySequence().forEach(json.putArray("assemblySequence")::add);
    return json.set("steps", checker.steps().json());
  }

  @Override
  public PlanView view(PbsInstance instance, StoragePlan plan) {
    PbsChecker checker = new PbsChecker(instance, plan);
    return new PlanView(
        List.of(
            new Fact("body changes", Long.toString(checker.bodyChanges())),
            new Fact("colour changes", Long.toString(checker.colorChanges())),
            new Fact("deviation", toUser(instance, checker.deviation()).toPlainString())),
        checker.steps().chart(),
        checker::drawings);
  }

  @Override
  public List<Bound<PbsInstance>> bounds() {
    return List.of(
        bound(
            "runs",
            true,
            (shift, stop) -> new Upstream(shift).estimate(shift.pairDemand, Shift.NONE, 0)),
        bound("delta", false, (shift, stop) -> new Leveling(shift).bound()),
        bound(
            "two-shops",
            false,
            (shift, stop) ->
                new BestUpstream(shift, new SplittableRandom(1), stop).bound()
                    + new Leveling(shift).bound()),
        bound(
            "pool",
            false,
            (shift, stop) ->
                AStar.search(
                        new PoolTicks(shift, new Leveling(shift), new Upstream(shift)),
                        BOUND_WIDTH,
                        () -> Long.MAX_VALUE,
                        Effort.unlimited(stop),
                        stop.memory())
                    .bound()));
  }

  @Override
  public List<Method<PbsInstance, StoragePlan>> methods() {
    List<Method<PbsInstance, StoragePlan>> methods = new ArrayList<>(PbsSearch.methods());
    methods.addAll(
        Engines.exact(
            run -> {
              Freedom whole = Freedom.whole(new Shift(run.instance()), run.bestSolution());
              return new ChocoStorage(whole)
                  .formulation()
                  .map(routing -> routing.plan(whole.shift));
            },
            (run, engine) -> {
              Freedom whole = Freedom.whole(new Shift(run.instance()), run.bestSolution());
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
    return new LinearStorage(Freedom.whole(new Shift(instance), Optional.empty()))
        .withLanes()
        .model;
  }

  @Override
  public ExportedObjective exportedObjective(PbsInstance instance) {
    return ExportedObjective.scaled(objectiveName(), instance.mix().units());
  }

  @Override
  public Generator<PbsInstance> generator() {
    return PbsGenerator.generator(instance -> evidentInfeasibility(instance).isEmpty());
  }

  private static Optional<String> unsuited(PbsInstance instance, Engine engine) {
    return instance.mix().units() > MAX_MODELLED
        ? Optional.of("it has more than %d cars".formatted(MAX_MODELLED))
        : Engines.beyondChoco(engine, new Shift(instance).worstScore());
  }

  private static Bound<PbsInstance> bound(
      String name, boolean quick, ToLongBiFunction<Shift, Limits> bound) {
    return new Bound<>(
        name, quick, (instance, stop) -> Score.of(bound.applyAsLong(new Shift(instance), stop)));
  }
}
