package takt.search;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import takt.core.Parameter;
import takt.core.Portfolio;
import takt.core.Run;
import takt.spec.Score;

/** Runs a search of a whole problem with ever wider windows, until one proves it. */
public final class Widening implements Portfolio.Subsolver {
  /** The share of the run's memory that one search may take; two may run side by side. */
  private static final int MEMORY_SHARE = 4;

  /** A search that is ready for one pass, and the widest window that it has room for. */
  private record Pass(int widest, BiFunction<Integer, Effort, SearchResult> search) {}

  private final Run<?, ?> run;
  private final Supplier<Pass> passes;
  private final Consumer<int[]> paths;
  private final Widths widths;

  private Widening(Run<?, ?> run, Consumer<int[]> paths, Supplier<Pass> passes) {
    this.run = run;
    this.passes = passes;
    this.paths = paths;
    widths = new Widths(run);
  }

  /**
   * Widens a {@link BoundedDp}.
   *
   * @param spaces gives the space for each pass; its values are the problem's scores
   * @param paths offers a path to the run
   */
  public static Widening of(
      Run<?, ?> run, Supplier<? extends BoundedDp.Space> spaces, Consumer<int[]> paths) {
    return new Widening(
        run,
        paths,
        () -> {
          BoundedDp.Space space = spaces.get();
          return new Pass(
              widest(space, run.memory()),
              (width, effort) ->
                  BoundedDp.search(space, width, () -> run.bestOr(Long.MAX_VALUE), effort));
        });
  }

  /** The same for an {@link AStar}. */
  public static Widening bestFirst(
      Run<?, ?> run, Supplier<? extends Graph> graphs, Consumer<int[]> paths) {
    return new Widening(
        run,
        paths,
        () -> {
          Graph graph = graphs.get();
          return new Pass(
              AStar.mostNodes(graph, run.memory()),
              (width, effort) ->
                  AStar.search(
                      graph, width, () -> run.bestOr(Long.MAX_VALUE), effort, run.memory()));
        });
  }

  /** The parameter by which a method takes its windows. */
  public static Parameter<List<Integer>> widths(String fallback) {
    return Parameter.integers("widths", fallback, 1, 100_000_000, "the window of each pass");
  }

  /** The widest window of a space that the run's memory has room for. */
  public static int widest(BoundedDp.Space space, long memory) {
    return BoundedDp.widest(space, memory / MEMORY_SHARE);
  }

  /**
   * Offers a bound on the solutions that beat the run's best; {@link Long#MAX_VALUE} says that
   * there are none.
   */
  public static void conclude(Run<?, ?> run, long boundOnBetter) {
    long bound = Math.min(boundOnBetter, run.bestOr(Long.MAX_VALUE));
    if (bound == Long.MAX_VALUE) {
      run.incumbent().proveInfeasible("no plan keeps every rule.", run.by());
    } else {
      run.offerBound(bound);
    }
  }

  @Override
  public Portfolio.Step step() {
    Effort effort = Effort.unlimited(run);
    Optional<Score> before = run.bestScore();
    Pass pass = passes.get();
    OptionalInt width = widths.next(pass.widest());
    boolean goesOn = width.isPresent() && isCut(pass, width.getAsInt(), effort);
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
      Pass pass = passes.get();
      if (run.requested() || !isCut(pass, Math.min(width, pass.widest()), Effort.unlimited(run))) {
        return;
      }
    }
  }

  /** One pass, as wide as the memory allows. */
  public void atOnce() {
    through(List.of(Integer.MAX_VALUE));
  }

  private boolean isCut(Pass pass, int width, Effort effort) {
    SearchResult result = pass.search().apply(width, effort);
    result.moves().ifPresent(paths);
    conclude(run, result.bound());
    return !result.complete();
  }
}
