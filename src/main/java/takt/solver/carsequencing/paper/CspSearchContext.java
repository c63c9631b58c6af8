package takt.solver.carsequencing.paper;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import takt.core.Run;
import takt.core.SearchStatus;
import takt.engine.Budget;
import takt.engine.LinearEngine;
import takt.solver.carsequencing.data.Goal;
import takt.solver.carsequencing.data.GoalFragment;
import takt.solver.carsequencing.data.Goals;
import takt.solver.carsequencing.local.Greedy;
import takt.solver.carsequencing.local.OrderState;
import takt.solver.carsequencing.local.ViolationState;
import takt.solver.carsequencing.mip.LinearSequence;
import takt.spec.carsequencing.CspInstance;
import takt.spec.carsequencing.Orders;
import takt.spec.sequence.Sequence;

/** Adapts {@code csp} to the papers' local searches. */
public final class CspSearchContext extends SearchContext {
  private final Orders orders;
  private final Goal goal;

  public CspSearchContext(Run<CspInstance, Sequence> run, int thread) {
    super(run, thread);
    orders = run.instance().orders();
    goal = Goals.of(run.instance()).goal(0);
  }

  @Override
  protected OrderState arrange(int[] types) {
    return new ViolationState(goal, types);
  }

  @Override
  protected int[] listed() {
    return goal.carTypes().typesOf(orders.inListedOrder());
  }

  @Override
  protected int[] greedy() {
    return Greedy.build(goal.carTypes(), random());
  }

  @Override
  public void offer(OrderState state) {
    if (state.cost() < run().bestOr(Long.MAX_VALUE)) {
      run().offer(goal.carTypes().sequence(state.types()));
    }
  }

  @Override
  protected void permute(OrderState state, int[] positions, long nodes) {
    permute(state, positions, LinearSequence::tieTypesToOptions, nodes);
  }

  /**
   * Permutes the cars with any form of the model; false if SCIP could not finish within the nodes.
   */
  boolean permute(
      OrderState state, int[] positions, UnaryOperator<LinearSequence> form, long nodes) {
    GoalFragment fragment = new GoalFragment(goal, state.types(), positions);
    LinearSequence sequence =
        form.apply(new LinearSequence(fragment, null).fillEveryPlace().nameOptions())
            .minimiseViolations(0, fragment.currentCost());
    return LinearEngine.MIP.solve(
            sequence.formulation(fragment::filled),
            Budget.slice(run(), run(), random().nextLong(), nodes),
            types ->
                state.refill(
                    positions, Arrays.stream(positions).map(position -> types[position]).toArray()),
            bound -> {})
        == SearchStatus.SOLVED;
  }
}
