package takt.solver.balancing.mip;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import takt.core.Engine;
import takt.core.LinearModel;
import takt.core.LinearModel.Sum;
import takt.core.Run;
import takt.core.SearchStatus;
import takt.engine.Budget;
import takt.engine.Formulation;
import takt.search.Lns;
import takt.solver.balancing.cp.ChocoStations;
import takt.solver.balancing.data.Target;
import takt.solver.balancing.data.Windows;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.LineRules;

/** The plant's rules in the engines' models. */
public final class LinearRules {
  private LinearRules() {}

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

  public static void post(Model model, IntVar[] station, LineRules rules) {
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
      Run<?, LineBalance> run,
      Target loosest,
      Function<int[], LineBalance> line,
      Engine engine,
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
        == SearchStatus.INFEASIBLE) {
      run.incumbent().proveInfeasible("the model has no solution.", run.by());
    }
  }
}
