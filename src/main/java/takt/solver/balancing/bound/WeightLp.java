package takt.solver.balancing.bound;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import takt.search.Effort;
import takt.search.PatternCover;
import takt.solver.balancing.data.StationLimit;
import takt.solver.balancing.data.Target;
import takt.solver.balancing.data.Weighting;

/** Weightings for a target, from the LP that covers its tasks with loads. */
public final class WeightLp {
  private final Target target;
  private final StationLimit limit;
  private final int[] bins;
  private final PatternCover cover;
  private final Effort effort;

  private WeightLp(Target target, PatternCover.Pricing pricing, Effort effort) {
    this.target = target;
    limit = target.limit();
    this.effort = effort;
    bins = new int[IntStream.range(0, target.stations()).map(limit::kindOf).max().orElse(0) + 1];
    IntStream.range(0, target.stations()).forEach(station -> bins[limit.kindOf(station)]++);
    cover =
        new PatternCover(
            IntStream.range(0, target.tasks()).map(task -> 1).toArray(), bins, pricing);
  }

  /** Nothing if the target's limit cannot price its loads. */
  public static Optional<WeightLp> of(Target target, Effort effort) {
    return target.limit().pricing(effort).map(pricing -> new WeightLp(target, pricing, effort));
  }

  /** The weighting with these shares of a station. */
  public Weighting weigh(double[] shares) {
    return weighting(cover.weigh(shares));
  }

  /**
   * The best weighting found from a guess until the target is refuted, the LP is solved or the
   * effort ends.
   */
  public Weighting solve(double[] guess, boolean verdictOnly) {
    return weighting(
        cover.solve(
            IntStream.range(0, bins.length).mapToObj(this::greedyLoads).toList(),
            guess,
            verdictOnly,
            effort));
  }

  private Weighting weighting(PatternCover.Proof proof) {
    return Weighting.byStation(
        proof.weight(),
        IntStream.range(0, target.stations())
            .mapToLong(station -> proof.capacity()[limit.kindOf(station)])
            .toArray());
  }

  private List<int[]> greedyLoads(int kind) {
    int station =
        IntStream.range(0, target.stations())
            .filter(each -> limit.kindOf(each) == kind)
            .findFirst()
            .orElse(0);
    StationLimit.OpenStation openStation = limit.openStation();
    List<int[]> loads = new ArrayList<>();
    int[] left = target.longestFirst();
    for (int before = -1; left.length != before; ) {
      before = left.length;
      openStation.open(station);
      IntStream.Builder load = IntStream.builder();
      IntStream.Builder rest = IntStream.builder();
      for (int task : left) {
        boolean fits = openStation.fits(task);
        (fits ? load : rest).add(task);
        if (fits) {
          openStation.add(task);
        }
      }
      loads.add(load.build().toArray());
      left = rest.build().toArray();
    }
    return loads;
  }
}
