package takt;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import takt.format.Place;
import takt.format.instance.Source;
import takt.run.CheckedPlan;
import takt.run.InstanceReader;
import takt.run.NamedInstance;
import takt.run.Problems;
import takt.run.Reading;
import takt.run.SolveRun;
import takt.run.VerifiedBound;
import takt.solver.open.UserView;

/**
 * Reads, solves, bounds and checks instances.
 *
 * <pre>{@code
 * Instance line = Takt.read(Path.of("door-line.json"));
 * Result result = Takt.solve(line, Settings.defaults().withTimeLimit(Duration.ofSeconds(10)));
 * if (result.status() == Status.OPTIMAL) { ... }
 * }</pre>
 *
 * <p>Bad input raises {@link InputException}; any other exception is a fault in Takt. The library
 * never prints, exits or handles signals, and may be called from several threads.
 */
public final class Takt {
  private Takt() {}

  /** Reads a JSON instance that names its problem. */
  public static Instance read(Path file) {
    return read(file, null, Map.of());
  }

  /**
   * Reads an instance in any format of its problem.
   *
   * @param problem the problem's id, which overrides the file; null to go by the file
   * @param fields top-level fields to supply or override, each value as JSON or as plain text, and
   *     the settings that steer the reading of a table
   */
  public static Instance read(Path file, @Nullable String problem, Map<String, String> fields) {
    InstanceReader reader = new InstanceReader(problem == null ? fields.get("problem") : problem);
    return InputException.from(
        () -> Place.at(file, () -> new Instance(reader.read(Source.of(file, fields)))));
  }

  /**
   * The same for the content of a file, such as an upload or standard input.
   *
   * @param name stands for the file's name in messages and results
   */
  public static Instance read(
      byte[] content, String name, @Nullable String problem, Map<String, String> fields) {
    InstanceReader reader = new InstanceReader(problem == null ? fields.get("problem") : problem);
    return InputException.from(
        () -> Place.at(name, () -> new Instance(reader.read(Source.of(content, name, fields)))));
  }

  /**
   * Tries to read such content, and says how: what each column was taken for, and where an error
   * is. Bad input is a part of the answer, and no other file is opened.
   */
  public static Preview preview(
      byte[] content, String name, @Nullable String problem, Map<String, String> fields) {
    return new Preview(
        Reading.of(content, name, problem == null ? fields.get("problem") : problem, fields));
  }

  /** Reads the text of a JSON instance that names its problem. */
  public static Instance parse(String json) {
    return InputException.from(
        () -> new Instance(new InstanceReader(null).read(Source.ofText(json))));
  }

  /** Draws an instance; the same arguments give the same instance. */
  public static Instance generate(String problem, Map<String, String> parameters, long seed) {
    return InputException.from(
        () -> new Instance(NamedInstance.generate(Problems.named(problem), parameters, seed)));
  }

  /** Searches until a proof, the gap, the time limit or a cancellation ends the run. */
  public static Result solve(Instance instance, Settings settings) {
    return InputException.from(() -> new Result(run(instance.named(), settings).solve()));
  }

  /** For {@code takt.cp.Cp}, which looks it up by its name. */
  static Result solve(Instance instance, Settings settings, Consumer<UserView> constraints) {
    NamedInstance<?, ?> named =
        instance
            .named()
            .warning(
                "the status and the bound hold only under constraints that a program has added.");
    return InputException.from(() -> new Result(run(named, settings).solve(constraints)));
  }

  /**
   * Solves {@code max-csp} shifts in order, each with the cars that the one before left over, and
   * then the last cars as {@code slow-csp}. The settings apply to each of these runs.
   */
  public static Rollover rollover(List<Instance> shifts, Settings settings) {
    return InputException.from(() -> Rollover.of(shifts, settings));
  }

  /**
   * Computes every bound. Of the settings, only the time limit, the memory and the cancellation
   * apply.
   */
  public static Bounds bound(Instance instance, Settings settings) {
    return InputException.from(
        () -> Bounds.of(instance.named(), settings.forRun().limitsFor(instance.named())));
  }

  /** Scores a plan and lists every rule that it breaks. */
  public static Check check(Instance instance, Plan plan) {
    return InputException.from(() -> new Check(CheckedPlan.of(instance.named(), plan.given())));
  }

  /** The same, and searches within the settings' limits for a bound to hold the plan against. */
  public static Check check(Instance instance, Plan plan, Settings settings) {
    Check check = check(instance, plan);
    return check.against(solve(instance, check.valid() ? settings.withStart(plan) : settings));
  }

  /**
   * Derives a bound from the instance and the certificate's evidence, without solving. Of the
   * settings, only the time limit and the cancellation apply.
   */
  public static Verification verify(Instance instance, Certificate certificate, Settings settings) {
    return InputException.from(
        () -> new Verification(verified(instance, certificate, settings), null));
  }

  /** The same, and checks whether a plan meets that bound. */
  public static Verification verify(
      Instance instance, Certificate certificate, Plan plan, Settings settings) {
    return InputException.from(
        () -> {
          CheckedPlan<?, ?> checked = CheckedPlan.of(instance.named(), plan.given());
          return new Verification(verified(instance, certificate, settings), checked);
        });
  }

  /**
   * A self-contained page for a plan. One that was read from a result file brings its progress, and
   * its status and bound, which are marked as unverified.
   */
  public static String report(Instance instance, Plan plan) {
    return InputException.from(
        () -> CheckedPlan.of(instance.named(), plan.given()).asResult(null).html());
  }

  /**
   * The same with the bound of a certificate, which is verified first.
   *
   * @throws InputException if the verifier does not accept it
   */
  public static String report(
      Instance instance, Plan plan, Certificate certificate, Settings settings) {
    return InputException.from(
        () ->
            CheckedPlan.of(instance.named(), plan.given())
                .asResult(verified(instance, certificate, settings))
                .html());
  }

  /**
   * The linear model as text: {@code lp}, {@code mps}, or {@code cpsat} for a text-format proto.
   * Its first line is a comment that says how its objective gives the value that Takt reports.
   */
  public static String export(Instance instance, String format) {
    return InputException.from(() -> instance.named().problemInstance().export(format));
  }

  /** Every problem that Takt solves. */
  public static List<ProblemInfo> problems() {
    return Problems.ALL.stream().map(ProblemInfo::new).toList();
  }

  /** The problem with this id. */
  public static ProblemInfo problem(String id) {
    return InputException.from(() -> new ProblemInfo(Problems.named(id)));
  }

  private static SolveRun<?, ?> run(NamedInstance<?, ?> named, Settings settings) {
    return new SolveRun<>(
        named, settings.forRun(), interim -> settings.listener().accept(new Result(interim)));
  }

  private static VerifiedBound verified(
      Instance instance, Certificate certificate, Settings settings) {
    return VerifiedBound.of(
        instance.named(), certificate.file(), settings.forRun().limitsFor(instance.named()));
  }
}
