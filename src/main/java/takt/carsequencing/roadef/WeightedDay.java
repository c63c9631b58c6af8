package takt.carsequencing.roadef;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import takt.carsequencing.RatioRule;
import takt.carsequencing.local.Arrangement;
import takt.solver.sequence.local.Move;
import takt.spec.Score;

/** A day for the papers' local searches, which need one cost: the criteria with steep weights. */
final class WeightedDay implements Arrangement {
  private static final int BITS_PER_RANK = 14;

  private final Day day;
  private final DayLine line;
  private final Splice splice = new Splice();

  WeightedDay(Day day, int[] order) {
    this.day = day;
    line = new DayLine(day).load(order, day.ranks);
  }

  Score score() {
    return line.score();
  }

  @Override
  public int length() {
    return day.cars();
  }

  @Override
  public long cost() {
    return weighted(rank -> line.cost[rank]);
  }

  @Override
  public int typeCount() {
    return day.kinds.models();
  }

  @Override
  public int typeAt(int position) {
    return line.kindAt[position];
  }

  @Override
  public long optionsAt(int position) {
    return day.options[typeAt(position)];
  }

  @Override
  public int[] types() {
    return line.kindAt.clone();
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
  public long blame(int position) {
    return around(position, optionsAt(position), line.colorAt[position]);
  }

  @Override
  public long delta(Move move, int first, int last) {
    splice.set(move, first, last);
    return line.keepsLimit(splice)
        ? weighted(rank -> line.price(splice, rank, Integer.MAX_VALUE))
        : FORBIDDEN;
  }

  @Override
  public void apply(Move move, int first, int last, long delta) {
    line.apply(splice);
  }

  @Override
  public long replaceDelta(int position, int type) {
    long differing = optionsAt(position) ^ day.options[type];
    long before = around(position, differing, line.colorAt[position]);
    mark(position, type, differing);
    long after = around(position, differing, day.color[type]);
    mark(position, typeAt(position), differing);
    return after - before;
  }

  @Override
  public void refill(int[] positions, int[] types) {
    int[] order = types();
    IntStream.range(0, positions.length).forEach(i -> order[positions[i]] = types[i]);
    if (Arrays.equals(order, Batcher.mend(day, order))) {
      line.load(order, day.ranks);
    }
  }

  /** The cost of some rules' windows around a position, and of its colour's changes. */
  private long around(int position, long rules, int color) {
    int[] cost = new int[day.ranks];
    for (long bits = rules; bits != 0; bits &= bits - 1) {
      int rule = Long.numberOfTrailingZeros(bits);
      cost[day.rankOf[rule]] += line.row(rule).violationsAround(position);
    }
    if (day.colorRank != Day.NONE) {
      cost[day.colorRank] =
          DayLine.differ(line.color(position - 1), color)
              + DayLine.differ(color, line.color(position + 1));
    }
    return weighted(rank -> cost[rank]);
  }

  private void mark(int position, int type, long rules) {
    for (long bits = rules; bits != 0; bits &= bits - 1) {
      int rule = Long.numberOfTrailingZeros(bits);
      line.row(rule).set(position, day.has(type, rule));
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
