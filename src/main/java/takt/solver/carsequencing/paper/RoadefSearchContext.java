package takt.solver.carsequencing.paper;

import java.util.Arrays;
import java.util.BitSet;
import takt.core.Run;
import takt.engine.Budget;
import takt.engine.LinearEngine;
import takt.solver.carsequencing.data.RoadefDay;
import takt.solver.carsequencing.local.OrderState;
import takt.solver.carsequencing.local.RoadefGreedy;
import takt.solver.carsequencing.local.WeightedRoadefState;
import takt.solver.carsequencing.mip.LinearRoadef;
import takt.solver.sequence.data.SequenceFragment;
import takt.spec.Score;
import takt.spec.carsequencing.RoadefInstance;
import takt.spec.sequence.Sequence;

/** Adapts {@code csp-roadef} to the papers' local searches. */
public final class RoadefSearchContext extends SearchContext {
  private final RoadefDay day;

  public RoadefSearchContext(Run<RoadefInstance, Sequence> run, int thread) {
    super(run, thread);
    day = new RoadefDay(run.instance());
  }

  @Override
  protected OrderState arrange(int[] types) {
    return new WeightedRoadefState(day, RoadefGreedy.repair(day, types));
  }

  @Override
  protected int[] listed() {
    return day.listedOrder();
  }

  @Override
  protected int[] greedy() {
    return RoadefGreedy.greedy(day, random());
  }

  @Override
  public void offer(OrderState state) {
    Score score = ((WeightedRoadefState) state).score();
    if (run().bestScore().map(best -> score.compareTo(best) < 0).orElse(true)) {
      run().offer(day.sequence(state.types()));
    }
  }

  @Override
  protected void permute(OrderState state, int[] positions, long nodes) {
    BitSet open = new BitSet();
    Arrays.stream(positions).forEach(open::set);
    SequenceFragment fragment = new SequenceFragment(day.types, state.types(), open, true);
    for (int rank = 0; rank < day.ranks; rank++) {
      LinearEngine.MIP.solve(
          new LinearRoadef(day, fragment).tieTypesToOptions().minimise(rank),
          Budget.slice(run(), run(), random().nextLong(), nodes),
          order -> {
            if (new WeightedRoadefState(day, order).cost() < state.cost()) {
              state.refill(
                  positions, Arrays.stream(positions).map(position -> order[position]).toArray());
            }
          },
          bound -> {});
    }
  }
}
