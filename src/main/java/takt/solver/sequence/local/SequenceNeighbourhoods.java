package takt.solver.sequence.local;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import takt.core.Run;
import takt.search.Lns;
import takt.solver.sequence.data.SequenceFragment;
import takt.spec.sequence.Mix;
import takt.spec.sequence.MixInstance;
import takt.spec.sequence.Sequence;

/**
 * LNS on an order: opens one stretch, two stretches that may trade units, or scattered positions.
 */
public final class SequenceNeighbourhoods implements Lns.Neighbourhoods<int[]> {
  private final Run<? extends MixInstance, Sequence> run;
  private final ToLongFunction<int[]> score;
  private final Function<SequenceFragment, Lns.Subproblem<int[]>> models;
  private final Mix mix;
  private final Map<int[], Long> costs = new WeakHashMap<>();

  public SequenceNeighbourhoods(
      Run<? extends MixInstance, Sequence> run,
      ToLongFunction<int[]> score,
      Function<SequenceFragment, Lns.Subproblem<int[]>> models) {
    this.run = run;
    this.score = score;
    this.models = models;
    mix = run.instance().mix();
  }

  @Override
  public int[] start() {
    return mix.order(run.bestSolution().orElseThrow());
  }

  @Override
  public long cost(int[] order) {
    return costs.computeIfAbsent(order, score::applyAsLong);
  }

  @Override
  public void reached(int[] order) {
    if (cost(order) < run.bestOr(Long.MAX_VALUE)) {
      run.offer(mix.sequence(order));
    }
  }

  @Override
  public List<Lns.Neighbourhood<int[]>> neighbourhoods() {
    return List.of(
        (order, size, random) -> open(order, Stretches.one(order.length, size, random)),
        (order, size, random) -> open(order, Stretches.two(order.length, size, random)),
        (order, size, random) -> open(order, Stretches.scattered(order.length, size, random)));
  }

  private Lns.Subproblem<int[]> open(int[] order, BitSet open) {
    return models.apply(new SequenceFragment(mix, order, open, true));
  }
}
