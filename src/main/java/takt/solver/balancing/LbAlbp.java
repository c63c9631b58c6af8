package takt.solver.balancing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import takt.core.Bound;
import takt.core.Engine;
import takt.core.ExportedObjective;
import takt.core.Generator;
import takt.core.LinearModel;
import takt.core.Method;
import takt.core.Parameter;
import takt.core.Run;
import takt.engine.Choco;
import takt.format.Format;
import takt.format.balancing.LbAlbpFormat;
import takt.generator.LineTaskGenerator;
import takt.report.Fact;
import takt.report.PlanView;
import takt.report.balancing.LineSummary;
import takt.search.Cooling;
import takt.search.Lns;
import takt.search.RuledProblem;
import takt.solver.balancing.bound.LineBounds;
import takt.solver.balancing.data.LbAlbpData;
import takt.solver.balancing.data.LevelFragment;
import takt.solver.balancing.data.Profiles;
import takt.solver.balancing.data.Salbp2Data;
import takt.solver.balancing.exact.ProfileSubsolvers;
import takt.solver.balancing.local.ProfileNeighbourhoods;
import takt.solver.balancing.local.RuledAnnealer;
import takt.solver.balancing.mip.LineConflictModel;
import takt.solver.balancing.mip.LinearStations;
import takt.solver.balancing.paper.Grasp;
import takt.solver.balancing.paper.ScatterSearch;
import takt.solver.balancing.paper.TabuSearch;
import takt.solver.balancing.paper.Vlspa;
import takt.spec.Names;
import takt.spec.Sense;
import takt.spec.Verdict;
import takt.spec.balancing.LbAlbpChecker;
import takt.spec.balancing.LineBalance;

/** The problem {@code lb-albp}. */
public final class LbAlbp implements RuledProblem<LbAlbpData, LineBalance> {
  private static final Parameter<Integer> STATIONS =
      Parameter.integer("stations", 10, 1, LbAlbpData.MAX_STATIONS, "the number of stations");

  @Override
  public String id() {
    return "lb-albp";
  }

  @Override
  public String title() {
    return "Line balancing: the heaviest station as light as possible, then the next";
  }

  @Override
  public Sense sense() {
    return Sense.MIN;
  }

  @Override
  public String objectiveName() {
    return "loads, heaviest first";
  }

  @Override
  public BigDecimal toUser(LbAlbpData instance, long load) {
    return instance.tasks().units().toUser(load);
  }

  @Override
  public Format<LbAlbpData, LineBalance> format() {
    return new LbAlbpFormat();
  }

  @Override
  public Verdict check(LbAlbpData instance, LineBalance line) {
    return LbAlbpChecker.check(instance, line);
  }

  @Override
  public ObjectNode details(LbAlbpData instance, LineBalance line) {
    long[] profile = LbAlbpChecker.profile(instance, line);
    double smoothness =
        Math.sqrt(Profiles.squares(Arrays.stream(profile).map(load -> profile[0] - load).toArray()))
            / instance.tasks().units().parts();
    ObjectNode json =
        summary(instance, line)
            .details()
            .put("delta", Profiles.delta(profile, instance.ideal(0)))
            .put("smoothnessIndex", smoothness);
    Arrays.stream(Arrays.copyOf(instance.ideal(0), profile.length))
        .mapToObj(instance.tasks().units()::toUser)
        .forEach(json.putArray("idealLoads")::add);
    return json;
  }

  @Override
  public PlanView view(LbAlbpData instance, LineBalance line) {
    return summary(instance, line)
        .view(
            new Fact(
                "delta",
                String.format(
                    Locale.ROOT,
                    "%.5f",
                    Profiles.delta(LbAlbpChecker.profile(instance, line), instance.ideal(0)))));
  }

