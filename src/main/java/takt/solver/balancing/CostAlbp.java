package takt.solver.balancing;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import takt.core.Bound;
import takt.core.Engine;
import takt.core.Generator;
import takt.core.Limits;
import takt.core.LinearModel;
import takt.core.Method;
import takt.core.Run;
import takt.format.balancing.CostAlbpFormat;
import takt.format.instance.Format;
import takt.generator.LineGenerators;
import takt.report.balancing.CostAlbpReport;
import takt.report.balancing.LineReport;
import takt.search.Cooling;
import takt.search.Lns;
import takt.solver.balancing.bound.CostBounds;
import takt.solver.balancing.bound.StationCounts;
import takt.solver.balancing.cp.OpenLine;
import takt.solver.balancing.data.CostAlbpData;
import takt.solver.balancing.data.CostStations;
import takt.solver.balancing.exact.CostEngines;
import takt.solver.balancing.exact.CostSubsolvers;
import takt.solver.balancing.exact.LineRepair;
import takt.solver.balancing.local.CostNeighbourhoods;
import takt.solver.balancing.local.RuledDescent;
import takt.solver.balancing.mip.LineConflictModel;
import takt.solver.balancing.paper.CostHoffmann;
import takt.solver.open.OpenModel;
import takt.spec.Score;
import takt.spec.Verdict;
import takt.spec.balancing.CostAlbpChecker;
import takt.spec.balancing.CostAlbpInstance;
import takt.spec.balancing.LineBalance;

/** The problem {@code cost-albp}. */
public final class CostAlbp extends PartlyRuledLineProblem<CostAlbpInstance, CostAlbpData> {

  @Override
  public String id() {
    return "cost-albp";
  }

  @Override
  public String title() {
    return "Line balancing for several models: the least cost of stations and resources";
  }

  @Override
  public String objectiveName() {
    return "cost";
  }

  @Override
  public BigDecimal toUser(CostAlbpInstance instance, long cost) {
    return instance.money().toUser(cost);
  }

  @Override
  public Format<CostAlbpInstance, LineBalance> format() {
    return new CostAlbpFormat();
  }

  @Override
  public Verdict check(CostAlbpInstance instance, LineBalance line) {
    return CostAlbpChecker.check(instance, line);
  }

  @Override
  public Optional<String> evidentInfeasibility(CostAlbpInstance instance) {
    return CostAlbpChecker.evidentInfeasibility(instance);
  }

  @Override
  Optional<OpenModel<LineBalance>> openData(
      CostAlbpData instance, @Nullable Score limit, Random random) {
    return OpenLine.ofCost(instance, limit, random);
  }

  @Override
  Optional<LineBalance> repairData(CostAlbpData instance, LineBalance broken, Limits limits) {
    return LineRepair.near(new CostStations(instance), broken, limits);
  }

  @Override
  boolean givesStations(CostAlbpData instance) {
    return false;
  }

  @Override
  List<Bound<CostAlbpData>> boundsOnData() {
    return List.of(
        new Bound<>(
            "packing",
            true,
            (instance, stop) -> Score.of(StationCounts.of(instance).cost(instance))),
        new Bound<>("colgen", false, (instance, stop) -> Score.of(CostBounds.lp(instance, stop))));
  }

  @Override
  List<Method<CostAlbpData, LineBalance>> methodsOnData() {
    Method<CostAlbpData, LineBalance> eda = CostHoffmann.eda();
    return List.of(
        new Method<>(
            "auto",
            Method.Kind.EXACT,
            "bdp guided by the LP's prices, beside annealing and the bounds",
            List.of(),
            run -> CostSubsolvers.solve(run, true)),
        CostEngines.method(
            "station variables, bin packing per model and nValues per resource on Choco",
            Engine.CHOCO),
        CostEngines.method("the assignment model on CP-SAT", Engine.CPSAT),
        CostEngines.method("the assignment model on SCIP", Engine.MIP),
        new Method<>(
            "heuristic",
            Method.Kind.CONSTRUCTIVE,
            "narrow beams from both ends; the warm start",
            List.of(),
            CostSubsolvers::heuristic),
        Lns.<CostAlbpData, LineBalance, int[]>method(
                "shares out a few stations' tasks at a time", CostNeighbourhoods::new)
            .admitting(run -> CostEngines.requireSmallNumbers(run, run.get(Lns.ENGINE))),
        new Method<>(
            "bdp",
            Method.Kind.EXACT,
            "dynamic programming over sets of tasks, as a widening beam and in full",
            List.of(CostSubsolvers.OFF),
            run -> CostSubsolvers.solve(run, false)),
        CostHoffmann.multiStart(),
        eda,
        new Method<>(
            "colgen",
            Method.Kind.CONSTRUCTIVE,
            "the bound of the LP over station loads for up to half the time, then eda",
            eda.parameters(),
            run -> {
              run.offerBound(CostBounds.lp(run.instance(), run.within(run.secondsLeft() / 2)));
              eda.body().accept(run.as("eda"));
            }));
  }

  /** The annealing takes out stations, and LNS lowers the cost of those that are left. */
  @Override
  void searchDataWithinRules(
      Run<CostAlbpData, LineBalance> run, Cooling.Allowance time, SplittableRandom random) {
    RuledDescent.removeStations(run, time, random);
    new CostNeighbourhoods(run)
        .improve(run, run.instance().largestNumber(), time.share(0.5), random);
  }

  @Override
  public Optional<LinearModel> conflictModel(CostAlbpInstance instance) {
    return LineConflictModel.of(
        instance.tasks(), data(instance).target(instance.tasks().usefulStations()));
  }

  @Override
  public LinearModel linearModel(CostAlbpInstance instance) {
    return CostEngines.export(data(instance));
  }

  @Override
  public Generator<CostAlbpInstance> generator() {
    return LineGenerators.costAlbp();
  }

  @Override
  LineReport report(CostAlbpInstance instance, LineBalance line) {
    return new CostAlbpReport(instance, line);
  }

  @Override
  CostAlbpData data(CostAlbpInstance instance) {
    return new CostAlbpData(instance);
  }
}
