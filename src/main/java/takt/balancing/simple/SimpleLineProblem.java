package takt.balancing.simple;

import java.util.List;
import takt.InputException;
import takt.balancing.Line;
import takt.balancing.SimpleLine;
import takt.balancing.Target;
import takt.balancing.station.Windows;
import takt.core.Bound;
import takt.core.LinearModel;
import takt.core.Method;
import takt.core.Problem;
import takt.core.Sense;
import takt.engine.Formulation;
import takt.engine.LinearEngine;
import takt.search.Lns;

/** What SALBP-1 and SALBP-2 have in common as problems. */
public abstract class SimpleLineProblem<I extends SimpleLine> implements Problem<I, Line> {
  @Override
  public Sense sense() {
    return Sense.MIN;
  }

  @Override
  public List<Bound<I>> bounds() {
    return SimpleLineBounds.all();
  }

  @Override
  public List<Method<I, Line>> methods() {
    return List.of(
        Bbr.auto(),
        ChocoLine.method(),
        linear(LinearEngine.CPSAT, "cpsat", "the assignment model on CP-SAT"),
        linear(LinearEngine.MIP, "mip", "the assignment model on SCIP"),
        WarmStart.method(),
        Lns.method("moves overload between stations, a few stations at a time", OverloadWalk::new),
        Bbr.method(),
        Hoffmann.method(),
        IterativeBeamSearch.method(),
        BoundedDp.method(),
        DpEvolution.ibtGa(),
        DpEvolution.ibtSampling(),
        DpEvolution.rkGa());
  }

  @Override
  public LinearModel linearModel(I instance) {
    Target target = instance.target(instance.ceiling());
    Windows windows = Windows.of(target);
    if (windows.cells() > LinearStations.MAX_CELLS) {
      throw new InputException(tooLarge(windows) + "; solve it with --method auto.");
    }
    LinearStations stations =
        new LinearStations(target, windows, null, LinearStations.Precedence.BY_SIZE);
    addObjective(stations, instance.floor());
    return stations.model();
  }

  /** Adds the capacity rows and the objective, which is known to be at least {@code lowest}. */
  protected abstract void addObjective(LinearStations stations, long lowest);

  /** The model admits the best line so far, which is its hint, and everything better. */
  private Method<I, Line> linear(LinearEngine engine, String name, String description) {
    return new Method<>(
        name,
        Method.Kind.EXACT,
        description,
        List.of(LinearStations.PRECEDENCE),
        run -> {
          I instance = run.instance();
          Target target = instance.target(run.bestOr(instance.ceiling()));
          Windows windows = Windows.of(target);
          if (windows.cells() > LinearStations.MAX_CELLS) {
            throw run.decline(tooLarge(windows), "lns or auto");
          }
          int[] hint =
              run.bestSolution().map(line -> line.stationOf(instance.tasks())).orElse(null);
          LinearStations stations =
              new LinearStations(target, windows, hint, run.get(LinearStations.PRECEDENCE));
          addObjective(stations, SimpleLine.bracket(run).low());
          engine.solve(
              new Formulation<>(
                  stations.model(), values -> instance.line(stations.stationOf(values))),
              run);
        });
  }

  private static String tooLarge(Windows windows) {
    return "the model would have %d assignment variables, and the most is %d"
        .formatted(windows.cells(), LinearStations.MAX_CELLS);
  }
}
