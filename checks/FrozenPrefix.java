import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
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
 * <p>Arguments: {@code DATA [PATTERN [SEED [ROWS [THREADS]]]]}, as for {@code SampledRows}. The
 * default pattern picks the samples of csp, max-csp and mmsp-w.
 */
final class FrozenPrefix {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final int FROZEN_PART = 5;

  private static final List<SampledRows.Sample> SAMPLES =
      List.of(
          new SampledRows.Sample("carsequencing/csp", "csp", "(?!.*/satisfiable/).*", 12),
          new SampledRows.Sample("carsequencing/max-csp", "max-csp", ".*/literature/.*", 12),
          new SampledRows.Sample("mixedmodel/mmsp-w-standin", "mmsp-w", ".+", 10),
          new SampledRows.Sample("mixedmodel/mmsp-w-standin-mix", "mmsp-w", ".+", 10),
          new SampledRows.Sample("mixedmodel/mmsp-w-nissan", "mmsp-w", ".+", 5, "preserveMix=true"),
          new SampledRows.Sample("mixedmodel/orv", "orv", ".+", 6),
          new SampledRows.Sample("carsequencing/csp-level", "csp-level", ".+", 6),
          new SampledRows.Sample("flowshop/blocking-flowshop", "blocking-flowshop", ".+", 4),
          new SampledRows.Sample("flowshop/heijunka-flowshop", "heijunka-flowshop", ".+", 4),
          new SampledRows.Sample("carsequencing/csp-roadef", "csp-roadef", ".+", 3));

  private FrozenPrefix() {}

  public static void main(String[] arguments) throws IOException {
    SampledRows.Sampling sampling = SampledRows.Sampling.of(arguments, 1);
    System.out.printf("| Suite | Rows | Proved free | Proved frozen |%n|---|---|---|---|%n");
    for (SampledRows.Sample sample : sampling.pick(SAMPLES, "csp|max-csp|mmsp-w.*")) {
      run(sample, sampling.draw(sample), sampling.settings(5));
    }
    System.exit(0);
  }

  private static void run(SampledRows.Sample sample, List<SampledRows.Row> rows, Settings settings)
      throws IOException {
    int provedFree = 0;
    int provedFrozen = 0;
    for (SampledRows.Row row : rows) {
      Instance instance = row.instance();
      System.err.print(row.fields().get("instance"));
      Result free = solve("free", instance, settings);
      Result frozen = solve("frozen", withFrozenStart(instance, free), settings);
      System.err.println(contradict(free, frozen) ? "; CONTRADICTION" : "");
      provedFree += free.status() == Status.OPTIMAL ? 1 : 0;
      provedFrozen += frozen.status() == Status.OPTIMAL ? 1 : 0;
    }
    System.out.printf(
        "| %s | %d | %d | %d |%n", sample.name(), rows.size(), provedFree, provedFrozen);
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
