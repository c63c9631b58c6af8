package takt.bench;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import takt.Certificate;
import takt.Check;
import takt.Instance;
import takt.Plan;
import takt.ProblemInfo;
import takt.Result;
import takt.Settings;
import takt.Takt;
import takt.Verification;
import takt.format.TextFiles;
import takt.report.Fact;

/**
 * Runs a suite in this JVM. The table is saved after every row, and a later run with the same
 * settings goes on from it.
 */
public final class Benchmark {
  /**
   * Where results go: {@code name.csv} and {@code name.md} in {@code folder}, plans and any
   * certificates in {@code plans}.
   *
   * @param certifies whether every row is certified, and verified within the time limit once more
   */
  public record Output(Path folder, String name, @Nullable Path plans, boolean certifies) {
    public Path table() {
      return folder.resolve(name + ".csv");
    }

    Path summary() {
      return folder.resolve(name + ".md");
    }
  }

  /** The Markdown summary, and each result that contradicts the suite. */
  public record Report(String summary, List<String> contradictions) {}

  private final Suite suite;
  private final ProblemInfo problem;
  private final Settings settings;
  private final Output output;
  private final @Nullable Shard shard;
  private final Map<String, Measurement> done = new LinkedHashMap<>();

  /** A shard runs only its own rows, and writes only its own table. */
  public Benchmark(
      Suite suite, String problem, Settings settings, Output output, @Nullable Shard shard) {
    this.shard = shard;
    this.suite = suite;
    this.problem = Takt.problem(problem);
    this.settings = output.certifies() ? settings.withCertificate() : settings;
    this.output = output;
  }

  /**
   * Takes up the results of earlier runs and of all shards, or with {@code fresh} discards its own.
   */
  public void open(boolean fresh, Consumer<String> progress) {
    TextFiles.createFolder(shard == null ? output.folder() : shardFolder());
    TextFiles.requireWritable(table());
    if (fresh) {
      (shard == null ? tables() : List.of(table())).forEach(TextFiles::delete);
    } else {
      merge();
    }
    if (!done.isEmpty()) {
      progress.accept("resuming: %d rows are in %s".formatted(done.size(), table()));
    }
  }

  /** Runs the rows that have no result yet, until all have one or a run is interrupted. */
  public void run(BooleanSupplier interrupted, Consumer<String> progress) {
    for (Csv.Row row : rows()) {
      if (!done.containsKey(row.get("instance")) && !measure(row, interrupted, progress)) {
        break;
      }
    }
  }

  /** The summary of the rows so far, which names the command line. A shard saves none. */
  public Report report(String command) {
    List<Measurement> results =
        rows().stream()
            .map(row -> row.get("instance"))
            .filter(done::containsKey)
            .map(done::get)
            .toList();
    String summary =
        new Summary(
                output.name(),
                problem.id(),
                results,
                rows().size(),
                suite.withoutFile(),
                output.certifies())
            .markdown(settings.toString(), command);
    if (shard == null) {
      TextFiles.write(output.summary(), summary);
    }
    return new Report(
        summary, results.stream().flatMap(result -> result.contradiction().stream()).toList());
  }

  public Path shardFolder() {
    return output.folder().resolve(output.name() + ".shards");
  }

  int planned() {
    return suite.rows().size();
  }

  int finished() {
    return done.size();
  }

  /** The numbers of the shards that lack rows. */
  List<Integer> unfinished(int count) {
    return IntStream.range(0, planned())
        .filter(row -> !done.containsKey(suite.rows().get(row).get("instance")))
        .mapToObj(row -> row % count + 1)
        .distinct()
        .sorted()
        .toList();
  }

  /** Reads every table, and saves their rows in the suite's order. */
  void merge() {
    tables().forEach(this::resume);
    Map<String, Measurement> read = new LinkedHashMap<>(done);
    done.clear();
    rows().stream()
        .map(row -> row.get("instance"))
        .filter(read::containsKey)
        .forEach(name -> done.put(name, read.get(name)));
    if (shard == null) {
      done.putAll(read);
    }
    if (!done.isEmpty()) {
      save();
    }
  }

  private List<Csv.Row> rows() {
    return IntStream.range(0, planned())
        .filter(row -> shard == null || shard.holds(row))
        .mapToObj(suite.rows()::get)
        .toList();
  }

  private Path table() {
    return shard == null ? output.table() : shardFolder().resolve(shard.fileName());
  }

