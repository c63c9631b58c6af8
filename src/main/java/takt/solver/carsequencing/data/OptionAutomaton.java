package takt.solver.carsequencing.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import takt.spec.carsequencing.Counting;
import takt.spec.carsequencing.RatioRule;

/**
 * Reads one option's bits along a sequence and adds up its weighted violations. A state is the last
 * window - 1 bits; states with the same future are merged. Under a hard goal, a step that is sure
 * to cost anything is forbidden. State 0 is the start.
 */
public final class OptionAutomaton {
  static final int FORBIDDEN = -1;

  private static final int MAX_STATES = 1 << 13;
  private static final int MAX_COMPARED = 256;
  private static final int MAX_WINDOW = 62;

  /** By state and bit, at {@code 2 * state + bit}. */
  final int[] next;

  final long[] cost;

  /** What the windows that hang over the end cost, by the last state. */
  final long[] finalCost;

  private OptionAutomaton(int[] next, long[] cost, long[] finalCost) {
    this.next = next;
    this.cost = cost;
    this.finalCost = finalCost;
  }

  /** Nothing if the window is so long that there would be too many states. */
  public static Optional<OptionAutomaton> of(RatioRule rule, Counting counting, boolean hard) {
    if (rule.window() > MAX_WINDOW) {
      return Optional.empty();
    }
    List<Tail> tails =
        new ArrayList<>(
            List.of(new Tail(0, Windows.firstStart(counting, rule.window()) + rule.window() - 1)));
    Map<Tail, Integer> numbers = new HashMap<>(Map.of(tails.get(0), 0));
    IntStream.Builder next = IntStream.builder();
    LongStream.Builder cost = LongStream.builder();
    for (int state = 0; state < tails.size(); state++) {
      if (tails.size() > MAX_STATES) {
        return Optional.empty();
      }
      for (int bit = 0; bit < 2; bit++) {
        Tail after = tails.get(state).after(bit, rule);
        long amount = tails.get(state).cost(bit, rule, counting);
        // The overhanging windows are a part of the windows that any continuation would complete.
        boolean forbidden = hard && amount + after.finalCost(rule, counting) > 0;
        if (!forbidden && numbers.putIfAbsent(after, tails.size()) == null) {
          tails.add(after);
        }
        next.add(forbidden ? FORBIDDEN : numbers.getOrDefault(after, FORBIDDEN));
        cost.add(forbidden ? 0 : amount);
      }
    }
    long[] finalCost = tails.stream().mapToLong(tail -> tail.finalCost(rule, counting)).toArray();
    return Optional.of(
        new OptionAutomaton(next.build().toArray(), cost.build().toArray(), finalCost).minimal());
  }

  public int states() {
    return finalCost.length;
  }

  /** The state after a car with or without the option; negative if that is forbidden. */
  public int after(int state, int bit) {
    return next[2 * state + bit];
  }

