package takt.sequence;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import takt.core.Run;
import takt.search.Lns;

/**
 * LNS on an order: opens one stretch, two stretches that may trade units, or scattered positions.
 */
final class OrderWalk<I extends MixInstance> implements Lns.Walk<int[]> {

  private final MixProblem<I> problem;
  private final Run<I, Sequence> run;
  private final Mix mix;
  private final Map<int[], Long> costs = new WeakHashMap<>();

  OrderWalk(MixProblem<I> problem, Run<I, Sequence> run) {
    this.problem = problem;
    this.run = run;
    mix = run.instance().mix();
  }

  @Override
  public int[] start() {
    return mix.order(run.bestSolution().orElseThrow());
  }

  @Override
  public long cost(int[] order) {
    return costs.computeIfAbsent(order, key -> problem.score(run.instance(), key));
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
    Opening opening = new Opening(mix, order, open, true);
    return Lns.subproblem(
        () -> problem.choco(run.instance(), ChocoOrder.withCounts(opening)),
        () -> problem.linear(run.instance(), opening));
  }
}
