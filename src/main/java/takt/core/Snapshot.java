package takt.core;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import takt.spec.Score;

/**
 * What a run knows at one moment.
 *
 * @param infeasibility the reason why there is no solution, once that is proved
 * @param front only for a problem that seeks one; {@code best} is then its first point
 */
public record Snapshot<S>(
    @Nullable Found<S> best,
    @Nullable Score bound,
    @Nullable Origin boundBy,
    @Nullable String infeasibility,
    List<Event> trace,
    @Nullable Front<S> front) {

  /** A solution that has passed the checker. */
  public record Found<S>(S solution, Score score, Origin by) {}

  /** One improvement of the objective or of the bound, and both values after it. */
  public record Event(
      double seconds, @Nullable Score objective, @Nullable Score bound, Origin by) {}

  /** Whether a checked solution meets a valid bound. Nothing else makes a result optimal. */
  public boolean isOptimal() {
    return best != null && best.score().equals(bound);
  }

  /** Whether it is proved that there is no solution. */
  public boolean isInfeasible() {
    return best == null && infeasibility != null;
  }

  /** Whether there is a solution, or a proof that there is none. */
  public boolean hasAnswer() {
    return best != null || infeasibility != null;
  }

  public OptionalDouble gap() {
    return best == null || bound == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(best.score().gapTo(bound));
  }

  /** What is left when a proof has turned out to be wrong: this plan, and no bound. */
  public Snapshot<S> unproved(@Nullable Found<S> plan) {
    return new Snapshot<>(plan, null, null, null, trace, front);
  }
}
