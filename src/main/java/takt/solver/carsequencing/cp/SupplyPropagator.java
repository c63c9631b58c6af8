package takt.solver.carsequencing.cp;

import java.util.Arrays;
import org.chocosolver.memory.IStateBitSet;
import org.chocosolver.memory.IStateInt;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.events.IntEventType;
import org.chocosolver.util.ESat;

/**
 * No type takes more places than it has cars; a negative value is no car. Unlike Choco's {@code
 * globalCardinality}, it costs constant time per decision until a type runs out.
 */
final class SupplyPropagator extends Propagator<IntVar> {
  private final int[] supply;
  private final IStateInt[] left;
  private final IStateBitSet counted;

  SupplyPropagator(IntVar[] typeAt, int[] supply) {
    super(typeAt, PropagatorPriority.BINARY, true);
    this.supply = supply.clone();
    counted = model.getEnvironment().makeBitSet(typeAt.length);
    left = new IStateInt[supply.length];
    Arrays.setAll(left, type -> model.getEnvironment().makeInt(supply[type]));
  }

  /** The cars of a type that have no place yet, once propagation has ended. */
  int left(int type) {
    return left[type].get();
  }

  int placed() {
    return counted.cardinality();
  }

  @Override
  public int getPropagationConditions(int place) {
    return IntEventType.instantiation();
  }

  @Override
  public void propagate(int events) throws ContradictionException {
    for (int place = 0; place < vars.length; place++) {
      count(place);
    }
    for (int type = 0; type < supply.length; type++) {
      filter(type);
    }
  }

  @Override
  public void propagate(int place, int events) throws ContradictionException {
    count(place);
  }

  @Override
  public ESat isEntailed() {
    int[] unplaced = supply.clone();
    for (IntVar place : vars) {
      if (place.isInstantiated() && place.getValue() >= 0 && --unplaced[place.getValue()] < 0) {
        return ESat.FALSE;
      }
    }
    return isCompletelyInstantiated() ? ESat.TRUE : ESat.UNDEFINED;
  }

  private void count(int place) throws ContradictionException {
    if (vars[place].isInstantiated() && vars[place].getValue() >= 0 && !counted.get(place)) {
      counted.set(place);
      left[vars[place].getValue()].add(-1);
      filter(vars[place].getValue());
    }
  }

  private void filter(int type) throws ContradictionException {
    if (left(type) < 0) {
      fails();
    }
    for (int place = counted.nextClearBit(0);
        place < vars.length && left(type) == 0;
        place = counted.nextClearBit(place + 1)) {
      // Choco does not tell a propagator of the variables that it has fixed itself.
      if (!vars[place].isInstantiated() && vars[place].removeValue(type, this)) {
        count(place);
      }
    }
  }
}
