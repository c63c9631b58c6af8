package takt.solver.resequencing.local;

import java.util.BitSet;
import java.util.List;
import takt.core.Run;
import takt.search.Lns;
import takt.solver.resequencing.cp.PbsChocoModel;
import takt.solver.resequencing.data.PbsData;
import takt.solver.resequencing.data.PbsFragment;
import takt.solver.resequencing.data.PbsState;
import takt.solver.resequencing.mip.PbsLinearModel;
import takt.solver.sequence.local.Stretches;
import takt.spec.resequencing.PbsInstance;
import takt.spec.resequencing.StoragePlan;

/**
 * LNS on a plan: the cars of one or two stretches trade models and positions, and choose lanes
 * anew.
 */
public final class PbsNeighbourhoods implements Lns.Neighbourhoods<PbsState> {
  private final Run<PbsInstance, StoragePlan> run;
  private final PbsData shift;

  public PbsNeighbourhoods(Run<PbsInstance, StoragePlan> run) {
    this.run = run;
    shift = new PbsData(run.instance());
  }

  @Override
  public PbsState start() {
    return PbsState.of(shift, run.bestSolution().orElseThrow());
  }

  @Override
  public long cost(PbsState state) {
    return shift.score(state);
  }

  @Override
  public void reached(PbsState state) {
    if (cost(state) < run.bestOr(Long.MAX_VALUE)) {
      run.offer(state.plan(shift));
    }
  }

  @Override
  public List<Lns.Neighbourhood<PbsState>> neighbourhoods() {
    return List.of(
        (state, size, random) -> open(state, Stretches.one(shift.cars, size / 2, random), false),
        (state, size, random) -> open(state, Stretches.two(shift.cars, size / 2, random), false),
        (state, size, random) -> open(state, Stretches.one(shift.cars, size, random), true));
  }

  private Lns.Subproblem<PbsState> open(PbsState state, BitSet free, boolean keepsPairs) {
    PbsFragment fragment = new PbsFragment(shift, state, free, keepsPairs, true);
    return Lns.subproblem(
        () -> new PbsChocoModel(fragment).formulation(),
        () -> new PbsLinearModel(fragment).withLanes().formulation());
  }
}
