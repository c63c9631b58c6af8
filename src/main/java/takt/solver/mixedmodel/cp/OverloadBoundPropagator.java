package takt.solver.mixedmodel.cp;

import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import org.chocosolver.memory.IStateInt;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;
import org.chocosolver.util.tools.ArrayUtils;
import takt.solver.mixedmodel.bound.BlockPrices;
import takt.solver.mixedmodel.bound.MmspwBounds;
import takt.solver.mixedmodel.data.PacedLine;
import takt.solver.sequence.cp.ChocoOrder;

/**
 * A redundant constraint: the overload is at least that of the decided prefix plus a completion
 * bound. It removes from the first open position each model with which that passes the overload's
 * upper bound. Where the prefix can end in too many ways, it takes the flow and the paper's bounds.
 */
final class OverloadBoundPropagator extends Propagator<IntVar> {
  private final ChocoOrder order;
  private final IntVar overload;
  private final PrefixStates states;
  private final MmspwBounds bounds;
  private final int units;

  /** The length of the longest prefix on this branch that the states have entered. */
  private final IStateInt entered;

  OverloadBoundPropagator(PacedLine line, ChocoOrder order, IntVar overload, PrefixStates states) {
    super(ArrayUtils.concat(order.positions(), overload), PropagatorPriority.VERY_SLOW, false);
    this.order = order;
    this.overload = overload;
    this.states = states;
    bounds = new MmspwBounds(line);
    units = line.mix.units();
    entered = model.getEnvironment().makeInt(-1);
  }

  @Override
  public void propagate(int events) throws ContradictionException {
    for (int[] prefix = order.decidedPrefix();
        prefix.length < units;
        prefix = order.decidedPrefix()) {
      IntVar next = vars[prefix.length - order.fragment().from()];
      boolean longer = entered.get() < prefix.length;
      enter(prefix, next);
      if (states.lists(prefix.length)) {
        filter(prefix.length, next);
      } else if (longer) {
        raise(bounds.after(prefix));
      }
      if (!next.isInstantiated()) {
        return;
      }
    }
  }

  @Override
  public ESat isEntailed() {
    return ESat.TRUE;
  }

  /** Prefers the model with the least bound, and the one furthest behind where there is none. */
  IntToLongFunction preference(int[] prefix) {
    return states.lists(prefix.length)
        ? next -> states.scaledBound(prefix.length, next)
        : order.laggards().after(prefix);
  }

  private void enter(int[] prefix, IntVar next) {
    while (entered.get() < prefix.length) {
      int length = entered.add(1);
      IntPredicate mayFollow =
          length < prefix.length ? each -> each == prefix[length] : next::contains;
      states.enter(prefix, length, mayFollow, overload.getUB());
    }
  }

  private void filter(int length, IntVar next) throws ContradictionException {
    long least = Long.MAX_VALUE;
    for (int each = next.getLB(); each <= next.getUB(); each = next.nextValue(each)) {
      long bound = states.scaledBound(length, each);
      least = Math.min(least, bound);
      if (bound > (long) overload.getUB() * BlockPrices.SCALE) {
        next.removeValue(each, this);
      }
    }
    raise((least + BlockPrices.SCALE - 1) / BlockPrices.SCALE);
  }

  private void raise(long bound) throws ContradictionException {
    overload.updateLowerBound((int) Math.min(overload.getUB() + 1L, bound), this);
  }
}
