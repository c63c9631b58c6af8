package takt.solver.balancing.evidence;

import java.util.List;
import takt.certificate.Evidence;
import takt.core.Certification;
import takt.core.Limits;
import takt.core.SearchStatus;
import takt.core.Stop;
import takt.search.ObjectiveProbing;
import takt.solver.balancing.data.ProbedLine;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.LineInstance;

/**
 * Looks for evidence that no line beats a run's bound. It refutes the value just below that bound,
 * in rounds of growing effort. After a round that fails, it certifies what a part of that effort
 * can. The plant rules are left out, as the verifier leaves them out.
 */
public final class LineCertifier {
  private static final long FIRST_STEPS = 4_000_000;
  private static final long MOST_STEPS = 1L << 50;

  /** The rest of the time is for the verifier, which has less to do than the search had. */
  private static final double SHARE_OF_TIME = 0.75;

  private final Certification<? extends LineInstance<?>, LineBalance> certification;
  private final LineInstance<?> instance;
  private final ProbedLine line;
  private final Limits limits;

  /** No evidence can show more: the run's bound, or the value of a line without plant rules. */
  private long goal;

  /** {@code line} is the instance without its plant rules. */
  public LineCertifier(
      Certification<? extends LineInstance<?>, LineBalance> certification, ProbedLine line) {
    this.certification = certification;
    this.line = line;
    instance = certification.instance();
    Limits all = certification.limits();
    limits = all.part(SHARE_OF_TIME * all.secondsLeft(), Stop.NEVER);
    goal = certification.goal();
  }

  public void run() {
    int floor = Math.toIntExact(line.floor());
    certification.offer(new Evidence.Stations(floor, List.of(), List.of(), List.of()));
    Refutation last = null;
    for (long steps = FIRST_STEPS; open() && steps <= MOST_STEPS; steps *= 2) {
      if (last == null || last.value() != goal - 1) {
        last = refutation(goal - 1);
      }
      if (last.isFull() || !refutes(last, steps)) {
        climb(steps / 16);
      }
    }
  }

  private boolean open() {
    return certification.boundOr(0) < goal && !limits.requested();
  }

  private void climb(long steps) {
    ObjectiveProbing.firstUnrefuted(
        certification.boundOr(0),
        goal - 1,
        value -> value < goal && refutes(refutation(value), steps),
        limits);
  }

  private Refutation refutation(long value) {
    return new Refutation(instance, line, Math.toIntExact(value), limits);
  }

  private boolean refutes(Refutation refutation, long steps) {
    SearchStatus status = refutation.advance(steps);
    if (status == SearchStatus.SOLVED) {
      goal = Math.min(goal, refutation.value());
      certification.offerPlan(line.line(refutation.stationOf()));
    }
    return status == SearchStatus.INFEASIBLE && certification.offer(refutation.evidence());
  }
}
