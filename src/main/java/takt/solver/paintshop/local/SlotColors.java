package takt.solver.paintshop.local;

import java.util.Arrays;
import java.util.SplittableRandom;
import takt.solver.paintshop.data.CarrierLine;

/**
 * The colours of the slots of a {@link CarrierState} while their counts change. In each round a
 * slot has one place, drawn at random, at which it grows and shrinks. New carriers join the run of
 * colour there, so they bring no colour change.
 */
final class SlotColors {
  /** The cost of shortening a run so far that the colours around it could come too close. */
  private static final double PROHIBITIVE = 1e30;

  private final Shortages shortages;
  private final int slots;

  // By round and slot: the first position and the count as they were, and the position of the
  // place.
  // An empty slot's place is a carrier beside it.
  private final int[] start;
  private final int[] count;
  private final int[] place;

  private final int[] runAt;

  // By run: its colour, and the carriers that it may still lose.
  private final int[] color;
  private final int[] toSpare;

  SlotColors(
      CarrierState carriers,
      CarrierLine line,
      int[] colors,
      Shortages shortages,
      SplittableRandom random) {
    this.shortages = shortages;
    slots = carriers.slots();
    start = new int[line.rounds() * slots];
    count = new int[start.length];
    place = new int[start.length];
    for (int cell = 0, at = 0; cell < start.length; at += count[cell++]) {
      start[cell] = at;
      count[cell] = carriers.count(cell % slots, cell / slots);
      place[cell] =
          count[cell] > 0
              ? at + random.nextInt(count[cell])
              : Math.max(0, Math.min(colors.length - 1, at - random.nextInt(2)));
    }
    runAt = new int[colors.length];
    for (int at = 1; at < colors.length; at++) {
      runAt[at] = runAt[at - 1] + (colors[at] == colors[at - 1] ? 0 : 1);
    }
    color = new int[runAt[colors.length - 1] + 1];
    toSpare = new int[color.length];
    for (int at = 0; at < colors.length; at++) {
      color[runAt[at]] = colors[at];
      toSpare[runAt[at]]++;
    }
    // A run of the longest gap keeps any two colours far enough apart.
    int gap = line.plant.colorRules().longestGap();
    Arrays.setAll(toSpare, run -> Math.max(0, toSpare[run] - gap));
  }

  /** Changes a slot's count in a round, and returns the change in the penalty. */
  double resize(int slot, int type, int round, int from, int to) {
    int cell = round * slots + slot;
    int step = Integer.signum(to - from);
    double change = 0;
    for (int rank = Math.min(from, to); rank < Math.max(from, to); rank++) {
      int run = runAt[position(cell, rank)];
      toSpare[run] += step;
      change += shortages.add(type, color[run], round, step);
      change += step < 0 && toSpare[run] < 0 ? PROHIBITIVE : 0;
    }
    return change;
  }

  /** The colours of the line for the counts that the slots have now. */
  int[] colors(CarrierState carriers, int length) {
    int[] colors = new int[length];
    int at = 0;
    for (int cell = 0; cell < start.length; cell++) {
      int more = carriers.count(cell % slots, cell / slots) - count[cell];
      int cut = Math.max(start[cell], place[cell] + 1 + Math.min(0, more));
      cut = count[cell] == 0 ? start[cell] : cut;
      for (int old = start[cell]; old < cut; old++) {
        colors[at++] = color[runAt[old]];
      }
      for (int added = 0; added < more; added++) {
        colors[at++] = color[runAt[place[cell]]];
      }
      for (int old = cut - Math.min(0, more); old < start[cell] + count[cell]; old++) {
        colors[at++] = color[runAt[old]];
      }
    }
    return colors;
  }

  /**
   * The old position whose colour a slot's carrier has. The carriers of the highest ranks go first:
   * those from the place back to the slot's start, and then the rest.
   */
  private int position(int cell, int rank) {
    int depth = Math.max(0, count[cell] - 1 - rank);
    return place[cell] - depth >= start[cell] || depth == 0
        ? place[cell] - depth
        : start[cell] + depth;
  }
}
