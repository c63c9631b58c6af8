package takt.solver.balancing.exact;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import takt.core.Engine;
import takt.core.LinearModel;
import takt.core.Method;
import takt.core.Run;
import takt.core.SearchStatus;
import takt.engine.Budget;
import takt.engine.Choco;
import takt.engine.LinearEngine;
import takt.search.Engines;
import takt.search.Widening;
import takt.solver.balancing.bound.StationCounts;
import takt.solver.balancing.cp.ChocoCost;
import takt.solver.balancing.data.CostAlbpData;
import takt.solver.balancing.data.CostFragment;
import takt.solver.balancing.data.CostedLine;
import takt.solver.balancing.data.Target;
import takt.solver.balancing.data.Windows;
import takt.solver.balancing.mip.LinearCost;
import takt.solver.balancing.mip.LinearStations;
import takt.spec.Names;
import takt.spec.balancing.LineBalance;

/**
 * The methods that give the whole cost problem to an engine, and what any model of a cost refuses.
 */
public final class CostEngines {
  private CostEngines() {}

  public static Method<CostAlbpData, LineBalance> method(String description, Engine engine) {
    return Method.<CostAlbpData, LineBalance>of(
            engine, description, List.of(), run -> solve(run, engine))
        .admitting(run -> requireSmallNumbers(run, engine));
  }

  public static LinearModel export(CostAlbpData instance) {
    CostFragment fragment = whole(instance, firstCost(instance));
    Engines.requireModel(tooLarge(fragment.windows(), LinearStations.MAX_CELLS));
    return new LinearCost(fragment).model(null, true).model();
  }

  public static void requireSmallNumbers(
      Run<? extends CostedLine, LineBalance> run, Engine engine) {
    Optional<String> reason = beyondEngine(run.instance(), engine);
    if (reason.isPresent()) {
      throw run.decline(reason.get(), "cpsat or auto");
    }
  }

  /** Why an engine's numbers cannot hold the times or the costs, if so. */
  public static Optional<String> beyondEngine(CostedLine instance, Engine engine) {
    return engine != Engine.CPSAT && instance.largestNumber() > Choco.LARGEST_NUMBER / 4
        ? Optional.of("its times or costs are too large for the engine " + Names.label(engine))
        : Optional.empty();
  }

  /** Why a model with these windows is not built, if so. */
  public static Optional<String> tooLarge(Windows windows, long mostCells) {
    long cells = windows.cells();
    return cells > mostCells
        ? Optional.of(
            "the model would have %d assignment variables, which is too many".formatted(cells))
        : Optional.empty();
  }

  private static void solve(Run<CostAlbpData, LineBalance> run, Engine engine) {
    CostAlbpData instance = run.instance();
    CostFragment fragment = whole(instance, run.bestOr(firstCost(instance)));
    tooLarge(fragment.windows(), LinearStations.MAX_CELLS / 4)
        .ifPresent(
            reason -> {
              throw run.decline(reason, "lns or auto");
            });
    if (engine != Engine.CHOCO) {
      int[] hint = run.bestSolution().map(line -> line.stationOf(instance.tasks())).orElse(null);
      LinearEngine.valueOf(engine.name())
          .solve(new LinearCost(fragment).model(hint, true).map(instance::line), run);
    } else if (Choco.solve(
            new ChocoCost(fragment).model(new Random(run.seed())).map(instance::line),
            Budget.of(run),
            run::offer)
        != SearchStatus.UNKNOWN) {
      Widening.conclude(run, Long.MAX_VALUE);
    }
  }

  /** The cost of cutting one precedence order into stations, which plant rules may forbid. */
  private static long firstCost(CostAlbpData instance) {
    return instance.tasks().hasRules()
        ? instance.highestCost()
        : instance.cost(instance.firstLine());
  }

  /**
   * The whole problem. Stations in use can be moved to the front, so no more are needed than the
   * ceiling can pay for.
   */
  private static CostFragment whole(CostAlbpData instance, long ceiling) {
    Target target = instance.target(StationCounts.of(instance).mostStations(instance, ceiling));
    return new CostFragment(instance, target, Windows.of(target), ceiling);
  }
}
