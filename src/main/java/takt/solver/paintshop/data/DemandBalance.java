package takt.solver.paintshop.data;

import java.util.stream.IntStream;
import takt.spec.paintshop.Configuration;
import takt.spec.paintshop.Configurations;
import takt.spec.paintshop.Lots;

/**
 * By how much a changing schedule exceeds or misses each due, and the penalty for what is missing.
 * A missing carrier load costs 1.
 */
public final class DemandBalance {
  private final Configurations configurations;
  private final Lots lots;
  private final long[] surplus;
  private final double[] price;

  private int shortDues;

  /** Nothing is painted yet. */
  public DemandBalance(PlantData plant) {
    configurations = plant.configurations();
    lots = plant.lots();
    surplus = IntStream.range(0, lots.dues()).mapToLong(due -> -lots.total(due)).toArray();
    price =
        IntStream.range(0, lots.dues())
            .mapToDouble(due -> 1.0 / configurations.fullLoad(lots.material(due)))
            .toArray();
    shortDues = surplus.length;
  }

  public boolean met() {
    return shortDues == 0;
  }

  public long missing(int due) {
    return Math.max(0, -surplus[due]);
  }

  /** The missing pieces of a due, in full carrier loads. */
  public double missingLoads(int due) {
    return (double) missing(due) / configurations.fullLoad(lots.material(due));
  }

  /**
   * Paints some carriers, or takes them back if their number is negative. Returns the change in the
   * penalty.
   */
  public double add(int configuration, int color, int round, int carriers) {
    Configuration load = configurations.get(configuration);
    double change = 0;
    for (int part = 0; part < load.materials().length; part++) {
      int lot = lots.of(load.materials()[part], color);
      if (lot != Lots.UNWANTED) {
        change += add(lot, round, (long) carriers * load.pieces()[part]);
      }
    }
    return change;
  }

  private double add(int lot, int round, long pieces) {
    double change = 0;
    int first = lots.first(lot);
    for (int due = lots.last(lot); due >= first && lots.round(due) >= round; due--) {
      long before = surplus[due];
      long after = before + pieces;
      surplus[due] = after;
      if ((before | after) < 0) {
        change += price[due] * (Math.min(0, before) - Math.min(0, after));
        shortDues += (int) (after >>> 63) - (int) (before >>> 63);
      }
    }
    return change;
  }
}
