package takt.run;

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
import takt.core.Snapshot;
import takt.format.Json;
import takt.search.Engines;
import takt.spec.BadInputException;
import takt.spec.Names;
import takt.spec.Sense;

/**
 * Proves a result again on another engine. That run starts cold: it has no plan and no bound of the
 * first, and knows the claimed value only as the point at which to stop. On CP-SAT it takes the
 * linear model, which shares the least with the tuned search.
 *
 * @param snapshot what can still be claimed
 */
public record SecondOpinion<S>(
    Agreement verdict, @Nullable String method, String reason, Snapshot<S> snapshot) {
  /** What the second engine says of the proof. */
  public enum Agreement {
    CONFIRMED,
    NOT_CONFIRMED,
    CONTRADICTED
  }

  static <I, S> SecondOpinion<S> on(
      ProblemInstance<I, S> problemInstance,
      Snapshot<S> claim,
      RunSettings settings,
      Limits limits) {
    for (Engine engine : otherEngines(claim)) {
      String method = engine.methodName();
      try {
        Snapshot<S> second = solve(problemInstance, method, claim, settings, limits);
        return judge(problemInstance.problem().sense(), claim, second, method);
      } catch (BadInputException declined) {
        // The next engine may take it.
      }
    }
    return new SecondOpinion<>(
        Agreement.NOT_CONFIRMED, null, "no other engine takes this instance.", claim);
  }

  ObjectNode json() {
    return Json.object()
        .put("verdict", Names.label(verdict))
        .put("method", method)
        .put("reason", reason);
  }

  /** The engines on which the proof does not rest, the strongest first. */
  private static List<Engine> otherEngines(Snapshot<?> claim) {
    Engine used = claim.boundBy() == null ? null : claim.boundBy().engine();
    return Stream.of(Engine.CPSAT, Engine.MIP, Engine.CHOCO)
        .filter(engine -> engine != used)
        .toList();
  }

  private static <I, S> Snapshot<S> solve(
      ProblemInstance<I, S> problemInstance,
      String name,
      Snapshot<S> claim,
      RunSettings settings,
      Limits limits) {
    AtomicBoolean settled = new AtomicBoolean();
    Method<I, S> method = problemInstance.problem().method(name);
    Run<I, S> run =
        problemInstance.run(
            method,
            method.parameters().contains(Engines.MODEL)
                ? Map.of(Engines.MODEL.name(), Names.label(Engines.CpSatModel.LINEAR))
                : Map.of(),
            settings,
            0,
            limits.part(Double.POSITIVE_INFINITY, settled::get),
            now ->
                settled.set(
                    judge(problemInstance.problem().sense(), claim, now, name).verdict()
                        != Agreement.NOT_CONFIRMED));
    return Pipeline.solve(problemInstance.problem(), method, run, null, true);
  }

  /**
   * Only a checked plan can contradict for sure, but a higher bound shows that one of the two is
   * wrong.
   */
  static <S> SecondOpinion<S> judge(
      Sense sense, Snapshot<S> claim, Snapshot<S> second, String method) {
    Snapshot.Found<S> claimed = claim.best();
    Snapshot.Found<S> found = second.best();
    Front<S> front = claim.front();
    Front<S> other = second.front();
    boolean better =
        (front != null && other != null)
            ? other.points().stream().anyMatch(point -> front.wants(point.score()))
            : (found != null && (claimed == null || sense.prefers(found.score(), claimed.score())));
    if (better) {
      return new SecondOpinion<>(
          Agreement.CONTRADICTED,
          method,
          method + " has a checked plan that the proof rules out.",
          claim.unproved(front == null || claimed == null ? found : claimed));
    }
    if (claimed != null
        && (second.infeasibility() != null
            || (second.bound() != null && sense.prefers(claimed.score(), second.bound())))) {
      return new SecondOpinion<>(
          Agreement.CONTRADICTED,
          method,
          method + " claims a bound that rules out the checked plan.",
          claim.unproved(claimed));
    }
    boolean same =
        claimed == null ? second.infeasibility() != null : claimed.score().equals(second.bound());
    return same
        ? new SecondOpinion<>(
            Agreement.CONFIRMED,
            method,
            Origin.INPUT.equals(second.boundBy())
                ? "the instance's own figures show it."
                : method + " proves the same from a cold start.",
            claim)
        : new SecondOpinion<>(
            Agreement.NOT_CONFIRMED,
            method,
            method + " did not finish within the time limit.",
            claim);
  }
}
