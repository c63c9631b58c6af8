package takt.solver.carsequencing.local;

import java.util.Arrays;
import java.util.stream.IntStream;
import takt.solver.carsequencing.data.RoadefDay;
import takt.spec.Score;

/**
 * An order of a {@code csp-roadef} day under local search. To save time it keeps only the colours
 * and the rules of the first few ranks up to date; those ranks are said to be followed.
 */
final class RoadefState {
  final RoadefDay day;
  final int[] typeAt;
  final int[] colorAt;

  /** The value of each criterion by rank. It is out of date for a rank that is not followed. */
  final int[] cost;

  private final SpliceRow[] rows;
  private final int[] firstRule;
  private final int[] change;
  private final int[] scratch;
  private int followed;

  RoadefState(RoadefDay day) {
    this.day = day;
    typeAt = new int[day.cars()];
    colorAt = new int[day.cars()];
    scratch = new int[day.cars()];
    cost = new int[day.ranks];
    change = new int[day.ranks];
    rows =
        IntStream.range(0, day.rules.size())
            .mapToObj(rule -> new SpliceRow(day, rule))
            .toArray(SpliceRow[]::new);
    firstRule =
        IntStream.rangeClosed(0, day.ranks)
            .map(rank -> (int) Arrays.stream(day.rankOf).filter(own -> own < rank).count())
            .toArray();
  }

  /** Takes an order, scores it in full, and from then on follows this many ranks. */
  RoadefState load(int[] order, int ranks) {
    followed = ranks;
    System.arraycopy(order, 0, typeAt, 0, order.length);
    Arrays.setAll(colorAt, position -> day.color[order[position]]);
    Arrays.fill(cost, 0);
    for (int rule = 0; rule < rows.length; rule++) {
      for (int position = 0; position < order.length; position++) {
        rows[rule].set(position, day.has(order[position], rule));
      }
      cost[day.rankOf[rule]] += rows[rule].violations();
    }
    for (int position = 0; position < order.length && day.colorRank != RoadefDay.NONE; position++) {
      cost[day.colorRank] += RoadefDay.colorChange(color(position - 1), colorAt[position]);
    }
    return this;
  }

  Score score() {
    return Score.of(Arrays.stream(cost).asLongStream().toArray());
  }

  SpliceRow row(int rule) {
    return rows[rule];
  }

  /** The colour at any position; {@link RoadefDay#NONE} where there is no car. */
  int color(int position) {
    return position < 0
        ? day.lastColor
        : position < colorAt.length ? colorAt[position] : RoadefDay.NONE;
  }

  /**
   * What a splice changes in one rank. Pricing may end once the change so far is above {@code
   * giveUp}, and the splice must then not be made.
   */
  int price(Splice splice, int rank, int giveUp) {
    int total = rank == day.colorRank ? colorDelta(splice) : 0;
    long differing = differing(splice);
    for (int rule = firstRule[rank]; rule < firstRule[rank + 1] && total <= giveUp; rule++) {
      total += (differing >>> rule & 1) == 0 ? 0 : rows[rule].delta(splice);
    }
    change[rank] = total;
    return total;
  }

  /** Makes a splice that has just been priced in every followed rank. */
  void apply(Splice splice) {
    long differing = differing(splice);
    for (int rule = 0; rule < firstRule[followed]; rule++) {
      if ((differing >>> rule & 1) != 0) {
        rows[rule].apply(splice);
      }
    }
    for (int rank = 0; rank < followed; rank++) {
      cost[rank] += change[rank];
    }
    splice.apply(typeAt, scratch);
    splice.apply(colorAt, scratch);
  }

  /** Whether every run of one colour across a seam is within the batch limit. */
  boolean keepsLimit(Splice splice) {
    for (int piece = 0, seam = splice.from;
        piece <= splice.pieces;
        seam += piece < splice.pieces ? splice.length[piece] : 0, piece++) {
      int color = color(splice.source(seam));
      if (color != RoadefDay.NONE
          && color == color(splice.source(seam - 1))
          && day.isLimited(color)
          && runThrough(splice, seam, color) > day.limit) {
        return false;
      }
    }
    return true;
  }

  private int runThrough(Splice splice, int seam, int color) {
    int first = seam;
    while (first > 0 && colorAt[splice.source(first - 1)] == color) {
      first--;
    }
    int end = seam + 1;
    while (end < colorAt.length && colorAt[splice.source(end)] == color) {
      end++;
    }
    return end - first + (first == 0 && color == day.lastColor ? day.carried : 0);
  }

  /**
   * The rules that a splice can affect, as bits. A swap of two cars affects only those in which
   * they differ.
   */
  private long differing(Splice splice) {
    return splice.isSwap()
        ? day.options[typeAt[splice.from]] ^ day.options[typeAt[splice.to - 1]]
        : -1;
  }

  private int colorDelta(Splice splice) {
    int before = color(splice.from - 1);
    int total = -RoadefDay.colorChange(colorAt[splice.to - 1], color(splice.to));
    for (int piece = 0; piece < splice.pieces; piece++) {
      int first = colorAt[splice.start[piece]];
      int last = colorAt[splice.start[piece] + splice.length[piece] - 1];
      total +=
          RoadefDay.colorChange(before, splice.turned[piece] ? last : first)
              - RoadefDay.colorChange(color(splice.start[piece] - 1), first);
      before = splice.turned[piece] ? first : last;
    }
    return total + RoadefDay.colorChange(before, color(splice.to));
  }
}
