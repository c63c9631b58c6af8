package takt.solver.paintshop.local;

import java.util.Arrays;
import java.util.stream.IntStream;
import takt.solver.paintshop.data.PlantData;
import takt.spec.paintshop.Lots;

/**
 * The carriers by which a changing schedule misses each due, and their penalty. The plant's demands
 * must be for carriers. A due's price rises while it is short, and sinks back while it is met.
 */
final class Shortages {
  private static final double MAX_URGENCY = 1e6;
  private static final double FALL_PER_RISE = 0.25;

  private final Lots lots;
  private final int colors;

  // By type and colour: the first due, and the one after the last.
  private final int[] firstDue;
  private final int[] endDue;

  // By due.
  private final int[] round;
  private final int[] surplus;
  private final double[] urgency;
  private final double[] price;

  private final int[] listed;
  private int listedCount;
  private int shortDues;

  /** Nothing is painted yet. */
  Shortages(PlantData plant) {
    lots = plant.lots();
    colors = plant.colors();
    firstDue = new int[plant.types() * colors];
    endDue = new int[firstDue.length];
    for (int lot = 0; lot < lots.size(); lot++) {
      int key = lots.material(lots.first(lot)) * colors + lots.color(lots.first(lot));
      firstDue[key] = lots.first(lot);
      endDue[key] = lots.last(lot) + 1;
    }
    round = IntStream.range(0, lots.dues()).map(lots::round).toArray();
    surplus = IntStream.range(0, lots.dues()).map(due -> (int) -lots.total(due)).toArray();
    urgency = new double[round.length];
    price = new double[round.length];
    listed = new int[round.length];
    Arrays.fill(urgency, 1);
    shortDues = round.length;
  }

  boolean met() {
    return shortDues == 0;
  }

  int missing(int due) {
    return Math.max(0, -surplus[due]);
  }

  /** The number of dues that were short when the prices were last set. */
  int listed() {
    return listedCount;
  }

  int listedDue(int index) {
    return listed[index];
  }

  /**
   * Paints some carriers, or takes them back if their number is negative. Returns the change in the
   * penalty.
   */
  double add(int type, int color, int inRound, int carriers) {
    int key = type * colors + color;
    double change = 0;
    for (int due = endDue[key] - 1; due >= firstDue[key] && round[due] >= inRound; due--) {
      int before = surplus[due];
      int after = before + carriers;
      surplus[due] = after;
      if ((before | after) < 0) {
        change += price[due] * (Math.min(0, before) - Math.min(0, after));
        shortDues += (after >>> 31) - (before >>> 31);
      }
    }
    return change;
  }

  /**
   * Sets the prices anew.
   *
   * @param unit by round: the unit of the prices
   * @param least the price of a missing carrier of a due that has not been short lately
   * @param rise the logarithm of the factor by which a short due's price grows
   */
  void reprice(double[] unit, double least, double rise) {
    double up = Math.exp(rise);
    double down = Math.exp(-FALL_PER_RISE * rise);
    listedCount = 0;
    for (int due = 0; due < urgency.length; due++) {
      if (surplus[due] < 0) {
        listed[listedCount++] = due;
        urgency[due] = Math.min(MAX_URGENCY, urgency[due] * up);
      } else {
        urgency[due] = Math.max(1, urgency[due] * down);
      }
      price[due] = unit[round[due]] * least * urgency[due];
    }
  }
}
