package takt.engine;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;

/**
 * Numbers the costs that a column of a Choco table can hold. A table takes memory for every number
 * between a column's least and largest value, so the column holds the rank of a cost in its place.
 */
public final class CostRanks {
  private final int[] costs;

  public CostRanks(IntStream costs) {
    this.costs = costs.distinct().sorted().toArray();
  }

  /** What stands for one of the costs in a tuple. */
  public int rank(int cost) {
    return Arrays.binarySearch(costs, cost);
  }

  /** A new variable for the column. */
  public IntVar column(Model model) {
    return model.intVar(0, costs.length - 1, false);
  }

  /** The cost whose rank a column holds. */
  public IntVar costOf(IntVar column) {
    Model model = column.getModel();
    IntVar cost = model.intVar(costs[0], costs[costs.length - 1], true);
    model.element(cost, costs, column).post();
    return cost;
  }
}
