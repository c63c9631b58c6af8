package takt.solver.carsequencing.local;

import java.util.Arrays;
import java.util.Collections;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import takt.search.Effort;
import takt.solver.sequence.local.Move;

/**
 * Very fast local search (Estellon, Gardi and Nouioua 2006): draw a move, and make it if it is no
 * worse. Cars in the pool take part through trades. A temperature lets some worse moves through.
 */
public final class RandomWalk {
  /** The kinds of draw. "A window apart" is by the window of a random option. */
  private enum Draw {
    SWAP(Move.SWAP),
    ADJACENT_SWAP(Move.SWAP),
    SIMILAR_SWAP(Move.SWAP),
    FORWARD(Move.FORWARD),
    WINDOW_FORWARD(Move.FORWARD),
    BACKWARD(Move.BACKWARD),
    WINDOW_BACKWARD(Move.BACKWARD),
    REVERSE(Move.REVERSE),
    WINDOW_REVERSE(Move.REVERSE);

    private final Move move;

    Draw(Move move) {
      this.move = move;
    }
  }

  /** How often each kind is drawn, in thousandths and in the order of {@link Draw}. */
  public record Shares(int... thousandths) {
    /** Figure 5 of the paper. */
    public static final Shares PAPER = new Shares(696, 32, 25, 32, 38, 32, 38, 69, 38);

    /** Reversals are priced as quickly as swaps here, and cross a plateau much faster. */
    private static final Shares REVERSING = new Shares(250, 10, 0, 40, 10, 40, 10, 620, 20);

    public static Shares bestFor(OrderState state) {
      return state.reversesCheaply() ? REVERSING : PAPER;
    }
  }

  /** A sequence of more cars is long. There a move that shifts cars reaches only so far. */
  static final int MANY_CARS = 1500;

  static final int REACH = 100;
  private static final int MOVES_PER_CHECK = 1024;
  private static final int STEPS_PER_MOVE = 4;
  private static final int SIMILAR_TRIES = 8;

  /** One draw in this many is a trade with the pool, where there is one. */
  private static final int TRADE_ODDS = 8;

  private final OrderState state;
  private final SplittableRandom random;
  private final Draw[] draws;
  private final int[] windows;
  private final int[] pool;
  private final int length;
  private final int frozen;

  /** By the rise in cost: the chance that such a move is made, scaled to 2^62. */
  private final long[] chance = new long[8];

  public RandomWalk(OrderState state, Shares shares, SplittableRandom random) {
    this.state = state;
    this.random = random;
    length = state.length();
    frozen = state.frozenCount();
    draws =
        IntStream.range(0, shares.thousandths().length)
            .boxed()
            .flatMap(
                kind ->
                    Collections.nCopies(shares.thousandths()[kind], Draw.values()[kind]).stream())
            .map(
                draw ->
                    draw == Draw.REVERSE && !state.reversesCheaply() ? Draw.WINDOW_REVERSE : draw)
            .toArray(Draw[]::new);
    windows = state.windows();
    pool =
        IntStream.range(0, state.typeCount())
            .flatMap(type -> IntStream.range(0, state.inPool(type)).map(car -> type))
            .toArray();
  }

  /** At 0, no worse move is made. */
  void setTemperature(double temperature) {
    Arrays.setAll(
        chance, rise -> temperature == 0 ? 0 : (long) (Math.exp(-rise / temperature) * (1L << 62)));
  }

  /** Walks until the cost is within the budget or the effort is spent; returns whether it is. */
  public boolean walk(long budget, Effort effort) {
    while (state.cost() > budget && !effort.exhausted()) {
      walk(budget, MOVES_PER_CHECK);
      effort.spend((long) MOVES_PER_CHECK * STEPS_PER_MOVE);
    }
    return state.cost() <= budget;
  }

  /** Draws this many moves, or fewer if the cost comes within the budget. */
  public void walk(long budget, int moves) {
    for (int left = moves; left > 0 && state.cost() > budget; left--) {
      // One random word gives two positions and the kind of move.
      long word = random.nextLong();
      int position = scaled(word >>> 40, length);
      long pick = word >>> 16 & 0xffffff;
      if (pool.length > 0 && (word & (TRADE_ODDS - 1)) == 0) {
        tryTrade(position, scaled(pick, pool.length));
      } else {
        Draw draw = draws[scaled((word & 0xffff) << 8, draws.length)];
        tryMove(draw.move, position, partner(draw, position, pick));
      }
    }
  }

  private int partner(Draw draw, int position, long pick) {
    return switch (draw) {
      case ADJACENT_SWAP -> position + 1;
      case SIMILAR_SWAP -> similarTo(position);
      case WINDOW_FORWARD, WINDOW_BACKWARD, WINDOW_REVERSE ->
          position + windows[scaled(pick, windows.length)];
      case SWAP -> scaled(pick, length);
      case FORWARD, BACKWARD, REVERSE ->
          length > MANY_CARS ? position + scaled(pick, REACH) : scaled(pick, length);
    };
  }

  /** A position whose car shares an option with this one, if a few tries find one. */
  private int similarTo(int position) {
    int other = random.nextInt(length);
    for (int tries = 1;
        tries < SIMILAR_TRIES && (state.optionsAt(position) & state.optionsAt(other)) == 0;
        tries++) {
      other = random.nextInt(length);
    }
    return other;
  }

  private void tryMove(Move move, int position, int other) {
    int first = Math.min(position, other);
    int last = Math.max(position, other);
    if (first >= frozen && first < last && last < length) {
      long delta = state.delta(move, first, last);
      if (accepts(delta)) {
        state.apply(move, first, last, delta);
      }
    }
  }

  private void tryTrade(int position, int slot) {
    if (position >= frozen && accepts(state.replaceDelta(position, pool[slot]))) {
      int leaving = state.typeAt(position);
      state.refill(new int[] {position}, new int[] {pool[slot]});
      pool[slot] = leaving;
    }
  }

  /** A number below {@code bound} from 24 random bits. */
  private static int scaled(long bits, int bound) {
    return (int) ((bits * bound) >>> 24);
  }

  private boolean accepts(long delta) {
    return delta <= 0 || (delta < chance.length && random.nextLong() >>> 2 < chance[(int) delta]);
  }
}
