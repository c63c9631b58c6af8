package takt.solver.balancing;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.core.Bound;
import takt.core.Engine;
import takt.core.Generator;
import takt.core.LinearModel;
import takt.core.Method;
import takt.core.Parameter;
import takt.core.Run;
import takt.core.SearchStatus;
import takt.format.Format;
import takt.format.Json;
import takt.format.balancing.CostAlbpFormat;
import takt.generator.LineTaskGenerator;
import takt.report.Drawing;
import takt.report.Fact;
import takt.report.PlanView;
import takt.report.PrecedenceChart;
import takt.report.TableChart;
import takt.report.Yamazumi;
import takt.report.balancing.LineSummary;
import takt.search.Cooling;
import takt.search.Lns;
import takt.search.RuledProblem;
import takt.solver.balancing.bound.CostBounds;
import takt.solver.balancing.bound.StationCounts;
import takt.solver.balancing.data.CostAlbpData;
import takt.solver.balancing.exact.CostEngines;
import takt.solver.balancing.exact.CostSubsolvers;
import takt.solver.balancing.local.CostNeighbourhoods;
import takt.solver.balancing.local.RuledAnnealer;
import takt.solver.balancing.mip.LineConflictModel;
import takt.solver.balancing.paper.CostHoffmann;
import takt.spec.Score;
import takt.spec.Sense;
import takt.spec.Units;
import takt.spec.Verdict;
import takt.spec.balancing.CostAlbpChecker;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.LineChecker;
import takt.spec.balancing.Tasks;

/** The problem {@code cost-albp}. */
public final class CostAlbp implements RuledProblem<CostAlbpData, LineBalance> {
  private static final int STATION_COST = 100;
  private static final Parameter<Integer> MODELS =
      Parameter.integer("modelCount", 2, 1, CostAlbpFormat.MAX_MODELS, "the number of models");
  private static final Parameter<Integer> RESOURCES =
      Parameter.integer(
          "resourceCount", 1, 0, CostAlbpData.MAX_RESOURCES, "the number of resources");
  private static final Parameter<Integer> PERCENT =
      Parameter.integer("resourcePercent", 25, 0, 100, "the share of tasks that need each");
  private static final Parameter<Integer> COST =
      Parameter.integer(
          "resourceCost",
          100,
          0,
          1_000_000,
          "the cost of each, where a station costs " + STATION_COST);

  @Override
  public String id() {
    return "cost-albp";
  }

