package takt.solver.balancing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import takt.core.Bound;
import takt.core.Generator;
import takt.core.Limits;
import takt.core.LinearModel;
import takt.core.Method;
import takt.core.Origin;
import takt.core.Pipeline;
import takt.core.Problem;
import takt.core.Remedy;
import takt.core.Run;
import takt.core.Snapshot;
import takt.engine.ChocoFormulation;
import takt.engine.Formulation;
import takt.format.Json;
import takt.format.balancing.RebalanceFormat;
import takt.format.instance.Format;
import takt.generator.LineGenerators;
import takt.report.balancing.LineReport;
import takt.report.balancing.RebalanceReport;
import takt.search.Engines;
import takt.search.UnderRules;
import takt.solver.balancing.bound.MoveBounds;
import takt.solver.balancing.cp.ChocoMoves;
import takt.solver.balancing.cp.OpenLine;
import takt.solver.balancing.data.RebalanceData;
import takt.solver.balancing.exact.CostEngines;
import takt.solver.balancing.exact.LineRepair;
import takt.solver.balancing.exact.RebalanceSearch;
import takt.solver.balancing.local.MoveNeighbourhoods;
import takt.solver.balancing.mip.LineConflictModel;
import takt.solver.balancing.mip.LinearMoves;
import takt.solver.balancing.mip.LinearStations;
import takt.solver.open.OpenModel;
import takt.spec.Score;
import takt.spec.Sense;
import takt.spec.Units;
import takt.spec.Verdict;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.RebalanceChecker;
import takt.spec.balancing.RebalanceInstance;
import takt.spec.balancing.Salbp2Instance;

/** The problem {@code rebalance}. */
public final class Rebalance extends LineProblem<RebalanceInstance, RebalanceData> {
  @Override
  public String id() {
    return "rebalance";
  }

  @Override
  public String title() {
    return "Rebalancing a running line: the cheapest moves that reach a cycle time";
  }

  @Override
  public String objectiveName() {
    return "cost of moves";
  }

  @Override
  public BigDecimal toUser(RebalanceInstance instance, long cost) {
    return instance.money().toUser(cost);
  }

  @Override
  public Format<RebalanceInstance, LineBalance> format() {
    return new RebalanceFormat();
  }

  @Override
  public Verdict check(RebalanceInstance instance, LineBalance line) {
    return RebalanceChecker.check(instance, line);
  }

  @Override
  public Optional<String> evidentInfeasibility(RebalanceInstance instance) {
    return RebalanceChecker.evidentInfeasibility(instance);
  }

  /** Without plant rules the cycle time is the only cause, and the remedy says more. */
  @Override
  public Optional<LinearModel> conflictModel(RebalanceInstance instance) {
    return instance.tasks().hasRules()
        ? LineConflictModel.of(instance.tasks(), data(instance).target())
        : Optional.empty();
  }

  /** The best cycle time of the same stations under the same rules, which is {@code salbp-2}. */
  @Override
  public Optional<Remedy> remedy(RebalanceInstance instance, Limits limits, int threads) {
    Salbp2Instance line = instance.line();
    Problem<Salbp2Instance, LineBalance> problem = UnderRules.ifAny(new Salbp2(), line);
    Run<Salbp2Instance, LineBalance> run =
        Run.standalone(
            line,
            Sense.MIN,
            plan -> problem.check(line, plan),
            limits,
            threads,
            Origin.of(Method.AUTO));
    run.as(Origin.INPUT).offerBound(instance.cycleTime() + 1L);
    Snapshot<LineBalance> end =
        Pipeline.solve(problem, problem.method(Method.AUTO), run, null, false);
    Units units = instance.tasks().units();
    long bound = run.boundOr(0);
    return run.bestScore()
        .map(
            best ->
                new Remedy(
                    end.isOptimal()
                        ? "the best cycle time is %s.".formatted(units.format(bound))
                        : "the best cycle time that was found is %s, and none is below %s."
                            .formatted(units.format(best.value()), units.format(bound)),
                    Json.object()
                        .put("bestCycleTime", units.toUser(best.value()))
                        .put("cycleTimeBound", units.toUser(bound))));
  }

