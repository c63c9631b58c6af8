package takt.cli;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import takt.bench.Benchmark;
import takt.bench.Campaign;
import takt.bench.LocalSite;
import takt.bench.Shard;
import takt.bench.SlurmSite;
import takt.bench.Suite;
import takt.format.TextFiles;
import takt.spec.BadInputException;

/** {@code takt bench}. */
@Command(
    name = "bench",
    description = "Runs a suite of instances and tabulates the results.",
    footer = {"", "Example: takt bench suite.csv --problem salbp-2 --out results --jobs 4"})
final class BenchCommand implements Callable<Integer> {
  private static final int SLURM_SHARDS = 100;
  private static final long LEAST_HEAP = 256L << 20;

  private final Session session;

  @Parameters(
      paramLabel = "SUITE.csv",
      description = "Columns: instance, file, params, lower, upper, paper_value, paper_seconds.")
  private Path suite;

  @Option(
      names = "--problem",
      paramLabel = "ID",
      completionCandidates = CompletionCommand.ProblemIds.class,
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
      description = "Save each result file, and any certificate, in this folder.")
  private @Nullable Path plans;

  @Option(names = "--certify", description = "Certify each row's bound, and verify it.")
  private boolean certify;

  @Option(names = "--fresh", description = "Discard earlier results in place of resuming.")
  private boolean fresh;

  @Option(names = "--quiet", description = "Show no progress.")
  private boolean quiet;

  @Option(
      names = "--shard",
      paramLabel = "K/N",
      description = "Run only part K of N, and keep its rows in DIR/NAME.shards.")
  private @Nullable String shard;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "Run N shards at once, as processes; with --slurm, the size of the array.")
  private @Nullable Integer jobs;

  @Option(
      names = "--slurm",
      description = "Submit the shards as a job array, wait, rerun lost ones and merge.")
  private boolean slurm;

  @Option(
      names = "--throttle",
      paramLabel = "N",
      description = "With --slurm, let at most N shards run at once.")
  private @Nullable Integer throttle;

  @Option(
      names = "--sbatch",
      paramLabel = "OPTION",
      description = "An option for sbatch, as in --sbatch=--partition=long.")
  private List<String> sbatch = new ArrayList<>();

  @Mixin private SearchOptions search;

  BenchCommand(Session session) {
    this.session = session;
  }

  @Override
  public Integer call() {
    if (every < 1) {
      throw new BadInputException("--every is %d; give 1 or more.".formatted(every));
    }
    Benchmark.Output output =
        new Benchmark.Output(out, name == null ? TextFiles.stem(suite) : name, plans, certify);
    if (TextFiles.same(output.table(), suite)) {
      throw new BadInputException(
          suite + ": the results would replace the suite; choose another --out or --name.");
    }
    if ((jobs != null && (jobs < 1 || jobs > Shard.MAX_COUNT))
        || (shard != null && (slurm || jobs != null))
        || (!slurm && !sbatch.isEmpty())) {
      throw new BadInputException(
          "give either --shard, or --jobs from 1 to %d, --slurm or both; --sbatch needs --slurm."
              .formatted(Shard.MAX_COUNT));
    }
    if (throttle != null && (throttle < 1 || !slurm)) {
      throw new BadInputException(
          "--throttle is %d; give 1 or more, and --slurm.".formatted(throttle));
    }
    int threads =
        slurm && !search.hasThreads()
            ? 1
            : search.threadsAmong(Objects.requireNonNullElse(jobs, 1));
    Benchmark benchmark =
        new Benchmark(
            new Suite(suite, root, where, every),
            problem,
            search.settings(session).withThreads(threads),
            output,
            shard == null ? null : Shard.parse(shard));
    Consumer<String> progress = quiet ? line -> {} : session::tell;
    benchmark.open(fresh, progress);
    boolean whole = true;
    if (slurm || jobs != null) {
      whole =
          Campaign.run(
              benchmark,
              Objects.requireNonNullElse(jobs, SLURM_SHARDS),
              site(threads, progress),
              session.interrupted(),
              progress);
    } else {
      benchmark.run(session.interrupted(), progress);
    }
    Benchmark.Report report = benchmark.report("takt " + String.join(" ", session.arguments()));
    session.print(report.summary());
    if (!whole && !session.interrupted().getAsBoolean()) {
      session.tell(
          "takt: some shards keep ending without their rows; their logs are in "
              + benchmark.shardFolder());
    }
    report.contradictions().forEach(text -> session.tell("takt: contradiction: " + text));
    return whole && report.contradictions().isEmpty() ? Exit.OK : Exit.INTERNAL_ERROR;
  }

  /** A shard is this command in a JVM like this one. Local ones share this one's heap limit. */
  private Campaign.Site site(int threads, Consumer<String> progress) {
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    if (!slurm) {
      command.add(
          "-Xmx"
              + Math.max(
                  LEAST_HEAP,
                  Runtime.getRuntime().maxMemory() / Objects.requireNonNullElse(jobs, 1)));
    }
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.addAll(
        List.of(
            "-Dtakt.terminal=false",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName()));
    for (Iterator<String> words = session.arguments().iterator(); words.hasNext(); ) {
      String word = words.next();
      if (word.matches("--(jobs|sbatch|threads|throttle)")) {
        words.next();
      } else if (!word.matches("(?s)--(jobs|sbatch|threads|throttle|slurm|fresh|quiet)(=.*)?")) {
        command.add(word);
      }
    }
    command.add("--threads=" + threads);
    return slurm
        ? new SlurmSite(command, threads, throttle, sbatch, session.interrupted(), progress)
        : new LocalSite(command, session.interrupted());
  }
}
