package takt.solver.paintshop.local;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import takt.search.Bits;
import takt.search.IntLog;
import takt.solver.paintshop.data.CarrierLine;
import takt.solver.paintshop.data.DemandBalance;
import takt.solver.paintshop.data.Paintings;
import takt.solver.paintshop.data.PlantData;
import takt.spec.paintshop.ColorRules;
import takt.spec.paintshop.Painting;

/**
 * The colours and configurations of a line under local search. A move gives each of a few segments
 * of the line one colour. It is priced by groups, which are neighbouring carriers of the same
 * colour, configuration and round, and is written only when it is kept. No move brings in a
 * forbidden colour sequence.
 */
final class ColoringState {
  private static final int MAX_SEGMENTS = 4;

  private final CarrierLine line;
  private final PlantData plant;
  private final ColorRules colorRules;
  private final SplittableRandom random;
  private final int[] colorAt;
  private final int[] configuration;
  private final DemandBalance balance;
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
   * What the move has added to the balance, four entries for each group: its position, its number
   * of carriers (negative if they were taken back), their configuration and their colour.
   */
  private final IntLog bookings = new IntLog();

  ColoringState(CarrierLine line, Painting painting, SplittableRandom random) {
    this.line = line;
    this.random = random;
    plant = line.plant;
    colorRules = plant.colorRules();
    colorAt = Paintings.flat(painting.colors());
    configuration = Paintings.flat(painting.configurations());
    balance = new DemandBalance(plant);
    runStarts = new long[line.blockStarts.length];
    groupStarts = new long[line.blockStarts.length];
    markStarts(0, line.length);
    roundCost =
        IntStream.range(0, line.rounds())
            .mapToLong(round -> Paintings.colorCost(plant, painting, round))
            .toArray();
    cost = Arrays.stream(roundCost).map(plant::charge).sum();
    costBefore = cost;
    for (int at = 0; at < line.length; at = Bits.next(groupStarts, at + 1)) {
      balance.add(
          configuration[at], colorAt[at], line.round[at], Bits.next(groupStarts, at + 1) - at);
    }
  }

  long cost() {
    return cost;
  }

  DemandBalance balance() {
    return balance;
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

  /** What one more change of the cheapest kind costs in an average round. */
  double changePrice() {
    long step =
        Math.max(
            1,
            IntStream.range(0, colorRules.size()).map(plant.colorCosts()::cheapestEntry).sum()
                / colorRules.size());
    return Arrays.stream(roundCost)
        .map(each -> plant.charge(each + step) - plant.charge(each))
        .average()
        .orElse(1);
  }

  Painting painting() {
    return line.painting(configuration, colorAt);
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
   * Chooses new configurations for the carriers of the segments. Returns false as soon as it is
   * certain that the penalty for missing pieces rises by more than the limit.
   */
  boolean reloadWithin(double limit) {
    double change = 0;
    for (int segment = 0; segment < segments; segment++) {
      for (int at = segmentFrom[segment]; at < segmentTo[segment]; ) {
        if (change - penaltyFrom(0) > limit) {
          return false;
        }
        int end = Math.min(segmentTo[segment], Bits.next(groupStarts, at + 1));
        change += book(at, at - end, configuration[at], colorAt[at]);
        at = end;
      }
    }
    for (int segment = 0; segment < segments; segment++) {
      for (int at = segmentFrom[segment]; at < segmentTo[segment]; ) {
        if (change - penaltyFrom(segment) > limit) {
          return false;
        }
        int end = Math.min(segmentTo[segment], Bits.next(line.blockStarts, at + 1));
        change += load(at, end, segmentColor[segment]);
        at = end;
      }
    }
    return change <= limit;
  }

  private double penaltyFrom(int first) {
    double penalty = 0;
    for (int segment = first; segment < segments; segment++) {
      penalty += balance.penalty(segmentColor[segment]);
    }
    return penalty;
  }

  /** Keeps a move that has been reloaded. */
  void keep() {
    for (int entry = 0; entry < bookings.size(); entry += 4) {
      int at = bookings.get(entry);
      int end = at + bookings.get(entry + 1);
      if (end > at) {
        Arrays.fill(configuration, at, end, bookings.get(entry + 2));
        Arrays.fill(colorAt, at, end, bookings.get(entry + 3));
      }
    }
    for (int segment = 0; segment < segments; segment++) {
      markStarts(segmentFrom[segment], segmentTo[segment]);
    }
    costBefore = cost;
    forget();
  }

  void undo() {
    for (int entry = 0; entry < bookings.size(); entry += 4) {
      balance.add(
          bookings.get(entry + 2),
          bookings.get(entry + 3),
          line.round[bookings.get(entry)],
          -bookings.get(entry + 1));
    }
    for (int entry = 0; entry < charges.size(); entry += 2) {
      roundCost[charges.get(entry)] -= charges.get(entry + 1);
    }
    cost = costBefore;
    forget();
  }

  private void forget() {
    segments = 0;
    charges.clear();
    bookings.clear();
  }

  /**
   * Loads carriers of one type and round with what saves the most penalty, and those left over with
   * anything that a demand wants. Returns the change in the penalty.
   */
  private double load(int from, int to, int color) {
    int[] choices = plant.configurations().ofType(line.type[from]);
    if (choices.length == 1) {
      return book(from, to - from, choices[0], color);
    }
    double change = 0;
    int round = line.round[from];
    for (int at = from; at < to; ) {
      int best = mostMissed(choices, color, round);
      int carriers =
          best < 0 ? to - at : (int) Math.min(to - at, balance.carriersWanted(best, color, round));
      change += book(at, carriers, best < 0 ? anyOfUse(choices, color, round) : best, color);
      at += carriers;
    }
    return change;
  }

  private int mostMissed(int[] choices, int color, int round) {
    int best = -1;
    double highest = 0;
    for (int index = 0; index < choices.length && !balance.met(); index++) {
      double saving = balance.saving(choices[index], color, round);
      if (saving > highest) {
        highest = saving;
        best = choices[index];
      }
    }
    return best;
  }

  private int anyOfUse(int[] choices, int color, int round) {
    int index = random.nextInt(choices.length);
    for (int tried = 1;
        tried < choices.length
            && !plant.lots().wants(plant.configurations().get(choices[index]), color, round);
        tried++) {
      index = index + 1 == choices.length ? 0 : index + 1;
    }
    return choices[index];
  }

  private double book(int at, int carriers, int load, int color) {
    groupsBooked++;
    bookings.add(at, carriers);
    bookings.add(load, color);
    return balance.add(load, color, line.round[at], carriers);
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
      Bits.put(
          groupStarts,
          at,
          run || configuration[at] != configuration[at - 1] || Bits.has(line.blockStarts, at));
    }
  }
}