  @Override
  public LinearModel linearModel(RebalanceInstance instance) {
    RebalanceData data = data(instance);
    Engines.requireModel(tooLarge(data));
    return LinearMoves.of(data, data.windows(), null).model();
  }

  @Override
  public Generator<RebalanceInstance> generator() {
    return LineGenerators.rebalance();
  }

  @Override
  List<Bound<RebalanceData>> boundsOnData() {
    return List.of(
        new Bound<>("shedding", true, (instance, stop) -> Score.of(MoveBounds.shedding(instance))),
        new Bound<>(
            "lagrangian",
            false,
            (instance, stop) -> Score.of(MoveBounds.lagrangian(instance, stop))));
  }

  @Override
  List<Method<RebalanceData, LineBalance>> methodsOnData() {
    List<Method<RebalanceData, LineBalance>> methods = new ArrayList<>();
    methods.add(
        new Method<>(
            Method.AUTO,
            Method.Kind.EXACT,
            "dp beside annealing",
            List.of(),
            run -> RebalanceSearch.solve(run, true)));
    methods.addAll(
        Engines.exact(
            Rebalance::choco,
            (run, engine) -> linear(run),
            (instance, engine) ->
                tooLarge(instance).or(() -> CostEngines.beyondEngine(instance, engine))));
    methods.add(
        new Method<>(
            Method.HEURISTIC,
            Method.Kind.CONSTRUCTIVE,
            "a short annealing and narrow beams; the warm start",
            List.of(),
            RebalanceSearch::heuristic));
    methods.add(
        Engines.lns(
            "moves the tasks of a few stations at a time",
            MoveNeighbourhoods::new,
            CostEngines::beyondEngine));
    methods.add(
        new Method<RebalanceData, LineBalance>(
                "dp",
                Method.Kind.EXACT,
                "dynamic programming over sets of tasks with priced moves, as a widening beam",
                RebalanceSearch.PARAMETERS,
                run -> RebalanceSearch.solve(run, false))
            .admitting(RebalanceSearch::requireAffordable));
    return methods.stream().map(Method::keepingPlantRules).toList();
  }

  @Override
  Optional<OpenModel<LineBalance>> openData(
      RebalanceData instance, @Nullable Score limit, Random random) {
    return OpenLine.ofMoves(instance, limit, random);
  }

  @Override
  Optional<LineBalance> repairData(RebalanceData instance, LineBalance broken, Limits limits) {
    return LineRepair.near(instance.cycles(), instance.cycleTime(), broken, limits);
  }

  @Override
  boolean givesStations(RebalanceData instance) {
    return true;
  }

  @Override
  LineReport report(RebalanceInstance instance, LineBalance line) {
    return new RebalanceReport(instance, line);
  }

  @Override
  RebalanceData data(RebalanceInstance instance) {
    return new RebalanceData(instance);
  }

  private static ChocoFormulation<LineBalance> choco(Run<RebalanceData, LineBalance> run) {
    RebalanceData instance = run.instance();
    return ChocoMoves.of(
            instance, instance.windows(), instance.highestCost(), new Random(run.seed()))
        .map(instance::line);
  }

  private static Formulation<LineBalance> linear(Run<RebalanceData, LineBalance> run) {
    RebalanceData instance = run.instance();
    int[] hint = run.bestSolution().map(instance.cycles()::stationOf).orElse(null);
    return LinearMoves.of(instance, instance.windows(), hint).map(instance::line);
  }

  private static Optional<String> tooLarge(RebalanceData instance) {
    return CostEngines.tooLarge(instance.windows(), LinearStations.MAX_CELLS);
  }
}
