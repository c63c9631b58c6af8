package takt.solver.open;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.chocosolver.solver.variables.IntVar;
import takt.spec.Units;

/**
 * The station of each task, counted from 1.
 *
 * @param stations how many the line may have
 * @param load the load of a station, counted from 1
 * @param totals for an amount per task, its total in each station
 */
public record LineDecisions(
    List<String> tasks,
    List<IntVar> stationOf,
    int stations,
    IntFunction<IntVar> load,
    Function<int[], List<IntVar>> totals,
    Units units,
    ToLongFunction<int[]> tieBreaker)
    implements Decisions {
  @Override
  public IntVar[] variables() {
    return stationOf.toArray(IntVar[]::new);
  }

  /** The tasks of a few stretches of stations. */
  @Override
  public BitSet fragment(int[] values, int around, int size, Random random) {
    int used = Arrays.stream(values).max().orElseThrow();
    int count = (int) Math.max(2, (long) size * used / values.length);
    BitSet stretches = Stretches.around(values[around] - 1, count, used, random);
    BitSet freed = new BitSet();
    IntStream.range(0, values.length)
        .filter(task -> stretches.get(values[task] - 1))
        .forEach(freed::set);
    return freed;
  }

  @Override
  public long tieBreak(int[] values) {
    return tieBreaker.applyAsLong(values);
  }

  /**
   * The line without its last empty station, which LNS would take many steps to move to the end.
   */
  @Override
  public Optional<int[]> shortcut(int[] values) {
    BitSet used = new BitSet();
    Arrays.stream(values).forEach(used::set);
    int empty = used.previousClearBit(used.length() - 1);
    return empty < 1
        ? Optional.empty()
        : Optional.of(
            Arrays.stream(values)
                .map(station -> station > empty ? station - 1 : station)
                .toArray());
  }
}
