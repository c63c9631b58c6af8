package takt.solver.open;

import java.util.BitSet;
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
import takt.spec.Score;

/**
 * The subsolver that improves: LNS on the extended model. It keeps one model for many steps, and
 * offers its best plan at the end of each turn. A guide is a good plan of the tuned search, which
 * may break the user's constraints.
 */
final class OpenLns<I, S> implements Portfolio.Subsolver {
  private static final long NODES_PER_STEP = Long.getLong("lnsn", 300);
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

  private final ExtendedProblem<I, S> problem;
  private final Run<I, S> run;
  private final Supplier<Optional<S>> guides;
  private final Random random;
  private final AdaptiveChoice choice = new AdaptiveChoice(Neighbourhood.values().length);
  private @Nullable ExtendedModel<S> model;
  private @Nullable S current;
  private @Nullable Score score;
  private int turns;

  OpenLns(ExtendedProblem<I, S> problem, Run<I, S> run, Supplier<Optional<S>> guides, long seed) {
    this.problem = problem;
    this.run = run;
    this.guides = guides;
    random = new Random(seed);
  }

  @Override
  public Portfolio.Step step() {
    Optional<S> guide = guides.get().filter(plan -> problem.improves(problem.score(plan)));
    catchUp(guide);
    ExtendedModel<S> searched = model;
    if (searched == null) {
      return new Portfolio.Step(WORK_PER_TURN, false, true);
    }
    Score before = score;
    long start = searched.work();
    long turn = WORK_PER_TURN + searched.buildWork();
    while (searched.work() - start < turn && !run.requested()) {
      searchOnce(searched, guide);
    }
    boolean improved = current != null && !Objects.equals(score, before);
    if (improved) {
      model =
          problem
              .offer(Objects.requireNonNull(current), run, Budget.UNLIMITED, random)
              .orElse(null);
    }
    return new Portfolio.Step(searched.work() - start, improved, true);
  }

  /** Goes on from the run's best plan, with a model that is tight for it. */
  private void catchUp(Optional<S> guide) {
    Optional<S> best = run.bestSolution();
    if (best.isEmpty()) {
      current = null;
      score = null;
      boolean limited = turns++ < TURNS_WITH_A_LIMIT;
      model =
          guide
              .flatMap(
                  plan ->
                      problem.model(limited ? problem.loosened(problem.score(plan)) : null, random))
              .orElse(null);
    } else if (model == null || !problem.score(best.get()).equals(score)) {
      adopt(best.get());
      model = problem.model(score, random).orElse(null);
    }
  }

  private void searchOnce(ExtendedModel<S> searched, Optional<S> guide) {
    Neighbourhood kind = Neighbourhood.values()[choice.draw(random)];
    if (current == null) {
      kind = Neighbourhood.GUIDE;
    } else if (kind == Neighbourhood.GUIDE && guide.isEmpty()) {
      kind = Neighbourhood.SIDEWAYS;
    }
    Score before = score;
    Score limit =
        before == null || kind == Neighbourhood.SIDEWAYS ? before : problem.justBetter(before);
    int[] values =
        searched.valuesOf(
            kind == Neighbourhood.GUIDE ? guide.orElseThrow() : Objects.requireNonNull(current));
    int size = choice.size(kind.ordinal());
    BitSet centres = new BitSet();
    if (kind == Neighbourhood.GUIDE || kind == Neighbourhood.CONFLICTS) {
      centres = searched.conflicts(limit, values, random, run);
    }
    if (centres.isEmpty()) {
      centres.set(random.nextInt(values.length));
    }
    BitSet free = fragmentsAround(centres, searched, values, size);
    long nodes = NODES_PER_STEP + 2L * Math.max(0, free.cardinality() - size);
    SearchStatus status =
        searched.solve(limit, values, free, Budget.slice(run, run, run.seed(), nodes), this::adopt);
    choice.record(kind.ordinal(), status, !Objects.equals(score, before));
    if (Boolean.getBoolean("log"))
      System.err.println(
          kind
              + " "
              + size
              + " "
              + centres.cardinality()
              + " "
              + free.cardinality()
              + " "
              + status
              + " "
              + score
              + " "
              + run.limits().elapsedSeconds());
  }

  /** The centres share the size among them. */
  private BitSet fragmentsAround(
      BitSet centres, ExtendedModel<S> searched, int[] values, int size) {
    BitSet free = new BitSet();
    int each = Math.max(2, size / centres.cardinality());
    centres.stream()
        .forEach(
            centre -> {
              if (!free.get(centre)) {
                free.set(centre);
                free.or(searched.fragment(values, centre, each, random));
              }
            });
    return free;
  }

  private void adopt(S plan) {
    current = plan;
    score = problem.score(plan);
  }
}
