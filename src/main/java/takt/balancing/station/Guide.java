package takt.balancing.station;

import java.util.Arrays;
import takt.balancing.Target;

/**
 * How a beam ranks partial lines: by the burden of their open tasks, the lowest first. It steers
 * the search and has no bearing on validity.
 *
 * @param wasteBurden the burden of a unit of idle time that the open tasks are sure to cause
 */
public record Guide(long[] burden, long wasteBurden) {
  private static final int UNIT = 1 << 12;

  /** The least work left, which is the least idle time so far. */
  public static Guide leastIdle(Probe probe) {
    return new Guide(Arrays.stream(probe.target().time()).asLongStream().toArray(), 0);
  }

  /**
   * Work left, with a surcharge on tasks that are hard to place late.
   *
   * @param length the surcharge on a task that fills a station, as a share of its time
   * @param packing how far the strongest weighting replaces time as the measure of work
   */
  public static Guide of(Probe probe, double length, double packing) {
    Target target = probe.target();
    Weighting weighting =
        probe.weightings().isEmpty() ? Weighting.work(target) : probe.weightings().get(0);
    long[] burden = new long[target.tasks()];
    for (int task = 0; task < burden.length; task++) {
      double time = target.time()[task];
      double weighed = (double) weighting.weight()[task] * target.cycle() / weighting.capacity();
      burden[task] =
          Math.round(
              UNIT
                  * ((1 - packing) * time
                      + packing * weighed
                      + length * time * time / target.cycle()));
    }
    return new Guide(burden, Math.round(UNIT * (1 - packing)));
  }
}
