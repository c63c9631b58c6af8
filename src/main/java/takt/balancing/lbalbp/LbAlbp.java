package takt.balancing.lbalbp;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import takt.balancing.Line;
import takt.balancing.LineSummary;
import takt.balancing.TaskGenerator;
import takt.balancing.salbp2.Salbp2;
import takt.balancing.salbp2.Salbp2Instance;
import takt.balancing.simple.LineRulebook;
import takt.balancing.simple.LinearStations;
import takt.balancing.simple.RuledAnnealer;
import takt.balancing.simple.SimpleLineBounds;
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
import takt.report.Fact;
import takt.report.PlanView;
import takt.search.Cooling;
import takt.search.Lns;
import takt.search.RuledProblem;
import takt.spec.Names;
import takt.spec.Sense;
import takt.spec.Verdict;

/** The problem {@code lb-albp}. */
public final class LbAlbp implements RuledProblem<LbAlbpInstance, Line> {
  private static final Parameter<Integer> STATIONS =
      Parameter.integer("stations", 10, 1, LbAlbpInstance.MAX_STATIONS, "the number of stations");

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
  public BigDecimal toUser(LbAlbpInstance instance, long load) {
    return instance.tasks().units().toUser(load);
  }

  @Override
  public Format<LbAlbpInstance, Line> format() {
    return new LbAlbpFormat();
  }

  @Override
  public Verdict check(LbAlbpInstance instance, Line line) {
    return LbAlbpChecker.check(instance, line);
  }

  @Override
  public ObjectNode details(LbAlbpInstance instance, Line line) {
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
  public PlanView view(LbAlbpInstance instance, Line line) {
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
  public List<Bound<LbAlbpInstance>> bounds() {
    return Stream.concat(
            Stream.of(
                new Bound<LbAlbpInstance>(
                    "ideal", true, (instance, stop) -> instance.score(instance.ideal(0)))),
            SimpleLineBounds.<Salbp2Instance>all().stream()
                .skip(1)
                .map(
                    bound ->
                        new Bound<LbAlbpInstance>(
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
  public List<Method<LbAlbpInstance, Line>> methods() {
    return List.of(
        new Method<>(
            "auto",
            Method.Kind.EXACT,
            "dp and windows of stations, beside the search of salbp-2 for the first entry",
            List.of(),
            run -> Leveller.solve(run, true)),
        levels("one level after another on Choco", Engine.CHOCO),
        levels("one level after another on CP-SAT", Engine.CPSAT),
        levels("one level after another on SCIP", Engine.MIP),
        new Method<>(
            "heuristic",
            Method.Kind.CONSTRUCTIVE,
            "narrow beams for the cycle time, then moves and swaps; the warm start",
            List.of(),
            Leveller::heuristic),
        Lns.<LbAlbpInstance, Line, int[]>method("levels a few stations at a time", LevelWalk::new)
            .admitting(run -> requireSmallTimes(run, run.get(Lns.ENGINE))),
        new Method<>(
            "dp",
            Method.Kind.EXACT,
            "dynamic programming over sets of tasks, as a widening beam and in full",
            List.of(),
            run -> Leveller.solve(run, false)),
        Grasp.method(),
        Tabu.method(),
        Scatter.method(),
        Splitting.method());
  }

  @Override
  public boolean hasPlantRules(LbAlbpInstance instance) {
    return instance.tasks().rules().bind();
  }

  @Override
  public long quickMoves(LbAlbpInstance instance) {
    return RuledAnnealer.quickMoves(instance.tasks());
  }

  @Override
  public void searchWithinRules(
      Run<LbAlbpInstance, Line> run, Cooling.Allowance time, SplittableRandom random) {
    Run<Salbp2Instance, Line> bottleneck = Leveller.bottleneck(run);
    run.bestSolution().ifPresent(bottleneck::offer);
    RuledAnnealer.descend(bottleneck, time, random);
    new LevelWalk(run).improve(run, run.instance().tasks().totalTime(), time.share(0.5), random);
  }

  @Override
  public Optional<LinearModel> conflictModel(LbAlbpInstance instance) {
    return LineRulebook.of(instance.tasks(), instance.loosest());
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
    return new Generator<>(
        TaskGenerator.parametersWith(STATIONS),
        (choices, random) ->
            new LbAlbpInstance(
                new Salbp2Instance(TaskGenerator.draw(choices, random), choices.get(STATIONS))));
  }

  private static Method<LbAlbpInstance, Line> levels(String description, Engine engine) {
    return Method.<LbAlbpInstance, Line>of(
            engine, description, List.of(), run -> LevelModels.solve(run, engine))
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

  private static void requireSmallTimes(Run<LbAlbpInstance, Line> run, Engine engine) {
    if (engine != Engine.CPSAT && run.instance().tasks().totalTime() > Choco.LARGEST_NUMBER / 4) {
      throw run.decline(
          "its times are too large for the engine " + Names.label(engine), "cpsat or auto");
    }
  }

  private static LineSummary summary(LbAlbpInstance instance, Line line) {
    return new LineSummary(
        instance.tasks(),
        line,
        LbAlbpChecker.profile(instance, line)[0],
        Math.max(instance.bottleneck().stations(), line.stations().size()));
  }
}
