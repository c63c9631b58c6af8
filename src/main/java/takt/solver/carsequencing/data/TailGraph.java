package takt.solver.carsequencing.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import takt.search.StateTable;

/**
 * The states of {@link Tails} that the car types can reach, as a graph. Its paths from node 0 are
 * the sequences with unlimited cars of each type, and their lengths are the violations.
 *
 * @param firstArc by node, where its arcs start; one more entry ends the last node's
 */
public record TailGraph(int[] firstArc, int[] head, int[] type, int[] cost, int[] finalCost) {
  private static final int MAX_COST = 1 << 20;

  /** Nothing if the graph would have more than {@code maxArcs} arcs, or huge costs. */
  public static Optional<TailGraph> of(Goal goal, long maxArcs) {
    return Tails.of(goal).flatMap(tails -> explore(tails, goal.carTypes().count(), maxArcs));
  }

  public int nodes() {
    return finalCost.length;
  }

  /** The node after a car of this type, which must be allowed there. */
  public int after(int node, int carType) {
    return head[arc(node, carType)];
  }

  /** The arc of a type from a node; negative if the type is not allowed there. */
  public int arc(int node, int carType) {
    return Arrays.binarySearch(type, firstArc[node], firstArc[node + 1], carType);
  }

  /** The arcs of a goal's frozen cars from node 0; nothing if one of them is not allowed. */
  public Optional<int[]> frozenArcs(Goal goal) {
    int[] arcs = new int[goal.frozenCount()];
    int node = 0;
    for (int position = 0; position < arcs.length; position++) {
      arcs[position] = arc(node, goal.carTypes().frozenType(position));
      if (arcs[position] < 0) {
        return Optional.empty();
      }
      node = head[arcs[position]];
    }
    return Optional.of(arcs);
  }

  private static Optional<TailGraph> explore(Tails tails, int types, long maxArcs) {
    StateTable numbers = new StateTable(1, Long.MAX_VALUE);
    List<Long> states = new ArrayList<>(List.of(0L));
    long[] key = {0};
    numbers.put(key, 1);
    IntStream.Builder firstArc = IntStream.builder().add(0);
    IntStream.Builder head = IntStream.builder();
    IntStream.Builder type = IntStream.builder();
    IntStream.Builder cost = IntStream.builder();
    int arcs = 0;
    for (int node = 0; node < states.size(); node++) {
      long state = states.get(node);
      for (int carType = 0; carType < types; carType++) {
        key[0] = tails.after(state, carType);
        if (key[0] == Tails.FORBIDDEN) {
          continue;
        }
        if (++arcs > maxArcs || tails.cost(state, carType) + tails.finalCost(key[0]) > MAX_COST) {
          return Optional.empty();
        }
        if (numbers.get(key) == 0) {
          states.add(key[0]);
          numbers.put(key, states.size());
        }
        head.add((int) numbers.get(key) - 1);
        type.add(carType);
        cost.add((int) tails.cost(state, carType));
      }
      firstArc.add(arcs);
    }
    return Optional.of(
        new TailGraph(
            firstArc.build().toArray(),
            head.build().toArray(),
            type.build().toArray(),
            cost.build().toArray(),
            states.stream().mapToInt(state -> (int) tails.finalCost(state)).toArray()));
  }
}
