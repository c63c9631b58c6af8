package takt.spec.paintshop;

import java.util.Comparator;

/** Pieces of a material in a colour, due by the end of a round; rounds are numbered from 0. */
public record Demand(int material, int color, int quantity, int round) {
  public static final int MAX_QUANTITY = 1_000_000_000;

  static final Comparator<Demand> BY_LOT_AND_ROUND =
      Comparator.comparingInt(Demand::material)
          .thenComparingInt(Demand::color)
          .thenComparingInt(Demand::round);
}
