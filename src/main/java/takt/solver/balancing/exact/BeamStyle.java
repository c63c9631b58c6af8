package takt.solver.balancing.exact;

import java.util.SplittableRandom;

/**
 * The settings in which one beam differs from the next.
 *
 * @param length the surcharge on a task that fills a station, as a share of its time
 * @param filler the discount on a very short task, as a share of its time
 * @param packing how far the strongest weighting replaces time as the measure of work
 * @param variants how many partial lines are kept that differ only in their short tasks; 0 for all
 */
record BeamStyle(double length, double filler, double packing, int variants) {
  static final BeamStyle PLAIN = new BeamStyle(0, 0, 0, 0);

  static BeamStyle draw(SplittableRandom random) {
    double length = 0.25 * Math.pow(random.nextDouble(), 2);
    double packing = random.nextBoolean() ? 0 : random.nextDouble();
    int variants = random.nextInt(3) == 0 ? 0 : random.nextInt(2, 8);
    return new BeamStyle(length, 0.5 * random.nextDouble(), packing, variants);
  }
}
