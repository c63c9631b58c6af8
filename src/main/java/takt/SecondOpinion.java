package takt;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import takt.core.Engine;
import takt.core.Front;
import takt.core.Limits;
import takt.core.Method;
import takt.core.Origin;
import takt.core.Pipeline;
import takt.core.Run;
import takt.core.Sense;
import takt.core.Standing;
import takt.io.Json;
import takt.spec.BadInputException;

/**
 * Proves a result again on another engine. That run starts cold: it has no plan and no bound of the
 * first, and knows the claimed value only as the point at which to stop.
 *
 * @param standing what can still be claimed
 */
record SecondOpinion<S>(
    Confirmation verdict, @Nullable String method, String reason, Standing<S> standing) {
  static <I, S> SecondOpinion<S> on(
      Posed<I, S> posed, Standing<S> claim, Settings settings, Limits limits) {
    for (Engine engine : otherEngines(claim)) {
      String method = engine.methodName();
      try {
        Standing<S> second = solve(posed, method, claim, settings, limits);
        return judge(posed.problem().sense(), claim, second, method);
      } catch (BadInputException declined) {
        // The next engine may take it.
      }
    }
    return new SecondOpinion<>(
        Confirmation.NOT_CONFIRMED, null, "no other engine takes this instance.", claim);
  }

  ObjectNode json() {
    return Json.object()
        .put("verdict", verdict.label())
        .put("method", method)
        .put("reason", reason);
  }

  /** The engines on which the proof does not rest, the strongest first. */
  private static List<Engine> otherEngines(Standing<?> claim) {
    Engine used = claim.boundBy() == null ? null : claim.boundBy().engine();
    return Stream.of(Engine.CPSAT, Engine.MIP, Engine.CHOCO)
        .filter(engine -> engine != used)
        .toList();
  }

  private static <I, S> Standing<S> solve(
      Posed<I, S> posed, String name, Standing<S> claim, Settings settings, Limits limits) {
    AtomicBoolean settled = new AtomicBoolean();
    Method<I, S> method = posed.problem().method(name);
    Run<I, S> run =
        posed.run(
            method,
            Map.of(),
            settings.withGap(0),
            limits.part(Double.POSITIVE_INFINITY, settled::get),
            now ->
                settled.set(
                    judge(posed.problem().sense(), claim, now, name).verdict()
                        != Confirmation.NOT_CONFIRMED));
    return Pipeline.solve(posed.problem(), method, run, null, true);
  }

  /**
   * Only a checked plan can contradict for sure, but a higher bound shows that one of the two is
   * wrong.
   */
  static <S> SecondOpinion<S> judge(
      Sense sense, Standing<S> claim, Standing<S> second, String method) {
    Standing.Found<S> claimed = claim.best();
    Standing.Found<S> found = second.best();
    Front<S> front = claim.front();
    Front<S> other = second.front();
    boolean better =
        (front != null && other != null)
            ? other.points().stream().anyMatch(point -> front.wants(point.score()))
            : (found != null && (claimed == null || sense.prefers(found.score(), claimed.score())));
    if (better) {
      return new SecondOpinion<>(
          Confirmation.CONTRADICTED,
          method,
          method + " has a checked plan that the proof rules out.",
          claim.unproved(front == null || claimed == null ? found : claimed));
    }
    if (claimed != null
        && (second.impossibility() != null
            || (second.bound() != null && sense.prefers(claimed.score(), second.bound())))) {
      return new SecondOpinion<>(
          Confirmation.CONTRADICTED,
          method,
          method + " claims a bound that rules out the checked plan.",
          claim.unproved(claimed));
    }
    boolean same =
        claimed == null ? second.impossibility() != null : claimed.score().equals(second.bound());
    return same
        ? new SecondOpinion<>(
            Confirmation.CONFIRMED,
            method,
            Origin.INPUT.equals(second.boundBy())
                ? "the instance's own figures show it."
                : method + " proves the same from a cold start.",
            claim)
        : new SecondOpinion<>(
            Confirmation.NOT_CONFIRMED,
            method,
            method + " did not finish within the time limit.",
            claim);
  }
}
