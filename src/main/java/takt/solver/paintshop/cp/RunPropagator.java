package takt.solver.paintshop.cp;

import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.events.IntEventType;
import org.chocosolver.util.ESat;
import org.chocosolver.util.tools.ArrayUtils;
import takt.solver.paintshop.bound.RunBound;

/** Lifts the cost of a fixed line to the {@link RunBound} after the colours decided so far. */
final class RunPropagator extends Propagator<IntVar> {
  private final RunBound bound;
  private final int[] colors;
  private final IntVar cost;

  RunPropagator(IntVar[] cells, IntVar cost, RunBound bound) {
    super(ArrayUtils.concat(cells, cost), PropagatorPriority.VERY_SLOW, false);
    this.bound = bound;
    this.cost = cost;
    colors = new int[cells.length];
  }

  @Override
  public int getPropagationConditions(int variable) {
    return IntEventType.instantiation();
  }

  @Override
  public void propagate(int mask) throws ContradictionException {
    cost.updateLowerBound((int) Math.min(colors.length + 1L, bound.after(colors, decided())), this);
  }

  /** The constraint is redundant. */
  @Override
  public ESat isEntailed() {
    return ESat.TRUE;
  }

  /** The value that the bound favours for this cell; 0 unless it is the first open one. */
  int advice(IntVar cell) {
    int length = decided();
    return length < colors.length && vars[length].getId() == cell.getId()
        ? bound.nextColor(colors, length) + 1
        : 0;
  }

  private int decided() {
    int length = 0;
    for (; length < colors.length && vars[length].isInstantiated(); length++) {
      colors[length] = vars[length].getValue() - 1;
    }
    return length;
  }
}
