package takt.solver.balancing.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import takt.core.Run;
import takt.core.SearchStatus;
import takt.search.Cooling;
import takt.solver.balancing.data.RebalanceData;
import takt.solver.balancing.data.Target;
import takt.spec.balancing.CurrentStations;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.LineRule;
import takt.spec.balancing.MoveLimit;

/**
 * Rebalances by asking the {@link RuledAnnealer} for lines with ever fewer moves. It counts moves
 * whatever they cost. On a line of many stations it is far quicker than a beam, since it works only
 * where a station is overloaded.
 */
public final class MoveDescent {
  /** The share of a round that one annealing may take. */
  private static final double SHARE = 0.25;

  private final Run<RebalanceData, LineBalance> run;
  private final RebalanceData instance;
  private final CurrentStations current;
  private final SplittableRandom random;

  /** The line with the fewest moves so far, or else today's. */
  private int[] line;

  private int fewest = Integer.MAX_VALUE;

  public MoveDescent(Run<RebalanceData, LineBalance> run, SplittableRandom random) {
    this.run = run;
    this.random = random;
    instance = run.instance();
    current = instance.tasks().current();
    line = Arrays.stream(current.stations()).map(station -> Math.max(0, station)).toArray();
  }

  /** It doubles the moves until a line is found, and then takes them away in falling strides. */
  public void round(Cooling.Allowance time) {
    int tasks = line.length;
    for (int moves = 8; fewest > tasks && moves < 4 * tasks && !run.requested(); moves *= 4) {
      fit(moves, time);
    }
    for (int stride = fewest / 2 + 1; fewest <= tasks && stride > 0 && !run.requested(); ) {
      stride = stride <= fewest && fit(fewest - stride, time) ? stride : stride / 2;
    }
  }

  private boolean fit(int moves, Cooling.Allowance time) {
    Target target = instance.target();
    List<LineRule> rules = new ArrayList<>(target.rules());
    rules.add(new MoveLimit(current, moves));
    return RuledAnnealer.fit(target.under(rules), line, time.share(SHARE), random, this::keep)
        == SearchStatus.SOLVED;
  }

  private void keep(int[] stationOf) {
    line = stationOf;
    fewest = (int) current.moved(stationOf).count();
    run.offer(instance.line(stationOf));
  }
}
