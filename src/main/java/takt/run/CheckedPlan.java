package takt.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import takt.core.Problem;
import takt.format.Json;
import takt.format.sheet.Cell;
import takt.report.PlanView;
import takt.spec.BadInputException;
import takt.spec.Sense;
import takt.spec.Verdict;

/** A user's plan with the checker's verdict on it. */
public record CheckedPlan<I, S>(
    NamedInstance<I, S> named, GivenPlan given, S solution, Verdict verdict) {
  public static <I, S> CheckedPlan<I, S> of(NamedInstance<I, S> named, GivenPlan given) {
    S solution = named.problemInstance().solutionIn(given);
    return new CheckedPlan<>(
        named,
        given,
        solution,
        named.problem().check(named.problemInstance().instance(), solution));
  }

  public List<BigDecimal> objective() {
    return named.problemInstance().toUser(verdict.score());
  }

  public String objectiveName() {
    return problem().objectiveName(instance());
  }

  public ObjectNode details() {
    return problem().details(instance(), solution);
  }

  public PlanView view() {
    return problem().view(instance(), solution);
  }

  /**
   * A saved result is shown as it was saved, once its plan has been checked again. What it says of
   * its bound is marked as unverified, unless a certificate shows the same.
   */
  public ResultView<I, S> asResult(@Nullable VerifiedBound verified) {
    ObjectNode json = resultJson();
    markClaims(json, verified);
    return new ResultView<>(named, json);
  }

  /**
   * The same with a bound for which the caller answers, and the gap to it. Only a saved result can
   * say that a front is complete.
   */
  public ResultView<I, S> asResult(List<BigDecimal> bound, OptionalDouble gap) {
    ObjectNode json = resultJson();
    json.remove(List.of("certifiedBound", "certificateNotes", ResultView.BOUND_MARK));
    json.set("bound", Json.numbers(bound));
    if (gap.isPresent()) {
      boolean complete = !problem().seeksFront() || json.path("status").asText().equals("optimal");
      json.put("gap", gap.getAsDouble())
          .put("status", gap.getAsDouble() == 0 && complete ? "optimal" : "feasible");
    }
    return new ResultView<>(named, json);
  }

  /** Refuses a bound of another shape, or one that this plan beats. */
  public void requirePossible(List<BigDecimal> bound) {
    List<BigDecimal> objective = objective();
    if (bound.size() != objective.size()) {
      throw new BadInputException(
          "the bound has %d entries, but the objective has %d."
              .formatted(bound.size(), objective.size()));
    }
    int order =
        Arrays.compare(objective.toArray(BigDecimal[]::new), bound.toArray(BigDecimal[]::new));
    if (verdict.valid() && (problem().sense() == Sense.MIN ? order < 0 : order > 0)) {
      throw new BadInputException(
          "the plan is better than the bound, which must be of another instance.");
    }
  }

  private ObjectNode resultJson() {
    ObjectNode json = given.result().deepCopy();
    JsonNode objective = Json.numbers(objective());
    if (!json.has("objective")) {
      json.put("status", verdict.valid() ? "valid" : "not valid").set("objective", objective);
      verdict.violations().forEach(json.putArray("violations")::add);
    } else if (!verdict.valid()
        || !Cell.of(json.get("objective")).text().equals(Cell.of(objective).text())) {
      throw new BadInputException(
          "%s: this result does not fit the instance; give the file, --problem and --set that it was solved with."
              .formatted(given.source()));
    }
    // A saved result keeps its own warnings too, since its bound rests on how it was read then.
    Stream.concat(
            json.path("warnings").valueStream().map(JsonNode::asText), named.warnings().stream())
        .distinct()
        .toList()
        .forEach(json.putArray("warnings")::add);
    json.set("solution", problem().format().writeSolution(solution));
    json.set("details", details());
    return json;
  }

  private void markClaims(ObjectNode json, @Nullable VerifiedBound verified) {
    json.remove(List.of("certifiedBound", "certificateNotes"));
    json.put(ResultView.BOUND_MARK, "unverified");
    if (verified != null) {
      if (!verified.valid()) {
        throw new BadInputException("the certificate is not accepted: " + verified.reason());
      }
      JsonNode bound = Json.numbers(verified.bound().orElseThrow());
      json.set("certifiedBound", bound);
      verified.notes().forEach(json.putArray("certificateNotes")::add);
      if (verified.proves(this)) {
        json.put("status", "optimal, verified").put("gap", 0).set("bound", bound);
      }
      if (Cell.of(json.path("bound")).text().equals(Cell.of(bound).text())) {
        json.put(ResultView.BOUND_MARK, "verified");
      }
    }
    // Only the certificate may make a status say "verified", whatever the saved file holds.
    if (json.path("status").asText().startsWith("optimal")
        && (verified == null || !verified.proves(this))) {
      json.put("status", "optimal, unverified");
    }
  }

  private Problem<I, S> problem() {
    return named.problem();
  }

  private I instance() {
    return named.problemInstance().instance();
  }
}
