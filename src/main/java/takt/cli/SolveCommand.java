package takt.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import takt.InputException;
import takt.Instance;
import takt.Plan;
import takt.Result;
import takt.Settings;
import takt.Takt;
import takt.io.TextFiles;

/** {@code takt solve}. */
@Command(name = "solve", description = "Finds the best plan and says how good it is.")
final class SolveCommand implements Callable<Integer> {
  private final Session session;

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "Instances, solved one after another.")
  private List<Path> files;

  @Mixin private ReadOptions read;
  @Mixin private SearchOptions search;

  @Option(
      names = "--start",
      paramLabel = "PLAN",
      description = "Start from a result file or a bare solution.")
  private @Nullable Path start;

  @Option(names = "--json", description = "Print one line of JSON per file.")
  private boolean json;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Keep the best result so far in this JSON file.")
  private @Nullable Path out;

  @Option(names = "--report", paramLabel = "FILE.html", description = "Write the result as a page.")
  private @Nullable Path report;

  @Option(
      names = "--ranking",
      paramLabel = "FILE",
      description = "Write a sequence as the ROADEF challenge does: rank;id.")
  private @Nullable Path ranking;

  @Option(names = "--quiet", description = "Show no progress.")
  private boolean quiet;

  SolveCommand(Session session) {
    this.session = session;
  }

  @Override
  public Integer call() {
    if (start != null && search.cold()) {
      throw new InputException("--start and --cold exclude each other; give one.");
    }
    if (files.size() > 1 && !outputs().isEmpty()) {
      throw new InputException(
          "--out, --report and --ranking hold one result; give one FILE, or use --json and redirect it.");
    }
    Settings settings = search.settings(session);
    return session.forEach(files, json, file -> solve(file, settings));
  }

  private int solve(Path file, Settings settings) {
    Instance instance = read.read(file, session);
    outputs().forEach(target -> requireOutput(target, file));
    if (ranking != null && !Ranking.fits(instance)) {
      throw new InputException("--ranking needs a problem whose plan is a sequence; use --out.");
    }
    Settings started = start == null ? settings : settings.withStart(Plan.read(start));
    Result result;
    // A pipe or a device cannot be rewritten, so it gets the final result alone.
    boolean rewritable = out != null && (!Files.exists(out) || Files.isRegularFile(out));
    try (Progress progress =
        Progress.start(session, quiet, rewritable ? this::save : interim -> {})) {
      result = Takt.solve(instance, started.withListener(progress::update));
    }
    session.print(json ? result.toJson() + "\n" : result.toText() + (files.size() > 1 ? "\n" : ""));
    save(result);
    if (report != null) {
      TextFiles.write(report, result.toHtml());
    }
    if (ranking != null && result.plan().isPresent()) {
      TextFiles.write(ranking, Ranking.of(result.plan().orElseThrow()));
    }
    return Exit.of(result.status());
  }

  private List<Path> outputs() {
    return Stream.of(out, report, ranking).filter(Objects::nonNull).toList();
  }

  private void save(Result result) {
    if (out != null) {
      TextFiles.write(out, result.toJson() + "\n");
    }
  }

  private void requireOutput(Path target, Path instance) {
    if (TextFiles.same(target, instance)) {
      throw new InputException(
          target + ": is the instance itself, which would be lost; name another file.");
    }
    if (outputs().stream().filter(other -> TextFiles.same(target, other)).count() > 1) {
      throw new InputException(target + ": is given for two outputs; name two files.");
    }
    TextFiles.requireWritable(target);
  }
}
