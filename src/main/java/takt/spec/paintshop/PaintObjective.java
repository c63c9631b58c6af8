package takt.spec.paintshop;

import java.util.Arrays;

/**
 * The objective of Winter and Musliu (2021), as the checker and the reports compute it. With fixed
 * carriers it is the number of colour changes. Otherwise it is the sum over the rounds of the
 * squared colour cost and the squared number of carrier changes.
 *
 * @param colorCosts by round: the cost of the colour changes, including the one into the round
 * @param carrierChanges by round: the insertions and removals that turn the round before into it; 0
 *     with fixed carriers
 */
public record PaintObjective(
    long[] colorCosts, int[] carrierChanges, long colorPart, long carrierPart) {
  public static PaintObjective of(Plant plant, Painting painting) {
    long[] colorCosts = colorCosts(plant, painting);
    int[] changes = plant.fixed() ? new int[painting.rounds()] : carrierChanges(plant, painting);
    return new PaintObjective(
        colorCosts,
        changes,
        Arrays.stream(colorCosts).map(cost -> plant.fixed() ? cost : cost * cost).sum(),
        Arrays.stream(changes).mapToLong(count -> (long) count * count).sum());
  }

  public long total() {
    return colorPart + carrierPart;
  }

  private static long[] colorCosts(Plant plant, Painting painting) {
    long[] costs = new long[painting.rounds()];
    int before = plant.lastHistoryColor();
    for (int round = 0; round < costs.length; round++) {
      for (int color : painting.colors()[round]) {
        costs[round] += plant.colorRules().cost(before, color);
        before = color;
      }
    }
    return costs;
  }

  private static int[] carrierChanges(Plant plant, Painting painting) {
    int[] changes = new int[painting.rounds()];
    int[] before = plant.conveyor().history();
    for (int round = 0; round < changes.length; round++) {
      int[] types = plant.configurations().typesOf(painting.configurations()[round]);
      changes[round] = editDistance(before, types);
      before = types;
    }
    return changes;
  }

  /**
   * The fewest insertions and removals that turn one sequence into another, by Myers, "An O(ND)
   * difference algorithm and its variations" (1986). Its time is the length times the distance. It
   * is used in place of the full table, whose time is quadratic even where the two rounds are
   * alike, since every offered plan is checked.
   */
  private static int editDistance(int[] before, int[] after) {
    int middle = before.length + after.length + 1;
    // For each diagonal k: the largest x for which the edits so far can turn the first x
    // carriers of one round into the first x - k of the other.
    int[] furthest = new int[2 * middle + 1];
    for (int edits = 0; ; edits++) {
      for (int k = -edits; k <= edits; k += 2) {
        int byInsertion = k == edits ? 0 : furthest[middle + k + 1];
        int byRemoval = k == -edits ? 0 : furthest[middle + k - 1] + 1;
        int x = Math.max(byInsertion, byRemoval);
        while (x < before.length && x - k < after.length && before[x] == after[x - k]) {
          x++;
        }
        if (x >= before.length && x - k >= after.length) {
          return edits;
        }
        furthest[middle + k] = x;
      }
    }
  }
}
