package takt.solver.open;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import takt.core.Engine;
import takt.core.Method;
import takt.core.Portfolio;
import takt.core.Problem;
import takt.core.Run;
import takt.spec.BadInputException;

/**
 * The methods for a problem under a user's constraints: {@code auto}, {@code choco} and {@code
 * lns}.
 */
public final class OpenSearch<I, S> {
  private static final String LNS = "lns";
  private static final List<String> METHODS = List.of(Method.AUTO, Engine.CHOCO.methodName(), LNS);

  /**
   * The shares of the time for the tuned search, where it has a thread beside others and where not.
   */
  private static final double TUNED_SHARE_BESIDE = 0.6;

  private static final double TUNED_SHARE_ALONE = 0.3;

  /** On one thread the searches that count their work go first, for this many nodes each. */
  private static final long NODES_BEFORE_TUNED = 5000;

  private static final long NODES_BETWEEN_TUNED = 500;

  /** The shares of the work, beside 1 for the complete search with the problem's branching. */
  private static final double LNS_SHARE = 2;

  private static final double CONFLICT_SHARE = 0.2;

  private final Run<I, S> run;
  private final ExtendedProblem<I, S> problem;
  private final TunedSearch<I, S> tuned;
  private final Portfolio portfolio = new Portfolio();

  private OpenSearch(Problem<I, S> closed, Run<I, S> run, Consumer<UserView> constraints) {
    this.run = run;
    problem = new ExtendedProblem<>(opened(closed), run, constraints);
    tuned = new TunedSearch<>(problem, run.as("without-constraints"));
  }

  /**
   * The method of that name. It makes its own start, since no plan counts before the user's model
   * has accepted it.
   *
   * @param start a valid plan, which need not keep the constraints
   */
  public static <I, S> Method<I, S> method(
      String name,
      Problem<I, S> problem,
      Consumer<UserView> constraints,
      @Nullable S start,
      boolean cold) {
    opened(problem);
    if (!METHODS.contains(name)) {
      throw new BadInputException(
          "method %s cannot keep added constraints; use auto, choco or lns.".formatted(name));
    }
    return new Method<>(
        name,
        Method.Kind.CONSTRUCTIVE,
        "the Choco model with added constraints",
        List.of(),
        run -> new OpenSearch<>(problem, run, constraints).solve(name, start, cold));
  }

  private static <I, S> OpenProblem<I, S> opened(Problem<I, S> problem) {
    return OpenProblem.of(problem)
        .orElseThrow(() -> new BadInputException("%s has no open model.".formatted(problem.id())));
  }

  private void solve(String method, @Nullable S start, boolean cold) {
    if (start != null) {
      tuned.startFrom(start);
    } else if (!cold) {
      tuned.runHeuristic();
    }
    if (method.equals(Method.AUTO) && !cold) {
      addTunedSearch();
    }
    SplittableRandom seeds = new SplittableRandom(run.seed());
    for (int thread = 0; thread < run.threads(); thread++) {
      addCompleteSearch(false, 1, seeds.nextLong(), method.equals(LNS));
      if (!method.equals(Engine.CHOCO.methodName())) {
        portfolio.add(
            new OpenLns<>(problem, run.as(LNS), tuned::guide, seeds.nextLong()), LNS_SHARE);
      }
    }
    addCompleteSearch(true, CONFLICT_SHARE, seeds.nextLong(), method.equals(LNS));
    portfolio.run(run.threads(), run);
  }

  private void addTunedSearch() {
    boolean[] waits = {run.threads() == 1};
    double share = run.threads() == 1 ? TUNED_SHARE_ALONE : TUNED_SHARE_BESIDE;
    portfolio.add(
        () -> {
          if (waits[0]) {
            waits[0] = false;
            return new Portfolio.Step(NODES_BEFORE_TUNED, false, true);
          }
          return new Portfolio.Step(NODES_BETWEEN_TUNED, false, tuned.runAuto(share));
        },
        1);
  }

  private void addCompleteSearch(boolean byConflicts, double share, long seed, boolean untilAPlan) {
    CompleteSearch<I, S> search =
        new CompleteSearch<>(problem, run.as(Engine.CHOCO), byConflicts, seed);
    portfolio.add(
        () ->
            untilAPlan && run.bestScore().isPresent()
                ? new Portfolio.Step(0, false, false)
                : search.step(),
        share);
  }
}
