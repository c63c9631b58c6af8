package takt.solver.resequencing.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.LongStream;
import takt.core.PruningRule;
import takt.search.Graph;
import takt.solver.resequencing.data.RfapState;
import takt.spec.resequencing.RfapInstance;

/**
 * The search by runs. A state is the next arrival and the cars in hand: those on the tables and the
 * one that found none. A move picks a colour and paints all that it can, since taking a car away
 * never makes the rest dearer. Cars in hand are told apart only by their colours.
 */
final class RfapBatchGraph implements Graph {
  /** The rules that can be switched off. */
  enum Rule implements PruningRule {
    /**
     * Dominance: a state is dropped if all its arrivals can be painted for less, with nothing left
     * in hand.
     */
    CLEARED,
    /** Filtering: the cars from some arrival on cost at least their optimum by themselves. */
    SUFFIXES;

    @Override
    public boolean isDominance() {
      return this == CLEARED;
    }
  }

  private static final int BITS = 16;
  private static final int PER_WORD = Long.SIZE / BITS;

  private final long[] cost;
  private final int hands;
  private final int first;
  private final int[] kindOf;
  private final long[] colorsOfKind;
  private final long[] suffixes;
  private final boolean clears;

  /** By arrival: the least known cost of painting every car before it. */
  private final long[] cleared;

  private final int[] held;
  private final int[] next;
  private final long[] child;

  /**
   * The cars from {@code first} on; {@code suffixes} has a bound for those from each arrival on.
   */
  RfapBatchGraph(RfapInstance instance, int first, long[] suffixes, boolean clears) {
    this.first = first;
    this.suffixes = suffixes;
    this.clears = clears;
    cost = instance.costs().stream().mapToLong(Integer::longValue).toArray();
    colorsOfKind =
        LongStream.concat(LongStream.of(0), instance.allowed().stream().mapToLong(Long::longValue))
            .distinct()
            .sorted()
            .toArray();
    kindOf =
        instance.allowed().stream()
            .mapToInt(colors -> Arrays.binarySearch(colorsOfKind, colors))
            .toArray();
    hands = Math.min(instance.usefulTables() + 1, kindOf.length - first);
    cleared = new long[kindOf.length + 1];
    Arrays.fill(cleared, Long.MAX_VALUE);
    held = new int[hands];
    next = new int[hands];
    child = new long[words()];
  }

  /** The cars that a colour for each run paints; a colour that paints none is skipped. */
  static RfapState replay(RfapInstance instance, IntUnaryOperator colorFor) {
    int count = instance.cars().size();
    List<Integer> inHand = new ArrayList<>();
    RfapState state = new RfapState(new int[count], new int[count]);
    for (int painted = 0, arrived = 0, color = -1; painted < count; ) {
      while (inHand.size() <= instance.usefulTables() && arrived < count) {
        inHand.add(arrived++);
      }
      int current = color;
      Optional<Integer> car =
          inHand.stream()
              .filter(each -> current >= 0 && instance.allows(each, current))
              .findFirst();
      if (car.isPresent()) {
        inHand.remove(car.get());
        state.cars[painted] = car.get();
        state.colors[painted++] = color;
      } else {
        color = colorFor.applyAsInt(inHand.get(0));
      }
    }
    return state;
  }

  @Override
  public int words() {
    return hands / PER_WORD + 1;
  }

  @Override
  public int depth() {
    return kindOf.length - first;
  }

  @Override
  public long start(long[] state) {
    Arrays.setAll(next, hand -> kindOf[first + hand]);
    pack(hands, first + hands, state);
    return suffixes[first];
  }

  @Override
  public void expand(int level, long[] state, long paid, Moves moves) {
    int arrival = field(state, 0);
    int count = arrival - first - level;
    long colors = 0;
    for (int hand = 0; hand < count; hand++) {
      held[hand] = field(state, hand + 1);
      colors |= colorsOfKind[held[hand]];
    }
    if (paid <= cleared[arrival]) {
      clear(arrival, count, paid);
      for (; colors != 0; colors &= colors - 1) {
        paint(Long.numberOfTrailingZeros(colors), count, arrival, paid, moves);
      }
    }
  }

  @Override
  public long stepsPerState() {
    return 20 + 6L * cost.length;
  }

  private void paint(int color, int count, int start, long before, Moves moves) {
    int kept = 0;
    for (int hand = 0; hand < count; hand++) {
      next[kept] = held[hand];
      kept += (int) (~colorsOfKind[held[hand]] >>> color & 1);
    }
    int arrival = start;
    int whole = start;
    for (; kept < hands && arrival < kindOf.length; arrival++) {
      next[kept] = kindOf[arrival];
      boolean waits = (colorsOfKind[kindOf[arrival]] >>> color & 1) == 0;
      whole = waits ? whole : arrival + 1;
      kept += waits ? 1 : 0;
    }
    long paid = before + cost[color];
    if (paid <= cleared[arrival]) {
      pack(kept, arrival, child);
      moves.add(child, arrival - first - kept, color, paid, suffixes[whole]);
    }
  }

  /** Paints the cars in hand by the colours that serve most of them for their cost. */
  private void clear(int arrival, int count, long paid) {
    long total = paid;
    long chosen = 0;
    for (int hand = 0; clears && hand < count; hand++) {
      if ((colorsOfKind[held[hand]] & chosen) == 0) {
        int color = bestFor(hand, count, chosen);
        chosen |= 1L << color;
        total += cost[color];
      }
    }
    for (int earlier = arrival; clears && earlier >= 0 && total < cleared[earlier]; earlier--) {
      cleared[earlier] = total;
    }
  }

  private int bestFor(int hand, int count, long chosen) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (long bits = colorsOfKind[held[hand]]; bits != 0; bits &= bits - 1) {
      int served = 0;
      for (int other = hand; other < count; other++) {
        served +=
            (colorsOfKind[held[other]] & chosen) == 0
                    && (colorsOfKind[held[other]] & Long.lowestOneBit(bits)) != 0
                ? 1
                : 0;
      }
      double price = (double) cost[Long.numberOfTrailingZeros(bits)] / served;
      best = price < least ? Long.numberOfTrailingZeros(bits) : best;
      least = Math.min(least, price);
    }
    return best;
  }

  private void pack(int count, int arrival, long[] state) {
    Arrays.sort(next, 0, count);
    Arrays.fill(state, 0);
    state[0] = arrival;
    for (int field = 1; field <= count; field++) {
      state[field / PER_WORD] |= (long) next[field - 1] << (field % PER_WORD * BITS);
    }
  }

  private static int field(long[] state, int field) {
    return (char) (state[field / PER_WORD] >>> (field % PER_WORD * BITS));
  }
}
