package takt.solver.open;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.chocosolver.solver.Model;
import org.jspecify.annotations.Nullable;
import takt.core.Run;
import takt.core.SearchStatus;
import takt.core.Stop;
import takt.engine.Budget;
import takt.search.Relaxation;
import takt.search.UnderRules;
import takt.spec.BadInputException;
import takt.spec.Score;
import takt.spec.Sense;
import takt.spec.Verdict;

/**
 * A problem together with a user's constraints. It builds the models, and decides which plans
 * count. Safe for many threads.
 */
final class ExtendedProblem<I, S> {
  /** A first limit leaves this share of a value to spare. */
  private static final int SPARE_DIVISOR = 4;

  private final OpenProblem<I, S> problem;
  private final OpenModels<S> models;
  private final Run<I, S> run;
  private final Consumer<UserView> constraints;
  private volatile boolean built;

  ExtendedProblem(OpenProblem<I, S> problem, Run<I, S> run, Consumer<UserView> constraints) {
    this.problem = problem;
    models = problem.openModels(run.instance());
    this.run = run;
    this.constraints = constraints;
  }

  /** A fresh model of the plans that are at least as good as the limit; empty if there are none. */
  Optional<ExtendedModel<S>> model(@Nullable Score limit, Random random) {
    return models
        .within(limit, run.untilClosed(), random)
        .map(open -> new ExtendedModel<>(extend(open), problem.sense(), this::check));
  }

  /**
   * Runs a search that builds a model. A model with a loose limit can be beyond Choco where tighter
   * ones are not, so once any has been built, a refusal only ends this search.
   */
  <T> Optional<T> unlessRefused(Supplier<T> search) {
    try {
      return Optional.of(search.get());
    } catch (BadInputException refusal) {
      if (!built) {
        throw refusal;
      }
      return Optional.empty();
    }
  }

  /**
   * Offers a plan if a fresh model accepts it, which it may take some nodes to show where the user
   * has added variables. Returns that model if so.
   */
  Optional<ExtendedModel<S>> offer(S plan, Run<I, S> by, long nodes, Random random) {
    Score score = score(plan);
    return model(score, random)
        .filter(
            model ->
                model.decide(
                        score,
                        model.valuesOf(plan),
                        Budget.slice(run, run, run.seed(), nodes),
                        by::offer)
                    == SearchStatus.SOLVED);
  }

  /** Whether {@link #relaxationWithin} can learn anything. */
  boolean impliesRules() {
    return problem.keepingApart(run.instance()).isPresent();
  }

  /** The problem without the user's constraints. */
  Relaxation<I, S> relaxation() {
    return relaxation(run.instance());
  }

  /**
   * The same with the plant rules that those constraints imply for every plan within a score. Some
   * plan has that score, so the optimum is among them, and no better than this instance's.
   */
  Relaxation<I, S> relaxationWithin(Score reached, Stop stop) {
    List<int[]> pairs =
        model(reached, new Random(run.seed()))
            .map(model -> model.apartTasks(reached, stop))
            .orElse(List.of());
    return relaxation(problem.keepingApart(run.instance()).orElseThrow().apply(pairs));
  }

  Score score(S plan) {
    return check(plan).score();
  }

  /** Whether a plan of this score would improve on the run's best. */
  boolean improves(Score score) {
    return run.bestScore().map(best -> problem.sense().prefers(score, best)).orElse(true);
  }

  /** Scores are whole numbers, so "better than this" is "at least as good as the next". */
  Score justBetter(Score score) {
    return shifted(score, score.entries().size() - 1, -1);
  }

  Score justWorse(Score score) {
    return shifted(score, score.entries().size() - 1, 1);
  }

  /** A limit that is likely to leave room for the constraints, and still keeps a model small. */
  Score loosened(Score score) {
    return shifted(score, 0, 1 + Math.abs(score.value()) / SPARE_DIVISOR);
  }

  /** 1 where the objective is minimised and -1 where it is maximised. */
  int sign() {
    return problem.sense() == Sense.MIN ? 1 : -1;
  }

  /** Why there is no plan, once a complete search has found none. */
  String infeasibility() {
    return "a complete search finds no %s that keeps the added constraints."
        .formatted(problem.scope(run.instance()));
  }

  private Relaxation<I, S> relaxation(I instance) {
    return new Relaxation<>(UnderRules.ifAny(problem, instance), instance);
  }

  private Verdict check(S plan) {
    return problem.check(run.instance(), plan);
  }

  private Score shifted(Score score, int entry, long worseBy) {
    List<Long> entries = new ArrayList<>(score.entries());
    entries.set(entry, entries.get(entry) + sign() * worseBy);
    return new Score(entries);
  }

  /** The user's code is called by one thread at a time, so it need not be thread-safe. */
  private synchronized OpenModel<S> extend(OpenModel<S> open) {
    Model model = open.formulation().model();
    model.clearObjective();
    constraints.accept(
        new UserView(
            model,
            open.objective(),
            value -> problem.toUser(run.instance(), value * open.scoreUnit()),
            open.decisions()));
    if (model.getObjective() != null) {
      throw new BadInputException(
          "the constraints set an objective, but the problem keeps its own; bound yours by a constraint instead.");
    }
    if (model.getNbVars() > model.getNbIntVar(true) + model.getNbSetVar()) {
      throw new BadInputException(
          "the constraints use real or graph variables, which Takt does not search; use integer, Boolean or set variables.");
    }
    built = true;
    return open;
  }
}