  /**
   * For a hard automaton: whether one state allows every continuation that another does. Empty if
   * the states are too many to compare.
   */
  public boolean[][] allowsAll() {
    int states = states() <= MAX_COMPARED ? states() : 0;
    boolean[][] allows = new boolean[states][states];
    Arrays.stream(allows).forEach(row -> Arrays.fill(row, true));
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int pair = 0; pair < 2 * states * states; pair++) {
        int one = pair / 2 / states;
        int other = pair / 2 % states;
        int mine = after(one, pair % 2);
        int theirs = after(other, pair % 2);
        if (allows[one][other]
            && theirs != FORBIDDEN
            && (mine == FORBIDDEN || !allows[mine][theirs])) {
          allows[one][other] = false;
          changed = true;
        }
      }
    }
    return allows;
  }

  /**
   * By cars left and state: the most of those cars that can have the option at no further cost;
   * negative if cost cannot be avoided.
   */
  public int[][] freeCapacity(int length) {
    int[][] most = new int[length + 1][states()];
    Arrays.setAll(most[0], state -> finalCost[state] == 0 ? 0 : -length - 1);
    for (int left = 1; left <= length; left++) {
      Arrays.fill(most[left], -length - 1);
      for (int arc = 0; arc < next.length; arc++) {
        if (next[arc] != FORBIDDEN && cost[arc] == 0) {
          most[left][arc / 2] = Math.max(most[left][arc / 2], most[left - 1][next[arc]] + arc % 2);
        }
      }
    }
    return most;
  }

  /**
   * The least cost of a sequence that has these first bits, and then {@code length} more with
   * exactly this many ones; for a soft automaton.
   */
  public long leastCost(int[] first, int length, int ones) {
    long unreached = Long.MAX_VALUE / 2;
    long[][] rest = new long[states()][ones + 1];
    long[][] longer = new long[states()][ones + 1];
    for (int state = 0; state < states(); state++) {
      Arrays.fill(rest[state], unreached);
      rest[state][0] = finalCost[state];
    }
    for (int left = 1; left <= length; left++) {
      for (int state = 0; state < states(); state++) {
        long[] without = rest[next[2 * state]];
        long[] with = rest[next[2 * state + 1]];
        for (int count = 0; count <= ones; count++) {
          longer[state][count] =
              Math.min(
                  cost[2 * state] + without[count],
                  count == 0 ? unreached : cost[2 * state + 1] + with[count - 1]);
        }
      }
      long[][] done = rest;
      rest = longer;
      longer = done;
    }
    int state = 0;
    long paid = 0;
    for (int bit : first) {
      paid += cost[2 * state + bit];
      state = after(state, bit);
    }
    return paid + rest[state][ones];
  }

  /**
   * Moore's refinement: states stay together while their costs and their successors' blocks agree.
   */
  private OptionAutomaton minimal() {
    int[] block = new int[states()];
    int blocks = 1;
    for (int before = 0; blocks != before; ) {
      before = blocks;
      Map<List<Long>, Integer> numbers = new HashMap<>();
      int[] refined = new int[states()];
      for (int state = 0; state < states(); state++) {
        List<Long> future =
            List.of(
                finalCost[state],
                cost[2 * state],
                cost[2 * state + 1],
                (long) blockOf(next[2 * state], block),
                (long) blockOf(next[2 * state + 1], block));
        refined[state] = numbers.computeIfAbsent(future, unseen -> numbers.size());
      }
      block = refined;
      blocks = numbers.size();
    }
    OptionAutomaton merged =
        new OptionAutomaton(new int[2 * blocks], new long[2 * blocks], new long[blocks]);
    for (int arc = 0; arc < next.length; arc++) {
      merged.next[2 * block[arc / 2] + arc % 2] = blockOf(next[arc], block);
      merged.cost[2 * block[arc / 2] + arc % 2] = cost[arc];
      merged.finalCost[block[arc / 2]] = finalCost[arc / 2];
    }
    return merged;
  }

  private static int blockOf(int state, int[] block) {
    return state == FORBIDDEN ? FORBIDDEN : block[state];
  }

  /**
   * The last window - 1 bits, the oldest lowest, and how many cars must pass before a window
   * counts.
   */
  private record Tail(long bits, int warmUp) {
    Tail after(int bit, RatioRule rule) {
      return new Tail(window(bit, rule) >>> 1, Math.max(0, warmUp - 1));
    }

    long cost(int bit, RatioRule rule, Counting counting) {
      return warmUp > 0 ? 0 : weighted(window(bit, rule), rule, counting);
    }

    long finalCost(RatioRule rule, Counting counting) {
      long total = 0;
      for (int start = 0; start < rule.window() - 1 && Windows.hangsOverEnd(counting); start++) {
        total += weighted(bits >>> start, rule, counting);
      }
      return total;
    }

    private long window(int bit, RatioRule rule) {
      return bits | (long) bit << (rule.window() - 1);
    }

    private static long weighted(long window, RatioRule rule, Counting counting) {
      return (long) rule.weight()
          * Windows.amount(counting, Long.bitCount(window), rule.max(), (window & 1) != 0);
    }
  }
}
