package takt.solver.balancing;

import java.util.SplittableRandom;
import takt.core.Run;
import takt.search.Cooling;
import takt.search.PartlyRuledProblem;
import takt.solver.balancing.local.RuledDescent;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.LineInstance;

/** A balancing problem whose {@code heuristic} or {@code auto} does not keep the plant rules. */
abstract class PartlyRuledLineProblem<I extends LineInstance<I>, D> extends LineProblem<I, D>
    implements PartlyRuledProblem<I, LineBalance> {
  /** See {@link #searchWithinRules}. */
  abstract void searchDataWithinRules(
      Run<D, LineBalance> run, Cooling.Allowance time, SplittableRandom random);

  @Override
  public final I withoutPlantRules(I instance) {
    return instance.withoutPlantRules();
  }

  @Override
  public final long quickMoves(I instance) {
    return RuledDescent.quickMoves(instance.tasks());
  }

  @Override
  public final void searchWithinRules(
      Run<I, LineBalance> run, Cooling.Allowance time, SplittableRandom random) {
    searchDataWithinRules(onData(run), time, random);
  }
}
