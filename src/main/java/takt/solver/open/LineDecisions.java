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
import java.util.stream.Stream;
import org.chocosolver.solver.variables.IntVar;
import takt.spec.Units;

/**
 * The station of each task, counted from 1, and what else a general line decides about it.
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
    ToLongFunction<int[]> tieBreaker,
    Features features)
    implements Decisions {
  /**
   * The further decisions, each by task, and empty where the line lacks that feature.
   *
   * @param sides the names of the values of {@code sideOf}
   * @param workers the same for {@code workerOf}
   * @param placeOf the order of work within a station, from 0
   */
  public record Features(
      List<String> sides,
      List<IntVar> sideOf,
      List<String> workers,
      List<IntVar> workerOf,
      List<IntVar> placeOf) {
    public static final Features NONE =
        new Features(List.of(), List.of(), List.of(), List.of(), List.of());
  }

  @Override
  public IntVar[] variables() {
    return Stream.of(stationOf, features.sideOf(), features.workerOf(), features.placeOf())
        .flatMap(List::stream)
        .toArray(IntVar[]::new);
  }

  /** The tasks of a few stretches of stations. */
  @Override
  public BitSet fragment(int[] values, int around, int size, Random random) {
    int tasks = stationOf.size();
    int used = Arrays.stream(values, 0, tasks).max().orElseThrow();
    int count = (int) Math.max(2, (long) size * used / values.length);
    BitSet stretches = Stretches.around(values[around % tasks] - 1, count, used, random);
    BitSet freed = new BitSet();
    IntStream.range(0, values.length)
        .filter(decision -> stretches.get(values[decision % tasks] - 1))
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
    Arrays.stream(values, 0, stationOf.size()).forEach(used::set);
    int empty = used.previousClearBit(used.length() - 1);
    return empty < 1
        ? Optional.empty()
        : Optional.of(
            IntStream.range(0, values.length)
                .map(
                    at -> at < stationOf.size() && values[at] > empty ? values[at] - 1 : values[at])
                .toArray());
  }
}