  /** A shard has no need of its siblings' rows. */
  private List<Path> tables() {
    Stream<Path> shards =
        shard == null
            ? TextFiles.list(shardFolder()).stream()
                .filter(file -> String.valueOf(file.getFileName()).matches("\\d+-of-\\d+\\.csv"))
            : Stream.of(table());
    return Stream.concat(Stream.of(output.table()), shards).filter(Files::exists).toList();
  }

  private void save() {
    TextFiles.write(
        table(),
        Csv.line(Measurement.columns(output.certifies()))
            + done.values().stream()
                .map(each -> Csv.line(each.cells(output.certifies())))
                .collect(Collectors.joining()));
  }

  private void resume(Path table) {
    Map<String, Csv.Row> wanted =
        suite.rows().stream().collect(Collectors.toMap(row -> row.get("instance"), row -> row));
    for (Csv.Row row : Csv.read(table, Measurement.COLUMNS)) {
      Csv.Row current = wanted.getOrDefault(row.get("instance"), row);
      if (!row.get("settings").equals(label())
          || !row.get("file").equals(current.get("file"))
          || !row.get("params").equals(current.get("params"))) {
        throw row.error(
            "this result is from another instance or other settings (%s); add --fresh to replace the table, or choose another --name."
                .formatted(row.get("settings")));
      }
      // The suite's known values may have changed since the row was run.
      Suite.COLUMNS.forEach(column -> row.cells().put(column, current.get(column)));
      done.put(row.get("instance"), new Measurement(row, problem.minimises()));
    }
  }

  /** False if the run was interrupted; its row is then left for next time. */
  private boolean measure(Csv.Row row, BooleanSupplier interrupted, Consumer<String> progress) {
    Instance instance = suite.read(row, problem.id());
    Result result = Takt.solve(instance, settings);
    if (result.stoppedBy().equals(Optional.of("interrupt"))) {
      return false;
    }
    recheck(row, instance, result);
    Measurement measurement =
        verified(Measurement.of(row, result, label(), problem.minimises()), instance, result);
    if (interrupted.getAsBoolean() && output.certifies()) {
      return false;
    }
    done.put(measurement.instance(), measurement);
    save();
    if (output.plans() != null) {
      keep(result, output.plans(), measurement.instance());
    }
    result.certificateNotes().forEach(note -> progress.accept(row.get("instance") + ": " + note));
    progress.accept(
        "[%d/%d] %s: %s %s, bound %s, %s"
            .formatted(
                done.size(),
                rows().size(),
                measurement.instance(),
                result.status().label() + (measurement.verifiedOptimal() ? ", verified" : ""),
                measurement.row().get("objective"),
                measurement.row().get("bound"),
                Fact.seconds(result.seconds())));
    measurement.contradiction().ifPresent(text -> progress.accept("CONTRADICTION " + text));
    return true;
  }

  private static void keep(Result result, Path folder, String instance) {
    String name = URLEncoder.encode(instance, StandardCharsets.UTF_8);
    TextFiles.createFolder(folder);
    TextFiles.write(folder.resolve(name + ".json"), result.toJson() + "\n");
    result.certificate().ifPresent(found -> found.save(folder.resolve(name + ".cert.json.gz")));
  }

  /** Verifies any certificate after its trip through JSON. */
  private Measurement verified(Measurement plain, Instance instance, Result result) {
    if (result.certificate().isEmpty()) {
      return plain;
    }
    String json = result.certificate().orElseThrow().toJson();
    long start = System.nanoTime();
    Certificate certificate = Certificate.parse(json);
    Verification verification =
        result
            .plan()
            .map(plan -> Takt.verify(instance, certificate, plan, settings))
            .orElseGet(() -> Takt.verify(instance, certificate, settings));
    if (verification.finished() && !verification.valid()) {
      throw new IllegalStateException(
          "%s: the written certificate fails: %s"
              .formatted(plain.instance(), verification.toJson()));
    }
    long bytes = json.getBytes(StandardCharsets.UTF_8).length;
    return plain.with(verification, (System.nanoTime() - start) / 1e9, bytes);
  }

  /** Checks the plan as a user would get it, after its trip through JSON. */
  private static void recheck(Csv.Row row, Instance instance, Result result) {
    if (!result.faults().isEmpty()) {
      throw new IllegalStateException(
          row.get("instance") + ": a search failed.", result.faults().get(0));
    }
    if (result.plan().isPresent()) {
      Check check = Takt.check(instance, Plan.parse(result.toJson()));
      if (!check.valid() || !result.objective().equals(Optional.of(check.objective()))) {
        throw new IllegalStateException(
            "%s: the written plan fails its check: %s"
                .formatted(row.get("instance"), check.toJson()));
      }
    }
  }

  private String label() {
    return problem.id() + " " + settings;
  }
}
