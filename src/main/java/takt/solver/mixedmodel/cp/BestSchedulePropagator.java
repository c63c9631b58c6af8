package takt.solver.mixedmodel.cp;

import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.events.IntEventType;
import org.chocosolver.util.ESat;
import takt.solver.mixedmodel.data.PacedLine;
import takt.solver.sequence.cp.ChocoOrder;
import takt.spec.mixedmodel.PacedSchedule;

/**
 * Once the order is decided, sets the overload, the starts and the work to those of a best
 * schedule, which the flow gives. It removes no order, and spares the search from trying schedules.
 */
final class BestSchedulePropagator extends Propagator<IntVar> {
  private final PacedLine line;
  private final ChocoOrder order;
  private final IntVar overload;
  private final IntVar[][] start;
  private final IntVar[][] work;

  /** The cells are by position from the fragment's first, and by station. */
  BestSchedulePropagator(
      PacedLine line, ChocoOrder order, IntVar overload, IntVar[][] start, IntVar[][] work) {
    super(order.positions(), PropagatorPriority.VERY_SLOW, false);
    this.line = line;
    this.order = order;
    this.overload = overload;
    this.start = start;
    this.work = work;
  }

  @Override
  public int getPropagationConditions(int variable) {
    return IntEventType.instantiation();
  }

  @Override
  public void propagate(int events) throws ContradictionException {
    if (!isCompletelyInstantiated()) {
      return;
    }
    PacedSchedule schedule = line.checker.schedule(order.decode());
    overload.instantiateTo((int) Math.min(overload.getUB() + 1L, schedule.overload()), this);
    for (int at = 0; at < start.length; at++) {
      int[] starts = schedule.starts(order.fragment().from() + at);
      int[] ends = schedule.ends(order.fragment().from() + at);
      for (int k = 0; k < line.stations; k++) {
        start[at][k].instantiateTo(starts[line.number[k]], this);
        work[at][k].instantiateTo(ends[line.number[k]] - starts[line.number[k]], this);
      }
    }
  }

  /** It holds for every order. */
  @Override
  public ESat isEntailed() {
    return ESat.TRUE;
  }
}
