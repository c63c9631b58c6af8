package takt.solver.carsequencing.local;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import takt.core.Run;
import takt.search.Lns;
import takt.solver.carsequencing.cp.ChocoRobust;
import takt.solver.carsequencing.data.RobustFragment;
import takt.solver.carsequencing.data.Scenarios;
import takt.solver.carsequencing.mip.LinearRobust;
import takt.solver.sequence.local.Stretches;
import takt.spec.carsequencing.PlanSequences;
import takt.spec.carsequencing.RobustInstance;

/**
 * LNS on all plans: a stretch in every plan, regular cars only, or the special cars of one plan.
 */
public final class RobustNeighbourhoods implements Lns.Neighbourhoods<int[][]> {
  private final Run<RobustInstance, PlanSequences> run;
  private final Scenarios scenarios;
  private final int[] all;

  public RobustNeighbourhoods(Run<RobustInstance, PlanSequences> run) {
    this.run = run;
    scenarios = new Scenarios(run.instance());
    all = IntStream.range(0, scenarios.count).toArray();
  }

  @Override
  public int[][] start() {
    return scenarios.orders(run.bestSolution().orElseThrow());
  }

  @Override
  public long cost(int[][] orders) {
    return scenarios.cost(orders);
  }

  @Override
  public void reached(int[][] orders) {
    if (cost(orders) < run.bestOr(Long.MAX_VALUE)) {
      run.offer(scenarios.solution(orders));
    }
  }

  @Override
  public List<Lns.Neighbourhood<int[][]>> neighbourhoods() {
    List<Lns.Neighbourhood<int[][]>> neighbourhoods = new ArrayList<>();
    int[] reference = scenarios.mixes[0].levelOrder();
    neighbourhoods.add(
        (orders, size, random) ->
            open(orders, all, Stretches.one(scenarios.cars, size / 2, random)));
    if (positions(reference, false).findAny().isPresent()) {
      neighbourhoods.add(
          (orders, size, random) ->
              open(orders, all, Stretches.some(positions(orders[0], false), size / 2, random)));
    }
    if (positions(reference, true).findAny().isPresent()) {
      neighbourhoods.add(
          (orders, size, random) ->
              open(
                  orders,
                  new int[] {random.nextInt(all.length)},
                  Stretches.some(positions(orders[0], true), size, random)));
    }
    return neighbourhoods;
  }

  private IntStream positions(int[] order, boolean special) {
    return IntStream.range(0, order.length)
        .filter(position -> scenarios.special[order[position]] == special);
  }

  private Lns.Subproblem<int[][]> open(int[][] orders, int[] opened, BitSet open) {
    RobustFragment fragment = new RobustFragment(scenarios, orders, opened, open, true);
    return Lns.subproblem(() -> ChocoRobust.of(fragment), () -> LinearRobust.of(fragment));
  }
}
