package takt;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import takt.core.Origin;
import takt.format.Json;
import takt.format.TextFiles;
import takt.format.table.SheetFile;
import takt.run.Certifying;
import takt.run.RunResult;

/** What a run has found and proved. Immutable. */
public final class Result {
  private final RunResult<?, ?> outcome;

  Result(RunResult<?, ?> outcome) {
    this.outcome = outcome;
  }

  /** Whether there is a solution, and whether it is proved best. */
  public Status status() {
    return Status.valueOf(outcome.status().toUpperCase(Locale.ROOT));
  }

  /** What was ignored, assumed or rounded in reading the instance, and can change the answer. */
  public List<String> warnings() {
    return outcome.named().warnings();
  }

  /** The checked value of the best solution, if there is one. */
  public Optional<Value> objective() {
    return outcome.objective().map(Value::new);
  }

  /** A value that no solution can beat, if one is known. */
  public Optional<Value> bound() {
    return outcome.bound().map(Value::new);
  }

  /** {@code |objective - bound| / max(|objective|, |bound|)}, where both are known. */
  public OptionalDouble gap() {
    return outcome.snapshot().gap();
  }

  /** The best solution, if there is one. */
  public Optional<Plan> plan() {
    return outcome.solution().map(json -> new Plan(json, "the result"));
  }

  /**
   * For a problem with two objectives, the solutions that no other found beats in both, by rising
   * first objective; otherwise empty. The status is optimal only if this is proved to be the whole
   * front.
   */
  public List<FrontPoint> front() {
    return outcome.front().stream()
        .map(
            point ->
                new FrontPoint(
                    new Value(point.objective()), new Plan(point.solution(), "the result")))
        .toList();
  }

  /** What follows from the solution, such as station loads: the JSON field as maps and lists. */
  public Map<String, Object> details() {
    return Json.toMap(outcome.details());
  }

  /** The method, or part of one, that found the best solution. */
  public Optional<String> foundBy() {
    return outcome.foundBy();
  }

  /** The method or named bound that gave the bound. */
  public Optional<String> boundBy() {
    return Optional.ofNullable(outcome.snapshot().boundBy()).map(Origin::name);
  }

  /**
   * Why the run ended: {@code proof}, {@code gap}, {@code time-limit}, {@code interrupt}, {@code
   * memory}, or {@code method} when the method had no more to try. Empty while it goes on.
   */
  public Optional<String> stoppedBy() {
    return outcome.ended().map(RunResult.End::stoppedBy);
  }

  /**
   * The evidence for the bound, if {@link Settings#withCertificate} asked for it and there is any.
   * The verifier has accepted it. Its bound may be weaker than {@link #bound}.
   */
  public Optional<Certificate> certificate() {
    return certifying().flatMap(Certifying::certificate).map(Certificate::new);
  }

  /** Why there is no certificate, or what it leaves out. */
  public List<String> certificateNotes() {
    return certifying().map(Certifying::notes).orElse(List.of());
  }

  /** The second opinion on a proof, if {@link Settings#withConfirmation} asked for one. */
  public Optional<Confirmation> confirmation() {
    return outcome
        .ended()
        .map(RunResult.End::opinion)
        .map(opinion -> Confirmation.valueOf(opinion.verdict().name()));
  }

  /**
   * The faults in Takt that ended some of the searches of {@code auto}. The plan has been checked
   * all the same.
   */
  public List<Throwable> faults() {
    return outcome.ended().map(RunResult.End::faults).orElse(List.of());
  }

  /** Wall-clock seconds so far, reading the instance included. */
  public double seconds() {
    return outcome.seconds();
  }

  /** The result format, on one line. */
  public String toJson() {
    return Json.line(outcome.json());
  }

  /** The result as the command line prints it. */
  public String toText() {
    return outcome.view().text();
  }

  /** The result as a self-contained page. */
  public String toHtml() {
    return outcome.view().html();
  }

  /**
   * Replaces a file in one step: with the plan as a table if it ends in .csv, .tsv or .xlsx, and
   * otherwise with {@link #toJson}.
   */
  public void save(Path file) {
    InputException.from(
        () -> {
          if (SheetFile.isTableName(file)) {
            SheetFile.write(file, outcome.view().sheets());
          } else {
            TextFiles.write(file, toJson() + "\n");
          }
          return file;
        });
  }

  @Override
  public String toString() {
    return toText();
  }

  private Optional<Certifying<?>> certifying() {
    return outcome.ended().map(RunResult.End::certifying);
  }
}
