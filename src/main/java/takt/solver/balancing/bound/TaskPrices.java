package takt.solver.balancing.bound;

import java.util.Arrays;

/**
 * Prices on the tasks of the cost problem, none below zero, under which no station of any line is
 * worth more than it costs. What it costs beyond its worth is its reduced cost, and a line costs
 * the {@link #total} plus the reduced costs of its stations.
 *
 * @param worth by task, in parts of which {@link #UNIT} make one unit of cost
 */
public record TaskPrices(long[] worth) {
  public static final int UNIT = 1 << 10;

  public long total() {
    return Arrays.stream(worth).sum();
  }
}
