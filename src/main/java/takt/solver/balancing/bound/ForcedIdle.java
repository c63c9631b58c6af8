package takt.solver.balancing.bound;

import java.util.List;
import java.util.stream.Stream;

/**
 * Room that every line of a probe is known to leave idle near its ends. A search from one end must
 * save that much for the other. Time is dimension 0, as lifted, and the limit's own follow.
 */
public record ForcedIdle(List<Fact> facts) {
  public static final ForcedIdle NONE = new ForcedIdle(List.of());

  /** So many stations at the front, or at the back, leave at least this much idle. */
  public record Fact(boolean back, int dimension, int stations, long idle) {}

  public ForcedIdle and(Fact fact) {
    return new ForcedIdle(
        Stream.concat(facts.stream().filter(old -> !implies(fact, old)), Stream.of(fact)).toList());
  }

  /** The least that so many stations at one end leave idle. */
  public long within(boolean back, int dimension, int stations) {
    long idle = 0;
    for (int index = 0; index < facts.size(); index++) {
      Fact fact = facts.get(index);
      if (fact.back == back && fact.dimension == dimension && fact.stations <= stations) {
        idle = Math.max(idle, fact.idle);
      }
    }
    return idle;
  }

  private static boolean implies(Fact fact, Fact other) {
    return fact.back == other.back
        && fact.dimension == other.dimension
        && fact.stations <= other.stations
        && fact.idle >= other.idle;
  }
}
