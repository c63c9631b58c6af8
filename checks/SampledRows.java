import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.apache.commons.csv.CSVRecord;
import suites.ResultTables;
import takt.Instance;
import takt.Result;
import takt.Settings;
import takt.Status;
import takt.Takt;
import takt.Value;

/**
 * Runs some methods on random rows of the suites, renamed and shuffled, for 3 s each. Every method
 * but {@code auto} runs cold. Each row goes to stderr, and a table of the rows proved to stdout.
 *
 * <p>Arguments: {@code DATA METHODS [PATTERN [SEED [ROWS [THREADS]]]]}. DATA is the root of the
 * public data, METHODS has commas between them, PATTERN picks among the samples by name, and ROWS
 * replaces their sizes unless it is 0.
 */
final class SampledRows {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** The rows of a table whose file matches a pattern, read with any further fields. */
  record Sample(String table, String problem, String files, int rows, String fields) {
    Sample(String table, String problem, String files, int rows) {
      this(table, problem, files, rows, "");
    }

    String name() {
      return (table.substring(table.indexOf('/') + 1) + " " + fields).strip();
    }
  }

  /** A row of a suite, with its instance renamed and shuffled. */
  record Row(CSVRecord fields, Instance instance) {}

  /** The folder DATA, and the optional arguments {@code [PATTERN [SEED [ROWS [THREADS]]]]}. */
  record Sampling(Path data, List<String> options) {
    /** The optional arguments start at the index {@code first}. */
    static Sampling of(String[] arguments, int first) {
      return new Sampling(
          Path.of(arguments[0]), List.of(arguments).subList(first, arguments.length));
    }

    List<Sample> pick(List<Sample> samples, String defaultPattern) {
      String pattern = option(0).orElse(defaultPattern);
      return samples.stream().filter(sample -> sample.name().matches(pattern)).toList();
    }

    List<Row> draw(Sample sample) throws IOException {
      Random random = new Random(option(1).map(Long::parseLong).orElse(1L));
      int count = option(2).map(Integer::parseInt).filter(rows -> rows != 0).orElse(sample.rows);
      List<CSVRecord> all = new ArrayList<>(ResultTables.rowsOf(sample.table));
      all.removeIf(row -> !row.get("file").matches(sample.files));
      Collections.shuffle(all, random);
      List<Row> drawn = new ArrayList<>();
      for (CSVRecord row : all.subList(0, Math.min(count, all.size()))) {
        drawn.add(
            new Row(
                row,
                disguise(ResultTables.read(row, sample.problem, data, sample.fields), random)));
      }
      return drawn;
    }

    Settings settings(int seconds) {
      Settings settings = Settings.defaults().withTimeLimit(Duration.ofSeconds(seconds));
      return option(3).map(Integer::parseInt).map(settings::withThreads).orElse(settings);
    }

    private Optional<String> option(int index) {
      return options.stream().skip(index).findFirst();
    }
  }

  private static final List<Sample> SAMPLES =
      List.of(
          new Sample("balancing/salbp-2-10s", "salbp-2", ".+", 20),
          new Sample("balancing/rsalbp-1", "rsalbp-1", ".*/n50/.*", 15),
          new Sample("carsequencing/max-csp", "max-csp", ".*/literature/.*", 15),
          new Sample("carsequencing/max-csp-company", "max-csp", ".+", 15),
          new Sample("carsequencing/csp", "csp", ".*/satisfiable/.*", 10),
          new Sample("mixedmodel/mmsp-w-standin-mix", "mmsp-w", ".+", 15));

  private SampledRows() {}

  public static void main(String[] arguments) throws IOException {
    Sampling sampling = Sampling.of(arguments, 2);
    List<String> methods = List.of(arguments[1].split(",", -1));
    System.out.printf(
        "| Suite | Rows | `%s` |%n%s|%n",
        String.join("` | `", methods), "|---".repeat(methods.size() + 2));
    for (Sample sample : sampling.pick(SAMPLES, ".*")) {
      List<Row> rows = sampling.draw(sample);
      System.out.printf("| %s | %d |", sample.name(), rows.size());
      for (String method : methods) {
        Settings settings = sampling.settings(3).withMethod(method);
        Settings start = method.equals("auto") ? settings : settings.withColdStart();
        System.out.printf(" %d |", rows.stream().filter(row -> proves(row, start)).count());
      }
      System.out.println();
    }
    System.exit(0);
  }

  private static boolean proves(Row drawn, Settings settings) {
    CSVRecord row = drawn.fields;
    Result result = Takt.solve(drawn.instance, settings);
    System.err.printf(
        "%s %s: plan %s, bound %s, known %s to %s, %.2f s%s%n",
        row.get("instance"),
        result.status().label(),
        result.objective().map(Value::toString).orElse("none"),
        result.bound().map(Value::toString).orElse("none"),
        row.get("lower"),
        row.get("upper"),
        result.seconds(),
        contradicts(result, row) ? ", CONTRADICTION" : "");
    return result.status() == Status.OPTIMAL;
  }

  /** Whether the range from the plan to the bound misses that which is known. */
  private static boolean contradicts(Result result, CSVRecord row) {
    if (result.objective().isEmpty() || result.bound().isEmpty()) {
      return result.status() == Status.INFEASIBLE;
    }
    double plan = result.objective().orElseThrow().number().doubleValue();
    double bound = result.bound().orElseThrow().number().doubleValue();
    return (!row.get("lower").isEmpty()
            && Math.max(plan, bound) < Double.parseDouble(row.get("lower")))
        || (!row.get("upper").isEmpty()
            && Math.min(plan, bound) > Double.parseDouble(row.get("upper")));
  }

  /** The same instance with its tasks, models and options reordered, and under other ids. */
  static Instance disguise(Instance instance, Random random) throws IOException {
    ObjectNode json = (ObjectNode) JSON.readTree(instance.toJson());
    json.remove("name");
    for (String key : List.of("tasks", "models", "options")) {
      List<JsonNode> entries = new ArrayList<>(json.path(key).valueStream().toList());
      Collections.shuffle(entries, random);
      if (!entries.isEmpty()) {
        json.putArray(key)
            .addAll(
                key.equals("options")
                    ? entries
                    : renamed(entries, key.equals("models") ? json : JSON.createObjectNode()));
      }
    }
    return Takt.parse(json.toString());
  }

  /** The times and demands that {@code users} holds by these ids are renamed too. */
  private static List<JsonNode> renamed(List<JsonNode> entries, JsonNode users) {
    Map<String, String> names = new LinkedHashMap<>();
    entries.forEach(entry -> names.put(entry.get("id").asText(), "x" + names.size()));
    for (JsonNode entry : entries) {
      ObjectNode fields = ((ObjectNode) entry).put("id", names.get(entry.get("id").asText()));
      if (entry.has("after")) {
        List<String> after =
            entry.get("after").valueStream().map(id -> names.get(id.asText())).toList();
        after.forEach(fields.putArray("after")::add);
      }
    }
    for (String field : List.of("times", "demand")) {
      for (JsonNode value : users.findValues(field)) {
        if (value instanceof ObjectNode byId) {
          ObjectNode old = byId.deepCopy();
          byId.removeAll();
          old.properties().forEach(entry -> byId.set(names.get(entry.getKey()), entry.getValue()));
        }
      }
    }
    return entries;
  }
}
