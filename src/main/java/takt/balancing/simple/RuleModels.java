package takt.balancing.simple;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import takt.balancing.Line;
import takt.balancing.LineRules;
import takt.balancing.PrecedenceGraph;
import takt.balancing.Target;
import takt.balancing.Task;
import takt.balancing.Tasks;
import takt.balancing.station.Windows;
import takt.core.LinearModel;
import takt.core.LinearModel.Sum;
import takt.core.Run;
import takt.engine.Budget;
import takt.engine.Ending;
import takt.engine.Formulation;
import takt.search.Lns;

/** The plant's rules in the engines' models. */
public final class RuleModels {
  private static final long MAX_EXPLAINED_CELLS = 60_000;

  private RuleModels() {}

  static void addRows(LinearStations line, LineRules rules) {
    LinearModel model = line.model();
    int stations = line.target().stations();
    rules
        .confined()
        .forEach(
            task ->
                model.rule(
                    rules.allowedWords(task),
                    () ->
                        model.atLeast(
                            Sum.total(
                                Arrays.stream(rules.allowed()[task])
                                    .mapToObj(station -> line.isIn(task, station))
                                    .toArray(Sum[]::new)),
                            1)));
    for (int[] group : rules.together()) {
      model.rule(
          rules.togetherWords(group),
          () ->
              IntStream.range(0, stations)
                  .forEach(
                      station ->
                          Arrays.stream(group)
                              .skip(1)
                              .forEach(
                                  task ->
                                      model.equal(
                                          line.isIn(task, station)
                                              .less(line.isIn(group[0], station)),
                                          0))));
    }
    for (int[] group : rules.apart()) {
      model.rule(
          rules.apartWords(group),
          () ->
              IntStream.range(0, stations)
                  .forEach(
                      station ->
                          model.limit(
                              Sum.total(
                                  Arrays.stream(group)
                                      .mapToObj(task -> line.isIn(task, station))
                                      .toArray(Sum[]::new)),
                              1)));
    }
    if (rules.limitsMoves()) {
      model.rule(
          rules.movesWords(),
          () ->
              model.atLeast(
                  Sum.total(
                      rules
                          .placed()
                          .mapToObj(task -> line.isIn(task, rules.current()[task]))
                          .toArray(Sum[]::new)),
                  rules.placed().count() - rules.maxMoves()));
    }
  }

  static void post(Model model, IntVar[] station, LineRules rules) {
    rules.confined().forEach(task -> model.member(station[task], rules.allowed()[task]).post());
    Stream.of(rules.together())
        .forEach(
            group ->
                Arrays.stream(group)
                    .skip(1)
                    .forEach(task -> model.arithm(station[task], "=", station[group[0]]).post()));
    Stream.of(rules.apart())
        .forEach(
            group ->
                model
                    .allDifferent(
                        Arrays.stream(group).mapToObj(task -> station[task]).toArray(IntVar[]::new))
                    .post());
    if (rules.limitsMoves()) {
      model
          .sum(
              rules
                  .placed()
                  .mapToObj(
                      task -> model.arithm(station[task], "!=", rules.current()[task]).reify())
                  .toArray(BoolVar[]::new),
              "<=",
              Math.min(station.length, rules.maxMoves()))
          .post();
    }
  }

  /** Gives a run without a line any line of the loosest target, or proves that there is none. */
  public static void findAny(
      Run<?, Line> run,
      Target loosest,
      Function<int[], Line> line,
      Lns.Engine engine,
      Budget budget) {
    if (run.bestSolution().isPresent()) {
      return;
    }
    Windows windows = Windows.open(loosest);
    Lns.Subproblem<int[]> question =
        Lns.subproblem(
            () ->
                new ChocoStations(loosest, windows)
                    .formulation(
                        Arrays.stream(loosest.time()).asDoubleStream().toArray(), places -> places),
            () -> {
              LinearStations stations =
                  new LinearStations(loosest, windows, null, LinearStations.Precedence.BY_SIZE);
              IntStream.range(0, loosest.stations())
                  .forEach(
                      station -> stations.limitStation(station, Sum.constant(loosest.cycle())));
              return new Formulation<>(stations.model(), stations::stationOf);
            });
    if (Lns.solve(question, engine, budget, places -> run.offer(line.apply(places)))
        == Ending.INFEASIBLE) {
      run.incumbent().proveInfeasible("the model has no solution.", run.by());
    }
  }

  /**
   * Every line of the loosest target, with each rule under its name. The number of stations is a
   * rule too where the model has room for more, and is otherwise taken as given.
   */
  public static Optional<LinearModel> rulebook(Tasks tasks, Target loosest) {
    boolean roomy = (long) tasks.count() * tasks.usefulStations() <= MAX_EXPLAINED_CELLS;
    int stations = Math.max(loosest.stations(), roomy ? tasks.usefulStations() : 0);
    if ((long) tasks.count() * stations > LinearStations.MAX_CELLS) {
      return Optional.empty();
    }
    Target unordered =
        new Target(
            PrecedenceGraph.of(new int[tasks.count()][0]),
            loosest.time(),
            loosest.cycle(),
            stations,
            loosest.test(),
            loosest.rules());
    LinearStations line =
        new LinearStations(
            unordered, Windows.open(unordered), null, LinearStations.Precedence.AGGREGATED);
    LinearModel model = line.model();
    for (Task task : tasks.list()) {
      task.after().stream()
          .distinct()
          .forEach(
              earlier ->
                  model.rule(
                      "task \"%s\" comes after \"%s\"".formatted(task.id(), earlier),
                      () ->
                          model.atMost(
                              line.station(tasks.number(earlier))
                                  .less(line.station(tasks.number(task.id()))),
                              0)));
    }
    model.rule(
        "a station holds at most %s of time%s"
            .formatted(
                tasks.units().format(loosest.cycle()),
                loosest.test() instanceof ModelledLimit ? ", within its other limits" : ""),
        () ->
            IntStream.range(0, stations)
                .forEach(station -> line.limitStation(station, Sum.constant(loosest.cycle()))));
    String count = "the line has %d stations".formatted(loosest.stations());
    if (loosest.stations() < stations) {
      model.rule(
          count,
          () ->
              IntStream.range(0, tasks.count())
                  .forEach(task -> model.atMost(line.station(task), loosest.stations() - 1L)));
    } else if (stations < tasks.usefulStations()) {
      model.given(count);
    }
    return Optional.of(model);
  }
}
