package takt.solver.paintshop.local;

import java.util.Arrays;
import takt.search.Bits;
import takt.search.IntLog;
import takt.solver.paintshop.data.CarrierLine;
import takt.solver.paintshop.data.PlantData;
import takt.spec.paintshop.ColorRules;
import takt.spec.paintshop.Painting;

/**
 * The colours of a line under local search. A move gives each of a few segments of the line one
 * colour. It is priced by groups, which are neighbouring carriers of the same colour, type and
 * round, and is written only when it is kept. No move brings in a forbidden colour sequence.
 */
final class ColoringState {
  private static final int MAX_SEGMENTS = 4;

  // The price of a change is a mean over this many rounds to each side, and this share of the
  // rounds before, since the costs fall ever more slowly along the horizon.
  private static final int NEAR_ROUNDS = 2;
  private static final double NEAR_SHARE = 0.15;

  private final CarrierLine line;
  private final PlantData plant;
  private final ColorRules colorRules;
  private final int[] colorAt;
  private final Shortages shortages;
  private final long[] roundCost;
  private long cost;

  /** The positions where a run of one colour starts, and those where a group does. */
  private final long[] runStarts;

  private final long[] groupStarts;

  // The move under way.
  private final int[] segmentFrom = new int[MAX_SEGMENTS];
  private final int[] segmentTo = new int[MAX_SEGMENTS];
  private final int[] segmentColor = new int[MAX_SEGMENTS];
  private int segments;
  private long costBefore;
  private long groupsBooked;

  /** Pairs of a round and what was added to its cost. */
  private final IntLog charges = new IntLog();

  /**
   * What the move has added to the shortages, four entries for each group: its type, its colour,
   * its round and its number of carriers, which is negative if they were taken back.
   */
  private final IntLog bookings = new IntLog();

  /** The state takes over the colours, and the shortages must count them already. */
  ColoringState(CarrierLine line, int[] colors, Shortages shortages) {
    this.line = line;
    this.shortages = shortages;
    plant = line.plant;
    colorRules = plant.colorRules();
    colorAt = colors;
    runStarts = new long[line.blockStarts.length];
    groupStarts = new long[line.blockStarts.length];
    markStarts(0, line.length);
    roundCost = new long[line.rounds()];
    for (int at = 0; at < line.length; at = runEnd(at)) {
      charge(at, colorRules.cost(color(at - 1), colorAt[at]));
    }
    costBefore = cost;
    forget();
  }

  CarrierLine line() {
    return line;
  }

  /** The colours as last kept. */
  int[] colors() {
    return colorAt;
  }

  long cost() {
    return cost;
  }

  /** The colour of a position as last kept; those below 0 are the history's. */
  int color(int position) {
    return position < 0 ? line.historyColor(position) : colorAt[position];
  }

  int runStart(int position) {
    return Bits.previous(runStarts, position);
  }

  int runEnd(int position) {
    return Bits.next(runStarts, position + 1);
  }

  /** By round: what one more change of the cheapest kind costs in the rounds near it. */
  double[] changePrices() {
    long step = plant.colorCosts().usualEntry();
    double[] before = new double[roundCost.length + 1];
    for (int round = 0; round < roundCost.length; round++) {
      before[round + 1] =
          before[round] + plant.charge(roundCost[round] + step) - plant.charge(roundCost[round]);
    }
    double[] prices = new double[roundCost.length];
    for (int round = 0; round < prices.length; round++) {
      int reach = NEAR_ROUNDS + (int) (NEAR_SHARE * round);
      int from = Math.max(0, round - reach);
      int to = Math.min(prices.length, round + reach + 1);
      prices[round] = (before[to] - before[from]) / (to - from);
    }
    return prices;
  }

  /** The line as a painting whose configurations are the types. */
  Painting painting() {
    return line.painting(line.type, colorAt);
  }

  /** Adds a segment to the move; false if it is empty, meets another or breaks a colour rule. */
  boolean recolor(int from, int to, int color) {
    if (from < 0
        || to > line.length
        || from >= to
        || color == ColorRules.NONE
        || overlaps(from, to)
        || tooClose(from, to, color)) {
      return false;
    }
    int left = planned(from - 1);
    charge(from, colorRules.cost(left, color) - colorRules.cost(left, colorAt[from]));
    for (int at = runEnd(from); at < to; at = runEnd(at)) {
      charge(at, -colorRules.cost(colorAt[at - 1], colorAt[at]));
    }
    if (to < line.length) {
      int right = planned(to);
      charge(to, colorRules.cost(color, right) - colorRules.cost(colorAt[to - 1], right));
    }
    segmentFrom[segments] = from;
    segmentTo[segments] = to;
    segmentColor[segments++] = color;
    return true;
  }

