package takt.solver.balancing.exact;

import java.util.List;
import takt.core.Portfolio;
import takt.core.Run;
import takt.core.SearchStatus;
import takt.search.Effort;
import takt.search.ObjectiveProbing;
import takt.solver.balancing.bound.Probe;
import takt.solver.balancing.bound.ProbeCache;
import takt.solver.balancing.data.LineSearchResult;
import takt.solver.balancing.data.ProbedLine;
import takt.solver.balancing.data.Target;
import takt.spec.balancing.LineBalance;

/**
 * The depth-first station search as a subsolver. It asks just below the best line and then upwards
 * from the bound, with twice the effort each round.
 */
final class DepthFirstSubsolver implements Portfolio.Subsolver {
  private static final long FIRST_STEPS = 50_000;

  private final Run<? extends ProbedLine, LineBalance> run;
  private final ProbeCache probes;
  private final Direction direction;
  private final ObjectiveProbing probing;
  private final DepthFirstSearch search;
  private long steps = FIRST_STEPS;
  private long work;
  private boolean useful;

  DepthFirstSubsolver(
      Run<? extends ProbedLine, LineBalance> run,
      ProbeCache probes,
      Direction direction,
      long memoryBytes) {
    this.run = run;
    this.probes = probes;
    this.direction = direction;
    probing = ProbedLine.probing(run);
    Target loosest = run.instance().target(run.instance().ceiling());
    // With both ends in use, the open tasks do not tell which stations are left.
    boolean placed =
        loosest.hasRules() || (direction == Direction.BOTH && !run.instance().stationsAlike());
    search = new DepthFirstSearch(loosest.tasks(), placed, memoryBytes);
  }

  @Override
  public Portfolio.Step step() {
    work = 0;
    useful = false;
    probing.descend((value, stop) -> ask(value, new Effort(steps, stop)));
    probing.climb((value, stop) -> ask(value, new Effort(steps / 4, stop)));
    steps *= 2;
    return new Portfolio.Step(work, useful, probing.open());
  }

  private SearchStatus ask(long value, Effort effort) {
    ProbeCache.Prepared prepared = probes.withLpWeights(value, effort);
    Probe probe = prepared.probe();
    if (probe.refuted()) {
      return SearchStatus.INFEASIBLE;
    }
    // A dive to the last station must fit the allowance, however many loads a station has.
    long perStation = Math.max(1000, effort.limit() / probe.target().stations() / 4);
    List<LoadSource> ends =
        direction.ends(
            back -> LoadMeasure.of(probe).loads(probe, prepared.end(back), perStation, false));
    LineSearchResult result =
        search.search(
            probe,
            run.instance().capacityRank(value),
            ends,
            (int) Math.min(1 << 24, perStation / 32),
            effort);
    work += effort.spent();
    // A target that is decided at once would have been decided by any subsolver.
    useful |= result.status() != SearchStatus.UNKNOWN && effort.spent() > effort.limit() / 16;
    return result.report(run);
  }
}
