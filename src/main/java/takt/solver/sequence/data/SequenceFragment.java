package takt.solver.sequence.data;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import takt.spec.sequence.Mix;
import takt.spec.sequence.Sequence;

/** An order with some positions open, whose units may trade places: what an engine is asked. */
public final class SequenceFragment {
  private final Mix mix;
  private final int[] order;
  private final BitSet open;
  private final boolean hinted;
  private final long limit;

  /** If {@code hinted}, the order is a start that the engine's answer should not be worse than. */
  public SequenceFragment(Mix mix, int[] order, BitSet open, boolean hinted) {
    this(mix, order, open, hinted, 0);
  }

  private SequenceFragment(Mix mix, int[] order, BitSet open, boolean hinted, long limit) {
    this.limit = limit;
    this.mix = mix;
    this.order = order.clone();
    this.open = (BitSet) open.clone();
    this.hinted = hinted;
  }

  /** The whole problem. */
  public static SequenceFragment whole(Mix mix, Optional<Sequence> start) {
    BitSet all = new BitSet();
    all.set(0, mix.units());
    return new SequenceFragment(
        mix, start.map(mix::order).orElseGet(mix::levelOrder), all, start.isPresent());
  }

  /** The same fragment, whose model must also hold the worse orders up to this cost. */
  public SequenceFragment upTo(long cost) {
    return new SequenceFragment(mix, order, open, hinted, cost);
  }

  /** The cost up to which a model must hold every order, given that of the fragment's own. */
  public long ceiling(long ownCost) {
    return Math.max(ownCost, limit);
  }

  public Mix mix() {
    return mix;
  }

  public int[] order() {
    return order.clone();
  }

  public int modelAt(int position) {
    return order[position];
  }

  public boolean hinted() {
    return hinted;
  }

  /** The first open position. */
  public int from() {
    return open.nextSetBit(0);
  }

  /** The position after the last open one. */
  public int to() {
    return open.length();
  }

  public boolean isOpen(int position) {
    return open.get(position);
  }

  /** Whether a position from {@code first} up to but not including {@code end} is open. */
  public boolean isOpenWithin(int first, int end) {
    int next = open.nextSetBit(first);
    return next >= 0 && next < end;
  }

  public int openCount() {
    return open.cardinality();
  }

  /** The units of each model in the open positions. */
  public int[] pool() {
    int[] pool = new int[mix.models()];
    open.stream().forEach(position -> pool[order[position]]++);
    return pool;
  }

  /** The models in the open positions. */
  public int[] openModels() {
    return open.stream().map(position -> order[position]).distinct().sorted().toArray();
  }

  /**
   * The models that an open position may take: its own if it is frozen, and otherwise {@code all}.
   */
  public int[] candidates(int position, int[] all) {
    return position < mix.frozenCount() ? new int[] {order[position]} : all;
  }

  /** The units of each model before the first open position. */
  public int[] countsBefore() {
    int[] counts = new int[mix.models()];
    Arrays.stream(order, 0, from()).forEach(model -> counts[model]++);
    return counts;
  }

  /** Receives the range of a model's units in the open positions up to and including one. */
  @FunctionalInterface
  public interface Ranges {
    void accept(int position, int least, int most);
  }

  /** Runs from the first open position to the last, with what demand and quota leave a model. */
  public void ranges(int model, Ranges ranges) {
    int fixed = (int) Arrays.stream(order, 0, from()).filter(other -> other == model).count();
    int pool = (int) open.stream().filter(position -> order[position] == model).count();
    int behind = 0;
    int ahead = openCount();
    for (int position = from(); position < to(); position++) {
      if (open.get(position)) {
        behind++;
        ahead--;
      } else if (order[position] == model) {
        fixed++;
      }
      ranges.accept(
          position,
          Math.max(Math.max(0, pool - ahead), mix.least(model, position + 1) - fixed),
          Math.min(Math.min(pool, behind), mix.most(model, position + 1) - fixed));
    }
  }

  /** The order with each open position filled anew. */
  public int[] filled(IntUnaryOperator modelAt) {
    int[] filled = order.clone();
    open.stream().forEach(position -> filled[position] = modelAt.applyAsInt(position));
    return filled;
  }
}
