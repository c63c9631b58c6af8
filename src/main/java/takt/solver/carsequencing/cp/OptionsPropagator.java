package takt.solver.carsequencing.cp;

import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;
import org.chocosolver.util.tools.ArrayUtils;

/**
 * The flags of one place are the options of its type; a negative type has none. It filters as a
 * table would, with a word of bits per type in place of the tuples.
 */
final class OptionsPropagator extends Propagator<IntVar> {
  private final IntVar type;
  private final int options;
  private final long[] optionsOf;

  OptionsPropagator(IntVar type, IntVar[] flags, long[] optionsOf) {
    super(ArrayUtils.concat(flags, type), PropagatorPriority.BINARY, false);
    this.type = type;
    options = flags.length;
    this.optionsOf = optionsOf;
  }

  @Override
  public void propagate(int events) throws ContradictionException {
    long required = flagsFixedTo(1);
    long fixed = required | flagsFixedTo(0);
    long inAll = -1;
    long inAny = 0;
    for (int value = type.getLB(); value != Integer.MAX_VALUE; value = type.nextValue(value)) {
      long bits = bitsOf(value);
      if ((bits & fixed) == required) {
        inAll &= bits;
        inAny |= bits;
      } else {
        type.removeValue(value, this);
      }
    }
    for (int option = 0; option < options; option++) {
      vars[option].updateBounds((int) (inAll >>> option & 1), (int) (inAny >>> option & 1), this);
    }
  }

  @Override
  public ESat isEntailed() {
    return isCompletelyInstantiated()
        ? ESat.eval(bitsOf(type.getValue()) == flagsFixedTo(1))
        : ESat.UNDEFINED;
  }

  private long bitsOf(int value) {
    return value < 0 ? 0 : optionsOf[value];
  }

  private long flagsFixedTo(int value) {
    long bits = 0;
    for (int option = 0; option < options; option++) {
      bits |= vars[option].isInstantiatedTo(value) ? 1L << option : 0;
    }
    return bits;
  }
}
