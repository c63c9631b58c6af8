package takt.carsequencing.roadef;

import java.util.Arrays;
import java.util.BitSet;
import takt.carsequencing.local.Arrangement;
import takt.carsequencing.method.Searcher;
import takt.core.Run;
import takt.engine.Budget;
import takt.engine.LinearEngine;
import takt.solver.sequence.data.SequenceFragment;
import takt.spec.Score;
import takt.spec.sequence.Sequence;

/** The papers' local searches on Renault's problem. */
final class DaySearcher extends Searcher {
  private final Day day;

  DaySearcher(Run<RoadefInstance, Sequence> run, int thread) {
    super(run, thread);
    day = new Day(run.instance());
  }

  @Override
  protected Arrangement arrange(int[] types) {
    return new WeightedDay(day, Batcher.mend(day, types));
  }

  @Override
  protected int[] listed() {
    return day.listedOrder();
  }

  @Override
  protected int[] greedy() {
    return Batcher.greedy(day, random());
  }

  @Override
  public void offer(Arrangement layout) {
    Score score = ((WeightedDay) layout).score();
    if (run().bestScore().map(best -> score.compareTo(best) < 0).orElse(true)) {
      run().offer(day.sequence(layout.types()));
    }
  }

  @Override
  protected void permute(Arrangement layout, int[] positions, long nodes) {
    BitSet open = new BitSet();
    Arrays.stream(positions).forEach(open::set);
    SequenceFragment opening = new SequenceFragment(day.kinds, layout.types(), open, true);
    for (int rank = 0; rank < day.ranks; rank++) {
      LinearEngine.MIP.solve(
          new LinearDay(day, opening).tieKindsToOptions().minimise(rank),
          Budget.slice(run(), run(), random().nextLong(), nodes),
          order -> {
            if (new WeightedDay(day, order).cost() < layout.cost()) {
              layout.refill(
                  positions, Arrays.stream(positions).map(position -> order[position]).toArray());
            }
          },
          bound -> {});
    }
  }
}
