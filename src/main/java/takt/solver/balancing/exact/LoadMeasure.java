package takt.solver.balancing.exact;

import java.util.List;
import java.util.SplittableRandom;
import takt.solver.balancing.bound.LineEnd;
import takt.solver.balancing.bound.Probe;
import takt.solver.balancing.data.Weighting;

/**
 * How the station search measures a load, and with that how it lists loads and ranks partial lines.
 * The station's limit decides which measure suits it, and the search asks only this.
 */
public enum LoadMeasure {
  /** The less idle time a load leaves, the better it is. */
  IDLE_TIME {
    @Override
    public LoadSource loads(Probe probe, LineEnd end, long steps, boolean byBlend) {
      return new LeastIdleLoads(probe, end).limitSteps(steps);
    }

    @Override
    BeamGuide guide(Probe probe, BeamStyle style) {
      return BeamGuide.of(probe, strongest(probe), style).countingWaste(1 - style.packing());
    }

    @Override
    StationBeam.Setup varied(
        Probe probe, List<LineEnd> ends, long steps, BeamStyle style, SplittableRandom random) {
      int fillerTime = style.variants() == 0 ? 0 : (int) (FILLER_SHARE * probe.target().cycle());
      return new StationBeam.Setup(
          ends.stream()
              .map(
                  end ->
                      new LeastIdleLoads(probe, end)
                          .limitSteps(steps)
                          .limitFills(fillerTime, style.variants() / 2))
              .toList(),
          guide(probe, style),
          fillerTime,
          style.variants());
    }
  },

  /** The more a load weighs, by the prices of an LP or by its sizes together, the better it is. */
  WEIGHT {
    @Override
    public LoadSource loads(Probe probe, LineEnd end, long steps, boolean byBlend) {
      HeaviestLoads loads = new HeaviestLoads(probe, end, byBlend);
      loads.limitSteps(steps);
      return loads;
    }

    @Override
    BeamGuide guide(Probe probe, BeamStyle style) {
      return BeamGuide.of(probe, probe.priced().orElseGet(() -> strongest(probe)), style);
    }

    @Override
    StationBeam.Setup varied(
        Probe probe, List<LineEnd> ends, long steps, BeamStyle style, SplittableRandom random) {
      boolean byBlend = random.nextBoolean();
      double packing = probe.limit().measuredByPrices() ? 1 - style.packing() / 2 : style.packing();
      return new StationBeam.Setup(
          ends.stream().map(end -> loads(probe, end, steps, byBlend)).toList(),
          guide(probe, new BeamStyle(style.length(), style.filler(), packing, 0)));
    }
  };

  /** A task that is shorter than this share of the cycle is a filler. */
  private static final double FILLER_SHARE = 0.1;

  public static LoadMeasure of(Probe probe) {
    return probe.limit().measuredByTime() ? IDLE_TIME : WEIGHT;
  }

  /**
   * Lists the best loads at one end, with a limit on the steps per station.
   *
   * @param byBlend whether to weigh loads by the sum of their dimensions even where there are
   *     prices
   */
  public abstract LoadSource loads(Probe probe, LineEnd end, long steps, boolean byBlend);

  abstract BeamGuide guide(Probe probe, BeamStyle style);

  /** A beam in a style that was drawn, so that it fails in other ways than the one before. */
  abstract StationBeam.Setup varied(
      Probe probe, List<LineEnd> ends, long steps, BeamStyle style, SplittableRandom random);

  private static Weighting strongest(Probe probe) {
    return probe.weightings().isEmpty()
        ? Weighting.work(probe.target())
        : probe.weightings().get(0);
  }
}
