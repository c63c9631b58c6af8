package takt.solver.open;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import takt.core.Portfolio;
import takt.core.Run;
import takt.core.SearchStatus;
import takt.engine.Budget;
import takt.search.AdaptiveChoice;
import takt.search.Draws;
import takt.spec.Score;

/**
 * The subsolver that improves: LNS on the extended model. It keeps one model for many steps, and
 * offers its best plan at the end of each turn. A guide is a good plan of the tuned search, which
 * may break the user's constraints.
 */
final class OpenLns<I, S> implements Portfolio.Subsolver {
  private static final long NODES_PER_STEP = 100;
  private static final long WORK_PER_TURN = 5000;

  /** After this many turns without a plan, it admits plans of any score. */
  private static final int TURNS_WITH_A_LIMIT = 4;

  /** What a step starts from, what it frees, and what it asks for. */
  private enum Neighbourhood {
    /** A random fragment of the current plan, for another plan that is no worse. */
    SIDEWAYS,
    /** A random fragment of the current plan, for a better one. */
    RANDOM,
    /** The fragments in which the current plan fails to be better. */
    CONFLICTS,
    /** The fragments in which the guide breaks the constraints. */
    GUIDE
  }

  private static final List<Neighbourhood> KINDS = List.of(Neighbourhood.values());

  /** A plan that the model has accepted. */
  private record Current<S>(S plan, Score score) {}

  private final ExtendedProblem<I, S> problem;
  private final Run<I, S> run;
  private final Supplier<Optional<S>> guides;
  private final Random random;
  private final AdaptiveChoice choice = new AdaptiveChoice(KINDS.size());
  private Optional<ExtendedModel<S>> model = Optional.empty();
  private @Nullable Current<S> current;
  private int turns;

  OpenLns(ExtendedProblem<I, S> problem, Run<I, S> run, Supplier<Optional<S>> guides, long seed) {
    this.problem = problem;
    this.run = run;
    this.guides = guides;
    random = new Random(seed);
  }

  @Override
  public Portfolio.Step step() {
    WorkMeter meter = new WorkMeter(run);
    Optional<S> guide = guides.get().filter(plan -> problem.improves(problem.score(plan)));
    catchUp(guide);
    if (model.isEmpty()) {
      return new Portfolio.Step(WORK_PER_TURN, false, true);
    }
    ExtendedModel<S> searched = model.get();
    long start = searched.work();
    long turn = WORK_PER_TURN + meter.work(searched.buildWork());
    WorkMeter searching = new WorkMeter(run);
    boolean hadPlan = current != null;
    // A first plan is offered at once, and later ones only after enough work to pay for a model.
    while (searching.work(searched.work() - start) < turn
        && hadPlan == (current != null)
        && !run.requested()) {
      searchOnce(searched, guide);
    }
    Current<S> reached = current;
    boolean improved = reached != null && problem.improves(reached.score);
    if (reached != null && improved) {
      model = problem.offer(reached.plan, run, Budget.UNLIMITED, random);
    }
    return new Portfolio.Step(meter.work(searched.work() - start), improved, true);
  }

  /** Goes on from the run's best plan, with a model that is tight for it. */
  private void catchUp(Optional<S> guide) {
    Optional<S> best = run.bestSolution();
    if (best.isEmpty()) {
      current = null;
      boolean limited = turns++ < TURNS_WITH_A_LIMIT;
      model =
          guide
              .map(problem::score)
              .flatMap(
                  score ->
                      problem.unlessRefused(
                          () -> problem.model(limited ? problem.loosened(score) : null, random)))
              .flatMap(built -> built);
    } else if (model.isEmpty() || !problem.score(best.get()).equals(score())) {
      adopt(best.get());
      model = problem.model(score(), random);
    }
  }

  private void searchOnce(ExtendedModel<S> searched, Optional<S> guide) {
    Current<S> before = current;
    Neighbourhood kind = KINDS.get(choice.draw(random));
    SearchStatus status;
    if (before == null || (kind == Neighbourhood.GUIDE && guide.isPresent())) {
      kind = Neighbourhood.GUIDE;
      status = improve(searched, guide.orElseThrow(), kind);
    } else if (kind == Neighbourhood.RANDOM || kind == Neighbourhood.CONFLICTS) {
      status = improve(searched, before.plan, kind);
    } else {
      kind = Neighbourhood.SIDEWAYS;
      status = moveSideways(searched, before);
    }
    choice.record(KINDS.indexOf(kind), status, isProgress(searched, before));
    if (status == SearchStatus.SOLVED) {
      tryShortcut(searched);
    }
  }

  /** Asks for a better plan than the current one, near the given one. */
  private SearchStatus improve(ExtendedModel<S> searched, S near, Neighbourhood kind) {
    Score limit = current == null ? null : problem.justBetter(current.score);
    int[] values = searched.valuesOf(near);
    BitSet centres =
        kind == Neighbourhood.RANDOM
            ? new BitSet()
            : searched.conflicts(limit, values, Draws.permutation(values.length, random), run);
    BitSet free = fragments(searched, values, centres, kind);
    return searched.solve(limit, values, free, budget(free), this::adopt);
  }

  /**
   * The tie-break may get worse by a random amount, whose mean is one decision's share of it. That
   * lets the search leave a plan that no fragment improves.
   */
  private SearchStatus moveSideways(ExtendedModel<S> searched, Current<S> from) {
    int[] values = searched.valuesOf(from.plan);
    BitSet free = fragments(searched, values, new BitSet(), Neighbourhood.SIDEWAYS);
    long tieBreak = searched.decisions().tieBreak(values);
    long slack = (long) (random.nextExponential() * Math.abs(tieBreak) / values.length);
    return searched.solveSideways(
        from.score, tieBreak + slack, values, free, budget(free), this::adopt);
  }

  private void tryShortcut(ExtendedModel<S> searched) {
    Current<S> from = Objects.requireNonNull(current);
    BitSet none = new BitSet();
    searched
        .decisions()
        .shortcut(searched.valuesOf(from.plan))
        .ifPresent(
            values ->
                searched.solve(
                    problem.justBetter(from.score), values, none, budget(none), this::adopt));
  }

  /** The centres share the neighbourhood's size among them. Without any, it draws one. */
  private BitSet fragments(
      ExtendedModel<S> searched, int[] values, BitSet centres, Neighbourhood kind) {
    if (centres.isEmpty()) {
      centres.set(random.nextInt(values.length));
    }
    int size = Math.max(2, choice.size(KINDS.indexOf(kind)) / centres.cardinality());
    BitSet free = new BitSet();
    for (int centre : centres.stream().toArray()) {
      if (!free.get(centre)) {
        free.set(centre);
        free.or(searched.decisions().fragment(values, centre, size, random));
      }
    }
    return free;
  }

  /** Each free decision takes a node or two before any search begins. */
  private Budget budget(BitSet free) {
    return Budget.slice(run, run, run.seed(), NODES_PER_STEP + 2L * free.cardinality());
  }

  private boolean isProgress(ExtendedModel<S> searched, @Nullable Current<S> before) {
    Current<S> after = current;
    if (before == null || after == null) {
      return after != null;
    }
    Decisions decisions = searched.decisions();
    return !after.score.equals(before.score)
        || decisions.tieBreak(searched.valuesOf(after.plan))
            < decisions.tieBreak(searched.valuesOf(before.plan));
  }

  private @Nullable Score score() {
    return current == null ? null : current.score;
  }

  private void adopt(S plan) {
    current = new Current<>(plan, problem.score(plan));
  }
}
