package takt.run;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import takt.core.Remedy;
import takt.core.Snapshot;
import takt.format.Json;

/**
 * What a run has found and proved so far, and its JSON.
 *
 * @param runEnd null while the run goes on
 */
public record RunResult<I, S>(
    NamedInstance<I, S> named,
    RunSettings settings,
    @Nullable Start<S> start,
    Snapshot<S> snapshot,
    @Nullable End<S> runEnd,
    double seconds) {
  public static final int FORMAT_VERSION = 1;

  /** What is known only once the run is over. */
  public record End<S>(
      String stoppedBy,
      List<String> conflict,
      Optional<Remedy> remedy,
      @Nullable SecondOpinion<S> opinion,
      @Nullable Certifying<S> certifying,
      List<Throwable> faults) {}

  /** A point of a Pareto front, in the user's units. */
  public record Point(List<BigDecimal> objective, ObjectNode solution) {}

  public Optional<End<S>> ended() {
    return Optional.ofNullable(runEnd);
  }

  public Optional<List<BigDecimal>> objective() {
    return Optional.ofNullable(snapshot.best())
        .map(best -> named.problemInstance().toUser(best.score()));
  }

  public Optional<List<BigDecimal>> bound() {
    return Optional.ofNullable(snapshot.bound())
        .filter(bound -> snapshot.infeasibility() == null)
        .map(named.problemInstance()::toUser);
  }

  public Optional<String> foundBy() {
    return Optional.ofNullable(snapshot.best()).map(best -> best.by().name());
  }

  public Optional<ObjectNode> solution() {
    return plan().map(named.problem().format()::writeSolution);
  }

  /** The one place where a status is named. */
  public String status() {
    if (snapshot.best() == null) {
      return snapshot.isInfeasible() ? "infeasible" : "unknown";
    }
    return snapshot.isOptimal() ? "optimal" : "feasible";
  }

  public List<Point> front() {
    return Stream.ofNullable(snapshot.front())
        .flatMap(front -> front.points().stream())
        .map(
            point ->
                new Point(
                    named.problemInstance().toUser(point.score()),
                    named.problem().format().writeSolution(point.solution())))
        .toList();
  }

  public ObjectNode details() {
    ObjectNode json =
        plan()
            .map(plan -> named.problem().details(named.problemInstance().instance(), plan))
            .orElseGet(Json::object);
    if (snapshot.infeasibility() != null) {
      List<String> conflict = ended().map(End::conflict).orElse(List.of());
      json.put(
          "reason",
          conflict.isEmpty()
              ? snapshot.infeasibility()
              : "the rules in conflict cannot all be kept.");
      conflict.forEach(rule -> json.withArrayProperty("conflict").add(rule));
      ended()
          .flatMap(End::remedy)
          .ifPresent(remedy -> json.put("remedy", remedy.text()).setAll(remedy.details()));
    }
    return json;
  }

  public ObjectNode json() {
    ObjectNode json = Json.object();
    json.put("formatVersion", FORMAT_VERSION)
        .put("problem", named.problem().id())
        .put("instance", named.name());
    json.put("sense", named.problem().sense().label()).put("status", status());
    json.set("objective", objective().map(Json::numbers).orElse(null));
    json.set("bound", bound().map(Json::numbers).orElse(null));
    ended().map(End::certifying).ifPresent(certifying -> certifying.write(json));
    json.put(
        "gap", snapshot.gap().isPresent() ? Double.valueOf(snapshot.gap().getAsDouble()) : null);
    json.set("solution", solution().orElse(null));
    if (snapshot.front() != null) {
      ArrayNode front = json.putArray("front");
      front()
          .forEach(
              point ->
                  front
                      .addObject()
                      .<ObjectNode>set("objective", Json.numbers(point.objective()))
                      .set("solution", point.solution()));
    }
    json.put("method", settings.method())
        .put("foundBy", foundBy().orElse(null))
        .put("boundBy", Objects.toString(snapshot.boundBy(), null));
    json.put("stoppedBy", ended().map(End::stoppedBy).orElse(null))
        .put("seconds", rounded(seconds));
    json.set("settings", settings.json());
    json.set("details", details());
    named.writeWarnings(json);
    if (start != null) {
      start.write(named.problem().format(), solution(), json);
    }
    ended().map(End::opinion).ifPresent(opinion -> json.set("confirmation", opinion.json()));
    ended()
        .ifPresent(
            end ->
                end.faults()
                    .forEach(fault -> json.withArrayProperty("faults").add(fault.toString())));
    ArrayNode trace = json.putArray("trace");
    snapshot.trace().forEach(event -> trace.add(json(event)));
    return json;
  }

  public ResultView<I, S> view() {
    return new ResultView<>(named, json());
  }

  /** Seconds to the millisecond. */
  public static BigDecimal rounded(double seconds) {
    return BigDecimal.valueOf(seconds).setScale(3, RoundingMode.HALF_UP);
  }

  private Optional<S> plan() {
    return Optional.ofNullable(snapshot.best()).map(Snapshot.Found::solution);
  }

  private ObjectNode json(Snapshot.Event event) {
    ObjectNode json = Json.object().put("seconds", rounded(event.seconds()));
    json.set(
        "objective",
        event.objective() == null
            ? null
            : Json.numbers(named.problemInstance().toUser(event.objective())));
    json.set(
        "bound",
        event.bound() == null ? null : Json.numbers(named.problemInstance().toUser(event.bound())));
    return json.put("method", event.by().name());
  }
}
