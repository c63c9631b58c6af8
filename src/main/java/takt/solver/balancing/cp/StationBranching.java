package takt.solver.balancing.cp;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntConsumer;
import org.chocosolver.solver.search.strategy.assignments.DecisionOperatorFactory;
import org.chocosolver.solver.search.strategy.decision.Decision;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;
import takt.solver.balancing.data.Ranking;
import takt.solver.balancing.data.Weighting;

/**
 * Branches station by station: it takes the first station that is not yet decided, and puts the
 * task of the highest priority into it or leaves that task out.
 */
final class StationBranching extends AbstractStrategy<IntVar> {
  /** A shaken priority is up to this share higher. */
  private static final double NOISE = 0.3;

  private final int stations;
  private int[] order;
  private IntVar[] loads = new IntVar[0];
  private Weighting measure = new Weighting(new int[0], 1);
  private long firstBand;
  private Runnable beforeSearch = () -> {};
  private IntConsumer beforeDecision = next -> {};

  StationBranching(IntVar[] station, int stations, double[] priority) {
    super(station);
    this.stations = stations;
    order = Ranking.falling(station.length, task -> priority[task]);
  }

  /** The priorities, each raised by a random share. */
  static double[] shaken(double[] priority, Random random) {
    return Arrays.stream(priority).map(own -> own * (1 + NOISE * random.nextDouble())).toArray();
  }

  /**
   * Makes it try the fullest loads first, and shake its priorities for each search. Before any task
   * of a station it decides how idle the station is, in bands that double in width. The first is
   * drawn within the station's share of all idle time.
   */
  StationBranching fullestFirst(
      Weighting weighting, IntVar[] weights, double[] priority, Random random) {
    measure = weighting;
    loads = weights;
    beforeSearch =
        () -> {
          double[] shaken = shaken(priority, random);
          order = Ranking.falling(shaken.length, task -> shaken[task]);
          firstBand =
              (long)
                  (random.nextDouble() * measure.capacity() * (1 - measure.stations() / stations));
        };
    return this;
  }

  /** Tells a listener the station of each decision, before it is made. */
  StationBranching telling(IntConsumer listener) {
    beforeDecision = listener;
    return this;
  }

  @Override
  public boolean init() {
    beforeSearch.run();
    return true;
  }

  @Override
  public @Nullable Decision<IntVar> getDecision() {
    int next = ChocoStations.nextStation(vars, stations);
    if (next == stations) {
      return null;
    }
    beforeDecision.accept(next);
    if (loads.length > 0) {
      long bandEnd = 2L * loads[next].getUB() - measure.capacity() - firstBand;
      if (bandEnd > loads[next].getLB()) {
        return decisionPath.makeIntDecision(
            loads[next], DecisionOperatorFactory.makeIntReverseSplit(), (int) bandEnd);
      }
    }
    int place = 0;
    while (vars[order[place]].getLB() != next || vars[order[place]].isInstantiated()) {
      place++;
    }
    return makeIntDecision(vars[order[place]], next);
  }
}
