package takt.solver.balancing.local;

import java.util.Arrays;
import java.util.SplittableRandom;
import takt.core.Run;
import takt.core.SearchStatus;
import takt.search.Cooling;
import takt.solver.balancing.bound.StationCounts;
import takt.solver.balancing.data.CostAlbpData;
import takt.solver.balancing.data.ProbedLine;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.Tasks;

/**
 * Improves a line under plant rules by asking the {@link RuledAnnealer} for ever tighter targets.
 */
public final class RuledDescent {
  private static final long QUICK_MOVES = 1000;

  private RuledDescent() {}

  public static long quickMoves(Tasks tasks) {
    return QUICK_MOVES * Math.min(tasks.count(), 500);
  }

  /** Asks for ever better values, until one step fails. */
  public static void descend(
      Run<? extends ProbedLine, LineBalance> run, Cooling.Allowance time, SplittableRandom random) {
    ProbedLine instance = run.instance();
    int fewest = instance.target(instance.floor()).stations();
    ProbedLine.probing(run)
        .descend(
            (value, stop) ->
                RuledAnnealer.fit(
                    instance.target(value),
                    startingLine(
                        run,
                        instance.tasks(),
                        Math.min(instance.target(value).stations(), 2 * fewest)),
                    time.share(0.2),
                    random,
                    places -> run.offer(instance.line(places))));
  }

  /** Takes one station after another out of the line, until that fails. */
  public static void removeStations(
      Run<CostAlbpData, LineBalance> run, Cooling.Allowance time, SplittableRandom random) {
    CostAlbpData instance = run.instance();
    int fewest = StationCounts.of(instance).stations();
    int[][] line = {startingLine(run, instance.tasks(), 2 * fewest)};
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
  }

  /** The best line; without one, today's stations, and for other tasks an even cut of the work. */
  private static int[] startingLine(Run<?, LineBalance> run, Tasks tasks, int stations) {
    if (run.bestSolution().isPresent()) {
      return run.bestSolution().orElseThrow().stationOf(tasks);
    }
    int[] stationOf = new int[tasks.count()];
    long done = 0;
    for (int task : tasks.precedence().order()) {
      stationOf[task] = (int) (done * stations / (tasks.totalTime() + 1L));
      done += tasks.times()[task];
    }
    tasks.current().placed().forEach(task -> stationOf[task] = tasks.current().of(task));
    return stationOf;
  }
}
