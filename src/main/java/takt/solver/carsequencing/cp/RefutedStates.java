package takt.solver.carsequencing.cp;

import java.util.Optional;
import org.chocosolver.memory.IStateInt;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;
import takt.search.PackedCounts;
import takt.search.StateTable;
import takt.solver.carsequencing.data.CarTypes;
import takt.solver.carsequencing.data.Goal;
import takt.solver.carsequencing.data.Tails;

/**
 * Nogoods that last from restart to restart, for goals that differ at most in a budget above zero.
 * The state of a prefix is the cars that are left and the options' tails. Prefixes with the same
 * state have the same completions at the same cost, so once one has no completion within some
 * budget, no other has. This is dominance, since a further constraint could tell them apart.
 */
final class RefutedStates {
  private static final int TAILS = 0;
  private static final int COUNTS = 1;

  private final CarTypes carTypes;
  private final Tails tails;
  private final PackedCounts packing;

  /** One more than the greatest budget for which a state has no completion. */
  private final StateTable refuted;

  private RefutedStates(CarTypes carTypes, Tails tails, long bytes) {
    this.carTypes = carTypes;
    this.tails = tails;
    packing = new PackedCounts(carTypes.demands(), COUNTS);
    refuted = new StateTable(packing.end(), bytes);
  }

  /** Nothing if the windows are too long for automata. */
  static Optional<RefutedStates> of(Goal goal, long bytes) {
    return Tails.of(goal).map(tails -> new RefutedStates(goal.carTypes(), tails, bytes));
  }

  /**
   * Adds the nogoods to a model of a goal with this budget. The model must be searched once, depth
   * first, for one solution, with each decision on the first open position.
   */
  void post(IntVar[] typeAt, long budget) {
    new Constraint("refuted states", new Follower(typeAt, budget)).post();
  }

  /** Follows the decided prefix. The search leaves a prefix only when it has refuted it. */
  private final class Follower extends Propagator<IntVar> {
    private final IStateInt decided;

    // By length, for the longest prefix since the last backtrack.
    private final long[][] stateAt;
    private final long[] budgetLeft;
    private int longest;

    Follower(IntVar[] typeAt, long budget) {
      super(typeAt, PropagatorPriority.UNARY, false);
      decided = model.getEnvironment().makeInt(0);
      stateAt = new long[typeAt.length + 1][packing.end()];
      budgetLeft = new long[typeAt.length + 1];
      packing.pack(carTypes.demands(), stateAt[0]);
      budgetLeft[0] = budget;
    }

    @Override
    public void propagate(int events) throws ContradictionException {
      for (; longest > decided.get(); longest--) {
        refuted.put(stateAt[longest], budgetLeft[longest] + 1);
      }
      while (longest < vars.length && vars[longest].isInstantiated()) {
        append(vars[longest].getValue());
        decided.set(++longest);
      }
    }

    @Override
    public ESat isEntailed() {
      return isCompletelyInstantiated() ? ESat.TRUE : ESat.UNDEFINED;
    }

    private void append(int type) throws ContradictionException {
      long[] before = stateAt[longest];
      long[] after = stateAt[longest + 1];
      System.arraycopy(before, 0, after, 0, after.length);
      after[TAILS] = tails.after(before[TAILS], type);
      if (after[TAILS] == Tails.FORBIDDEN || packing.count(before, type) == 0) {
        fails();
      }
      packing.takeOne(after, type);
      budgetLeft[longest + 1] = budgetLeft[longest] - tails.cost(before[TAILS], type);
      if (budgetLeft[longest + 1] < refuted.get(after)) {
        fails();
      }
    }
  }
}
