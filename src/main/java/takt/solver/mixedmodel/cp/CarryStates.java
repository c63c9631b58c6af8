package takt.solver.mixedmodel.cp;

import java.util.Arrays;
import java.util.function.Predicate;
import takt.solver.mixedmodel.bound.BlockPrices;
import takt.solver.mixedmodel.exact.CarrySpace;

/**
 * States of a {@link CarrySpace} that have the same units left, and of which none dominates
 * another. Each has its bound on the overload of the day, in parts of {@link BlockPrices#SCALE}.
 */
final class CarryStates {
  private final CarrySpace space;
  private final int words;

  /** Each state is followed by its bound. The room after the last one holds a candidate. */
  private long[] states;

  private int size;

  /** A state that has just dominated one is likely to dominate the next, so it is tried first. */
  private int lastWinner;

  CarryStates(CarrySpace space) {
    this.space = space;
    words = space.words() + 1;
    states = new long[2 * words];
  }

  int size() {
    return size;
  }

  void removeIf(Predicate<long[]> test) {
    long[] state = new long[words - 1];
    int before = size;
    size = 0;
    for (int index = 0; index < before; index++) {
      read(index, state);
      if (!test.test(state)) {
        moveToEnd(index);
      }
    }
  }

  /** Writes a state into the array, and returns its bound. */
  long read(int index, long[] state) {
    System.arraycopy(states, index * words, state, 0, words - 1);
    return boundOf(index);
  }

  /** {@link Long#MAX_VALUE} if there is no state. */
  long leastBound() {
    long least = Long.MAX_VALUE;
    for (int index = 0; index < size; index++) {
      least = Math.min(least, boundOf(index));
    }
    return least;
  }

  boolean dominate(long[] state) {
    System.arraycopy(state, 0, states, size * words, words - 1);
    if (lastWinner < size && space.dominates(states, lastWinner * words, size * words)) {
      return true;
    }
    for (int index = size - 1; index >= 0; index--) {
      if (space.dominates(states, index * words, size * words)) {
        lastWinner = index;
        return true;
      }
    }
    return false;
  }

  /** Adds a state in place of those that it dominates; false if it is dominated itself. */
  boolean add(long[] state, long bound) {
    if (dominate(state)) {
      return false;
    }
    int added = size;
    states[(added + 1) * words - 1] = bound;
    size = 0;
    for (int index = 0; index <= added; index++) {
      if (index == added || !space.dominates(states, added * words, index * words)) {
        moveToEnd(index);
      }
    }
    if (states.length < (size + 1) * words) {
      states = Arrays.copyOf(states, 2 * states.length);
    }
    return true;
  }

  private void moveToEnd(int index) {
    if (index != size) {
      System.arraycopy(states, index * words, states, size * words, words);
    }
    size++;
  }

  private long boundOf(int index) {
    return states[(index + 1) * words - 1];
  }
}
