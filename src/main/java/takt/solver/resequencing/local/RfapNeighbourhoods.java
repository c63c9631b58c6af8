package takt.solver.resequencing.local;

import java.util.BitSet;
import java.util.List;
import takt.core.Run;
import takt.search.Lns;
import takt.solver.resequencing.cp.RfapChocoModel;
import takt.solver.resequencing.data.RfapFragment;
import takt.solver.resequencing.data.RfapState;
import takt.solver.resequencing.mip.RfapLinearModel;
import takt.solver.sequence.local.Stretches;
import takt.spec.resequencing.ColoredSequence;
import takt.spec.resequencing.RfapInstance;

/** LNS on an order: the cars of a stretch are ordered and coloured anew. */
public final class RfapNeighbourhoods implements Lns.Neighbourhoods<RfapState> {
  private final Run<RfapInstance, ColoredSequence> run;

  public RfapNeighbourhoods(Run<RfapInstance, ColoredSequence> run) {
    this.run = run;
  }

  @Override
  public RfapState start() {
    return RfapState.of(run.instance(), run.bestSolution().orElseThrow());
  }

  @Override
  public long cost(RfapState state) {
    return state.cost(run.instance());
  }

  @Override
  public void reached(RfapState state) {
    if (cost(state) < run.bestOr(Long.MAX_VALUE)) {
      run.offer(state.solution(run.instance()));
    }
  }

  @Override
  public List<Lns.Neighbourhood<RfapState>> neighbourhoods() {
    return List.of(
        (state, size, random) -> {
          BitSet stretch = Stretches.one(state.cars.length, size, random);
          RfapFragment fragment =
              new RfapFragment(
                  run.instance(), state, stretch.nextSetBit(0), stretch.length(), true);
          return Lns.subproblem(
              () -> new RfapChocoModel(fragment).formulation(),
              () -> new RfapLinearModel(fragment).formulation());
        });
  }
}
