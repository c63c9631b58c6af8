package takt.solver.balancing.local;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import takt.core.Engine;
import takt.core.Run;
import takt.engine.Choco;
import takt.search.Cooling;
import takt.search.Lns;
import takt.solver.balancing.data.CostedLine;
import takt.solver.balancing.data.StationRangeFragment;
import takt.spec.balancing.LineBalance;

/**
 * An LNS whose subproblem shares out the tasks of some consecutive stations anew. A state is a
 * station per task.
 */
public abstract class StationRangeNeighbourhoods implements Lns.Neighbourhoods<int[]> {

  /** A subproblem takes about as long as this many moves of an annealing. */
  private static final long MOVES_PER_SUBPROBLEM = 10_000;

  /** The neighbourhoods of a problem whose states are valid lines, each with its cost. */
  abstract static class ByCost extends StationRangeNeighbourhoods {
    private final Run<? extends CostedLine, LineBalance> run;

    ByCost(Run<? extends CostedLine, LineBalance> run) {
      this.run = run;
    }

    @Override
    public final int[] start() {
      return run.bestSolution().orElseThrow().stationOf(run.instance().tasks());
    }

    @Override
    public final long cost(int[] stationOf) {
      return run.instance().cost(stationOf);
    }

    @Override
    public final void reached(int[] stationOf) {
      if (cost(stationOf) < run.bestOr(0)) {
        run.offer(run.instance().line(stationOf));
      }
    }
  }

  /** The stations that a state may use. */
  protected abstract int stations(int[] stationOf);

  /** A station that most needs to change. */
  protected abstract int worstStation(int[] stationOf, Random random);

  protected abstract Lns.Subproblem<int[]> subproblem(
      int[] stationOf, StationRangeFragment range, Random random);

  @Override
  public final List<Lns.Neighbourhood<int[]>> neighbourhoods() {
    return List.of(
        (stationOf, size, random) ->
            around(stationOf, worstStation(stationOf, random), size, random),
        (stationOf, size, random) ->
            around(stationOf, random.nextInt(stations(stationOf)), size, random));
  }

  /** Improves the run's line, if it has one, on Choco if that holds numbers this large. */
  public final void improve(
      Run<?, LineBalance> run, long largest, Cooling cooling, SplittableRandom random) {
    if (run.bestSolution().isPresent() && largest <= Choco.LARGEST_NUMBER / 4) {
      Lns.improve(
          run, this, Engine.CHOCO, random.nextLong(), () -> cooling.spend(MOVES_PER_SUBPROBLEM));
    }
  }

  private Lns.Subproblem<int[]> around(int[] stationOf, int centre, int size, Random random) {
    return subproblem(
        stationOf,
        StationRangeFragment.around(stationOf, stations(stationOf), centre, size, random),
        random);
  }
}
