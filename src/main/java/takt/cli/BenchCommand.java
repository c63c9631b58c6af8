package takt.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import takt.InputException;
import takt.bench.Benchmark;
import takt.bench.Suite;
import takt.io.TextFiles;

/** {@code takt bench}. */
@Command(name = "bench", description = "Runs a suite of instances and tabulates the results.")
final class BenchCommand implements Callable<Integer> {
  private final Session session;

  @Parameters(
      paramLabel = "SUITE.csv",
      description = "Columns: instance, file, params, lower, upper, paper_value, paper_seconds.")
  private Path suite;

  @Option(
      names = "--problem",
      paramLabel = "ID",
      required = true,
      description = "The problem of every row.")
  private String problem = "";

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "The folder for NAME.csv and NAME.md.")
  private Path out = Path.of("");

  @Option(
      names = "--root",
      paramLabel = "DIR",
      description = "Where the suite's paths start. Default: its folder, or the one above.")
  private @Nullable Path root;

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "The name of the output files. Default: the suite's.")
  private @Nullable String name;

  @Option(
      names = "--where",
      paramLabel = "COLUMN=VALUE",
      description = "Run only the rows with this value.")
  private Map<String, String> where = new LinkedHashMap<>();

  @Option(
      names = "--every",
      paramLabel = "N",
      description = "Run only rows N, 2N, 3N and so on of those.")
  private int every = 1;

  @Option(
      names = "--plans",
      paramLabel = "DIR",
      description = "Save each result file in this folder.")
  private @Nullable Path plans;

  @Option(names = "--fresh", description = "Discard earlier results in place of resuming.")
  private boolean fresh;

  @Option(names = "--quiet", description = "Show no progress.")
  private boolean quiet;

  @Mixin private SearchOptions search;

  BenchCommand(Session session) {
    this.session = session;
  }

  @Override
  public Integer call() {
    if (every < 1) {
      throw new InputException("--every is %d; give 1 or more.".formatted(every));
    }
    Benchmark.Output output =
        new Benchmark.Output(out, name == null ? TextFiles.stem(suite) : name, plans);
    if (TextFiles.same(output.table(), suite)) {
      throw new InputException(
          suite + ": the results would replace the suite; choose another --out or --name.");
    }
    Benchmark benchmark =
        new Benchmark(
            new Suite(suite, root, where, every), problem, search.settings(session), output);
    Benchmark.Report report =
        benchmark.run(
            fresh,
            "takt " + String.join(" ", session.arguments()),
            quiet ? line -> {} : session::tell);
    session.print(report.summary());
    report.contradictions().forEach(text -> session.tell("takt: contradiction: " + text));
    return report.contradictions().isEmpty() ? Exit.OK : Exit.INTERNAL_ERROR;
  }
}
