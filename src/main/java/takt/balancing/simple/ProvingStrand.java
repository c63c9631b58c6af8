package takt.balancing.simple;

import java.util.List;
import takt.balancing.Line;
import takt.balancing.SimpleLine;
import takt.balancing.station.DepthFirstSearch;
import takt.balancing.station.Direction;
import takt.balancing.station.Finding;
import takt.balancing.station.LoadSource;
import takt.balancing.station.Probe;
import takt.core.Portfolio;
import takt.core.Run;
import takt.core.SearchStatus;
import takt.search.Effort;
import takt.search.ObjectiveProbing;

/**
 * Depth-first search just below the best line, then upwards from the bound, with growing effort.
 */
final class ProvingStrand implements Portfolio.Subsolver {
  private static final long FIRST_STEPS = 50_000;

  private final Run<? extends SimpleLine, Line> run;
  private final Probes probes;
  private final Direction direction;
  private final ObjectiveProbing bracket;
  private final DepthFirstSearch search;
  private long steps = FIRST_STEPS;
  private long work;
  private boolean useful;

  ProvingStrand(
      Run<? extends SimpleLine, Line> run, Probes probes, Direction direction, long memoryBytes) {
    this.run = run;
    this.probes = probes;
    this.direction = direction;
    bracket = SimpleLine.bracket(run);
    search = new DepthFirstSearch(run.instance().tasks().count(), memoryBytes);
  }

  @Override
  public Portfolio.Step step() {
    work = 0;
    useful = false;
    bracket.descend((value, stop) -> ask(value, new Effort(steps, stop)));
    bracket.climb((value, stop) -> ask(value, new Effort(steps / 4, stop)));
    steps *= 2;
    return new Portfolio.Step(work, useful, bracket.open());
  }

  private SearchStatus ask(long value, Effort effort) {
    Probes.Prepared prepared = probes.sharpened(value, effort);
    Probe probe = prepared.probe();
    if (probe.refuted()) {
      return SearchStatus.INFEASIBLE;
    }
    // A dive to the last station must fit the allowance, however many loads a station has.
    long perStation = Math.max(1000, effort.limit() / probe.target().stations() / 4);
    List<LoadSource> ends =
        direction.ends(back -> LoadSource.of(probe, prepared.end(back), perStation, false));
    Finding finding =
        search.search(
            probe,
            run.instance().ease(value),
            ends,
            (int) Math.min(1 << 24, perStation / 32),
            effort);
    work += effort.spent();
    // A target that falls at once would have fallen to any strand.
    useful |= finding.answer() != SearchStatus.UNKNOWN && effort.spent() > effort.limit() / 16;
    return finding.report(run);
  }
}