  /** The change in colour cost that the segments make. */
  long costChange() {
    return cost - costBefore;
  }

  /** The carriers that the segments cover. */
  int painted() {
    int carriers = 0;
    for (int segment = 0; segment < segments; segment++) {
      carriers += segmentTo[segment] - segmentFrom[segment];
    }
    return carriers;
  }

  /** A measure of the work so far. */
  long groupsBooked() {
    return groupsBooked;
  }

  /**
   * Books the segments in their new colours, and then takes them back in their old ones. That only
   * raises the penalty, so this returns false as soon as it has risen by more than the limit.
   */
  boolean bookWithin(double limit) {
    double change = 0;
    for (int segment = 0; segment < segments; segment++) {
      for (int at = segmentFrom[segment]; at < segmentTo[segment]; ) {
        int end = Math.min(segmentTo[segment], Bits.next(line.blockStarts, at + 1));
        change += book(at, end - at, segmentColor[segment]);
        at = end;
      }
    }
    for (int segment = 0; segment < segments; segment++) {
      for (int at = segmentFrom[segment]; at < segmentTo[segment] && change <= limit; ) {
        int end = Math.min(segmentTo[segment], Bits.next(groupStarts, at + 1));
        change += book(at, at - end, colorAt[at]);
        at = end;
      }
    }
    return change <= limit;
  }

  /** Keeps a move that has been booked. */
  void keep() {
    for (int segment = 0; segment < segments; segment++) {
      Arrays.fill(colorAt, segmentFrom[segment], segmentTo[segment], segmentColor[segment]);
    }
    for (int segment = 0; segment < segments; segment++) {
      markStarts(segmentFrom[segment], segmentTo[segment]);
    }
    costBefore = cost;
    forget();
  }

  void undo() {
    for (int entry = 0; entry < bookings.size(); entry += 4) {
      shortages.add(
          bookings.get(entry),
          bookings.get(entry + 1),
          bookings.get(entry + 2),
          -bookings.get(entry + 3));
    }
    for (int entry = 0; entry < charges.size(); entry += 2) {
      roundCost[charges.get(entry)] -= charges.get(entry + 1);
    }
    cost = costBefore;
    forget();
  }

  private double book(int at, int carriers, int color) {
    groupsBooked++;
    bookings.add(line.type[at], color);
    bookings.add(line.round[at], carriers);
    return shortages.add(line.type[at], color, line.round[at], carriers);
  }

  private void forget() {
    segments = 0;
    charges.clear();
    bookings.clear();
  }

  private void charge(int position, int amount) {
    if (amount != 0) {
      int round = line.round[position];
      cost += plant.charge(roundCost[round] + amount) - plant.charge(roundCost[round]);
      roundCost[round] += amount;
      charges.add(round, amount);
    }
  }

  private int planned(int position) {
    for (int segment = 0; segment < segments; segment++) {
      if (position >= segmentFrom[segment] && position < segmentTo[segment]) {
        return segmentColor[segment];
      }
    }
    return color(position);
  }

  private boolean overlaps(int from, int to) {
    for (int segment = 0; segment < segments; segment++) {
      if (from < segmentTo[segment] && segmentFrom[segment] < to) {
        return true;
      }
    }
    return false;
  }

  private boolean tooClose(int from, int to, int color) {
    for (int away = 1; away <= colorRules.longestGap(); away++) {
      if (colorRules.gap(planned(from - away), color) >= away
          || (to - 1 + away < line.length
              && colorRules.gap(color, planned(to - 1 + away)) >= away)) {
        return true;
      }
    }
    return false;
  }

  private void markStarts(int from, int to) {
    for (int at = from; at <= to; at++) {
      boolean run = at == 0 || at == line.length || colorAt[at] != colorAt[at - 1];
      Bits.put(runStarts, at, run);
      Bits.put(groupStarts, at, run || Bits.has(line.blockStarts, at));
    }
  }
}
