package takt.solver.balancing.exact;

import java.util.Arrays;
import takt.solver.balancing.bound.Probe;
import takt.solver.balancing.data.StationLimit;
import takt.solver.balancing.data.Target;
import takt.solver.balancing.data.Weighting;

/**
 * How a beam ranks partial lines: by the burden of their open tasks, the lowest first. It steers
 * the search and has no bearing on validity.
 *
 * @param wasteBurden the burden of a unit of idle time that the open tasks are sure to cause
 */
public record BeamGuide(long[] burden, long wasteBurden) {
  private static final int UNIT = 1 << 12;

  /** The length, as a share of the cycle, around which a task starts to be a good filler. */
  private static final double FILLER_SCALE = 0.03;

  /** The least work left, which is the least idle time so far. */
  public static BeamGuide leastIdle(Probe probe) {
    return probe.test() instanceof StationLimit
        ? of(probe, 0, 0, 0)
        : new BeamGuide(Arrays.stream(probe.target().time()).asLongStream().toArray(), 0);
  }

  /**
   * Work left, weighted by how hard each task will be to place late.
   *
   * @param length the surcharge on a task that fills a station, as a share of its time
   * @param filler the discount on a very short task, as a share of its time
   * @param packing how far the strongest weighting replaces time as the measure of work
   */
  public static BeamGuide of(Probe probe, double length, double filler, double packing) {
    Target target = probe.target();
    Weighting weighting =
        probe.weightings().isEmpty() ? Weighting.work(target) : probe.weightings().get(0);
    double[] bulk =
        probe.test() instanceof StationLimit limit
            ? limit.taskShares()
            : Weighting.work(target).shares();
    weighting = probe.test() instanceof StationLimit ? probe.priced().orElse(weighting) : weighting;
    long[] burden = new long[target.tasks()];
    for (int task = 0; task < burden.length; task++) {
      double share = bulk[task];
      double weighed = (double) weighting.weight()[task] / weighting.capacity();
      double factor = 1 - packing + length * share - filler * FILLER_SCALE / (share + FILLER_SCALE);
      burden[task] =
          Math.round((double) UNIT * target.cycle() * (factor * share + packing * weighed));
    }
    return new BeamGuide(
        burden, probe.test() instanceof StationLimit ? 0 : Math.round(UNIT * (1 - packing)));
  }
}
