package takt.resequencing.emission;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import takt.core.Limits;
import takt.core.Stop;
import takt.resequencing.Cars;
import takt.search.BandAssignment;
import takt.solver.sequence.local.Move;

/** The paper's branch and bound for filled lanes: best first, from the last position backwards. */
final class AssemblySearch {
  /** The last cars of the order, and the best order of the others if they had no lanes. */
  private static final class Node {
    final int[] order;
    final int open;
    final long bound;

    Node(int[] order, int open, long bound) {
      this.order = order;
      this.open = open;
      this.bound = bound;
    }
  }

  private AssemblySearch() {}

  /** The best assembly order that the nodes find; never worse than the plan's own. */
  static Crossing improve(Bank bank, Crossing plan, long nodes, Limits limits) {
    int[][] queues = bank.queues(plan.paint, plan.laneOf);
    int[] painted = Cars.places(plan.paint, bank.cars);
    long best = bank.tardiness(plan.assembly);
    PriorityQueue<Node> open =
        new PriorityQueue<>(
            Comparator.<Node>comparingLong(node -> node.bound).thenComparingInt(node -> node.open));
    relax(bank, plan.assembly, bank.cars, limits).ifPresent(open::add);
    long room = limits.memory() / 8 / (Integer.BYTES * (bank.cars + 16L));
    for (long left = nodes;
        left > 0
            && !open.isEmpty()
            && open.size() < room
            && open.element().bound < best
            && !limits.requested(); ) {
      Node node = open.remove();
      if (keepsLanes(node.order, plan.laneOf, painted, bank.lanes)) {
        return new Crossing(plan.paint, plan.laneOf, node.order);
      }
      int[] place = Cars.places(node.order, bank.cars);
      for (int[] queue : queues) {
        int waiting = (int) Arrays.stream(queue).filter(car -> place[car] < node.open).count();
        if (waiting > 0) {
          int[] order = node.order.clone();
          Move.SWAP.apply(order, 1, place[queue[waiting - 1]], node.open - 1);
          relax(bank, order, node.open - 1, limits).ifPresent(open::add);
          left--;
        }
      }
    }
    return plan;
  }

  /** Dropping the lanes leaves an assignment, whose optimum is a bound. */
  private static Optional<Node> relax(Bank bank, int[] order, int open, Stop stop) {
    return BandAssignment.dense((slot, position) -> bank.late(order[slot], position), open)
        .solve(stop)
        .map(
            slots -> {
              int[] relaxed =
                  IntStream.range(0, order.length)
                      .map(at -> order[at < open ? slots[at] : at])
                      .toArray();
              return new Node(relaxed, open, bank.tardiness(relaxed));
            });
  }

  private static boolean keepsLanes(int[] order, int[] laneOf, int[] painted, int lanes) {
    int[] last = new int[lanes];
    for (int car : order) {
      if (painted[car] < last[laneOf[car]]) {
        return false;
      }
      last[laneOf[car]] = painted[car];
    }
    return true;
  }
}
