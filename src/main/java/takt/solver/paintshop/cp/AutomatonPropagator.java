package takt.solver.paintshop.cp;

import java.util.Arrays;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;
import org.chocosolver.util.tools.ArrayUtils;
import takt.search.Bits;

/**
 * The cells of a round lead an automaton from one state variable to another. It removes every value
 * that is on no such path. Choco's {@code regular} does the same, but takes longer to build its
 * graph of the whole line than most searches take.
 */
final class AutomatonPropagator extends Propagator<IntVar> {
  /** The successor of a state that does not accept a value. */
  static final int REJECT = -1;

  private final int[][] next;
  private final IntVar first;
  private final IntVar[] cells;
  private final IntVar last;

  /** By the cells that are passed: the states that can hold after them. */
  private final long[][] states;

  private final int[] values;
  private final boolean[] supported;

  private AutomatonPropagator(int[][] next, IntVar first, IntVar[] cells, IntVar last) {
    super(ArrayUtils.concat(cells, first, last), PropagatorPriority.LINEAR, false);
    this.next = next;
    this.first = first;
    this.cells = cells;
    this.last = last;
    states = new long[cells.length + 1][Bits.words(next.length)];
    values = new int[next[0].length];
    supported = new boolean[values.length];
  }

  /** The successors are by state and value. The variables must have enumerated domains. */
  static Constraint constraint(int[][] next, IntVar first, IntVar[] cells, IntVar last) {
    return new Constraint("automaton", new AutomatonPropagator(next, first, cells, last));
  }

  @Override
  public void propagate(int events) throws ContradictionException {
    mark(states[0], first);
    for (int place = 0; place < cells.length; place++) {
      stepForward(place);
    }
    keepOnly(last, states[cells.length]);
    mark(states[cells.length], last);
    for (int place = cells.length - 1; place >= 0; place--) {
      stepBack(place);
    }
    keepOnly(first, states[0]);
  }

  @Override
  public ESat isEntailed() {
    if (!isCompletelyInstantiated()) {
      return ESat.UNDEFINED;
    }
    int state = first.getValue();
    for (int place = 0; place < cells.length && state != REJECT; place++) {
      state = next[state][cells[place].getValue()];
    }
    return ESat.eval(state == last.getValue());
  }

  private void stepForward(int place) {
    int count = readValues(cells[place]);
    long[] from = states[place];
    Arrays.fill(states[place + 1], 0);
    for (int state = Bits.next(from, 0); state >= 0; state = Bits.next(from, state + 1)) {
      for (int index = 0; index < count; index++) {
        if (next[state][values[index]] != REJECT) {
          Bits.set(states[place + 1], next[state][values[index]]);
        }
      }
    }
  }

  /** Keeps the states and values before a cell that lead to a state that is kept after it. */
  private void stepBack(int place) throws ContradictionException {
    int count = readValues(cells[place]);
    long[] from = states[place];
    Arrays.fill(supported, false);
    for (int state = Bits.next(from, 0); state >= 0; state = Bits.next(from, state + 1)) {
      boolean leadsOn = false;
      for (int index = 0; index < count; index++) {
        int after = next[state][values[index]];
        if (after != REJECT && Bits.has(states[place + 1], after)) {
          leadsOn = true;
          supported[index] = true;
        }
      }
      Bits.put(from, state, leadsOn);
    }
    for (int index = 0; index < count; index++) {
      if (!supported[index]) {
        cells[place].removeValue(values[index], this);
      }
    }
  }

  private int readValues(IntVar cell) {
    int count = 0;
    for (int value = cell.getLB(); value <= cell.getUB(); value = cell.nextValue(value)) {
      values[count++] = value;
    }
    return count;
  }

  private static void mark(long[] set, IntVar state) {
    Arrays.fill(set, 0);
    for (int each = state.getLB(); each <= state.getUB(); each = state.nextValue(each)) {
      Bits.set(set, each);
    }
  }

  private void keepOnly(IntVar state, long[] set) throws ContradictionException {
    for (int each = state.getLB(); each <= state.getUB(); each = state.nextValue(each)) {
      if (!Bits.has(set, each)) {
        state.removeValue(each, this);
      }
    }
  }
}
