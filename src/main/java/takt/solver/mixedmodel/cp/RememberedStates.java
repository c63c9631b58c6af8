package takt.solver.mixedmodel.cp;

import java.util.ArrayList;
import java.util.List;
import takt.search.StateTable;
import takt.solver.mixedmodel.exact.CarrySpace;

/**
 * The states of the prefixes that a search has entered, by the units that they leave.
 *
 * <p>This is a dominance rule for one depth-first search from left to right. When that enters a
 * prefix, it has tried every continuation of the earlier ones of that length. The demands, the
 * quota and a frozen start allow the same continuations after the same units. So a state that an
 * earlier one dominates leads to no better order.
 */
final class RememberedStates {
  private static final int BYTES_PER_SET = 100;

  private final CarrySpace space;
  private final StateTable numbers;
  private final List<CarryStates> sets = new ArrayList<>();

  /** How many more states the memory holds. */
  private long room;

  /** Without memory it remembers nothing. */
  RememberedStates(CarrySpace space, long bytes) {
    this.space = space;
    numbers = new StateTable(space.keyWords(), bytes / 2);
    room = bytes / 2 / (BYTES_PER_SET + 2L * Long.BYTES * (space.words() + 1));
  }

  boolean dominate(long[] state) {
    int number = (int) numbers.get(state);
    return number > 0 && sets.get(number - 1).dominate(state);
  }

  void add(long[] state) {
    if (room == 0) {
      return;
    }
    room--;
    int number = (int) numbers.get(state);
    if (number == 0) {
      sets.add(new CarryStates(space));
      number = sets.size();
      numbers.put(state, number);
    }
    sets.get(number - 1).add(state, 0);
  }
}
