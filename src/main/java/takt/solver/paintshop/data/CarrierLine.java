package takt.solver.paintshop.data;

import java.util.Arrays;
import java.util.stream.IntStream;
import takt.search.Bits;
import takt.spec.paintshop.ColorRules;
import takt.spec.paintshop.Painting;

/** The carriers of all rounds as one line, with the look-ups that colouring needs. */
public final class CarrierLine {
  public final PlantData plant;
  public final int length;
  public final int[] type;
  public final int[] round;

  /** By round: its first position; one more entry ends the line. */
  public final int[] start;

  /** The positions where the type or the round changes, and the end of the line. */
  public final long[] blockStarts;

  /** By type: its positions on the line. */
  public final int[][] positions;

  /** By type and round: how many of its carriers come before that round. */
  public final int[][] before;

  /** By position: its index among the positions of its type. */
  public final int[] rank;

  public CarrierLine(PlantData plant, int[][] rounds) {
    this.plant = plant;
    type = Paintings.flat(rounds);
    length = type.length;
    round = new int[length];
    rank = new int[length];
    start = new int[rounds.length + 1];
    blockStarts = new long[Bits.words(length + 1)];
    before = new int[plant.types()][rounds.length + 1];
    int[] seen = new int[plant.types()];
    for (int number = 0; number < rounds.length; number++) {
      start[number + 1] = start[number] + rounds[number].length;
      for (int at = start[number]; at < start[number + 1]; at++) {
        round[at] = number;
        rank[at] = seen[type[at]]++;
        if (at == start[number] || type[at] != type[at - 1]) {
          Bits.set(blockStarts, at);
        }
      }
      for (int each = 0; each < seen.length; each++) {
        before[each][number + 1] = seen[each];
      }
    }
    Bits.set(blockStarts, length);
    positions = Arrays.stream(seen).mapToObj(int[]::new).toArray(int[][]::new);
    for (int at = 0; at < length; at++) {
      positions[type[at]][rank[at]] = at;
    }
  }

  public int rounds() {
    return start.length - 1;
  }

  /** The next position after this one that has its type; the largest integer if there is none. */
  public int nextOfType(int position) {
    int[] same = positions[type[position]];
    return rank[position] + 1 < same.length ? same[rank[position] + 1] : Integer.MAX_VALUE;
  }

  /** The colour of a position before the line, counting back from -1. */
  public int historyColor(int position) {
    int[] history = plant.stated().historyColors();
    return history.length + position < 0 ? ColorRules.NONE : history[history.length + position];
  }

  public Painting painting(int[] configuration, int[] color) {
    return new Painting(split(configuration), split(color));
  }

  private int[][] split(int[] flat) {
    return IntStream.range(0, rounds())
        .mapToObj(number -> Arrays.copyOfRange(flat, start[number], start[number + 1]))
        .toArray(int[][]::new);
  }
}
