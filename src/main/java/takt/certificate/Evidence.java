package takt.certificate;

import java.util.BitSet;
import java.util.List;
import java.util.Map;

/**
 * What a certificate offers for its bound. None of it is trusted: every number is a claim that the
 * verifier checks, or a choice under which its argument holds whatever the value.
 */
public sealed interface Evidence {
  /** For csp: groups that share no option, whose violations therefore add up. */
  record Violations(List<Group> groups) implements Evidence {}

  /** For max-csp: every sequence of one car more than {@code most} has a violation in a group. */
  record Length(int most, List<Group> groups) implements Evidence {}

  /**
   * For a line: no line has an objective below {@code least}, in stations or in steps of time.
   *
   * @param tasks the ids in the order that the weightings and states use; empty for the instance's
   */
  record Stations(int least, List<String> tasks, List<Weighting> weightings, List<States> states)
      implements Evidence {}

  /** For mmsp-w: blocks that share no station, whose overloads therefore add up. */
  record Overload(int scale, List<Block> blocks) implements Evidence {}

  /** For psccp: prices on the demands, in units of one over {@code scale}. */
  record ColorChanges(int scale, List<Lot> lots) implements Evidence {}

  /** Some options of a day of cars, and a reason why they must have violations. */
  sealed interface Group {
    List<String> options();
  }

  /** The cars need more of these options than fit, when each option has its price. */
  record Utilisation(List<String> options, int[] prices) implements Group {}

  /**
   * No sequence has fewer than these weighted violations.
   *
   * @param types each by the options of the group that it has
   * @param prices lists with a price for each type, in units of one over {@code scale}
   */
  record Paths(
      List<String> options, int violations, int scale, List<List<String>> types, List<int[]> prices)
      implements Group {}

  /**
   * A weight for each task. The verifier finds the most that a station can hold.
   *
   * @param overLoads whether it does so by listing the loads, in place of a knapsack
   */
  record Weighting(int[] weights, boolean overLoads) {}

  /** Sets of open tasks, none of which fits this many stations. */
  record States(int stations, Step by, List<BitSet> open) {
    /** The most that one certificate may list, which bounds the memory for reading it. */
    public static final int MOST = 1_000_000;
  }

  /** How a state is refuted. */
  enum Step {
    /** Every load of its first station leaves a refuted state. */
    FRONT,
    /** Every load of its last station does. */
    BACK,
    /** Its heads and tails do not fit. */
    WINDOWS
  }

  /**
   * Consecutive stations of a paced line.
   *
   * @param prices by model; without any, the demands are counted exactly
   */
  record Block(List<String> stations, Map<String, Integer> prices) {}

  /** A type of carrier in a colour, with a price for each round in which some are due. */
  record Lot(String carrierType, String color, int[] prices) {}
}
