package takt.solver.balancing.bound;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import takt.core.Stop;
import takt.search.Effort;
import takt.search.Subgradient;
import takt.solver.balancing.data.MoveCosts;
import takt.solver.balancing.data.Target;
import takt.spec.balancing.LineRule;

/**
 * The Lagrangian relaxation of the cheapest moves that meet a probe. It is the dual of the LP over
 * station loads priced in moves, with the precedence rows in the master.
 *
 * <p>"Each task has one station" gets a price per task. "If a task stands after station b, so does
 * its successor" gets a multiplier of at least 0 per arc and station. A task's price at a station
 * is then its own, less the multipliers of its arcs to successors at all earlier stations, plus
 * those of its arcs from predecessors. What is left falls apart into a knapsack per station, which
 * gains each task's price there less the cost of its move. A line breaks no relaxed row, so its
 * cost is at least the prices less the best gains. The same holds for the open tasks and any range
 * of stations that starts or ends at the next one, with only the rows within that range.
 *
 * <p>Prices are rounded to whole numbers before any bound is computed from them, so it is exact.
 */
public final class MoveRelaxation implements Subgradient.Dual {
  private static final Subgradient.Schedule SCHEDULE = new Subgradient.Schedule(0.95, 40, 5000);

  private static final long MAX_CELLS = 1_500_000;

  // The first steps, in typical moves: of a task's price, of an arc's multiplier, and of the price
  // of time. The last moves all prices together, a direction in which the bound rises only slowly.
  private static final double TASK_STEP = 0.05;
  private static final double ARC_STEP = 0.015;
  private static final double TIME_STEP = 15;

  /** No multiplier grows beyond this, so that no sum of prices overflows. */
  private final double highest;

  private final Probe probe;
  private final Target target;
  private final MoveCosts costs;
  private final double typicalCost;
  private final int tasks;
  private final int stations;
  private final int[] earlier;
  private final int[] later;
  private final ExactKnapsack knapsack;
  private final Subgradient search;

  // Of the last solution: the prices and gains, and by station and task how often the task was
  // chosen at a later station. The last row counts all stations.
  private final long[][] price;
  private final long[] gainBefore;
  private final int[][] chosenFrom;
  private final double[] subgradient;
  private long steps;

  /** It starts from the multipliers of another probe's relaxation if that has as many stations. */
  public MoveRelaxation(Probe probe, MoveCosts costs, double @Nullable [] start) {
    this.probe = probe;
    this.costs = costs;
    typicalCost = costs.typical();
    target = probe.target();
    tasks = target.tasks();
    stations = target.stations();
    later =
        IntStream.range(0, tasks)
            .flatMap(task -> Arrays.stream(target.graph().predecessors(task)).map(each -> task))
            .toArray();
    earlier =
        IntStream.range(0, tasks)
            .flatMap(task -> Arrays.stream(target.graph().predecessors(task)))
            .toArray();
    knapsack = new ExactKnapsack(target.cycle());
    price = new long[stations][tasks];
    gainBefore = new long[stations + 1];
    chosenFrom = new int[stations + 1][tasks];
    subgradient = new double[tasks + (stations - 1) * later.length];
    highest = (double) Long.MAX_VALUE / MovePrices.SCALE / 8 / stations / subgradient.length;
    search =
        new Subgradient(
            this,
            SCHEDULE,
            start != null && start.length == subgradient.length ? start : firstMultipliers());
  }

  /** Whether its tables, which have a row per station, are small enough for a target. */
  public static boolean affordable(Target target) {
    long arcs =
        IntStream.range(0, target.tasks())
            .mapToLong(task -> target.graph().predecessors(task).length)
            .sum();
    return target.stations() * (target.tasks() + arcs) <= MAX_CELLS;
  }

  /** The multipliers of its best bound. */
  public double[] multipliers() {
    return search.bestPrices();
  }

