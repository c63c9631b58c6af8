package takt.solver.resequencing.paper;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import takt.core.Limits;
import takt.core.Stop;
import takt.search.BandAssignment;
import takt.solver.resequencing.data.EmissionData;
import takt.solver.resequencing.data.EmissionState;
import takt.solver.sequence.local.Move;
import takt.spec.resequencing.Cars;

/** The paper's branch and bound for filled lanes: best first, from the last position backwards. */
public final class AssemblyBranchAndBound {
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

  private AssemblyBranchAndBound() {}

  /** The best assembly order that the nodes find; never worse than the plan's own. */
  public static EmissionState improve(
      EmissionData data, EmissionState plan, long nodes, Limits limits) {
    int[][] queues = data.queues(plan.paint, plan.laneOf);
    int[] painted = Cars.places(plan.paint, data.cars);
    long best = data.tardiness(plan.assembly);
    PriorityQueue<Node> open =
        new PriorityQueue<>(
            Comparator.<Node>comparingLong(node -> node.bound).thenComparingInt(node -> node.open));
    relax(data, plan.assembly, data.cars, limits).ifPresent(open::add);
    long room = limits.memory() / 8 / (Integer.BYTES * (data.cars + 16L));
    for (long left = nodes;
        left > 0
            && !open.isEmpty()
            && open.size() < room
            && open.element().bound < best
            && !limits.requested(); ) {
      Node node = open.remove();
      if (keepsLanes(node.order, plan.laneOf, painted, data.lanes)) {
        return new EmissionState(plan.paint, plan.laneOf, node.order);
      }
      int[] place = Cars.places(node.order, data.cars);
      for (int[] queue : queues) {
        int waiting = (int) Arrays.stream(queue).filter(car -> place[car] < node.open).count();
        if (waiting > 0) {
          int[] order = node.order.clone();
          Move.SWAP.apply(order, 1, place[queue[waiting - 1]], node.open - 1);
          relax(data, order, node.open - 1, limits).ifPresent(open::add);
          left--;
        }
      }
    }
    return plan;
  }

  /** Dropping the lanes leaves an assignment, whose optimum is a bound. */
  private static Optional<Node> relax(EmissionData data, int[] order, int open, Stop stop) {
    return BandAssignment.dense((slot, position) -> data.late(order[slot], position), open)
        .solve(stop)
        .map(
            slots -> {
              int[] relaxed =
                  IntStream.range(0, order.length)
                      .map(at -> order[at < open ? slots[at] : at])
                      .toArray();
              return new Node(relaxed, open, data.tardiness(relaxed));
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
