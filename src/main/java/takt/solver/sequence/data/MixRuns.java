package takt.solver.sequence.data;

import takt.core.Run;
import takt.spec.sequence.Mix;
import takt.spec.sequence.MixInstance;
import takt.spec.sequence.Sequence;

/** Passes orders, which hold a model's number per position, to and from a run. */
public final class MixRuns {
  private MixRuns() {}

  /** Offers an order to a run, and returns its checked cost. */
  public static long offer(Run<? extends MixInstance, Sequence> run, int[] order) {
    return run.offer(run.instance().mix().sequence(order));
  }

  /** The run's best order, or a level one while it has none. */
  public static int[] bestOrder(Run<? extends MixInstance, Sequence> run) {
    Mix mix = run.instance().mix();
    return run.bestSolution().map(mix::order).orElseGet(mix::levelOrder);
  }
}