  /**
   * Takes steps until the effort is spent or the bound exceeds a cost, and returns the best prices.
   */
  public MovePrices improve(long enough, Effort effort) {
    while (!search.settled() && !effort.exhausted() && search.best() <= enough) {
      steps = 0;
      search.step(Stop.NEVER);
      effort.spend(steps);
    }
    bound(search.bestPrices(), Stop.NEVER);
    return new MovePrices(
        Arrays.stream(price).map(long[]::clone).toArray(long[][]::new), gainBefore.clone());
  }

  @Override
  public double bound(double[] multipliers, Stop stop) {
    setPrices(multipliers);
    for (int station = 0; station < stations; station++) {
      gainBefore[station + 1] = gainBefore[station] + fill(station);
    }
    steps += 2L * stations * (tasks + later.length);
    return (double) (Arrays.stream(price[0]).sum() - gainBefore[stations]) / MovePrices.SCALE;
  }

  @Override
  public double[] subgradient() {
    for (int station = stations - 1; station >= 0; station--) {
      for (int task = 0; task < tasks; task++) {
        chosenFrom[station][task] += chosenFrom[station + 1][task];
      }
    }
    for (int task = 0; task < tasks; task++) {
      subgradient[task] = 1 - chosenFrom[0][task];
    }
    int row = tasks;
    for (int station = 1; station < stations; station++) {
      int[] chosen = chosenFrom[station];
      for (int arc = 0; arc < later.length; arc++) {
        subgradient[row++] = chosen[earlier[arc]] - chosen[later[arc]];
      }
    }
    return subgradient;
  }

  @Override
  public void move(double[] multipliers, double[] direction, double pace, double best) {
    double length = pace * typicalCost;
    int[] time = target.time();
    double along = 0;
    double squares = 1;
    for (int task = 0; task < tasks; task++) {
      along += time[task] * direction[task];
      squares += (double) time[task] * time[task];
    }
    for (int task = 0; task < tasks; task++) {
      double step = TASK_STEP * direction[task] + TIME_STEP * time[task] * along / squares;
      multipliers[task] = Math.max(-highest, Math.min(highest, multipliers[task] + length * step));
    }
    for (int row = tasks; row < direction.length; row++) {
      double moved = multipliers[row] + length * ARC_STEP * direction[row];
      multipliers[row] = Math.max(0, Math.min(highest, moved));
    }
  }

  /** At half the cost of its move, a task is worth keeping where it is, and not worth fetching. */
  private double[] firstMultipliers() {
    double[] multipliers = new double[subgradient.length];
    for (int task = 0; task < tasks; task++) {
      multipliers[task] = costs.at(task, LineRule.NO_STATION) / 2.0;
    }
    return multipliers;
  }

  private void setPrices(double[] multipliers) {
    Arrays.setAll(price[0], task -> Math.round(MovePrices.SCALE * multipliers[task]));
    int row = tasks;
    for (int station = 1; station < stations; station++) {
      long[] here = price[station];
      System.arraycopy(price[station - 1], 0, here, 0, tasks);
      for (int arc = 0; arc < later.length; arc++) {
        long multiplier = (long) (MovePrices.SCALE * multipliers[row++]);
        here[earlier[arc]] -= multiplier;
        here[later[arc]] += multiplier;
      }
    }
  }

  /** The most that a station gains from the tasks that may stand in it, by their times alone. */
  private long fill(int station) {
    knapsack.clear();
    for (int task = 0; task < tasks; task++) {
      if (price[station][task] > 0
          && probe.windows().allows(task, station)
          && probe.allows(task, station)) {
        long gain = price[station][task] - MovePrices.SCALE * costs.at(task, station);
        steps += gain > 0 ? knapsack.add(task, target.time()[task], gain) : 0;
      }
    }
    int[] chosen = chosenFrom[station];
    Arrays.fill(chosen, 0);
    knapsack.forEachOfBest(task -> chosen[task] = 1);
    return knapsack.bestGain();
  }
}
