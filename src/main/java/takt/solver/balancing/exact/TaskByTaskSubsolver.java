package takt.solver.balancing.exact;

import java.util.SplittableRandom;
import takt.core.Portfolio;
import takt.core.Run;
import takt.core.SearchStatus;
import takt.core.Stop;
import takt.search.BoundedDp;
import takt.search.Effort;
import takt.search.ObjectiveProbing;
import takt.solver.balancing.bound.Probe;
import takt.solver.balancing.bound.ProbeCache;
import takt.solver.balancing.data.ProbedLine;
import takt.spec.balancing.LineBalance;

/**
 * Runs {@link TaskByTask} just below the best line, from each end in turn and ever wider. Once a
 * window holds every state, it proves.
 */
final class TaskByTaskSubsolver implements Portfolio.Subsolver {
  private static final double GROWTH = 3;

  /** A question beyond the next better value is a gamble, and gets this share of the width. */
  private static final double SHARE_FOR_STRIDES = 0.15;

  private final Run<? extends ProbedLine, LineBalance> run;
  private final ProbeCache probes;
  private final ObjectiveProbing probing;
  private final SplittableRandom random;
  private double width = 200;
  private boolean back;
  private long work;
  private boolean useful;

  TaskByTaskSubsolver(
      Run<? extends ProbedLine, LineBalance> run, ProbeCache probes, SplittableRandom random) {
    this.run = run;
    this.probes = probes;
    this.random = random;
    probing = ProbedLine.probing(run);
  }

  @Override
  public Portfolio.Step step() {
    work = 0;
    useful = false;
    probing.descend(this::ask);
    width *= GROWTH;
    back = !back;
    return new Portfolio.Step(work, useful, probing.open());
  }

  private SearchStatus ask(long value, Stop stop) {
    Probe probe = probes.at(value).probe();
    if (probe.refuted()) {
      return SearchStatus.INFEASIBLE;
    }
    Effort effort = Effort.unlimited(stop);
    TaskByTask search = new TaskByTask(probe, back, random);
    int widest = BoundedDp.widest(search, run.memory() / 4);
    double share = value < probing.high() ? SHARE_FOR_STRIDES : 1;
    SearchStatus answer = search.search((int) Math.min(share * width, widest), effort).report(run);
    work += effort.spent();
    useful |= answer != SearchStatus.UNKNOWN;
    return answer;
  }
}
