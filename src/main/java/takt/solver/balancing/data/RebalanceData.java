package takt.solver.balancing.data;

import java.util.Arrays;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.RebalanceInstance;
import takt.spec.balancing.Tasks;

/**
 * Rebalancing for the solvers.
 *
 * @param cycles the same line with the cycle time as its objective
 */
public record RebalanceData(Salbp2Data cycles, int cycleTime, int[] moveCosts)
    implements CostedLine {
  /** A cycle longer than all the work together is as good as one that equals it. */
  public RebalanceData(RebalanceInstance instance) {
    this(
        new Salbp2Data(instance.line()),
        Math.min(instance.cycleTime(), Math.max(1, instance.tasks().totalTime())),
        instance.moveCosts());
  }

  @Override
  public Tasks tasks() {
    return cycles.tasks();
  }

  /** What every line must meet. */
  public Target target() {
    return cycles.target(cycleTime);
  }

  /** Windows for a model. Where they refute the target, the model is left to find that out. */
  public Windows windows() {
    Windows windows = Windows.of(target());
    return windows.anyEmpty() ? Windows.open(target()) : windows;
  }

  /** The cost of moving every task. */
  public long highestCost() {
    return tasks().current().placed().mapToLong(task -> moveCosts[task]).sum();
  }

  @Override
  public long cost(int[] stationOf) {
    return tasks().current().moved(stationOf).mapToLong(task -> moveCosts[task]).sum();
  }

  /** The largest cost or total time that a model must hold. */
  @Override
  public long largestNumber() {
    return Math.max(tasks().totalTime(), Arrays.stream(moveCosts).asLongStream().sum());
  }

  @Override
  public LineBalance line(int[] stationOf) {
    return cycles.line(stationOf);
  }
}
