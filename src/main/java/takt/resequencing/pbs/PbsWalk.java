package takt.resequencing.pbs;

import java.util.BitSet;
import java.util.List;
import takt.core.Run;
import takt.search.Lns;
import takt.solver.sequence.local.Stretches;

/**
 * LNS on a plan: the cars of one or two stretches trade models and positions, and choose lanes
 * anew.
 */
final class PbsWalk implements Lns.Neighbourhoods<Routing> {
  private final Run<PbsInstance, StoragePlan> run;
  private final Shift shift;

  PbsWalk(Run<PbsInstance, StoragePlan> run) {
    this.run = run;
    shift = new Shift(run.instance());
  }

  @Override
  public Routing start() {
    return Routing.of(shift, run.bestSolution().orElseThrow());
  }

  @Override
  public long cost(Routing routing) {
    return shift.score(routing);
  }

  @Override
  public void reached(Routing routing) {
    if (cost(routing) < run.bestOr(Long.MAX_VALUE)) {
      run.offer(routing.plan(shift));
    }
  }

  @Override
  public List<Lns.Neighbourhood<Routing>> neighbourhoods() {
    return List.of(
        (routing, size, random) ->
            open(routing, Stretches.one(shift.cars, size / 2, random), false),
        (routing, size, random) ->
            open(routing, Stretches.two(shift.cars, size / 2, random), false),
        (routing, size, random) -> open(routing, Stretches.one(shift.cars, size, random), true));
  }

  private Lns.Subproblem<Routing> open(Routing routing, BitSet free, boolean keepsPairs) {
    Freedom freedom = new Freedom(shift, routing, free, keepsPairs, true);
    return Lns.subproblem(
        () -> new ChocoStorage(freedom).formulation(),
        () -> new LinearStorage(freedom).withLanes().formulation());
  }
}
