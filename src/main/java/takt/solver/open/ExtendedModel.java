package takt.solver.open;

import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.chocosolver.solver.ICause;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;
import takt.core.SearchStatus;
import takt.core.Stop;
import takt.engine.Budget;
import takt.engine.Choco;
import takt.engine.RepeatedSearch;
import takt.spec.Score;
import takt.spec.Sense;
import takt.spec.Verdict;

/**
 * An open model with the user's constraints on it. Each search asks for a plan that is at least as
 * good as a limit, or with null for any plan. One per thread.
 */
final class ExtendedModel<S> {
  /** Propagating this many variables at the root takes about as long as one node. */
  private static final int VARIABLES_PER_NODE = 128;

  /** Building a model takes about as long as propagating it this often. */
  private static final int ROOTS_PER_BUILD = 40;

  private final OpenModel<S> open;
  private final Sense sense;
  private final IntVar[] decisions;
  private final RepeatedSearch<S> search;
  private final long rootWork;
  private long roots;
  private @Nullable Score limit;

  /** What a plan that only meets the limit must not exceed in {@link Decisions#tieBreak}. */
  private long worstTieBreak = Long.MAX_VALUE;

  ExtendedModel(OpenModel<S> open, Sense sense, Function<S, Verdict> checker) {
    this.open = open;
    this.sense = sense;
    decisions = open.decisions().variables();
    new Constraint("score", new ScorePropagator<>(open, checker, this::wants)).post();
    search = new RepeatedSearch<>(open.formulation(), decisions);
    rootWork = 1L + open.formulation().model().getNbVars() / VARIABLES_PER_NODE;
  }

  /** What it has taken to build and to search, in nodes. */
  long work() {
    return buildWork() + search.nodes() + roots * rootWork;
  }

  long buildWork() {
    return ROOTS_PER_BUILD * rootWork;
  }

  int[] valuesOf(S plan) {
    return open.valuesOf().apply(plan);
  }

  Decisions decisions() {
    return open.decisions();
  }

  /** See {@link RepeatedSearch#branchByConflicts}. */
  void branchByConflicts() {
    search.branchByConflicts();
  }

  /** The first search of a fresh model, whose answer is a proof. */
  SearchStatus decide(@Nullable Score worst, Budget budget, Consumer<S> plans) {
    return decide(worst, new int[0], budget, plans);
  }

  /** The same where the first decisions take the given values. */
  SearchStatus decide(@Nullable Score worst, int[] values, Budget budget, Consumer<S> plans) {
    return search.solve(restriction(worst, values, new BitSet()), budget, plans);
  }

  /** A later search, in which the decisions that are not {@code free} take the given values. */
  SearchStatus solve(
      @Nullable Score worst, int[] values, BitSet free, Budget budget, Consumer<S> plans) {
    return search.explore(restriction(worst, values, free), budget, plans);
  }

  /** The same, where a plan that only meets the score must not exceed a tie-break. */
  SearchStatus solveSideways(
      Score score, long tieBreak, int[] values, BitSet free, Budget budget, Consumer<S> plans) {
    worstTieBreak = tieBreak;
    SearchStatus status = solve(score, values, free, budget, plans);
    worstTieBreak = Long.MAX_VALUE;
    return status;
  }

  /**
   * Decisions of a plan that stand in the way of the constraints or of the limit, if they are made
   * in this order.
   */
  BitSet conflicts(@Nullable Score worst, int[] values, int[] order, Stop stop) {
    limit = worst;
    roots++;
    return search.conflicts(this::limitObjective, values, order, stop);
  }

  /** For a fresh model of a line; see {@link ApartTasks}. */
  List<int[]> apartTasks(Score worst, Stop stop) {
    limit = worst;
    return ApartTasks.in(search, this::limitObjective, decisions, stop);
  }

  private RepeatedSearch.Restriction restriction(@Nullable Score worst, int[] values, BitSet free) {
    limit = worst;
    roots++;
    return cause -> {
      limitObjective(cause);
      for (int at = free.nextClearBit(0); at < values.length; at = free.nextClearBit(at + 1)) {
        decisions[at].instantiateTo(values[at], cause);
      }
    };
  }

  private boolean wants(Score score) {
    return limit == null
        || sense.prefers(score, limit)
        || (score.equals(limit)
            && open.decisions().tieBreak(Choco.values(decisions)) <= worstTieBreak);
  }

  /** The objective rises with the first entry of the score, so it is no worse than the limit's. */
  private void limitObjective(ICause cause) throws ContradictionException {
    if (limit != null && sense == Sense.MIN) {
      open.objective().updateUpperBound(open.objectiveAt(limit), cause);
    } else if (limit != null) {
      open.objective().updateLowerBound(open.objectiveAt(limit), cause);
    }
  }
}
