package takt.solver.balancing;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import takt.core.Bound;
import takt.core.Engine;
import takt.core.ExportedObjective;
import takt.core.Generator;
import takt.core.Limits;
import takt.core.LinearModel;
import takt.core.Method;
import takt.core.Run;
import takt.format.balancing.LbAlbpFormat;
import takt.format.instance.Format;
import takt.generator.LineGenerators;
import takt.report.balancing.LbAlbpReport;
import takt.report.balancing.LineReport;
import takt.search.Cooling;
import takt.search.Lns;
import takt.solver.balancing.bound.LineBounds;
import takt.solver.balancing.cp.OpenLine;
import takt.solver.balancing.data.LbAlbpData;
import takt.solver.balancing.data.Salbp2Data;
import takt.solver.balancing.exact.Bbr;
import takt.solver.balancing.exact.LevelByLevel;
import takt.solver.balancing.exact.LineRepair;
import takt.solver.balancing.exact.ProfileSubsolvers;
import takt.solver.balancing.local.ProfileNeighbourhoods;
import takt.solver.balancing.local.RuledDescent;
import takt.solver.balancing.mip.LineConflictModel;
import takt.solver.balancing.paper.Grasp;
import takt.solver.balancing.paper.ScatterSearch;
import takt.solver.balancing.paper.TabuSearch;
import takt.solver.balancing.paper.Vlspa;
import takt.solver.open.OpenModel;
import takt.spec.Score;
import takt.spec.Verdict;
import takt.spec.balancing.LbAlbpChecker;
import takt.spec.balancing.LbAlbpInstance;
import takt.spec.balancing.LineBalance;

/** The problem {@code lb-albp}. */
public final class LbAlbp extends PartlyRuledLineProblem<LbAlbpInstance, LbAlbpData> {

  @Override
  public String id() {
    return "lb-albp";
  }

  @Override
  public String title() {
    return "Line balancing: the heaviest station as light as possible, then the next";
  }

  @Override
  public String objectiveName() {
    return "loads, heaviest first";
  }

  @Override
  public BigDecimal toUser(LbAlbpInstance instance, long load) {
    return instance.tasks().units().toUser(load);
  }

  @Override
  public Format<LbAlbpInstance, LineBalance> format() {
    return new LbAlbpFormat();
  }

  @Override
  public Verdict check(LbAlbpInstance instance, LineBalance line) {
    return LbAlbpChecker.check(instance, line);
  }

  /** A bound on the cycle time of SALBP-2 is one on the first entry. */
  @Override
  List<Bound<LbAlbpData>> boundsOnData() {
    return Stream.concat(
            Stream.of(
                new Bound<LbAlbpData>(
                    "ideal", true, (instance, stop) -> instance.score(instance.ideal(0)))),
            LineBounds.<Salbp2Data>all().stream()
                .skip(1)
                .map(
                    bound ->
                        new Bound<LbAlbpData>(
                            bound.name(),
                            bound.quick(),
                            bound.engine(),
                            (instance, stop) ->
                                instance.score(
                                    instance.ideal(
                                        bound
                                            .computation()
                                            .compute(instance.bottleneck(), stop)
                                            .value())))))
        .toList();
  }

  @Override
  List<Method<LbAlbpData, LineBalance>> methodsOnData() {
    return List.of(
        new Method<>(
            "auto",
            Method.Kind.EXACT,
            "dp and windows of stations, beside the search of salbp-2 for the first entry",
            List.of(),
            run -> ProfileSubsolvers.solve(run, true)),
        LevelByLevel.method("one level after another on Choco", Engine.CHOCO),
        LevelByLevel.method("one level after another on CP-SAT", Engine.CPSAT),
        LevelByLevel.method("one level after another on SCIP", Engine.MIP),
        new Method<>(
            "heuristic",
            Method.Kind.CONSTRUCTIVE,
            "narrow beams for the cycle time, then moves and swaps; the warm start",
            List.of(),
            ProfileSubsolvers::heuristic),
        Lns.<LbAlbpData, LineBalance, int[]>method(
                "levels a few stations at a time", ProfileNeighbourhoods::new)
            .admitting(run -> LevelByLevel.requireSmallTimes(run, run.get(Lns.ENGINE))),
        new Method<>(
            "dp",
            Method.Kind.EXACT,
            "dynamic programming over sets of tasks, as a widening beam and in full",
            List.of(ProfileSubsolvers.OFF),
            run -> ProfileSubsolvers.solve(run, false)),
        Grasp.method(),
        TabuSearch.method(),
        ScatterSearch.method(),
        Vlspa.method());
  }

  @Override
  void searchDataWithinRules(
      Run<LbAlbpData, LineBalance> run, Cooling.Allowance time, SplittableRandom random) {
    Run<Salbp2Data, LineBalance> bottleneck = ProfileSubsolvers.bottleneck(run);
    run.bestSolution().ifPresent(bottleneck::offer);
    RuledDescent.descend(bottleneck, time, random);
    new ProfileNeighbourhoods(run)
        .improve(run, run.instance().tasks().totalTime(), time.share(0.5), random);
  }

  /** The station search proves the heaviest load. */
  @Override
  public void boundWithinRules(Run<LbAlbpInstance, LineBalance> run) {
    Run<Salbp2Data, LineBalance> bottleneck =
        ProfileSubsolvers.bottleneck(run.on(data(run.instance())).as("bbr"));
    run.bestSolution().ifPresent(bottleneck::offer);
    Bbr.portfolio(bottleneck, false).run(run.threads(), bottleneck);
  }

  @Override
  public Optional<LinearModel> conflictModel(LbAlbpInstance instance) {
    return LineConflictModel.of(instance.tasks(), data(instance).loosest());
  }

  /** The first level, which is SALBP-2. */
  @Override
  public LinearModel linearModel(LbAlbpInstance instance) {
    return new Salbp2().linearModel(instance.bottleneck());
  }

  @Override
  public ExportedObjective exportedObjective(LbAlbpInstance instance) {
    return ExportedObjective.scaled(
        "heaviest load",
        new Salbp2().exportedObjective(instance.bottleneck()).divisor(),
        "The model does not level the other loads.");
  }

  @Override
  public Generator<LbAlbpInstance> generator() {
    return LineGenerators.lbAlbp();
  }

  @Override
  Optional<OpenModel<LineBalance>> openData(
      LbAlbpData instance, @Nullable Score limit, Random random) {
    return OpenLine.ofProfile(instance, limit, random);
  }

  @Override
  Optional<LineBalance> repairData(LbAlbpData instance, LineBalance broken, Limits limits) {
    return LineRepair.near(instance.bottleneck(), broken, limits);
  }

  @Override
  boolean givesStations(LbAlbpData instance) {
    return true;
  }

  @Override
  LineReport report(LbAlbpInstance instance, LineBalance line) {
    return new LbAlbpReport(instance, line);
  }

  @Override
  LbAlbpData data(LbAlbpInstance instance) {
    return new LbAlbpData(instance);
  }
}
