package takt.search;

import java.util.SplittableRandom;
import takt.core.Stop;

/**
 * The cooling schedule of one annealing run. It measures progress in steps, so that the run can be
 * repeated, unless it must end at a given time.
 */
public final class Cooling {
  private final long steps;
  private final double seconds;
  private final Stop stop;
  private final long startNanos = System.nanoTime();
  private long spent;
  private double progress;

  private Cooling(long steps, double seconds, Stop stop) {
    this.steps = steps;
    this.seconds = seconds;
    this.stop = stop;
  }

  /** The steps or the time for a whole search. A search with stages takes a share for each. */
  @FunctionalInterface
  public interface Allowance {
    Cooling share(double share);
  }

  public static Allowance counted(long steps, Stop stop) {
    return share -> new Cooling(Math.max(1, (long) (share * steps)), 0, stop);
  }

  public static Allowance timed(double seconds, Stop stop) {
    return share -> new Cooling(0, share * seconds, stop);
  }

  /** Counts some more steps, and says whether the annealing may go on. */
  public boolean spend(long more) {
    spent += more;
    progress =
        steps > 0 ? (double) spent / steps : (System.nanoTime() - startNanos + 1) / 1e9 / seconds;
    return progress < 1 && !stop.requested();
  }

  public boolean stopped() {
    return stop.requested();
  }

  public double progress() {
    return Math.min(1, progress);
  }

  /** A value that moves geometrically from the first to the last. */
  public double between(double first, double last) {
    return first * Math.pow(last / first, progress());
  }

  /** The largest rise in cost to accept, drawn by the rule of Metropolis. */
  public static double threshold(double temperature, SplittableRandom random) {
    return temperature * random.nextExponential();
  }
}
