package takt.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.chocosolver.solver.Cause;
import org.chocosolver.solver.ICause;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.search.limits.FailCounter;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.search.strategy.decision.Decision;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.events.IntEventType;
import org.chocosolver.util.ESat;
import takt.core.SearchStatus;
import takt.core.Stop;

/**
 * Searches one Choco model again and again for a first solution, each time with other decisions
 * fixed. The model may hold constraints that Takt does not know, so only its first search, which
 * finds them untouched, is fit for a proof.
 */
public final class RepeatedSearch<S> {
  private static final int FAILS_BEFORE_RESTART = 100;

  /** Narrows domains at the root of each search. */
  @FunctionalInterface
  public interface Restriction {
    void apply(ICause cause) throws ContradictionException;
  }

  private final ChocoFormulation<S> formulation;
  private final Model model;
  private final Solver solver;
  private final IntVar[] decisions;
  private Restriction restriction = cause -> {};
  private long nodes;

  /** Whether the model stands at its root, with every constraint propagated. */
  private boolean rooted;

  /** The model must be complete, and have no objective. */
  public RepeatedSearch(ChocoFormulation<S> formulation, IntVar[] decisions) {
    this.formulation = formulation;
    this.decisions = decisions;
    model = formulation.model();
    solver = model.getSolver();
    new Constraint("restriction", new RestrictionPropagator()).post();
    branchFirstBy(formulation.branching());
  }

  /**
   * From now on it branches on the variables that fail most, restarts, and keeps nogoods from each
   * restart. Those hold only under one restriction, so the model is good for one more search.
   */
  public void branchByConflicts() {
    branchFirstBy(Search.lastConflict(Search.domOverWDegSearch(model.retrieveIntVars(true))));
    solver.setLubyRestart(
        FAILS_BEFORE_RESTART, new FailCounter(model, FAILS_BEFORE_RESTART), Integer.MAX_VALUE);
    solver.setNoGoodRecordingFromRestarts();
  }

  /** The nodes of all its searches so far. */
  public long nodes() {
    return nodes;
  }

  /** Hands over the first solution within a restriction. It must be the model's first search. */
  public SearchStatus solve(Restriction within, Budget budget, Consumer<S> solutions) {
    restriction = within;
    try {
      return Choco.search(formulation, budget, solutions);
    } finally {
      nodes += solver.getNodeCount();
      solver.reset();
      restriction = cause -> {};
    }
  }

  /**
   * The same for any later search. Choco's own would propagate every constraint anew each time,
   * which on a large model takes far longer than a short search. This one starts from a root that
   * it keeps.
   */
  public SearchStatus explore(Restriction within, Budget budget, Consumer<S> solutions) {
    SearchStatus[] status = {SearchStatus.INFEASIBLE};
    long lastNode = nodes + Math.min(budget.nodes(), Integer.MAX_VALUE);
    atRoot(
        within,
        () -> {
          solver.getSearch().init();
          status[0] = descend(budget.stop().or(() -> nodes > lastNode), solutions);
        });
    return status[0];
  }

  /**
   * Gives the decisions their values one after another, and returns those at which propagation
   * fails. All of them, if the restriction alone fails or the work is stopped.
   */
  public BitSet conflicts(Restriction within, int[] values, int[] order, Stop stop) {
    BitSet conflicts = new BitSet();
    conflicts.set(0, values.length);
    atRoot(within, () -> assign(values, order, conflicts, stop));
    return conflicts;
  }

  /** Runs an action on the domains that propagation leaves at the root, unless it fails there. */
  public void atRoot(Restriction within, Runnable action) {
    rooted = rooted || holds(cause -> {});
    int world = model.getEnvironment().getWorldIndex();
    if (rooted && holds(within)) {
      action.run();
    }
    model.getEnvironment().worldPopUntil(world);
    if (!rooted) {
      solver.getEngine().reset();
    }
  }

  /** Within {@link #atRoot}: the same for the domains that are left if a variable takes a value. */
  public void supposing(IntVar variable, int value, Runnable action) {
    int world = model.getEnvironment().getWorldIndex();
    if (takes(variable, value)) {
      action.run();
    }
    model.getEnvironment().worldPopUntil(world);
  }

  /**
   * One propagation for many decisions is far cheaper than one each, so it halves only on failure.
   */
  private void assign(int[] values, int[] order, BitSet conflicts, Stop stop) {
    Restriction all =
        cause -> {
          for (int decision : order) {
            decisions[decision].instantiateTo(values[decision], cause);
          }
        };
    if (stop.requested()) {
      return;
    }
    if (holds(all)) {
      Arrays.stream(order).forEach(conflicts::clear);
    } else if (order.length > 1) {
      assign(values, Arrays.copyOfRange(order, 0, order.length / 2), conflicts, stop);
      assign(values, Arrays.copyOfRange(order, order.length / 2, order.length), conflicts, stop);
    }
  }

  private SearchStatus descend(Stop stop, Consumer<S> solutions) {
    Decision<?> decision = solver.getSearch().getDecision();
    if (decision == null) {
      solutions.accept(formulation.decode().get());
      return SearchStatus.SOLVED;
    }
    int world = model.getEnvironment().getWorldIndex();
    SearchStatus status = SearchStatus.INFEASIBLE;
    while (status == SearchStatus.INFEASIBLE && decision.hasNext()) {
      decision.buildNext();
      if (stop.requested()) {
        status = SearchStatus.UNKNOWN;
      } else if (holds(cause -> decision.apply())) {
        status = descend(stop, solutions);
        model.getEnvironment().worldPopUntil(world);
      }
    }
    decision.free();
    return status;
  }

  private boolean takes(IntVar variable, int value) {
    return variable.isInstantiatedTo(value)
        || (variable.contains(value) && holds(cause -> variable.instantiateTo(value, cause)));
  }

  /** Makes a change in a new world, and takes it back if propagation fails. */
  private boolean holds(Restriction change) {
    nodes++;
    model.getEnvironment().worldPush();
    try {
      change.apply(Cause.Null);
      solver.propagate();
      return true;
    } catch (ContradictionException failure) {
      solver.getEngine().flush();
      model.getEnvironment().worldPop();
      return false;
    }
  }

  /** Whatever variables are left follow, since a solution needs a value for each. */
  private void branchFirstBy(AbstractStrategy<IntVar> first) {
    List<AbstractStrategy<?>> branchings = new ArrayList<>(List.of(first));
    branchings.add(Search.inputOrderLBSearch(model.retrieveIntVars(true)));
    if (model.getNbSetVar() > 0) {
      branchings.add(Search.setVarSearch(model.retrieveSetVars()));
    }
    solver.setSearch(branchings.toArray(AbstractStrategy<?>[]::new));
  }

  /** It is never woken, so it acts only in the initial propagation. */
  private final class RestrictionPropagator extends Propagator<IntVar> {
    RestrictionPropagator() {
      super(new IntVar[] {decisions[0]}, PropagatorPriority.UNARY, false);
    }

    @Override
    public int getPropagationConditions(int variable) {
      return IntEventType.VOID.getMask();
    }

    @Override
    public void propagate(int events) throws ContradictionException {
      restriction.apply(this);
    }

    @Override
    public ESat isEntailed() {
      return ESat.TRUE;
    }
  }
}
