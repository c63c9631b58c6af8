package takt.paintshop.coloring;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import takt.paintshop.Painting;
import takt.paintshop.Palette;
import takt.paintshop.Plant;
import takt.search.Bits;
import takt.search.IntLog;

/**
 * The colours and configurations of a line under change. A move is a few strokes, each of which
 * gives a stretch one colour. They are priced piece by piece, not carrier by carrier, and written
 * only when the move is kept. The forbidden colour sequences always hold.
 */
final class Coat {
  private static final int MAX_STROKES = 4;

  private final CarrierLine line;
  private final Plant plant;
  private final Palette palette;
  private final SplittableRandom random;
  private final int[] color;
  private final int[] configuration;
  private final Stock stock;
  private final long[] roundCost;
  private long cost;

  /** Where a run of one colour starts, and where a piece of one colour, load and round does. */
  private final long[] runStarts;

  private final long[] pieceStarts;

  // The move under way.
  private final int[] strokeFrom = new int[MAX_STROKES];
  private final int[] strokeTo = new int[MAX_STROKES];
  private final int[] strokeColor = new int[MAX_STROKES];
  private int strokes;
  private long costBefore;
  private long piecesBooked;

  /** Pairs of a round and what was added to its cost. */
  private final IntLog charges = new IntLog();

  /**
   * Fours of a position, a signed number of carriers from there, their configuration and colour.
   */
  private final IntLog bookings = new IntLog();

  Coat(CarrierLine line, Painting painting, SplittableRandom random) {
    this.line = line;
    this.random = random;
    plant = line.plant;
    palette = plant.palette();
    color = CarrierLine.flat(painting.colors());
    configuration = CarrierLine.flat(painting.configurations());
    stock = new Stock(plant);
    runStarts = new long[line.blockStarts.length];
    pieceStarts = new long[line.blockStarts.length];
    markStarts(0, line.length);
    roundCost =
        IntStream.range(0, line.rounds())
            .mapToLong(round -> painting.colorCost(plant, round))
            .toArray();
    cost = Arrays.stream(roundCost).map(plant::charge).sum();
    costBefore = cost;
    for (int at = 0; at < line.length; at = Bits.next(pieceStarts, at + 1)) {
      stock.add(configuration[at], color[at], line.round[at], Bits.next(pieceStarts, at + 1) - at);
    }
  }

  long cost() {
    return cost;
  }

  Stock stock() {
    return stock;
  }

