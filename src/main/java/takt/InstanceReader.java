package takt;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import takt.core.Problem;
import takt.io.Fields;
import takt.io.Json;
import takt.io.Source;

/** Turns text in any supported format, and the user's overrides, into an instance. */
final class InstanceReader {
  private static final List<String> COMMON_FIELDS =
      List.of("$schema", "problem", "name", "description");

  private final long startNanos = System.nanoTime();

  private final @Nullable String chosenProblem;

  InstanceReader(@Nullable String chosenProblem) {
    this.chosenProblem = chosenProblem;
  }

  Instance read(Source source) {
    if (!source.isFolder() && source.text().isBlank()) {
      throw new InputException("the file is empty.");
    }
    if (!source.isFolder() && Json.resembles(source.text())) {
      return fromJson(Json.parseObject(source.text()), source);
    }
    if (chosenProblem == null) {
      throw unnamedProblem(
          "this is %s, so it does not name its problem"
              .formatted(source.isFolder() ? "a folder" : "not JSON"));
    }
    Problem<?, ?> problem = Problems.named(chosenProblem);
    ObjectNode json = problem.format().readLegacy(source);
    return build(problem, json, problem.format().siblingFields(), source);
  }

  private Instance fromJson(ObjectNode json, Source source) {
    Fields fields = new Fields(json);
    String stated = fields.has("problem") ? fields.text("problem") : null;
    String id = chosenProblem == null ? stated : chosenProblem;
    if (id == null) {
      throw unnamedProblem("there is no \"problem\" field");
    }
    Problem<?, ?> problem = Problems.named(id);
    boolean asSibling = stated != null && !stated.equals(id);
    return build(problem, json, asSibling ? problem.format().siblingFields() : List.of(), source);
  }

  private <I, S> Instance build(
      Problem<I, S> problem, ObjectNode json, List<String> ignorable, Source source) {
    json.setAll(source.settings());
    for (String key : ignorable) {
      if (remove(json, key)) {
        source.note("%s is ignored: %s does not use it.".formatted(key, problem.id()));
      }
    }
    Fields fields = new Fields(json);
    fields.allowOnly(
        Stream.concat(problem.format().fields().stream(), COMMON_FIELDS.stream()).toList());
    Posed<I, S> posed = new Posed<>(problem, problem.format().readInstance(fields));
    return new Instance(
        posed,
        fields.has("name") ? fields.text("name") : source.name(),
        fields.has("description") ? fields.text("description") : null,
        source.notes(),
        Duration.ofNanos(System.nanoTime() - startNanos));
  }

  /**
   * Removes a field, or with {@code list.field} that field of each entry; false if it is absent.
   */
  private static boolean remove(ObjectNode json, String key) {
    int dot = key.indexOf('.');
    if (dot < 0) {
      return json.remove(key) != null;
    }
    boolean found = false;
    for (JsonNode entry : json.path(key.substring(0, dot))) {
      found |= entry instanceof ObjectNode object && remove(object, key.substring(dot + 1));
    }
    return found;
  }

  private static InputException unnamedProblem(String cause) {
    return new InputException(
        "%s; add --problem with one of %s.".formatted(cause, String.join(", ", Problems.ids())));
  }
}
