package takt.solver.carsequencing.data;

import java.util.Optional;

/**
 * The automata of all the options side by side, with their states packed into one word. The tail of
 * an option is what its rule still needs to know of the last cars.
 */
public final class Tails {
  public static final long FORBIDDEN = -1;

  private final CarTypes carTypes;
  private final OptionAutomaton[] automata;
  private final int[] shift;
  private final int[] mask;

  private Tails(CarTypes carTypes, OptionAutomaton[] automata) {
    this.carTypes = carTypes;
    this.automata = automata;
    shift = new int[automata.length + 1];
    mask = new int[automata.length];
    for (int option = 0; option < automata.length; option++) {
      int bits = Integer.SIZE - Integer.numberOfLeadingZeros(automata[option].states() - 1);
      mask[option] = (1 << bits) - 1;
      shift[option + 1] = shift[option] + bits;
    }
  }

  /** Nothing if some window is too long, or the states do not fit a word. */
  public static Optional<Tails> of(Goal goal) {
    OptionAutomaton[] automata =
        goal.carTypes().rules().stream()
            .flatMap(rule -> OptionAutomaton.of(rule, goal.counting(), goal.hard()).stream())
            .toArray(OptionAutomaton[]::new);
    Tails tails = new Tails(goal.carTypes(), automata);
    return automata.length == goal.carTypes().rules().size()
            && tails.shift[automata.length] < Long.SIZE
        ? Optional.of(tails)
        : Optional.empty();
  }

  public OptionAutomaton automaton(int option) {
    return automata[option];
  }

  public int stateOf(long tails, int option) {
    return (int) (tails >>> shift[option]) & mask[option];
  }

  /** The state after one more car, or {@link #FORBIDDEN}. The start is 0. */
  public long after(long tails, int type) {
    long options = carTypes.options(type);
    long after = 0;
    for (int option = 0; option < automata.length; option++) {
      int next = automata[option].next[2 * stateOf(tails, option) + (int) (options >>> option & 1)];
      if (next == OptionAutomaton.FORBIDDEN) {
        return FORBIDDEN;
      }
      after |= (long) next << shift[option];
    }
    return after;
  }

  public long cost(long tails, int type) {
    long options = carTypes.options(type);
    long cost = 0;
    for (int option = 0; option < automata.length; option++) {
      cost += automata[option].cost[2 * stateOf(tails, option) + (int) (options >>> option & 1)];
    }
    return cost;
  }

  public long finalCost(long tails) {
    long cost = 0;
    for (int option = 0; option < automata.length; option++) {
      cost += automata[option].finalCost[stateOf(tails, option)];
    }
    return cost;
  }
}
