package takt.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import takt.core.Problem;
import takt.format.Fields;
import takt.format.Json;
import takt.format.instance.LegacyFormat;
import takt.format.instance.Source;
import takt.format.table.NamedTables;
import takt.format.table.Table;
import takt.search.UnderRules;
import takt.spec.BadInputException;

/** Turns text in any supported format, and the user's overrides, into an instance. */
public final class InstanceReader {
  private static final List<String> COMMON_FIELDS =
      List.of("$schema", "problem", "name", "description");

  private final long startNanos = System.nanoTime();

  private final @Nullable String chosenProblem;

  public InstanceReader(@Nullable String chosenProblem) {
    this.chosenProblem = chosenProblem;
  }

  public NamedInstance<?, ?> read(Source source) {
    if (source.isText() && source.text().isBlank()) {
      throw new BadInputException("the file is empty.");
    }
    if (source.isText() && Json.resembles(source.text())) {
      return fromJson(Json.parseObject(source.text()), source);
    }
    return fromTables(source).orElseGet(() -> fromOneTable(source));
  }

  private Optional<NamedInstance<?, ?>> fromTables(Source source) {
    NamedTables tables = source.namedTables();
    Optional<Problem<?, ?>> problem =
        chosenProblem == null
            ? NaturalProblem.of(tables, source)
            : Optional.of(Problems.named(chosenProblem));
    Optional<ObjectNode> json = problem.flatMap(found -> found.format().readTables(tables, source));
    if (json.isEmpty()) {
      return Optional.empty();
    }
    tables.finish();
    return Optional.of(build(problem.orElseThrow(), json.get(), List.of(), source));
  }

  /** Reads a file's main table, or one of the field's older formats. */
  private NamedInstance<?, ?> fromOneTable(Source source) {
    Optional<LegacyFormat> legacy = LegacyFormat.of(source);
    Optional<Table> table = legacy.isPresent() ? Optional.empty() : source.table();
    Problem<?, ?> problem =
        chosenProblem != null
            ? Problems.named(chosenProblem)
            : table
                .<Problem<?, ?>>map(found -> NaturalProblem.of(found, source))
                .orElseGet(() -> NaturalProblem.of(legacy, source));
    ObjectNode json =
        table
            .map(found -> problem.format().readTable(found, source))
            .orElseGet(() -> problem.format().readLegacy(source));
    return build(problem, json, problem.format().siblingFields(), source);
  }

  NamedInstance<?, ?> fromJson(ObjectNode json, Source source) {
    Fields fields = new Fields(json);
    String stated = fields.has("problem") ? fields.text("problem") : null;
    String id = chosenProblem == null ? stated : chosenProblem;
    Problem<?, ?> problem = id == null ? NaturalProblem.of(json, source) : Problems.named(id);
    boolean asSibling = stated != null && !stated.equals(id);
    return build(problem, json, asSibling ? problem.format().siblingFields() : List.of(), source);
  }

  private NamedInstance<?, ?> build(
      Problem<?, ?> problem, ObjectNode json, List<String> ignorable, Source source) {
    source.finish(json);
    json.setAll(source.settings());
    source
        .settings()
        .propertyStream()
        .filter(
            set ->
                set.getValue().isNull() && problem.format().siblingFields().contains(set.getKey()))
        .forEach(set -> json.remove(set.getKey()));
    for (String key : ignorable) {
      if (remove(json, key)) {
        source.warn("%s is ignored: %s does not use it.".formatted(key, problem.id()));
      }
    }
    Fields fields = new Fields(json, source.notes());
    fields.allowOnly(fieldsOf(problem));
    return named(Problems.forFields(problem, json), fields, source);
  }

  private <I, S> NamedInstance<?, ?> named(Problem<I, S> problem, Fields fields, Source source) {
    I instance = problem.format().readInstance(fields);
    ProblemInstance<I, S> problemInstance =
        new ProblemInstance<>(UnderRules.ifAny(problem, instance), instance);
    return new NamedInstance<>(
        problemInstance,
        fields.has("name") ? fields.text("name") : source.name(),
        fields.has("description") ? fields.text("description") : null,
        source.notes().all(),
        source.notes().warnings(),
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

  /** The top-level fields that an instance of a problem may have. */
  static List<String> fieldsOf(Problem<?, ?> problem) {
    return Stream.of(problem.format().fields(), problem.format().ruleFields(), COMMON_FIELDS)
        .flatMap(List::stream)
        .filter(key -> !key.contains("."))
        .toList();
  }
}
