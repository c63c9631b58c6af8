package takt.solver.balancing.cp;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;
import org.chocosolver.util.tools.ArrayUtils;
import takt.core.SearchStatus;
import takt.search.Bits;
import takt.solver.balancing.data.PrecedenceGraph;
import takt.solver.balancing.data.SideScheduler;
import takt.solver.balancing.data.StationScheduler;
import takt.spec.balancing.Side;

/**
 * Each station's tasks have the places 0, 1, 2 and so on, in an order that keeps precedence and the
 * cycle. It asks a {@link StationScheduler} whether the tasks that a station has so far, with the
 * places and sides that are decided, can still be scheduled. That search is short, and exact once
 * all is decided. It also counts the operators that each station is sure to have.
 */
final class SchedulePropagator extends Propagator<IntVar> {
  private static final int NODES = 300;

  private final ChocoGeneral general;
  private final PrecedenceGraph graph;
  private final StationScheduler scheduler;

  // By station: the last question to the scheduler that it did not refute, and the order it gave.
  private final long[][] asked;
  private final int[][] advice;

  SchedulePropagator(ChocoGeneral general) {
    super(
        ArrayUtils.append(
            general.station,
            general.side,
            general.worker,
            general.place,
            new IntVar[] {general.cycle}),
        PropagatorPriority.VERY_SLOW,
        false);
    this.general = general;
    graph = general.fragment.data().graph();
    scheduler = StationScheduler.of(general.fragment.data());
    asked = new long[general.line.stations()][0];
    advice = new int[asked.length][0];
  }

  /** The entries of a station in an order that fitted when it was last tested, if one was found. */
  int[] advice(int station) {
    return advice[station];
  }

  @Override
  public void propagate(int events) throws ContradictionException {
    int next = ChocoStations.nextStation(general.station, asked.length);
    for (int station = 0; station < asked.length; station++) {
      boolean inRange = general.fragment.range().holds(station);
      boolean closed = station < next;
      int[] order = closed || station == next || !inRange ? entriesOf(station) : new int[0];
      if (order.length > 0 && inRange && (closed || scheduler.isMonotone())) {
        schedule(station, order, closed ? placeTasks(order) : 0);
      }
      if (order.length > 0
          && scheduler instanceof SideScheduler sides
          && general.operators.length > 0) {
        general.operators[station].updateLowerBound(
            sides.singleSide(order, order.length, general.cycle.getUB()) < 0 ? 2 : 1, this);
      }
    }
  }

  @Override
  public ESat isEntailed() {
    return isCompletelyInstantiated() ? ESat.TRUE : ESat.UNDEFINED;
  }

  /**
   * The tasks that are sure to be in a station, with all that lie between them, in precedence
   * order.
   */
  private int[] entriesOf(int station) {
    long[] fixed = new long[Bits.words(graph.size())];
    IntStream.range(0, graph.size())
        .filter(task -> general.station[task].isInstantiatedTo(station))
        .forEach(task -> Bits.set(fixed, task));
    int[] tasks =
        Arrays.stream(graph.order())
            .filter(
                task ->
                    Bits.has(fixed, task)
                        || (Bits.intersects(graph.ancestors(task), fixed)
                            && Bits.intersects(graph.descendants(task), fixed)))
            .toArray();
    for (int task : tasks) {
      if (scheduler instanceof SideScheduler sides) {
        IntVar side = general.side[task];
        sides.restrict(task, side.isInstantiated() ? Side.only(side.getValue()) : Side.EITHER);
      }
    }
    return Arrays.stream(tasks)
        .map(task -> StationScheduler.entry(task, general.side[task].getLB()))
        .toArray();
  }

  /** Moves the tasks whose places are decided from 0 on to the front, and returns their number. */
  private int placeTasks(int[] order) throws ContradictionException {
    for (int placed = 0; placed < order.length; placed++) {
      int chosen = -1;
      boolean open = false;
      for (int at = placed; at < order.length; at++) {
        IntVar place = general.place[StationScheduler.taskOf(order[at])];
        place.updateBounds(waits(order, placed, at) ? placed + 1 : placed, order.length - 1, this);
        chosen = place.isInstantiatedTo(placed) ? at : chosen;
        open |= place.contains(placed);
      }
      if (!open) {
        fails();
      }
      if (chosen < 0) {
        return placed;
      }
      int entry = order[chosen];
      System.arraycopy(order, placed, order, placed + 1, chosen - placed);
      order[placed] = entry;
    }
    return order.length;
  }

  /** Whether the task at a place has an ancestor among those from another place on. */
  private boolean waits(int[] order, int from, int at) {
    for (int earlier = from; earlier < at; earlier++) {
      if (graph.precedes(
          StationScheduler.taskOf(order[earlier]), StationScheduler.taskOf(order[at]))) {
        return true;
      }
    }
    return false;
  }

  private void schedule(int station, int[] order, int placed) throws ContradictionException {
    long work =
        scheduler.addsToTimes()
            ? Arrays.stream(order)
                .mapToLong(entry -> leastTime(StationScheduler.taskOf(entry)))
                .sum()
            : 0;
    if (placed == order.length
        && Arrays.stream(order)
            .allMatch(entry -> general.side[StationScheduler.taskOf(entry)].isInstantiated())) {
      general.cycle.updateLowerBound(
          (int) Math.min(Integer.MAX_VALUE, work + scheduler.cost(order, order.length)), this);
      return;
    }
    long allowed = general.cycle.getUB() - work;
    long[] question =
        LongStream.concat(
                LongStream.of(allowed, placed),
                Arrays.stream(order)
                    .mapToLong(
                        entry -> 4L * entry + general.side[StationScheduler.taskOf(entry)].getUB()))
            .toArray();
    if (Arrays.equals(question, asked[station])) {
      return;
    }
    int[] found = order.clone();
    int alone =
        scheduler instanceof SideScheduler sides
            ? sides.singleSide(order, order.length, allowed)
            : -1;
    if (alone >= 0) {
      Arrays.setAll(found, at -> StationScheduler.entry(StationScheduler.taskOf(order[at]), alone));
    } else if (scheduler.search(found, found.length, placed, allowed, NODES)
        == SearchStatus.INFEASIBLE) {
      fails();
    }
    asked[station] = question;
    advice[station] = found;
  }

  private int leastTime(int task) {
    IntVar worker = general.worker[task];
    return general.instance.time(task, 0, worker.isInstantiated() ? worker.getValue() : -1);
  }
}
