package takt.solver.balancing.exact;

import java.util.SplittableRandom;
import takt.core.Portfolio;
import takt.core.Run;
import takt.core.SearchStatus;
import takt.core.Stop;
import takt.search.BoundedDp;
import takt.search.Effort;
import takt.search.ObjectiveProbing;
import takt.solver.balancing.bound.ForcedIdle;
import takt.solver.balancing.bound.Probe;
import takt.solver.balancing.bound.ProbeCache;
import takt.solver.balancing.data.LineSearchResult;
import takt.solver.balancing.data.ProbedLine;
import takt.spec.balancing.LineBalance;

/**
 * Runs {@link TaskByTask} just below the best line, from each end in turn and ever wider. Once a
 * window holds every state, it proves. Between those rounds it learns the {@link ForcedIdle} of
 * each end.
 */
final class TaskByTaskSubsolver implements Portfolio.Subsolver {
  private static final double GROWTH = 3;
  private static final int LEARNING_TURNS = 6;

  /** A question beyond the next better value is a gamble, and gets this share of the width. */
  private static final double SHARE_FOR_STRIDES = 0.15;

  private final Run<? extends ProbedLine, LineBalance> run;
  private final ProbeCache probes;
  private final ObjectiveProbing probing;
  private final SplittableRandom random;
  private double width = 200;
  private boolean back;

  /** By end: the share of the idle time not yet accounted for that the next pass may use. */
  private final double[] stride = {0.3, 0.3};

  private long lastSteps;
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
    long steps = lastSteps;
    for (int turn = 0; turn < LEARNING_TURNS && probing.open(); turn++) {
      boolean atBack = turn % 2 == 0;
      probing.ask(probing.high(), (value, stop) -> learn(value, atBack, new Effort(steps, stop)));
    }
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
    lastSteps = effort.spent();
    work += effort.spent();
    useful |= answer != SearchStatus.UNKNOWN;
    return answer;
  }

  /**
   * A pass that may leave little idle ends early, and shows what the first stations must leave. The
   * passes from the other end have that much less to spend.
   */
  private SearchStatus learn(long value, boolean atBack, Effort effort) {
    Probe probe = probes.at(value).probe();
    if (probe.refuted()) {
      return SearchStatus.INFEASIBLE;
    }
    long spare = probe.target().idleTime();
    int stations = probe.target().stations();
    long known = probe.forcedIdle().within(atBack, 0, stations);
    long elsewhere = probe.forcedIdle().within(!atBack, 0, stations);
    int end = atBack ? 1 : 0;
    long allowed =
        Math.min(spare - elsewhere, known + (long) (stride[end] * (spare - known - elsewhere)));
    TaskByTask search =
        new TaskByTask(
            probe.assuming(new ForcedIdle.Fact(!atBack, 0, 0, spare - allowed)), atBack, random);
    LineSearchResult result = search.search(BoundedDp.widest(search, run.memory() / 4), effort);
    work += effort.spent();
    if (result.status() != SearchStatus.INFEASIBLE) {
      stride[end] /= 2;
      return result.report(run);
    }
    stride[end] = Math.min(0.5, 1.5 * stride[end]);
    Probe learnt = search.withForcedIdle(probe, allowed);
    probes.learn(value, learnt);
    return learnt.refuted() ? SearchStatus.INFEASIBLE : SearchStatus.UNKNOWN;
  }
}
