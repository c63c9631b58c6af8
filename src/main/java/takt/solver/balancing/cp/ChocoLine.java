package takt.solver.balancing.cp;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import takt.core.Engine;
import takt.core.Method;
import takt.core.Portfolio;
import takt.core.Run;
import takt.core.SearchStatus;
import takt.core.Stop;
import takt.engine.Budget;
import takt.engine.Choco;
import takt.engine.ChocoFormulation;
import takt.search.Restarts;
import takt.solver.balancing.data.ProbedLine;
import takt.solver.balancing.data.Target;
import takt.solver.balancing.data.Windows;
import takt.spec.balancing.LineBalance;

/**
 * The {@code choco} method. It builds the model anew for each value it asks about, which gives
 * tighter windows than minimising would, and restarts with a growing node limit, from either end of
 * the line in turn and with shaken priorities.
 */
public final class ChocoLine {
  private static final long MAX_CELLS = 600_000;

  private static final double NOISE = 0.3;

  private final Run<? extends ProbedLine, LineBalance> run;
  private final boolean mirrored;

  private final Random random;

  private ChocoLine(Run<? extends ProbedLine, LineBalance> run, boolean mirrored) {
    this.run = run;
    this.mirrored = mirrored;
    random = new Random(run.seed());
  }

  public static <I extends ProbedLine> Method<I, LineBalance> method() {
    return Method.of(
        Engine.CHOCO,
        "station variables and bin packing on Choco",
        List.of(),
        run -> {
          Target loosest =
              run.instance()
                  .target(Math.min(run.instance().ceiling(), ProbedLine.probing(run).high() + 1));
          if (run.instance().largestTotal() > Choco.LARGEST_NUMBER) {
            throw run.decline(
                "its times add up to more than Choco's integers hold", "cpsat or auto");
          }
          if ((long) loosest.tasks() * loosest.stations() > 2 * MAX_CELLS) {
            throw run.decline(
                "%d tasks by %d stations is too large a model"
                    .formatted(loosest.tasks(), loosest.stations()),
                "lns or auto");
          }
          Portfolio portfolio = new Portfolio();
          for (boolean mirrored :
              run.instance().stationsAlike() && !loosest.hasRules()
                  ? List.of(false, true)
                  : List.of(false)) {
            portfolio.add(
                new Restarts(
                    ProbedLine.probing(run),
                    200 + 2L * loosest.tasks(),
                    new ChocoLine(run, mirrored)::ask),
                1);
          }
          portfolio.run(run.threads(), run);
        });
  }

  private SearchStatus ask(long value, long nodeLimit, Stop stop) {
    Target asked = run.instance().target(value);
    Target target = mirrored ? asked.reversed() : asked;
    Windows windows = Windows.of(target);
    if (windows.anyEmpty() || target.idleTime() < 0) {
      return SearchStatus.INFEASIBLE;
    }
    double[] priority =
        Arrays.stream(target.time())
            .mapToDouble(time -> time * (1 + NOISE * random.nextDouble()))
            .toArray();
    ChocoFormulation<LineBalance> formulation =
        new ChocoStations(target, windows)
            .formulation(
                priority,
                stationOf ->
                    run.instance()
                        .line(
                            mirrored
                                ? Arrays.stream(stationOf).map(station -> -station).toArray()
                                : stationOf));
    return Choco.solve(formulation, Budget.slice(run, stop, run.seed(), nodeLimit), run::offer);
  }
}
