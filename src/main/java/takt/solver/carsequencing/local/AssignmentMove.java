package takt.solver.carsequencing.local;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import takt.search.Assignment;

/**
 * Permutes, at the least cost, cars that stand a whole window apart. No window holds two of them,
 * so each position's cost depends on its own car alone, and the best permutation is a linear
 * assignment (Estellon, Gardi and Nouioua 2006).
 */
public final class AssignmentMove {
  private static final int MAX_POSITIONS = 200;

  private AssignmentMove() {}

  /**
   * Never makes the state worse.
   *
   * @param strict whether to move only if that is an improvement; otherwise, of equally good
   *     permutations, one that leaves the fewest types in place is taken
   */
  public static void make(OrderState state, boolean strict, SplittableRandom random) {
    int[] positions = spacedPositions(state, random);
    int[] types = Arrays.stream(positions).map(state::typeAt).toArray();
    long[][] change = new long[positions.length][state.typeCount()];
    int[] present = Arrays.stream(types).distinct().toArray();
    for (int place = 0; place < positions.length; place++) {
      for (int type : present) {
        change[place][type] = state.replaceDelta(positions[place], type);
      }
    }
    if (strict && !Assignment.hasNegativeCycle(cheapestTrades(types, present, change))) {
      return;
    }
    long[][] cost = new long[positions.length][positions.length];
    for (int car = 0; car < cost.length; car++) {
      for (int place = 0; place < cost.length; place++) {
        cost[car][place] =
            change[place][types[car]] * (cost.length + 1)
                + (!strict && types[car] == types[place] ? 1 : 0);
      }
    }
    state.refill(positions, Arrays.stream(Assignment.solve(cost)).map(car -> types[car]).toArray());
  }

  /** For each pair of types, the cheapest way to put the second where one of the first stands. */
  private static long[][] cheapestTrades(int[] types, int[] present, long[][] change) {
    long[][] trade = new long[present.length][present.length];
    for (int from = 0; from < present.length; from++) {
      Arrays.fill(trade[from], Long.MAX_VALUE);
      for (int place = 0; place < types.length; place++) {
        for (int to = 0; types[place] == present[from] && to < present.length; to++) {
          trade[from][to] = Math.min(trade[from][to], change[place][present[to]]);
        }
      }
    }
    return trade;
  }

  private static int[] spacedPositions(OrderState state, SplittableRandom random) {
    int window = Arrays.stream(state.windows()).max().orElse(1);
    int spacing = Math.max(window, state.length() / MAX_POSITIONS);
    return IntStream.iterate(
            random.nextInt(spacing),
            position -> position < state.length(),
            position -> position + spacing + random.nextInt(2))
        .toArray();
  }
}
