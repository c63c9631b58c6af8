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

  /** The same conveyor for other rounds. */
  public Conveyor with(int otherRounds, List<CarrierType> otherTypes, int[] before) {
    return new Conveyor(otherRounds, minCarriers, maxCarriers, ids, otherTypes, before, given);
  }

  public CarrierType type(int type) {
    return types.get(type);
  }
}
