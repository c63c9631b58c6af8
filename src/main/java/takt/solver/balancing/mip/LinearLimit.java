package takt.solver.balancing.mip;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import takt.core.LinearModel;
import takt.core.LinearModel.Sum;
import takt.solver.balancing.data.ExposureLimit;
import takt.solver.balancing.data.RobustLimit;
import takt.solver.balancing.data.StationLimit;
import takt.solver.balancing.data.VectorLimit;

/**
 * Adds the rows for what a limit demands beside time, for one station that has {@code available}
 * time.
 */
record LinearLimit(LinearStations line, int station, Sum available)
    implements StationLimit.Visitor {
  @Override
  public void sums(VectorLimit limit) {
    limit
        .dimensions()
        .forEach(
            dimension ->
                line.model().limit(line.sum(station, dimension.weight()), dimension.capacity()));
  }

  /**
   * The largest deviations are the least, over a threshold, of that many thresholds and all that
   * exceeds it.
   */
  @Override
  public void worstCase(RobustLimit limit) {
    int[] deviation = limit.deviation();
    int protection = limit.protection();
    LinearModel model = line.model();
    int[] hinted =
        IntStream.range(0, deviation.length)
            .filter(task -> line.hintedStation(task) == station)
            .toArray();
    int threshold =
        model.integer(
            "z_" + (station + 1),
            0,
            Arrays.stream(deviation).max().orElse(0),
            limit.threshold(hinted, hinted.length));
    // The least is reached at the smallest deviation that counts, or at 0.
    model.tryOnly(
        threshold, LongStream.concat(LongStream.of(0), Arrays.stream(deviation).asLongStream()));
    Sum worst = line.load(station).plus(protection, threshold);
    for (int task = 0; task < deviation.length; task++) {
      Sum excess = new Sum().plus(deviation[task], line.isIn(task, station)).plus(-1, threshold);
      if (protection == 1) {
        model.limit(excess, 0);
      } else {
        worst.plus(1, model.above("p_" + (task + 1) + "_" + (station + 1), 0, excess));
      }
    }
    model.atMost(worst.less(available), 0);
  }

  @Override
  public void exposure(ExposureLimit limit) {
    line.model()
        .limit(line.sum(station, limit.times(limit.isUncertain(station))).less(available), 0);
  }
}
