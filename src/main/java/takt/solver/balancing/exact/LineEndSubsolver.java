package takt.solver.balancing.exact;

import takt.core.Portfolio;
import takt.core.Run;
import takt.core.SearchStatus;
import takt.core.Stop;
import takt.search.Effort;
import takt.search.ObjectiveProbing;
import takt.solver.balancing.bound.Probe;
import takt.solver.balancing.bound.ProbeCache;
import takt.solver.balancing.data.ProbedLine;
import takt.spec.balancing.LineBalance;

/**
 * Runs the {@link LineEndSearch} just below the best line and upwards from the bound, with twice
 * the effort each round. What it learns goes to the probes of the other subsolvers.
 */
final class LineEndSubsolver implements Portfolio.Subsolver {
  private final ProbeCache probes;
  private final ObjectiveProbing probing;
  private final long memory;
  private long steps = 50_000;
  private long work;

  LineEndSubsolver(Run<? extends ProbedLine, LineBalance> run, ProbeCache probes, long memory) {
    this.probes = probes;
    this.memory = memory;
    probing = ProbedLine.probing(run);
  }

  @Override
  public Portfolio.Step step() {
    work = 0;
    long low = probing.low();
    probing.descend(this::ask);
    probing.climb(this::ask);
    steps *= 2;
    return new Portfolio.Step(work, probing.low() > low, probing.open());
  }

  private SearchStatus ask(long value, Stop stop) {
    ProbeCache.Prepared prepared = probes.at(value);
    if (prepared.probe().refuted()) {
      return SearchStatus.INFEASIBLE;
    }
    Effort effort = Effort.unlimited(stop);
    Probe learnt = new LineEndSearch(prepared, steps, memory, effort).run();
    work += effort.spent();
    probes.learn(value, learnt);
    return learnt.refuted() ? SearchStatus.INFEASIBLE : SearchStatus.UNKNOWN;
  }
}
