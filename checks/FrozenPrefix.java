import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.apache.commons.csv.CSVRecord;
import takt.Instance;
import takt.Result;
import takt.Settings;
import takt.Status;
import takt.Takt;
import takt.Value;

/**
 * Solves random rows of the suites, renamed and shuffled, with {@code auto} for 5 s each. It then
 * freezes the first fifth of that plan, and solves again without knowing the rest. Each row goes to
 * stderr, and each suite's counts to stdout.
 *
 * <p>Arguments: {@code SUITES [PATTERN [SEED [ROWS [THREADS]]]]}, as for {@code SampledRows}. The
 * default pattern picks the samples of csp, max-csp and mmsp-w. Compile it together with that
 * class.
 */
final class FrozenPrefix {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final int FROZEN_PART = 5;

  /** The rows of a suite whose file matches a pattern. */
  private record Sample(String suite, String problem, String files, int rows) {}

  private static final List<Sample> SAMPLES =
      List.of(
          new Sample("csp", "csp", "(?!.*/satisfiable/).*", 12),
          new Sample("max-csp", "max-csp", ".*/literature/.*", 12),
          new Sample("mmsp-w-standin", "mmsp-w", ".+", 10),
          new Sample("mmsp-w-standin-mix", "mmsp-w", ".+", 10),
          new Sample("mmsp-w-nissan-mix", "mmsp-w", ".+", 5),
          new Sample("orv", "orv", ".+", 6),
          new Sample("csp-level", "csp-level", ".+", 6),
          new Sample("blocking-flowshop", "blocking-flowshop", ".+", 4),
          new Sample("heijunka-flowshop", "heijunka-flowshop", ".+", 4),
          new Sample("csp-roadef", "csp-roadef", ".+", 3));

  private FrozenPrefix() {}

  public static void main(String[] arguments) throws IOException {
    Path suites = Path.of(arguments[0]);
    String pattern = arguments.length > 1 ? arguments[1] : "csp|max-csp|mmsp-w.*";
    long seed = arguments.length > 2 ? Long.parseLong(arguments[2]) : 1;
    int rows = arguments.length > 3 ? Integer.parseInt(arguments[3]) : 0;
    Settings settings = Settings.defaults().withTimeLimit(Duration.ofSeconds(5));
    settings =
        arguments.length > 4 ? settings.withThreads(Integer.parseInt(arguments[4])) : settings;
    for (Sample sample : SAMPLES) {
      if (sample.suite.matches(pattern)) {
        run(sample, rows == 0 ? sample.rows : rows, suites, settings, new Random(seed));
      }
    }
    System.exit(0);
  }

  private static void run(Sample sample, int count, Path suites, Settings settings, Random random)
      throws IOException {
    List<CSVRecord> rows =
        new ArrayList<>(SampledRows.rowsOf(suites.resolve(sample.suite + ".csv")));
    rows.removeIf(row -> !row.get("file").matches(sample.files));
    Collections.shuffle(rows, random);
    rows = rows.subList(0, Math.min(count, rows.size()));
    int provedFree = 0;
    int provedFrozen = 0;
    for (CSVRecord row : rows) {
      Instance instance =
          SampledRows.disguise(SampledRows.read(row, sample.problem, suites), random);
      System.err.print(row.get("instance"));
      Result free = solve("free", instance, settings);
      Result frozen = solve("frozen", withFrozenStart(instance, free), settings);
      System.err.println(contradict(free, frozen) ? "; CONTRADICTION" : "");
      provedFree += free.status() == Status.OPTIMAL ? 1 : 0;
      provedFrozen += frozen.status() == Status.OPTIMAL ? 1 : 0;
    }
    System.out.printf(
        "%s: of %d, %d proved free and %d frozen%n",
        sample.suite, rows.size(), provedFree, provedFrozen);
  }

  private static Result solve(String label, Instance instance, Settings settings) {
    long start = System.nanoTime();
    Result result = Takt.solve(instance, settings);
    System.err.printf(
        "; %s %s: plan %s, bound %s, %.2f s",
        label,
        result.status().label(),
        result.objective().map(Value::toString).orElse("none"),
        result.bound().map(Value::toString).orElse("none"),
        (System.nanoTime() - start) / 1e9);
    return result;
  }

  private static Instance withFrozenStart(Instance instance, Result free) throws IOException {
    ObjectNode json = (ObjectNode) JSON.readTree(instance.toJson());
    JsonNode sequence = JSON.readTree(free.toJson()).path("solution").required("sequence");
    sequence
        .valueStream()
        .limit(sequence.size() / FROZEN_PART)
        .forEach(json.putArray("frozen")::add);
    return Takt.parse(json.toString());
  }

  /** The free plan keeps the frozen start, so a proved optimum must come back. */
  private static boolean contradict(Result free, Result frozen) {
    return frozen.status() == Status.INFEASIBLE
        || (free.status() == Status.OPTIMAL
            && frozen.status() == Status.OPTIMAL
            && !free.objective().equals(frozen.objective()));
  }
}
