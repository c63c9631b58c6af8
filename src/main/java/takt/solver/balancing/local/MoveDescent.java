package takt.solver.balancing.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import takt.core.SearchStatus;
import takt.core.Stop;
import takt.search.Cooling;
import takt.solver.balancing.data.Target;
import takt.spec.balancing.CurrentStations;
import takt.spec.balancing.LineRule;
import takt.spec.balancing.MoveLimit;

/**
 * Asks the {@link RuledAnnealer} for lines that meet a target with ever fewer moves, whatever those
 * cost. On a line of many stations it is far quicker than a beam, since it works only where a
 * station is overloaded.
 */
public final class MoveDescent {
  /** The share of a round that one annealing may take. */
  private static final double SHARE = 0.25;

  private static final int FIRST_MOVES = 8;

  private final Target target;
  private final CurrentStations from;
  private final Stop stop;
  private final SplittableRandom random;
  private final Consumer<int[]> lines;

  /** The line with the fewest moves so far, or else the one that they are counted from. */
  private int[] line;

  private int fewest = Integer.MAX_VALUE;

  public MoveDescent(
      Target target,
      CurrentStations from,
      Stop stop,
      SplittableRandom random,
      Consumer<int[]> lines) {
    this.target = target;
    this.from = from;
    this.stop = stop;
    this.random = random;
    this.lines = lines;
    line = IntStream.range(0, target.tasks()).map(task -> Math.max(0, from.of(task))).toArray();
  }

  /**
   * It allows ever more moves until a line is found, and then takes them away in falling strides.
   */
  public void round(Cooling.Allowance time) {
    if (limitsOtherMoves()) {
      RuledAnnealer.fit(target, line, time.share(1), random, this::keep);
      return;
    }
    int tasks = line.length;
    for (int moves = FIRST_MOVES;
        fewest > tasks && moves < FIRST_MOVES * (tasks + 1) && !stop.requested();
        moves *= 4) {
      fit(moves, time);
    }
    for (int stride = fewest / 2 + 1; fewest <= tasks && stride > 0 && !stop.requested(); ) {
      stride = stride <= fewest && fit(fewest - stride, time) ? stride : stride / 2;
    }
  }

  /** The annealer counts the moves from one line only. */
  private boolean limitsOtherMoves() {
    return target.rules().stream()
        .anyMatch(
            rule ->
                rule instanceof MoveLimit limit
                    && !Arrays.equals(limit.current().stations(), from.stations()));
  }

  private boolean fit(int moves, Cooling.Allowance time) {
    List<LineRule> rules = new ArrayList<>(target.rules());
    rules.add(new MoveLimit(from, moves));
    return RuledAnnealer.fit(target.under(rules), line, time.share(SHARE), random, this::keep)
        == SearchStatus.SOLVED;
  }

  private void keep(int[] stationOf) {
    line = stationOf;
    fewest = (int) from.moved(stationOf).count();
    lines.accept(stationOf);
  }
}
