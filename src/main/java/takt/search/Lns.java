package takt.search;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import takt.core.Engine;
import takt.core.Method;
import takt.core.Parameter;
import takt.core.Run;
import takt.core.SearchStatus;
import takt.core.Workers;
import takt.engine.Budget;
import takt.engine.Choco;
import takt.engine.ChocoFormulation;
import takt.engine.Formulation;
import takt.engine.LinearEngine;
import takt.spec.Score;

/**
 * Adaptive large neighbourhood search (LNS): it frees a fragment of the current state, solves that
 * fragment on an engine, and goes on from the result. {@link AdaptiveChoice} picks the fragments. A
 * subproblem's optimum says nothing about the whole, so no bound is ever offered.
 *
 * @param <W> the state under search: a solution, or a plan that may still break some rules
 */
public final class Lns<W> {
  /** The problem's side of the search. Each thread has its own. */
  public interface Neighbourhoods<W> {
    /** A state to work from, built from the best solution of the run. */
    W start();

    /** Lower is better; a state that costs no more than the current one replaces it. */
    long cost(W state);

    /** Offers the state to the run if it is a solution. */
    void reached(W state);

    List<Neighbourhood<W>> neighbourhoods();
  }

  /** A way to choose the fragment that is freed. */
  @FunctionalInterface
  public interface Neighbourhood<W> {
    /** The subproblem that frees about {@code size} items of the state. */
    Subproblem<W> free(W state, int size, Random random);
  }

  /** A part of the problem, in the form that each engine takes; solutions are whole states. */
  public interface Subproblem<W> {
    ChocoFormulation<W> choco();

    Formulation<W> linear();
  }

  public static final Parameter<Engine> ENGINE =
      Parameter.choice("engine", Engine.CHOCO, "the engine for subproblems");
  private static final Parameter<Integer> NODES =
      Parameter.integer("nodes", 2000, 1, 1_000_000_000, "the work for one subproblem");
  private static final Parameter<Integer> STEPS =
      Parameter.integer(
          "steps", Integer.MAX_VALUE, 1, Integer.MAX_VALUE, "the most subproblems per thread");

  private final Run<?, ?> run;
  private final Neighbourhoods<W> problem;
  private final Random random;
  private final List<Neighbourhood<W>> neighbourhoods;
  private final AdaptiveChoice choice;
  private W current;

  private Lns(Run<?, ?> run, Neighbourhoods<W> problem, long seed) {
    this.run = run;
    this.problem = problem;
    this.random = new Random(seed);
    this.neighbourhoods = problem.neighbourhoods();
    this.choice = new AdaptiveChoice(neighbourhoods.size());
    this.current = problem.start();
  }

  /**
   * The {@code lns} method of a problem. Each thread searches by itself, and all share the
   * incumbent.
   */
  public static <I, S, W> Method<I, S> method(
      String description, Function<Run<I, S>, Neighbourhoods<W>> problems) {
    return new Method<I, S>(
            "lns",
            Method.Kind.IMPROVING,
            description,
            List.of(ENGINE, NODES, STEPS),
            run ->
                Workers.start(
                        run.threads(),
                        thread -> new Lns<>(run, problems.apply(run), run.seed() + thread).search())
                    .await())
        .keepingPlantRules();
  }

  /** Searches on one thread as a part of another method, while {@code goesOn} says so. */
  public static <W> void improve(
      Run<?, ?> run, Neighbourhoods<W> problem, Engine engine, long seed, BooleanSupplier goesOn) {
    new Lns<>(run, problem, seed).search(engine, goesOn);
  }

  private void search() {
    int[] left = {run.get(STEPS)};
    search(run.get(ENGINE), () -> left[0]-- > 0);
  }

  private void search(Engine engine, BooleanSupplier goesOn) {
    Optional<Score> startedFrom = run.bestScore();
    while (goesOn.getAsBoolean() && !run.requested()) {
      if (!run.bestScore().equals(startedFrom)) {
        startedFrom = run.bestScore();
        current = problem.start();
      }
      problem.reached(current);
      int chosen = choice.draw(random);
      long before = problem.cost(current);
      SearchStatus status =
          solve(
              neighbourhoods.get(chosen).free(current, choice.size(chosen), random),
              engine,
              Budget.slice(run, run, random.nextLong(), run.get(NODES)),
              this::consider);
      choice.record(chosen, status, problem.cost(current) < before);
    }
  }

  /** A subproblem that builds only the model that is asked for. */
  public static <W> Subproblem<W> subproblem(
      Supplier<ChocoFormulation<W>> choco, Supplier<Formulation<W>> linear) {
    return new Subproblem<>() {
      @Override
      public ChocoFormulation<W> choco() {
        return choco.get();
      }

      @Override
      public Formulation<W> linear() {
        return linear.get();
      }
    };
  }

  /** Hands each improving solution of a subproblem to the consumer. */
  public static <W> SearchStatus solve(
      Subproblem<W> subproblem, Engine engine, Budget budget, Consumer<W> solutions) {
    return switch (engine) {
      case CHOCO -> Choco.solve(subproblem.choco(), budget, solutions);
      case CPSAT -> LinearEngine.CPSAT.solve(subproblem.linear(), budget, solutions, bound -> {});
      case MIP -> LinearEngine.MIP.solve(subproblem.linear(), budget, solutions, bound -> {});
    };
  }

  private synchronized void consider(W state) {
    if (problem.cost(state) <= problem.cost(current)) {
      current = state;
      problem.reached(state);
    }
  }
}
