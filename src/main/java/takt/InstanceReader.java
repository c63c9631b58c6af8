package takt;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import takt.core.Problem;
import takt.io.Fields;
import takt.io.Json;
import takt.io.Source;
import takt.io.table.Role;
import takt.io.table.Table;
import takt.io.table.Tables;
import takt.search.Ruled;
import takt.search.UnderRules;

/** Turns text in any supported format, and the user's overrides, into an instance. */
final class InstanceReader {
  private static final List<String> COMMON_FIELDS =
      List.of("$schema", "problem", "name", "description");

  private static final int MAX_ROWS = 100_000;

  private final long startNanos = System.nanoTime();

  private final @Nullable String chosenProblem;

  InstanceReader(@Nullable String chosenProblem) {
    this.chosenProblem = chosenProblem;
  }

  Instance read(Source source) {
    if (source.isText() && source.text().isBlank()) {
      throw new InputException("the file is empty.");
    }
    if (source.isText() && Json.resembles(source.text())) {
      return fromJson(Json.parseObject(source.text()), source);
    }
    Optional<Table> table = source.table();
    return table.isPresent() ? fromTable(table.get(), source) : fromLegacy(source);
  }

  private Instance fromTable(Table table, Source source) {
    if (table.size() > MAX_ROWS) {
      throw new InputException(
          "the table has %d rows, but the most is %d.".formatted(table.size(), MAX_ROWS));
    }
    Problem<?, ?> problem =
        chosenProblem == null ? naturalProblem(table, source) : Problems.named(chosenProblem);
    ObjectNode json = problem.format().readTable(table, source);
    table.finish();
    List.of("cycleTime", "window").forEach(key -> source.adjust(key, table::inOwnUnit));
    return build(problem, json, problem.format().siblingFields(), source);
  }

  private static Problem<?, ?> naturalProblem(Table table, Source source) {
    Fields given = new Fields(source.settings());
    List<Problem<?, ?>> natural =
        Problems.ALL.stream().filter(problem -> problem.format().suits(table, given)).toList();
    if (natural.size() != 1) {
      throw unnamedProblem(
          table.has(Role.TIME) && table.has(Role.TASK)
              ? "a table of tasks needs either --set stations=N, for the shortest cycle, or --set cycleTime=T, for the fewest stations; for any other question"
              : "this table can be read as more than one problem, or none;");
    }
    source.note("read as %s; --problem chooses another.".formatted(natural.get(0).id()));
    return natural.get(0);
  }

  private Instance fromLegacy(Source source) {
    try {
      if (chosenProblem == null) {
        throw unnamedProblem(
            "this is %s, so it does not name its problem;"
                .formatted(source.isFolder() ? "a folder" : "not JSON"));
      }
      Problem<?, ?> problem = Problems.named(chosenProblem);
      return build(
          problem, problem.format().readLegacy(source), problem.format().siblingFields(), source);
    } catch (InputException e) {
      if (source.isText() && Tables.resembles(source.text())) {
        throw new InputException(
            e.getMessage() + " If it is a table: " + Tables.withoutHeadings().getMessage(), e);
      }
      throw e;
    }
  }

  private Instance fromJson(ObjectNode json, Source source) {
    Fields fields = new Fields(json);
    String stated = fields.has("problem") ? fields.text("problem") : null;
    String id = chosenProblem == null ? stated : chosenProblem;
    if (id == null) {
      throw unnamedProblem("there is no \"problem\" field;");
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
        Stream.of(problem.format().fields(), problem.format().ruleFields(), COMMON_FIELDS)
            .flatMap(List::stream)
            .filter(key -> !key.contains("."))
            .toList());
    I instance = problem.format().readInstance(fields);
    Posed<I, S> posed =
        new Posed<>(
            problem instanceof Ruled<I, S> ruled && ruled.hasPlantRules(instance)
                ? underRules(ruled, json)
                : problem,
            instance);
    return new Instance(
        posed,
        fields.has("name") ? fields.text("name") : source.name(),
        fields.has("description") ? fields.text("description") : null,
        source.notes(),
        Duration.ofNanos(System.nanoTime() - startNanos));
  }

  /** The same fields without the rules give the relaxation in the same units. */
  private static <I, S> Problem<I, S> underRules(Ruled<I, S> problem, ObjectNode json) {
    ObjectNode relaxed = json.deepCopy();
    problem.format().ruleFields().forEach(key -> remove(relaxed, key));
    return new UnderRules<>(problem, problem.format().readInstance(new Fields(relaxed)));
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
        "%s add --problem with one of %s.".formatted(cause, String.join(", ", Problems.ids())));
  }
}
