package takt;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import takt.core.Method;
import takt.run.RunSettings;

/** How to run a search. Immutable: each {@code with} method returns a changed copy. */
public final class Settings {
  private static final int MAX_THREADS = 1024;
  private static final long MIN_MEMORY = 16L << 20;

  /** The values; changed only in a fresh copy, before it is published through the final field. */
  private static final class Values {
    String method = Method.AUTO;
    Map<String, String> parameters = new LinkedHashMap<>();
    Duration timeLimit = Duration.ofSeconds(60);
    int threads = Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());
    OptionalLong memory = OptionalLong.empty();
    long seed = 1;
    double gap;
    @Nullable Plan start;
    boolean repairs;
    boolean cold;
    boolean confirms;
    boolean certifies;
    Consumer<Result> listener = result -> {};
    BooleanSupplier cancelled = () -> false;
  }

  private final Values values;

  private Settings(Values values) {
    this.values = values;
  }

  /** Method {@code auto} for 60 seconds on every core, with seed 1. */
  public static Settings defaults() {
    return new Settings(new Values());
  }

  /** Chooses one of the problem's {@linkplain ProblemInfo#methods methods}. */
  public Settings withMethod(String method) {
    return with(copy -> copy.method = method);
  }

  /** Sets a parameter of the method, written as on the command line. */
  public Settings withParameter(String name, String value) {
    return with(copy -> copy.parameters.put(name, value));
  }

  /** Limits the wall-clock time, which includes the time it took to read the instance. */
  public Settings withTimeLimit(Duration timeLimit) {
    if (timeLimit.isNegative() || timeLimit.isZero()) {
      throw new InputException("the time limit must be above zero.");
    }
    return with(copy -> copy.timeLimit = timeLimit);
  }

  /** Sets the most threads that may search at once. */
  public Settings withThreads(int threads) {
    if (threads < 1 || threads > MAX_THREADS) {
      throw new InputException(
          "threads is %d; give a number from 1 to %d.".formatted(threads, MAX_THREADS));
    }
    return with(copy -> copy.threads = threads);
  }

  /**
   * The bytes from which the run's searches size their tables; by default, and at most, the whole
   * heap. Give each run its share where several share a JVM. The engines' models are not counted.
   */
  public Settings withMemory(long bytes) {
    if (bytes < MIN_MEMORY) {
      throw new InputException("the memory must be at least %d MB.".formatted(MIN_MEMORY >> 20));
    }
    return with(copy -> copy.memory = OptionalLong.of(bytes));
  }

  /** With one thread and one seed, a run that ends before its time limit repeats its solution. */
  public Settings withSeed(long seed) {
    return with(copy -> copy.seed = seed);
  }

  /** Ends the search once the gap is at most this share: 0.01 for 1%. */
  public Settings withGap(double gap) {
    if (!(gap >= 0 && gap < 1)) {
      throw new InputException("the gap must be at least 0 and below 100%; write 1% or 0.01.");
    }
    return with(copy -> copy.gap = gap);
  }

  /** Starts from a valid plan in place of the heuristic's. Undoes {@link #withColdStart}. */
  public Settings withStart(Plan start) {
    return with(
        copy -> {
          copy.start = start;
          copy.cold = false;
        });
  }

  /**
   * Lets the start break rules or lack tasks; the run then starts from a valid plan near it. That
   * is for lines and sequences.
   */
  public Settings withRepair() {
    return with(copy -> copy.repairs = true);
  }

  /** Gives an exact method no start plan and no outside bound. Undoes {@link #withStart}. */
  public Settings withColdStart() {
    return with(
        copy -> {
          copy.start = null;
          copy.cold = true;
        });
  }

  /** Proves an optimal or infeasible answer again on another engine, in the time that is left. */
  public Settings withConfirmation() {
    return with(copy -> copy.confirms = true);
  }

  /**
   * Also seeks a {@linkplain Result#certificate certificate} for the bound. The search then ends
   * after two thirds of the time limit at the latest, which leaves the rest for that.
   */
  public Settings withCertificate() {
    return with(copy -> copy.certifies = true);
  }

  /**
   * Hears of each better solution or bound. Calls come one at a time, from search threads that wait
   * for them; an exception ends the run and is rethrown by {@link Takt#solve}.
   */
  public Settings withListener(Consumer<Result> listener) {
    return with(copy -> copy.listener = listener);
  }

  /** Ends the search with its best result once this is true. It is asked often, by any thread. */
  public Settings withCancellation(BooleanSupplier cancelled) {
    return with(copy -> copy.cancelled = cancelled);
  }

  /** The method, parameters and limits in one line, which is the same for like runs. */
  @Override
  public String toString() {
    return forRun().toString();
  }

  Settings withDefaultMethod() {
    return with(
        copy -> {
          copy.method = defaults().method();
          copy.parameters.clear();
        });
  }

  String method() {
    return values.method;
  }

  Consumer<Result> listener() {
    return values.listener;
  }

  RunSettings forRun() {
    return new RunSettings(
        values.method,
        values.parameters,
        values.timeLimit,
        values.memory,
        values.threads,
        values.seed,
        values.gap,
        values.start == null ? null : values.start.given(),
        values.repairs,
        values.cold,
        values.confirms,
        values.certifies,
        values.cancelled);
  }

  private Settings with(Consumer<Values> change) {
    Values copy = new Values();
    copy.method = values.method;
    copy.parameters.putAll(values.parameters);
    copy.timeLimit = values.timeLimit;
    copy.threads = values.threads;
    copy.memory = values.memory;
    copy.seed = values.seed;
    copy.gap = values.gap;
    copy.start = values.start;
    copy.repairs = values.repairs;
    copy.cold = values.cold;
    copy.confirms = values.confirms;
    copy.certifies = values.certifies;
    copy.listener = values.listener;
    copy.cancelled = values.cancelled;
    change.accept(copy);
    return new Settings(copy);
  }
}
