package takt;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import takt.core.Snapshot;
import takt.format.Json;

/**
 * The state of a run behind a {@link Result}, and its JSON.
 *
 * @param ending null while the run goes on
 */
record Outcome<I, S>(
    ProblemInstance<I, S> posed,
    Caption caption,
    Settings settings,
    @Nullable S start,
    Snapshot<S> standing,
    @Nullable Ending<S> ending,
    double seconds) {
  static final int FORMAT_VERSION = 1;

  /** What is known only once the run is over. */
  record Ending<S>(
      String stoppedBy,
      List<String> conflict,
      @Nullable SecondOpinion<S> opinion,
      List<Throwable> faults) {}

  Optional<Ending<S>> ended() {
    return Optional.ofNullable(ending);
  }

  Optional<Value> objective() {
    return Optional.ofNullable(standing.best()).map(best -> posed.value(best.score()));
  }

  Optional<Value> bound() {
    return Optional.ofNullable(standing.bound())
        .filter(bound -> standing.infeasibility() == null)
        .map(posed::value);
  }

  Optional<String> foundBy() {
    return Optional.ofNullable(standing.best()).map(best -> best.by().name());
  }

  Optional<ObjectNode> solution() {
    return plan().map(posed.problem().format()::writeSolution);
  }

  List<FrontPoint> front() {
    return Stream.ofNullable(standing.front())
        .flatMap(front -> front.points().stream())
        .map(
            point ->
                new FrontPoint(
                    posed.value(point.score()),
                    new Plan(
                        posed.problem().format().writeSolution(point.solution()), "the result")))
        .toList();
  }

  ObjectNode details() {
    ObjectNode json =
        plan().map(plan -> posed.problem().details(posed.instance(), plan)).orElseGet(Json::object);
    if (standing.infeasibility() != null) {
      List<String> conflict = ended().map(Ending::conflict).orElse(List.of());
      json.put(
          "reason",
          conflict.isEmpty()
              ? standing.infeasibility()
              : "the rules in conflict cannot all be kept.");
      conflict.forEach(rule -> json.withArrayProperty("conflict").add(rule));
    }
    return json;
  }

  ObjectNode json() {
    ObjectNode json = Json.object();
    json.put("formatVersion", FORMAT_VERSION)
        .put("problem", posed.problem().id())
        .put("instance", caption.name());
    json.put("sense", posed.problem().sense().label()).put("status", Status.of(standing).label());
    json.set("objective", objective().map(Value::json).orElse(null));
    json.set("bound", bound().map(Value::json).orElse(null));
    json.put(
        "gap", standing.gap().isPresent() ? Double.valueOf(standing.gap().getAsDouble()) : null);
    json.set("solution", solution().orElse(null));
    if (standing.front() != null) {
      ArrayNode front = json.putArray("front");
      front()
          .forEach(
              point ->
                  front
                      .addObject()
                      .<ObjectNode>set("objective", point.objective().json())
                      .set("solution", point.plan().json()));
    }
    json.put("method", settings.method())
        .put("foundBy", foundBy().orElse(null))
        .put("boundBy", Objects.toString(standing.boundBy(), null));
    json.put("stoppedBy", ended().map(Ending::stoppedBy).orElse(null))
        .put("seconds", rounded(seconds));
    json.set("settings", settings.json());
    json.set("details", details());
    caption.writeWarnings(json);
    if (start != null) {
      solution()
          .ifPresent(
              end ->
                  json.set(
                      "changes",
                      Changes.between(posed.problem().format().writeSolution(start), end)));
    }
    ended().map(Ending::opinion).ifPresent(opinion -> json.set("confirmation", opinion.json()));
    ended()
        .ifPresent(
            end ->
                end.faults()
                    .forEach(fault -> json.withArrayProperty("faults").add(fault.toString())));
    ArrayNode trace = json.putArray("trace");
    standing.trace().forEach(event -> trace.add(json(event)));
    return json;
  }

  ResultView<I, S> view() {
    return new ResultView<>(posed, json());
  }

  /** Seconds to the millisecond. */
  static BigDecimal rounded(double seconds) {
    return BigDecimal.valueOf(seconds).setScale(3, RoundingMode.HALF_UP);
  }

  private Optional<S> plan() {
    return Optional.ofNullable(standing.best()).map(Snapshot.Found::solution);
  }

  private ObjectNode json(Snapshot.Event event) {
    ObjectNode json = Json.object().put("seconds", rounded(event.seconds()));
    json.set("objective", event.objective() == null ? null : posed.value(event.objective()).json());
    json.set("bound", event.bound() == null ? null : posed.value(event.bound()).json());
    return json.put("method", event.by().name());
  }
}
