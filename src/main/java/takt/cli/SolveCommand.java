package takt.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import takt.Confirmation;
import takt.Instance;
import takt.Plan;
import takt.Result;
import takt.Settings;
import takt.Takt;
import takt.format.TextFiles;
import takt.spec.BadInputException;

/** {@code takt solve}. */
@Command(
    name = "solve",
    description = "Finds the best plan and says how good it is.",
    footer = {
      "",
      "Examples:",
      "  takt solve tasks.csv --stations 5 --report plan.html --out plan.xlsx",
      "  takt solve line.json --method cpsat --start plan.json --time-limit 10m"
    })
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
      description = "Start from a result file, a bare solution or a table.")
  private @Nullable Path start;

  @Option(
      names = "--repair",
      description = "Let the start break rules or lack tasks, and start from a valid plan near it.")
  private boolean repair;

  @Option(
      names = "--confirm",
      description = "Prove an optimal or infeasible answer again on another engine.")
  private boolean confirm;

  @Option(
      names = "--certificate",
      paramLabel = "CERT",
      description = "Write the evidence for the bound, for \"takt verify\"; gzipped in a .gz file.")
  private @Nullable Path certificate;

  @Mixin private OutputOptions output;

  @Option(
      names = "--ranking",
      paramLabel = "FILE",
      description = "Write a sequence as the ROADEF challenge does: rank;id.")
  private @Nullable Path ranking;

  SolveCommand(Session session) {
    this.session = session;
  }

  @Override
  public Integer call() {
    if (start != null && search.cold()) {
      throw new BadInputException("--start and --cold exclude each other; give one.");
    }
    if (repair && start == null) {
      throw new BadInputException("--repair needs a plan; add --start PLAN.");
    }
    if (files.size() > 1 && !outputs().isEmpty()) {
      throw new BadInputException(
          "--out, --report, --ranking and --certificate hold one result; give one FILE, or use --json and redirect it.");
    }
    Settings plain = search.settings(session);
    Settings settings = certificate == null ? plain : plain.withCertificate();
    return session.forEach(
        files,
        output.json(),
        file -> solve(file, confirm ? settings.withConfirmation() : settings));
  }

  private int solve(Path file, Settings settings) {
    Instance instance = read.read(file, session);
    OutputOptions.requireWritable(outputs(), read.inputs(file));
    if (ranking != null && !Takt.problem(instance.problem()).plansSequence()) {
      throw new BadInputException("--ranking needs a problem whose plan is a sequence; use --out.");
    }
    Settings started =
        start == null
            ? settings
            : (repair ? settings.withRepair() : settings).withStart(Plan.read(start));
    Result result;
    // A pipe or a device cannot be rewritten, so it gets the final result alone.
    boolean rewritable =
        output.out().filter(out -> !Files.exists(out) || Files.isRegularFile(out)).isPresent();
    try (Progress progress =
        Progress.start(session, output.quiet(), rewritable ? this::save : interim -> {})) {
      result = Takt.solve(instance, started.withListener(progress::update));
    }
    session.print(
        output.json() ? result.toJson() + "\n" : result.toText() + (files.size() > 1 ? "\n" : ""));
    save(result);
    output.report().ifPresent(page -> TextFiles.write(page, result.toHtml()));
    if (ranking != null && result.plan().isPresent()) {
      TextFiles.write(ranking, Ranking.of(result.plan().orElseThrow()));
    }
    if (certificate != null) {
      saveCertificate(result, certificate);
    }
    result.faults().forEach(session::fail);
    boolean contradicted = result.confirmation().equals(Optional.of(Confirmation.CONTRADICTED));
    return contradicted || !result.faults().isEmpty()
        ? Exit.INTERNAL_ERROR
        : Exit.of(result.status());
  }

  private List<Path> outputs() {
    return Stream.concat(
            output.files().stream(), Stream.of(ranking, certificate).filter(Objects::nonNull))
        .toList();
  }

  private void save(Result result) {
    output.out().ifPresent(result::save);
  }

  private void saveCertificate(Result result, Path target) {
    result.certificateNotes().forEach(note -> session.note(target, note));
    result
        .certificate()
        .ifPresentOrElse(found -> found.save(target), () -> session.note(target, "not written."));
  }
}
