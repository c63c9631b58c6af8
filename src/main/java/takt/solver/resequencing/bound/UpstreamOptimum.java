package takt.solver.resequencing.bound;

import java.util.SplittableRandom;
import takt.core.Limits;
import takt.core.Stop;
import takt.solver.resequencing.data.PbsData;

/**
 * The upstream optimum and random orders that have it: car by car on short shifts, else by shapes.
 */
public final class UpstreamOptimum {
  private static final int SHORT_SHIFT = 40;
  private static final long NODES = 2_000_000;
  private static final long FEW_NODES = 20;

  private final PbsData shift;
  private final SplittableRandom random;
  private final Stop stop;
  private final UpstreamBound byCars;
  private final UpstreamRunSearch byShapes;
  private final boolean carsSuffice;
  private final long bound;

  public UpstreamOptimum(PbsData shift, SplittableRandom random, Limits limits) {
    this.shift = shift;
    this.random = random;
    this.stop = limits;
    byCars = new UpstreamBound(shift, limits.memory());
    byShapes = new UpstreamRunSearch(shift, random);
    long least =
        byCars.rest(
            shift.pairDemand.clone(),
            PbsData.NONE,
            0,
            UpstreamBound.IMPOSSIBLE,
            shift.cars <= SHORT_SHIFT ? NODES : 1);
    carsSuffice = byCars.finished();
    if (!carsSuffice) {
      byShapes.advance(limits);
    }
    bound = Math.max(least, byShapes.bound());
  }

  public long bound() {
    return bound;
  }

  /** A valid order, which is optimal unless both searches were cut short. */
  public int[] draw() {
    if (carsSuffice) {
      return byCars.draw(NODES, random);
    }
    return byShapes.advance(stop)
        ? byShapes.draw()
        : byCars.draw(shift.cars <= 10 * SHORT_SHIFT ? FEW_NODES : 1, random);
  }
}