  /** A bound on the cycle time of SALBP-2 is one on the first entry. */
  @Override
  public List<Bound<LbAlbpData>> bounds() {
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
  public List<Method<LbAlbpData, LineBalance>> methods() {
    return List.of(
        new Method<>(
            "auto",
            Method.Kind.EXACT,
            "dp and windows of stations, beside the search of salbp-2 for the first entry",
            List.of(),
            run -> ProfileSubsolvers.solve(run, true)),
        levels("one level after another on Choco", Engine.CHOCO),
        levels("one level after another on CP-SAT", Engine.CPSAT),
        levels("one level after another on SCIP", Engine.MIP),
        new Method<>(
            "heuristic",
            Method.Kind.CONSTRUCTIVE,
            "narrow beams for the cycle time, then moves and swaps; the warm start",
            List.of(),
            ProfileSubsolvers::heuristic),
        Lns.<LbAlbpData, LineBalance, int[]>method(
                "levels a few stations at a time", ProfileNeighbourhoods::new)
            .admitting(run -> requireSmallTimes(run, run.get(Lns.ENGINE))),
        new Method<>(
            "dp",
            Method.Kind.EXACT,
            "dynamic programming over sets of tasks, as a widening beam and in full",
            List.of(),
            run -> ProfileSubsolvers.solve(run, false)),
        Grasp.method(),
        TabuSearch.method(),
        ScatterSearch.method(),
        Vlspa.method());
  }

  @Override
  public boolean hasPlantRules(LbAlbpData instance) {
    return instance.tasks().rules().bind();
  }

  @Override
  public long quickMoves(LbAlbpData instance) {
    return RuledAnnealer.quickMoves(instance.tasks());
  }

  @Override
  public void searchWithinRules(
      Run<LbAlbpData, LineBalance> run, Cooling.Allowance time, SplittableRandom random) {
    Run<Salbp2Data, LineBalance> bottleneck = ProfileSubsolvers.bottleneck(run);
    run.bestSolution().ifPresent(bottleneck::offer);
    RuledAnnealer.descend(bottleneck, time, random);
    new ProfileNeighbourhoods(run)
        .improve(run, run.instance().tasks().totalTime(), time.share(0.5), random);
  }

  @Override
  public Optional<LinearModel> conflictModel(LbAlbpData instance) {
    return LineConflictModel.of(instance.tasks(), instance.loosest());
  }

  /** The first level, which is SALBP-2. */
  @Override
  public LinearModel linearModel(LbAlbpData instance) {
    return new Salbp2().linearModel(instance.bottleneck());
  }

  @Override
  public ExportedObjective exportedObjective(LbAlbpData instance) {
    return ExportedObjective.scaled(
        "heaviest load",
        new Salbp2().exportedObjective(instance.bottleneck()).divisor(),
        "The model does not level the other loads.");
  }

  @Override
  public Generator<LbAlbpData> generator() {
    return new Generator<>(
        LineTaskGenerator.parametersWith(STATIONS),
        (choices, random) ->
            new LbAlbpData(
                new Salbp2Data(LineTaskGenerator.draw(choices, random), choices.get(STATIONS))));
  }

  private static Method<LbAlbpData, LineBalance> levels(String description, Engine engine) {
    return Method.<LbAlbpData, LineBalance>of(
            engine, description, List.of(), run -> LevelFragment.solve(run, engine))
        .admitting(
            run -> {
              requireSmallTimes(run, engine);
              if ((long) run.instance().tasks().count() * run.instance().stations()
                  > LinearStations.MAX_CELLS) {
                throw run.decline(
                    "%d tasks by %d stations is too large a model"
                        .formatted(run.instance().tasks().count(), run.instance().stations()),
                    "lns or auto");
              }
            });
  }

  private static void requireSmallTimes(Run<LbAlbpData, LineBalance> run, Engine engine) {
    if (engine != Engine.CPSAT && run.instance().tasks().totalTime() > Choco.LARGEST_NUMBER / 4) {
      throw run.decline(
          "its times are too large for the engine " + Names.label(engine), "cpsat or auto");
    }
  }

  private static LineSummary summary(LbAlbpData instance, LineBalance line) {
    return new LineSummary(
        instance.tasks(),
        line,
        LbAlbpChecker.profile(instance, line)[0],
        Math.max(instance.bottleneck().stations(), line.stations().size()));
  }
}
