package takt.spec.paintshop;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import takt.spec.Catalogue;

/**
 * The rounds and the carriers that may ride in them.
 *
 * @param history the types of the round before the first
 * @param given the types of every round where they are no decision, and otherwise empty
 */
public record Conveyor(
    int rounds,
    int minCarriers,
    int maxCarriers,
    Catalogue ids,
    List<CarrierType> types,
    int[] history,
    int[][] given) {
  public static final int MAX_ROUNDS = 10_000;
  public static final int MAX_TYPES = 1000;
  public static final int MAX_CARRIERS = 2_000_000;

  /** A conveyor whose carriers are fixed, and so under no rule. */
  static Conveyor fixed(Catalogue ids, int[][] carriers) {
    return new Conveyor(
        carriers.length,
        1,
        Arrays.stream(carriers).mapToInt(round -> round.length).max().orElse(1),
        ids,
        Collections.nCopies(ids.size(), CarrierType.unrestricted()),
        new int[0],
        carriers);
  }

  public CarrierType type(int type) {
    return types.get(type);
  }

  /** The length of the block of one type that ends a line. */
  public static int lastBlock(int[] line) {
    int length = 0;
    while (length < line.length && line[line.length - 1 - length] == line[line.length - 1]) {
      length++;
    }
    return length;
  }

  /** The type of the history's last carrier, or -1. */
  public int lastType() {
    return history.length == 0 ? -1 : history[history.length - 1];
  }

  /**
   * By how much a block falls short when {@code next} ends it, and 1 more if that may not follow.
   */
  public int faultsAtChange(int type, int length, int next) {
    return type < 0
        ? 0
        : Math.max(0, type(type).minBlock() - length)
            + (next >= 0 && type(type).forbiddenNext().get(next) ? 1 : 0);
  }
}
