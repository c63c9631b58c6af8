package takt.solver.paintshop.cp;

import org.chocosolver.memory.IStateInt;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.events.IntEventType;
import org.chocosolver.util.ESat;
import org.chocosolver.util.tools.ArrayUtils;
import takt.solver.paintshop.bound.ColoringBound;

/** Lifts the cost of a fixed line to the {@link ColoringBound} after the colours decided so far. */
final class RunPropagator extends Propagator<IntVar> {
  private final ColoringBound bound;
  private final int[] colors;
  private final IntVar cost;

  // The longest start on this branch that has been priced, and the colour that should follow it.
  private final IStateInt priced;
  private final IStateInt favourite;

  RunPropagator(IntVar[] cells, IntVar cost, ColoringBound bound) {
    super(ArrayUtils.concat(cells, cost), PropagatorPriority.VERY_SLOW, false);
    this.bound = bound;
    this.cost = cost;
    colors = new int[cells.length];
    priced = model.getEnvironment().makeInt(-1);
    favourite = model.getEnvironment().makeInt(0);
  }

  @Override
  public int getPropagationConditions(int variable) {
    return IntEventType.instantiation();
  }

  @Override
  public void propagate(int mask) throws ContradictionException {
    int length = 0;
    for (; length < colors.length && vars[length].isInstantiated(); length++) {
      colors[length] = vars[length].getValue() - 1;
    }
    if (length > priced.get()) {
      priced.set(length);
      cost.updateLowerBound((int) Math.min(colors.length + 1L, bound.after(colors, length)), this);
      favourite.set(length < colors.length ? bound.nextColor(length) + 1 : 0);
    }
  }

  /** The constraint is redundant. */
  @Override
  public ESat isEntailed() {
    return ESat.TRUE;
  }

  /** The value that the bound favours for this cell; 0 unless it is the first open one. */
  int advice(IntVar cell) {
    return vars[priced.get()].getId() == cell.getId() ? favourite.get() : 0;
  }
}