  /** The colour of a position as last kept; those below 0 are the history's. */
  int color(int position) {
    return position < 0 ? line.historyColor(position) : color[position];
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
            IntStream.range(0, palette.size()).map(palette::cheapestEntry).sum() / palette.size());
    return Arrays.stream(roundCost)
        .map(each -> plant.charge(each + step) - plant.charge(each))
        .average()
        .orElse(1);
  }

  Painting painting() {
    return line.painting(configuration, color);
  }

  /** Adds a stroke to the move; false if it is empty, meets another or breaks a colour rule. */
  boolean stroke(int from, int to, int shade) {
    if (from < 0
        || to > line.length
        || from >= to
        || shade == Palette.NONE
        || overlaps(from, to)
        || tooClose(from, to, shade)) {
      return false;
    }
    int left = planned(from - 1);
    charge(from, palette.cost(left, shade) - palette.cost(left, color[from]));
    for (int at = runEnd(from); at < to; at = runEnd(at)) {
      charge(at, -palette.cost(color[at - 1], color[at]));
    }
    if (to < line.length) {
      int right = planned(to);
      charge(to, palette.cost(shade, right) - palette.cost(color[to - 1], right));
    }
    strokeFrom[strokes] = from;
    strokeTo[strokes] = to;
    strokeColor[strokes++] = shade;
    return true;
  }

  /** The change in colour cost that the strokes make. */
  long costChange() {
    return cost - costBefore;
  }

  /** The carriers that the strokes cover. */
  int painted() {
    int carriers = 0;
    for (int stroke = 0; stroke < strokes; stroke++) {
      carriers += strokeTo[stroke] - strokeFrom[stroke];
    }
    return carriers;
  }

  /** A measure of the work so far. */
  long piecesBooked() {
    return piecesBooked;
  }

  /**
   * Loads the carriers of the strokes anew; false as soon as the price of what is missing must rise
   * by more than this.
   */
  boolean reloadWithin(double limit) {
    double change = 0;
    for (int stroke = 0; stroke < strokes; stroke++) {
      for (int at = strokeFrom[stroke]; at < strokeTo[stroke]; ) {
        if (change - owedFrom(0) > limit) {
          return false;
        }
        int end = Math.min(strokeTo[stroke], Bits.next(pieceStarts, at + 1));
        change += book(at, at - end, configuration[at], color[at]);
        at = end;
      }
    }
    for (int stroke = 0; stroke < strokes; stroke++) {
      for (int at = strokeFrom[stroke]; at < strokeTo[stroke]; ) {
        if (change - owedFrom(stroke) > limit) {
          return false;
        }
        int end = Math.min(strokeTo[stroke], Bits.next(line.blockStarts, at + 1));
        change += load(at, end, strokeColor[stroke]);
        at = end;
      }
    }
    return change <= limit;
  }

  private double owedFrom(int first) {
    double owed = 0;
    for (int stroke = first; stroke < strokes; stroke++) {
      owed += stock.owed(strokeColor[stroke]);
    }
    return owed;
  }

  /** Keeps a move that has been reloaded. */
  void keep() {
    for (int entry = 0; entry < bookings.size(); entry += 4) {
      int at = bookings.get(entry);
      int end = at + bookings.get(entry + 1);
      if (end > at) {
        Arrays.fill(configuration, at, end, bookings.get(entry + 2));
        Arrays.fill(color, at, end, bookings.get(entry + 3));
      }
    }
    for (int stroke = 0; stroke < strokes; stroke++) {
      markStarts(strokeFrom[stroke], strokeTo[stroke]);
    }
    costBefore = cost;
    forget();
  }

  void undo() {
    for (int entry = 0; entry < bookings.size(); entry += 4) {
      stock.add(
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
    strokes = 0;
    charges.clear();
    bookings.clear();
  }

  /** Gives carriers of one type and round what is most missed, and the rest anything of use. */
  private double load(int from, int to, int shade) {
    int[] choices = plant.loads().ofType(line.type[from]);
    if (choices.length == 1) {
      return book(from, to - from, choices[0], shade);
    }
    double change = 0;
    int round = line.round[from];
    for (int at = from; at < to; ) {
      int best = mostMissed(choices, shade, round);
      int carriers =
          best < 0 ? to - at : (int) Math.min(to - at, stock.carriersWanted(best, shade, round));
      change += book(at, carriers, best < 0 ? anyOfUse(choices, shade, round) : best, shade);
      at += carriers;
    }
    return change;
  }

  private int mostMissed(int[] choices, int shade, int round) {
    int best = -1;
    double highest = 0;
    for (int index = 0; index < choices.length && !stock.met(); index++) {
      double worth = stock.worth(choices[index], shade, round);
      if (worth > highest) {
        highest = worth;
        best = choices[index];
      }
    }
    return best;
  }

  private int anyOfUse(int[] choices, int shade, int round) {
    int index = random.nextInt(choices.length);
    for (int tried = 1;
        tried < choices.length
            && !plant.lots().wants(plant.loads().get(choices[index]), shade, round);
        tried++) {
      index = index + 1 == choices.length ? 0 : index + 1;
    }
    return choices[index];
  }

  private double book(int at, int carriers, int load, int shade) {
    piecesBooked++;
    bookings.add(at, carriers);
    bookings.add(load, shade);
    return stock.add(load, shade, line.round[at], carriers);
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
    for (int stroke = 0; stroke < strokes; stroke++) {
      if (position >= strokeFrom[stroke] && position < strokeTo[stroke]) {
        return strokeColor[stroke];
      }
    }
    return color(position);
  }

  private boolean overlaps(int from, int to) {
    for (int stroke = 0; stroke < strokes; stroke++) {
      if (from < strokeTo[stroke] && strokeFrom[stroke] < to) {
        return true;
      }
    }
    return false;
  }

  private boolean tooClose(int from, int to, int shade) {
    for (int away = 1; away <= palette.longestGap(); away++) {
      if (palette.gap(planned(from - away), shade) >= away
          || (to - 1 + away < line.length && palette.gap(shade, planned(to - 1 + away)) >= away)) {
        return true;
      }
    }
    return false;
  }

  private void markStarts(int from, int to) {
    for (int at = from; at <= to; at++) {
      boolean run = at == 0 || at == line.length || color[at] != color[at - 1];
      Bits.put(runStarts, at, run);
      Bits.put(
          pieceStarts,
          at,
          run || configuration[at] != configuration[at - 1] || Bits.has(line.blockStarts, at));
    }
  }
}
