package takt.solver.balancing.mip;

import java.util.List;
import takt.core.LinearModel;
import takt.core.Method;
import takt.engine.Formulation;
import takt.engine.LinearEngine;
import takt.solver.balancing.data.ProbedLine;
import takt.solver.balancing.data.Target;
import takt.solver.balancing.data.Windows;
import takt.spec.BadInputException;
import takt.spec.balancing.LineBalance;

/** The whole assignment model of a problem that is otherwise solved by objective probing. */
public final class LinearLine {
  private LinearLine() {}

  public static <I extends ProbedLine> LinearModel export(
      I instance, LinearObjective<I> objective) {
    Target target = instance.target(instance.ceiling());
    Windows narrowed = Windows.of(target);
    Windows windows = narrowed.anyEmpty() ? Windows.open(target) : narrowed;
    if (windows.cells() > LinearStations.MAX_CELLS) {
      throw new BadInputException(tooLarge(windows) + "; solve it with --method auto.");
    }
    LinearStations stations =
        new LinearStations(target, windows, null, LinearStations.Precedence.BY_SIZE);
    objective.add(instance, stations, instance.floor());
    return stations.model();
  }

  /** The model admits the best line so far, which is its hint, and everything better. */
  public static <I extends ProbedLine> Method<I, LineBalance> method(
      LinearEngine engine, String description, LinearObjective<I> objective) {
    return Method.of(
        engine.engine(),
        description,
        List.of(LinearStations.PRECEDENCE),
        run -> {
          I instance = run.instance();
          Target target =
              instance.target(
                  run.bestScore()
                      .map(score -> instance.step(score.value()))
                      .orElse(instance.ceiling()));
          Windows windows = Windows.of(target);
          if (windows.anyEmpty()) {
            run.incumbent()
                .proveInfeasible("the precedence relations leave some task no station.", run.by());
            return;
          }
          if (windows.cells() > LinearStations.MAX_CELLS) {
            throw run.decline(tooLarge(windows), "lns or auto");
          }
          int[] hint = run.bestSolution().map(instance::stationOf).orElse(null);
          LinearStations stations =
              new LinearStations(target, windows, hint, run.get(LinearStations.PRECEDENCE));
          objective.add(instance, stations, ProbedLine.probing(run).low());
          engine.solve(
              new Formulation<>(
                  stations.model(), values -> instance.line(stations.stationOf(values))),
              run,
              bound -> objective.scoreBound(instance, bound));
        });
  }

  private static String tooLarge(Windows windows) {
    return "the model would have %d assignment variables, and the most is %d"
        .formatted(windows.cells(), LinearStations.MAX_CELLS);
  }
}
