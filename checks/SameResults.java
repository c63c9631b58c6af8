import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import takt.InputException;
import takt.Instance;
import takt.Result;
import takt.Settings;
import takt.Takt;

/**
 * Shows that a change to the code leaves the searches as they were. On one thread a run repeats
 * itself, so one build records the first improvements of a sample of runs, and another must make
 * the same improvements to the same plans. The sample has {@code auto} on rows of every suite and
 * on generated instances, and every method on a generated instance.
 *
 * <p>Arguments: {@code record|compare RECORD.tsv SUITES [PATTERN]}. SUITES is a folder of suite
 * files, and PATTERN picks the runs to compare by their names.
 */
final class SameResults {
  private static final int ROWS_PER_SUITE = 4;
  private static final double SECONDS_FOR_AUTO = 1.2;
  private static final double SECONDS_FOR_OTHERS = 0.4;
  private static final double SECONDS_TO_REPEAT = 20;

  /** One run of the sample. Its file may be {@code seed:N}, for the generator. */
  private record Case(String name, String problem, String method, String file, String params) {}

  /** The values after a run's last improvement, and the processor time until then. */
  private record Outcome(int improvements, String values, double seconds) {}

  private SameResults() {}

  public static void main(String[] arguments) throws IOException {
    Path record = Path.of(arguments[1]);
    Path suites = Path.of(arguments[2]);
    if (arguments[0].equals("record")) {
      Files.write(record, record(suites));
    } else {
      System.exit(compare(record, suites, arguments.length > 3 ? arguments[3] : "") ? 0 : 1);
    }
    System.exit(0);
  }

  private static List<String> record(Path suites) throws IOException {
    List<String> lines = new ArrayList<>();
    for (Case run : sample(suites)) {
      double seconds = run.method.equals("auto") ? SECONDS_FOR_AUTO : SECONDS_FOR_OTHERS;
      solve(run, suites, Integer.MAX_VALUE, seconds)
          .ifPresent(
              end ->
                  lines.add(
                      String.join(
                          "\t",
                          run.name,
                          run.problem,
                          run.method,
                          run.file,
                          run.params,
                          Integer.toString(end.improvements),
                          end.values)));
    }
    return lines;
  }

  private static boolean compare(Path record, Path suites, String pattern) throws IOException {
    Map<String, Double> seconds = new LinkedHashMap<>();
    int runs = 0;
    int different = 0;
    for (String line : Files.readAllLines(record)) {
      String[] cells = line.split("\t", -1);
      Case run = new Case(cells[0], cells[1], cells[2], cells[3], cells[4]);
      if (!(run.problem + " " + run.method + " " + run.name).matches("(?:" + pattern + ").*")) {
        continue;
      }
      Outcome end =
          solve(run, suites, Integer.parseInt(cells[5]), SECONDS_TO_REPEAT)
              .orElse(new Outcome(0, "nothing", 0));
      runs++;
      seconds.merge(run.problem, end.seconds, Double::sum);
      if (!end.values.equals(cells[6])) {
        different++;
        System.out.printf(
            "%s %s %s: was %s, is %s%n", run.problem, run.method, run.name, cells[6], end.values);
      }
    }
    seconds.forEach((problem, total) -> System.out.printf("%s %.2f s; ", problem, total));
    double total = seconds.values().stream().mapToDouble(Double::doubleValue).sum();
    System.out.printf(
        "%n%d runs, %d different, %.1f s of processor time%n", runs, different, total);
    return different == 0;
  }

  private static List<Case> sample(Path suites) throws IOException {
    List<Case> cases = new ArrayList<>();
    try (Stream<Path> files = Files.list(suites)) {
      for (Path suite : files.sorted().toList()) {
        cases.addAll(rowsOf(suite));
      }
    }
    for (var problem : Takt.problems()) {
      cases.add(new Case("generated-2", problem.id(), "auto", "seed:2", ""));
      problem
          .methods()
          .forEach(
              method -> cases.add(new Case("generated-1", problem.id(), method, "seed:1", "")));
    }
    return cases;
  }

  /** Rows at even strides. A suite's name starts with its problem's id. */
  private static List<Case> rowsOf(Path suite) throws IOException {
    String name = suite.getFileName().toString().replace(".csv", "");
    Optional<String> problem =
        Takt.problems().stream()
            .map(each -> each.id())
            .filter(name::startsWith)
            .max(Comparator.comparingInt(String::length));
    List<CSVRecord> rows =
        CSVParser.parse(Files.readString(suite), CSVFormat.DEFAULT.builder().setHeader().get())
            .stream()
            .filter(
                row -> problem.isPresent() && row.isMapped("file") && !row.get("file").isEmpty())
            .toList();
    return IntStream.range(0, rows.isEmpty() ? 0 : ROWS_PER_SUITE)
        .mapToObj(part -> rows.get((2 * part + 1) * rows.size() / (2 * ROWS_PER_SUITE)))
        .map(
            row ->
                new Case(
                    name + "/" + row.get("instance"),
                    problem.orElseThrow(),
                    "auto",
                    row.get("file"),
                    row.get("params")))
        .distinct()
        .toList();
  }

  /** Empty if the method declines, or has improved nothing in the time. */
  private static Optional<Outcome> solve(Case run, Path suites, int improvements, double seconds) {
    List<Outcome> trace = new CopyOnWriteArrayList<>();
    try {
      Instance instance = read(run, suites);
      double start = processorSeconds();
      long deadline = System.nanoTime() + (long) (seconds * 1e9);
      Takt.solve(
          instance,
          Settings.defaults()
              .withMethod(run.method)
              .withThreads(1)
              .withTimeLimit(Duration.ofHours(1))
              .withCancellation(() -> trace.size() >= improvements || System.nanoTime() > deadline)
              .withListener(
                  now -> {
                    // What a search hands over when it is stopped depends on the moment.
                    if (trace.size() < improvements && System.nanoTime() < deadline) {
                      trace.add(
                          new Outcome(trace.size() + 1, values(now), processorSeconds() - start));
                    }
                  }));
    } catch (InputException declined) {
      return Optional.empty();
    }
    return trace.isEmpty() ? Optional.empty() : Optional.of(trace.get(trace.size() - 1));
  }

  private static Instance read(Case run, Path suites) {
    Map<String, String> fields = new LinkedHashMap<>();
    Stream.of(run.params.split(" "))
        .filter(pair -> pair.contains("="))
        .forEach(pair -> fields.put(pair.split("=", 2)[0], pair.split("=", 2)[1]));
    return run.file.startsWith("seed:")
        ? Takt.generate(run.problem, fields, Long.parseLong(run.file.substring("seed:".length())))
        : Takt.read(suites.resolveSibling(run.file), run.problem, fields);
  }

  private static String values(Result result) {
    String objective = result.objective().map(String::valueOf).orElse("none");
    String bound = result.bound().map(String::valueOf).orElse("none");
    return "%s %s bound %s plan %08x"
        .formatted(
            result.status().label(),
            objective,
            bound,
            result.plan().map(String::valueOf).hashCode());
  }

  private static double processorSeconds() {
    return ManagementFactory.getPlatformMXBean(com.sun.management.OperatingSystemMXBean.class)
            .getProcessCpuTime()
        / 1e9;
  }
}
