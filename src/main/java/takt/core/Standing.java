package takt.core;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import takt.Status;

/**
 * What a run knows at one moment.
 *
 * @param impossibility the reason why there is no solution, once that is proved
 * @param front only for a problem that seeks one; {@code best} is then its first point
 */
public record Standing<S>(
    @Nullable Found<S> best,
    @Nullable Score bound,
    @Nullable String boundBy,
    @Nullable String impossibility,
    List<Event> trace,
    @Nullable Front<S> front) {

  /** A solution that has passed the checker. */
  public record Found<S>(S solution, Score score, String by) {}

  /** One improvement of the objective or of the bound, and both values after it. */
  public record Event(
      double seconds, @Nullable Score objective, @Nullable Score bound, String by) {}

  /** The one place where a status is derived. */
  public Status status() {
    if (best == null) {
      return impossibility == null ? Status.UNKNOWN : Status.INFEASIBLE;
    }
    return best.score().equals(bound) ? Status.OPTIMAL : Status.FEASIBLE;
  }

  public OptionalDouble gap() {
    return best == null || bound == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(best.score().gapTo(bound));
  }

  /** What is left when a proof has turned out to be wrong: this plan, and no bound. */
  public Standing<S> unproved(@Nullable Found<S> plan) {
    return new Standing<>(plan, null, null, null, trace, front);
  }
}
