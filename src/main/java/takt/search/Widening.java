package takt.search;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Supplier;
import takt.core.Parameter;
import takt.core.Portfolio;
import takt.core.Run;
import takt.core.Score;

/** Runs a {@link BoundedDp} of a whole problem with ever wider windows, until one proves it. */
public final class Widening implements Portfolio.Strand {
  /** The share of the heap that one search may take; two may run side by side. */
  private static final int HEAP_SHARE = 4;

  private final Run<?, ?> run;
  private final Supplier<? extends BoundedDp.Space> spaces;
  private final Consumer<int[]> paths;
  private final Widths widths;

  /**
   * Creates the strand.
   *
   * @param spaces gives the space for each pass; its values are the problem's scores
   * @param paths offers a path to the run
   */
  public Widening(
      Run<?, ?> run, Supplier<? extends BoundedDp.Space> spaces, Consumer<int[]> paths) {
    this.run = run;
    this.spaces = spaces;
    this.paths = paths;
    widths = new Widths(run);
  }

  /** The parameter by which a method takes its windows. */
  public static Parameter<List<Integer>> widths(String fallback) {
    return Parameter.integers("widths", fallback, 1, 100_000_000, "the window of each pass");
  }

  /** The widest window of a space that the heap has room for. */
  public static int widest(BoundedDp.Space space) {
    return BoundedDp.widest(space, Runtime.getRuntime().maxMemory() / HEAP_SHARE);
  }

  @Override
  public Portfolio.Step step() {
    Effort effort = Effort.unlimited(run);
    Optional<Score> before = run.bestScore();
    BoundedDp.Space space = spaces.get();
    OptionalInt width = widths.next(widest(space));
    boolean goesOn = width.isPresent() && pass(space, width.getAsInt(), effort);
    widths.finished();
    return new Portfolio.Step(effort.spent(), !run.bestScore().equals(before), goesOn);
  }

  /** Widens until there is a proof, or the time or the memory is used up. */
  public void toTheEnd() {
    new Portfolio().add(this, 1).run(1, run);
  }

  /** One pass per width, each to beat the last. */
  public void through(List<Integer> windows) {
    for (int width : windows) {
      BoundedDp.Space space = spaces.get();
      if (run.requested() || !pass(space, Math.min(width, widest(space)), Effort.unlimited(run))) {
        return;
      }
    }
  }

  /** False if a wider window cannot help. */
  private boolean pass(BoundedDp.Space space, int width, Effort effort) {
    BoundedDp.Passage passage =
        BoundedDp.search(space, width, () -> run.bestOr(Long.MAX_VALUE), effort);
    passage.moves().ifPresent(paths);
    conclude(run, passage.bound());
    return !passage.complete();
  }

  /**
   * Offers a bound on the solutions that beat the run's best; {@link Long#MAX_VALUE} says that
   * there are none.
   */
  public static void conclude(Run<?, ?> run, long boundOnBetter) {
    long bound = Math.min(boundOnBetter, run.bestOr(Long.MAX_VALUE));
    if (bound == Long.MAX_VALUE) {
      run.incumbent().proveInfeasible("no sequence keeps every rule.", run.by());
    } else {
      run.offerBound(bound);
    }
  }
}
