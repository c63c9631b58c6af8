package takt.solver.balancing.exact;

import java.util.List;
import takt.core.Portfolio;
import takt.core.Run;
import takt.core.SearchStatus;
import takt.search.Effort;
import takt.search.ObjectiveProbing;
import takt.solver.balancing.bound.Probe;
import takt.solver.balancing.bound.ProbeCache;
import takt.solver.balancing.data.GeneralData;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.LineKind;

/**
 * Raises the bound of a general line by the station search on its relaxed line. It ends once that
 * line is known to reach the bound.
 */
final class RelaxationSubsolver implements Portfolio.Subsolver {
  private final Run<GeneralData, LineBalance> run;
  private final GeneralData data;
  private final ProbeCache probes;
  private final ObjectiveProbing probing;
  private final DepthFirstSearch search;
  private long steps = 50_000;
  private long work;

  /** The lowest value that the relaxed line is known to reach. */
  private long reached = Long.MAX_VALUE;

  /** The instance must have no plant rules. */
  RelaxationSubsolver(Run<GeneralData, LineBalance> run, long memory) {
    this.run = run;
    data = run.instance();
    // Weights that count the setups need not hold after a swap by Jackson's rule, so the probes are
    // its own.
    probes = new ProbeCache(data.relaxed(), run.get(Bbr.RULES));
    probing = GeneralData.probing(run);
    search = new DepthFirstSearch(data.tasks().count(), false, memory);
  }

  @Override
  public Portfolio.Step step() {
    work = 0;
    long low = data.first(probing.low());
    long bound =
        ObjectiveProbing.firstUnrefuted(
            low, Math.min(reached, data.first(probing.high()) + 1), this::refutes, run);
    run.offerBound(bound * data.stationWeight());
    steps *= 2;
    return new Portfolio.Step(work + steps / 16, bound > low, probing.open() && bound < reached);
  }

  private boolean refutes(long value) {
    Effort effort = new Effort(steps, run);
    ProbeCache.Prepared prepared = probes.withLpWeights(value, effort);
    Probe probe = prepared.probe();
    if (probe.refuted()) {
      return true;
    }
    long perStation = Math.max(1000, steps / probe.target().stations() / 4);
    List<LoadSource> ends =
        (data.kind() == LineKind.U_LINE ? Direction.FORWARD : Direction.BOTH)
            .ends(
                back -> LoadMeasure.of(probe).loads(probe, prepared.end(back), perStation, false));
    SearchStatus status =
        search
            .search(
                probe,
                data.relaxed().need(value),
                ends,
                (int) Math.min(1 << 24, perStation / 32),
                effort)
            .status();
    work += effort.spent();
    reached = status == SearchStatus.SOLVED ? Math.min(reached, value) : reached;
    return status == SearchStatus.INFEASIBLE;
  }
}
