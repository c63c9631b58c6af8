package takt.solver.carsequencing.cp;

import org.chocosolver.memory.IStateLong;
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

  /** The fixed flags that every type of the domain is known to agree with. */
  private final IStateLong obeyed;

  OptionsPropagator(IntVar type, IntVar[] flags, long[] optionsOf) {
    super(ArrayUtils.concat(flags, type), PropagatorPriority.BINARY, false);
    this.type = type;
    options = flags.length;
    this.optionsOf = optionsOf;
    obeyed = model.getEnvironment().makeLong(0);
  }

  @Override
  public void propagate(int events) throws ContradictionException {
    long required = flagsFixedTo(1);
    long fixed = required | flagsFixedTo(0);
    if (fixed != obeyed.get()) {
      keepTypes(fixed, required);
    }
    obeyed.set(fixFlags(fixed));
  }

  private void keepTypes(long fixed, long required) throws ContradictionException {
    for (int value = type.getLB(); value != Integer.MAX_VALUE; value = type.nextValue(value)) {
      if ((bitsOf(value) & fixed) != required) {
        type.removeValue(value, this);
      }
    }
  }

  /** Fixes the flags on which all the types agree, and returns those. */
  private long fixFlags(long fixed) throws ContradictionException {
    long first = bitsOf(type.getLB());
    long agreed = options == Long.SIZE ? -1 : (1L << options) - 1;
    for (int value = type.getLB();
        value != Integer.MAX_VALUE && agreed != fixed;
        value = type.nextValue(value)) {
      agreed &= ~(first ^ bitsOf(value));
    }
    for (long bits = agreed & ~fixed; bits != 0; bits &= bits - 1) {
      int option = Long.numberOfTrailingZeros(bits);
      vars[option].instantiateTo((int) (first >>> option & 1), this);
    }
    return agreed;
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
