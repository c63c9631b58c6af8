package takt.solver.balancing.exact;

import takt.solver.balancing.bound.Probe;
import takt.solver.balancing.data.Weighting;

/**
 * How a beam ranks partial lines: by the total penalty of their open tasks, the lowest first. It
 * steers the search and has no bearing on validity.
 *
 * @param wastePenalty the penalty on a unit of idle time that the open tasks are sure to cause
 */
public record BeamGuide(long[] penalty, long wastePenalty) {
  /** The penalty on a unit of work. */
  static final int UNIT = 1 << 12;

  /** The length, as a share of the cycle, around which a task starts to be a good filler. */
  private static final double FILLER_SCALE = 0.03;

  /** The least work left, which is the least idle time so far. */
  public static BeamGuide leastIdle(Probe probe) {
    return of(probe, Weighting.work(probe.target()), BeamStyle.PLAIN);
  }

  /** The work left, weighted by how hard each task will be to place late. */
  static BeamGuide of(Probe probe, Weighting weighting, BeamStyle style) {
    double[] shares = probe.limit().taskShares();
    long[] penalty = new long[shares.length];
    for (int task = 0; task < penalty.length; task++) {
      double share = shares[task];
      double weighed = (double) weighting.weight()[task] / weighting.capacity();
      double factor =
          1
              - style.packing()
              + style.length() * share
              - style.filler() * FILLER_SCALE / (share + FILLER_SCALE);
      penalty[task] =
          Math.round(
              (double) UNIT
                  * probe.target().cycle()
                  * (factor * share + style.packing() * weighed));
    }
    return new BeamGuide(penalty, 0);
  }

  /** The same guide, which also counts idle time that is sure to come as this share of work. */
  BeamGuide countingWaste(double share) {
    return new BeamGuide(penalty, Math.round(UNIT * share));
  }
}
