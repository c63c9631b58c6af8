package takt.carsequencing.csp;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import takt.carsequencing.Goal;
import takt.carsequencing.Orders;
import takt.carsequencing.local.Arrangement;
import takt.carsequencing.local.Greedy;
import takt.carsequencing.local.Layout;
import takt.carsequencing.method.Searcher;
import takt.carsequencing.model.Frame;
import takt.carsequencing.model.LinearSequence;
import takt.core.Run;
import takt.core.SearchStatus;
import takt.engine.Budget;
import takt.engine.LinearEngine;
import takt.spec.sequence.Sequence;

/** The papers' local searches on plain car sequencing. */
final class CspSearcher extends Searcher {
  private final Orders orders;
  private final Goal goal;

  CspSearcher(Run<CspInstance, Sequence> run, int thread) {
    super(run, thread);
    orders = run.instance().orders();
    goal = run.instance().goal(0);
  }

  @Override
  protected Arrangement arrange(int[] types) {
    return new Layout(goal, types);
  }

  @Override
  protected int[] listed() {
    return goal.fleet().typesOf(orders.inListedOrder());
  }

  @Override
  protected int[] greedy() {
    return Greedy.build(goal.fleet(), random());
  }

  @Override
  public void offer(Arrangement layout) {
    if (layout.cost() < run().bestOr(Long.MAX_VALUE)) {
      run().offer(goal.fleet().sequence(layout.types()));
    }
  }

  @Override
  protected void permute(Arrangement layout, int[] positions, long nodes) {
    permute(layout, positions, LinearSequence::tieTypesToOptions, nodes);
  }

  /** The same in any form of the model; false if SCIP could not finish within the nodes. */
  boolean permute(
      Arrangement layout, int[] positions, UnaryOperator<LinearSequence> form, long nodes) {
    Frame frame = new Frame(goal, layout.types(), positions);
    LinearSequence sequence =
        form.apply(new LinearSequence(frame, null).fillEveryPlace().nameOptions())
            .minimiseViolations(0, frame.currentCost());
    return LinearEngine.MIP.solve(
            sequence.formulation(frame::filled),
            Budget.slice(run(), run(), random().nextLong(), nodes),
            types ->
                layout.refill(
                    positions, Arrays.stream(positions).map(position -> types[position]).toArray()),
            bound -> {})
        == SearchStatus.SOLVED;
  }
}
