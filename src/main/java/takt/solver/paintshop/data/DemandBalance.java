package takt.solver.paintshop.data;

import java.util.stream.IntStream;
import takt.spec.paintshop.Configuration;
import takt.spec.paintshop.Configurations;
import takt.spec.paintshop.Lots;

/**
 * By how much a changing schedule exceeds or misses each due, and the penalty for what is missing.
 * Each due has its own price per missing piece.
 */
public final class DemandBalance {
  private final Configurations configurations;
  private final Lots lots;
  private final long[] surplus;
  private final double[] price;

  /** By colour: the penalty for all that is missing. */
  private final double[] penalty;

  private int shortDues;

  /** Nothing is painted yet, and a missing carrier load costs 1. */
  public DemandBalance(PlantData plant) {
    configurations = plant.configurations();
    lots = plant.lots();
    surplus = IntStream.range(0, lots.dues()).mapToLong(due -> -lots.total(due)).toArray();
    price = new double[surplus.length];
    shortDues = surplus.length;
    penalty = new double[plant.colors()];
    IntStream.range(0, price.length).forEach(due -> setPrice(due, 1));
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

  /** Sets the price of a missing carrier load. */
  public void setPrice(int due, double perLoad) {
    double perPiece = perLoad / configurations.fullLoad(lots.material(due));
    penalty[lots.color(due)] += (perPiece - price[due]) * missing(due);
    price[due] = perPiece;
  }

  /** The most that painting in this colour could save. */
  public double penalty(int color) {
    return penalty[color];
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
    penalty[color] += change;
    return change;
  }

  /** By how much one more such carrier would lower the penalty. */
  public double saving(int configuration, int color, int round) {
    Configuration load = configurations.get(configuration);
    double saving = 0;
    for (int part = 0; part < load.materials().length; part++) {
      int lot = lots.of(load.materials()[part], color);
      for (int due = lot == Lots.UNWANTED ? -1 : lots.last(lot);
          due >= 0 && due >= lots.first(lot) && lots.round(due) >= round;
          due--) {
        saving += price[due] * Math.min(load.pieces()[part], missing(due));
      }
    }
    return saving;
  }

  /** How many such carriers it takes until one of their materials lacks nothing; at least 1. */
  public long carriersWanted(int configuration, int color, int round) {
    Configuration load = configurations.get(configuration);
    long fewest = Long.MAX_VALUE;
    for (int part = 0; part < load.materials().length; part++) {
      int lot = lots.of(load.materials()[part], color);
      long most = 0;
      for (int due = lot == Lots.UNWANTED ? -1 : lots.last(lot);
          due >= 0 && due >= lots.first(lot) && lots.round(due) >= round;
          due--) {
        most = Math.max(most, missing(due));
      }
      fewest = most == 0 ? fewest : Math.min(fewest, (most - 1) / load.pieces()[part] + 1);
    }
    return fewest;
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
