package takt.resequencing.rfap;

import java.util.BitSet;
import java.util.List;
import takt.core.Run;
import takt.search.Lns;
import takt.solver.sequence.local.Stretches;

/** LNS on a paint job: the cars of a stretch are ordered and coloured anew. */
final class RfapWalk implements Lns.Neighbourhoods<PaintJob> {
  private final Run<RfapInstance, ColoredSequence> run;

  RfapWalk(Run<RfapInstance, ColoredSequence> run) {
    this.run = run;
  }

  @Override
  public PaintJob start() {
    return PaintJob.of(run.instance(), run.bestSolution().orElseThrow());
  }

  @Override
  public long cost(PaintJob job) {
    return job.cost(run.instance());
  }

  @Override
  public void reached(PaintJob job) {
    if (cost(job) < run.bestOr(Long.MAX_VALUE)) {
      run.offer(job.solution(run.instance()));
    }
  }

  @Override
  public List<Lns.Neighbourhood<PaintJob>> neighbourhoods() {
    return List.of(
        (job, size, random) -> {
          BitSet stretch = Stretches.one(job.cars.length, size, random);
          RfapModels fragment =
              new RfapModels(run.instance(), job, stretch.nextSetBit(0), stretch.length(), true);
          return Lns.subproblem(
              () -> new RfapChocoModel(fragment).formulation(),
              () -> new RfapLinearModel(fragment).formulation());
        });
  }
}
