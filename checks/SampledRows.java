import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import takt.Instance;
import takt.Result;
import takt.Settings;
import takt.Status;
import takt.Takt;
import takt.Value;

/**
 * Runs one method on random rows of the suites, renamed and shuffled, for 3 s each. Every method
 * but {@code auto} runs cold. Each row goes to stderr, and each suite's count to stdout.
 *
 * <p>Arguments: {@code SUITES METHOD [PATTERN [SEED [ROWS [THREADS]]]]}. SUITES is a folder of
 * suite files, PATTERN picks among the samples by name, and ROWS replaces their sizes unless it is
 * 0.
 */
final class SampledRows {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** The rows of a suite whose file matches a pattern. */
  record Sample(String suite, String problem, String files, int rows) {}

  /** A row of a suite, with its instance renamed and shuffled. */
  record Row(CSVRecord fields, Instance instance) {}

  /** The folder SUITES, and the optional arguments {@code [PATTERN [SEED [ROWS [THREADS]]]]}. */
  record Sampling(Path suites, List<String> options) {
    /** The optional arguments start at the index {@code first}. */
    static Sampling of(String[] arguments, int first) {
      return new Sampling(
          Path.of(arguments[0]), List.of(arguments).subList(first, arguments.length));
    }

    List<Sample> pick(List<Sample> samples, String defaultPattern) {
      String pattern = option(0).orElse(defaultPattern);
      return samples.stream().filter(sample -> sample.suite.matches(pattern)).toList();
    }

    List<Row> draw(Sample sample) throws IOException {
      Random random = new Random(option(1).map(Long::parseLong).orElse(1L));
      int count = option(2).map(Integer::parseInt).filter(rows -> rows != 0).orElse(sample.rows);
      List<CSVRecord> all = new ArrayList<>(rowsOf(suites.resolve(sample.suite + ".csv")));
      all.removeIf(row -> !row.get("file").matches(sample.files));
      Collections.shuffle(all, random);
      List<Row> drawn = new ArrayList<>();
      for (CSVRecord row : all.subList(0, Math.min(count, all.size()))) {
        drawn.add(new Row(row, disguise(read(row, sample.problem, suites), random)));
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
          new Sample("salbp-2", "salbp-2", ".+", 20),
          new Sample("rsalbp-1", "rsalbp-1", ".*/n50/.*", 15),
          new Sample("max-csp", "max-csp", ".*/literature/.*", 15),
          new Sample("max-csp-company", "max-csp", ".+", 15),
          new Sample("csp", "csp", ".*/satisfiable/.*", 10),
          new Sample("mmsp-w-standin-mix", "mmsp-w", ".+", 15));

  private SampledRows() {}

  public static void main(String[] arguments) throws IOException {
    Sampling sampling = Sampling.of(arguments, 2);
    Settings settings = sampling.settings(3).withMethod(arguments[1]);
    settings = arguments[1].equals("auto") ? settings : settings.withColdStart();
    for (Sample sample : sampling.pick(SAMPLES, ".*")) {
      run(sample, sampling.draw(sample), settings);
    }
    System.exit(0);
  }

  private static void run(Sample sample, List<Row> rows, Settings settings) {
    int proved = 0;
    int quickly = 0;
    for (Row drawn : rows) {
      CSVRecord row = drawn.fields;
      long start = System.nanoTime();
      Result result = Takt.solve(drawn.instance, settings);
      double seconds = (System.nanoTime() - start) / 1e9;
      proved += result.status() == Status.OPTIMAL ? 1 : 0;
      quickly += result.status() == Status.OPTIMAL && seconds <= 1 ? 1 : 0;
      System.err.printf(
          "%s %s: plan %s, bound %s, known %s to %s, %.2f s%s%n",
          row.get("instance"),
          result.status().label(),
          result.objective().map(Value::toString).orElse("none"),
          result.bound().map(Value::toString).orElse("none"),
          row.get("lower"),
          row.get("upper"),
          seconds,
          contradicts(result, row) ? ", CONTRADICTION" : "");
    }
    System.out.printf(
        "%s: %d of %d proved, %d within 1 s%n", sample.suite, proved, rows.size(), quickly);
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

  static List<CSVRecord> rowsOf(Path suite) throws IOException {
    return CSVParser.parse(Files.readString(suite), CSVFormat.DEFAULT.builder().setHeader().get())
        .getRecords();
  }

  static Instance read(CSVRecord row, String problem, Path suites) {
    Map<String, String> fields = new LinkedHashMap<>();
    Stream.of(row.get("params").split(" "))
        .filter(pair -> pair.contains("="))
        .forEach(pair -> fields.put(pair.split("=", 2)[0], pair.split("=", 2)[1]));
    return Takt.read(suites.resolveSibling(row.get("file")), problem, fields);
  }

  /** The same instance with its tasks, models and options reordered, and under other ids. */
  static Instance disguise(Instance instance, Random random) throws IOException {
    ObjectNode json = (ObjectNode) JSON.readTree(instance.toJson());
    json.remove("name");
    for (String key : List.of("tasks", "models", "options")) {
      List<JsonNode> entries = new ArrayList<>(json.path(key).valueStream().toList());
      Collections.shuffle(entries, random);
      if (!entries.isEmpty()) {
        json.putArray(key).addAll(key.equals("options") ? entries : renamed(entries));
      }
    }
    return Takt.parse(json.toString());
  }

  private static List<JsonNode> renamed(List<JsonNode> entries) {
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
    return entries;
  }
}
