package takt;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import takt.format.Fields;
import takt.format.Json;
import takt.format.Place;
import takt.run.Changes;
import takt.run.GivenPlan;

/** A solution of any problem. It is checked when it meets an instance. Immutable. */
public final class Plan {
  /**
   * One difference between two plans.
   *
   * @param item such as "station of glass" or "position of van"
   * @param from its value in the first plan; empty if that lacks it
   * @param to the same in the second
   */
  public record Change(String item, String from, String to) {}

  private final GivenPlan given;

  Plan(ObjectNode solution, String source) {
    this(GivenPlan.of(solution, source));
  }

  private Plan(GivenPlan given) {
    this.given = given;
  }

  /** Reads a result file, a bare solution object, or a plan as a table. */
  public static Plan read(Path file) {
    return InputException.from(() -> new Plan(GivenPlan.read(file)));
  }

  /** Reads the text of a result or of a bare solution object. */
  public static Plan parse(String json) {
    return InputException.from(() -> new Plan(GivenPlan.parse(json, "the plan")));
  }

  /**
   * The stations of a line balancing plan.
   *
   * @throws InputException if this is a plan of another kind
   */
  public LinePlan asLine() {
    return as(LinePlan::read);
  }

  /**
   * The order of a sequencing plan. What else such a plan may hold, as the lanes of a buffer, is in
   * {@link #toMap}.
   *
   * @throws InputException if this is a plan of another kind
   */
  public SequencePlan asSequence() {
    return as(SequencePlan::read);
  }

  /**
   * The rounds of a paint shop's plan.
   *
   * @throws InputException if this is a plan of another kind
   */
  public PaintPlan asPaint() {
    return as(PaintPlan::read);
  }

  /**
   * What differs in another plan: the tasks that change their station or side, the fewest cars that
   * move within a plain sequence, and all else by position.
   */
  public List<Change> changesTo(Plan other) {
    return Changes.asMoves(given.solution(), other.given.solution())
        .valueStream()
        .map(
            change ->
                new Change(
                    change.get("item").asText(),
                    change.get("from").asText(""),
                    change.get("to").asText("")))
        .toList();
  }

  /** The solution as maps, lists, strings and numbers. */
  public Map<String, Object> toMap() {
    return Json.toMap(given.solution());
  }

  /** The solution object, on one line. */
  public String toJson() {
    return Json.line(given.solution());
  }

  @Override
  public String toString() {
    return toJson();
  }

  GivenPlan given() {
    return given;
  }

  private <T> T as(Function<Fields, T> reader) {
    return InputException.from(
        () -> Place.at(given.source(), () -> reader.apply(new Fields(given.solution()))));
  }
}
