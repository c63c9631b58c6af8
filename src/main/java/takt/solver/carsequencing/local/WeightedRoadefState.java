package takt.solver.carsequencing.local;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import takt.solver.carsequencing.data.RoadefDay;
import takt.solver.sequence.local.Move;
import takt.spec.Score;
import takt.spec.carsequencing.RatioRule;

/** A day for the papers' local searches, which need one cost: the criteria with steep weights. */
public final class WeightedRoadefState implements OrderState {
  private static final int BITS_PER_RANK = 14;

  private final RoadefDay day;
  private final RoadefState state;
  private final Splice splice = new Splice();

  public WeightedRoadefState(RoadefDay day, int[] order) {
    this.day = day;
    state = new RoadefState(day).load(order, day.ranks);
  }

  public Score score() {
    return state.score();
  }

  @Override
  public int length() {
    return day.cars();
  }

  @Override
  public long cost() {
    return weighted(rank -> state.cost[rank]);
  }

  @Override
  public int typeCount() {
    return day.types.models();
  }

  @Override
  public int typeAt(int position) {
    return state.typeAt[position];
  }

  @Override
  public long optionsAt(int position) {
    return day.options[typeAt(position)];
  }

  @Override
  public int[] types() {
    return state.typeAt.clone();
  }

  @Override
  public int inPool(int type) {
    return 0;
  }

  /** A colour change is a window of two. */
  @Override
  public int[] windows() {
    return IntStream.concat(IntStream.of(2), day.rules.stream().mapToInt(RatioRule::window))
        .toArray();
  }

  @Override
  public boolean reversesCheaply() {
    return true;
  }

  @Override
  public long costAround(int position) {
    return around(position, optionsAt(position), state.colorAt[position]);
  }

  @Override
  public long delta(Move move, int first, int last) {
    splice.set(move, first, last);
    return state.keepsLimit(splice)
        ? weighted(rank -> state.price(splice, rank, Integer.MAX_VALUE))
        : FORBIDDEN;
  }

  @Override
  public void apply(Move move, int first, int last, long delta) {
    state.apply(splice);
  }

  @Override
  public long replaceDelta(int position, int type) {
    long differing = optionsAt(position) ^ day.options[type];
    long before = around(position, differing, state.colorAt[position]);
    mark(position, type, differing);
    long after = around(position, differing, day.color[type]);
    mark(position, typeAt(position), differing);
    return after - before;
  }

  @Override
  public void refill(int[] positions, int[] types) {
    int[] order = types();
    IntStream.range(0, positions.length).forEach(i -> order[positions[i]] = types[i]);
    if (Arrays.equals(order, RoadefGreedy.repair(day, order))) {
      state.load(order, day.ranks);
    }
  }

  /** The cost of some rules' windows around a position, and of its colour's changes. */
  private long around(int position, long rules, int color) {
    int[] cost = new int[day.ranks];
    for (long bits = rules; bits != 0; bits &= bits - 1) {
      int rule = Long.numberOfTrailingZeros(bits);
      cost[day.rankOf[rule]] += state.row(rule).violationsAround(position);
    }
    if (day.colorRank != RoadefDay.NONE) {
      cost[day.colorRank] =
          RoadefDay.colorChange(state.color(position - 1), color)
              + RoadefDay.colorChange(color, state.color(position + 1));
    }
    return weighted(rank -> cost[rank]);
  }

  private void mark(int position, int type, long rules) {
    for (long bits = rules; bits != 0; bits &= bits - 1) {
      int rule = Long.numberOfTrailingZeros(bits);
      state.row(rule).set(position, day.has(type, rule));
    }
  }

  private long weighted(IntUnaryOperator byRank) {
    long total = 0;
    for (int rank = 0; rank < day.ranks; rank++) {
      total = (total << BITS_PER_RANK) + byRank.applyAsInt(rank);
    }
    return total;
  }
}