  @Override
  public String title() {
    return "Line balancing for several models: the least cost of stations and resources";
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
  public BigDecimal toUser(CostAlbpData instance, long cost) {
    return instance.money().toUser(cost);
  }

  @Override
  public Format<CostAlbpData, LineBalance> format() {
    return new CostAlbpFormat();
  }

  @Override
  public Verdict check(CostAlbpData instance, LineBalance line) {
    return CostAlbpChecker.check(instance, line);
  }

  @Override
  public Optional<String> evidentInfeasibility(CostAlbpData instance) {
    return CostAlbpChecker.obstacle(instance);
  }

  @Override
  public ObjectNode details(CostAlbpData instance, LineBalance line) {
    ObjectNode json = Json.object().put("stations", line.stations().size());
    ObjectNode loads = json.putObject("loads");
    instance
        .models()
        .forEach(
            model ->
                Arrays.stream(LineChecker.sums(instance.tasks(), line, model.times()))
                    .mapToObj(instance.tasks().units()::toUser)
                    .forEach(loads.putArray(model.id())::add));
    ArrayNode resources = json.putArray("resources");
    line.stations().forEach(ids -> resourceIds(instance, ids).forEach(resources.addArray()::add));
    return LineSummary.withMoves(json, instance.tasks(), line);
  }

  @Override
  public PlanView view(CostAlbpData instance, LineBalance line) {
    Units units = instance.tasks().units();
    List<String> heading =
        Stream.of(
                Stream.of("station"),
                instance.models().stream()
                    .map(model -> "%s (%s)".formatted(model.id(), units.format(model.cycleTime()))),
                Stream.of("resources", "tasks"))
            .flatMap(part -> part)
            .toList();
    List<long[]> loads =
        instance.models().stream()
            .map(model -> LineChecker.sums(instance.tasks(), line, model.times()))
            .toList();
    List<List<String>> rows =
        IntStream.range(0, line.stations().size())
            .mapToObj(
                station ->
                    Stream.of(
                            Stream.of(Integer.toString(station + 1)),
                            loads.stream().map(load -> units.format(load[station])),
                            Stream.of(
                                String.join(
                                    ", ", resourceIds(instance, line.stations().get(station))),
                                String.join(", ", line.stations().get(station))))
                        .flatMap(part -> part)
                        .toList())
            .toList();
    return new PlanView(
        Stream.concat(
                Stream.of(new Fact("stations", Integer.toString(rows.size()))),
                LineSummary.movesFact(instance.tasks(), line))
            .toList(),
        new TableChart("Stations", heading, rows),
        () -> drawings(instance, line));
  }

  private static List<Drawing> drawings(CostAlbpData instance, LineBalance line) {
    List<Yamazumi> charts =
        instance.models().stream()
            .map(
                model ->
                    new Yamazumi(
                        "Yamazumi chart of model " + model.id(),
                        LineSummary.loads(
                            instance.tasks(), line, model.times(), model.cycleTime())))
            .toList();
    return Stream.<Drawing>concat(
            charts.stream(), Stream.of(new PrecedenceChart(charts.get(0).loads().stations())))
        .toList();
  }

  @Override
  public List<Bound<CostAlbpData>> bounds() {
    return List.of(
        new Bound<>(
            "packing",
            true,
            (instance, stop) -> Score.of(StationCounts.of(instance).cost(instance))),
        new Bound<>("colgen", false, (instance, stop) -> Score.of(CostBounds.lp(instance, stop))));
  }

  @Override
  public List<Method<CostAlbpData, LineBalance>> methods() {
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
            List.of(),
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

  @Override
  public boolean hasPlantRules(CostAlbpData instance) {
    return instance.tasks().rules().bind();
  }

  @Override
  public long quickMoves(CostAlbpData instance) {
    return RuledAnnealer.quickMoves(instance.tasks());
  }

  /** The annealing takes out stations, and LNS lowers the cost of those that are left. */
  @Override
  public void searchWithinRules(
      Run<CostAlbpData, LineBalance> run, Cooling.Allowance time, SplittableRandom random) {
    CostAlbpData instance = run.instance();
    int fewest = StationCounts.of(instance).stations();
    int[][] line = {RuledAnnealer.wish(run, instance.tasks(), 2 * fewest)};
    int stations =
        run.bestSolution().isEmpty()
            ? instance.tasks().usefulStations()
            : Arrays.stream(line[0]).max().orElseThrow();
    while (stations >= fewest
        && !run.requested()
        && RuledAnnealer.fit(
                instance.target(stations),
                line[0],
                time.share(0.2),
                random,
                found -> line[0] = instance.line(found).stationOf(instance.tasks()))
            == SearchStatus.SOLVED) {
      run.offer(instance.line(line[0]));
      stations = Arrays.stream(line[0]).max().orElseThrow();
    }
    new CostNeighbourhoods(run).improve(run, instance.largestNumber(), time.share(0.5), random);
  }

  @Override
  public Optional<LinearModel> conflictModel(CostAlbpData instance) {
    return LineConflictModel.of(
        instance.tasks(), instance.target(instance.tasks().usefulStations()));
  }

  @Override
  public LinearModel linearModel(CostAlbpData instance) {
    return CostEngines.export(instance);
  }

  @Override
  public Generator<CostAlbpData> generator() {
    return new Generator<>(
        LineTaskGenerator.parametersWith(MODELS, RESOURCES, PERCENT, COST),
        (choices, random) -> {
          Tasks tasks = LineTaskGenerator.draw(choices, random);
          return new CostAlbpData(
              tasks,
              CostAlbpFormat.drawModels(
                  tasks.times(),
                  choices.get(MODELS),
                  choices.get(LineTaskGenerator.CYCLE_TIME),
                  random),
              CostAlbpFormat.numberedResources(choices.get(RESOURCES), choices.get(COST)),
              CostAlbpFormat.drawNeeds(
                  tasks.count(), choices.get(RESOURCES), choices.get(PERCENT), random),
              STATION_COST,
              Units.WHOLE);
        });
  }

  private static List<String> resourceIds(CostAlbpData instance, List<String> station) {
    return CostAlbpChecker.resources(instance, station).stream()
        .map(CostAlbpData.Resource::id)
        .toList();
  }
}
