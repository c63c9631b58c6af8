package takt.solver.open;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.chocosolver.solver.variables.IntVar;
import takt.core.Stop;
import takt.engine.RepeatedSearch;

/**
 * Finds the pairs of tasks that a model never puts in one station, whatever constraint is the
 * cause. It puts each task in each of its stations in turn, and sees which others propagation
 * leaves there. Propagation removes no solution, so a pair that is never left together is in none.
 */
final class ApartTasks {
  private final IntVar[] station;

  private ApartTasks(IntVar[] station) {
    this.station = station;
  }

  /** The pairs of a fresh model. If the work is stopped, those that are sure by then. */
  static List<int[]> in(
      RepeatedSearch<?> search, RepeatedSearch.Restriction limit, IntVar[] station, Stop stop) {
    List<int[]> pairs = new ArrayList<>();
    search.atRoot(limit, () -> new ApartTasks(station).collect(search, pairs, stop));
    return pairs;
  }

  private void collect(RepeatedSearch<?> search, List<int[]> pairs, Stop stop) {
    for (int task = 0; task < station.length; task++) {
      int one = task;
      BitSet suspects = laterTasksWithACommonStation(task);
      for (int number : station[task].stream().toArray()) {
        if (stop.requested()) {
          return;
        }
        if (!suspects.isEmpty()) {
          search.supposing(station[task], number, () -> clearThoseLeft(suspects, number));
        }
      }
      suspects.stream().forEach(other -> pairs.add(new int[] {one, other}));
    }
  }

  private BitSet laterTasksWithACommonStation(int task) {
    BitSet tasks = new BitSet();
    IntStream.range(task + 1, station.length)
        .filter(
            other ->
                station[other].getLB() <= station[task].getUB()
                    && station[task].getLB() <= station[other].getUB())
        .forEach(tasks::set);
    return tasks;
  }

  private void clearThoseLeft(BitSet open, int number) {
    for (int other = open.nextSetBit(0); other >= 0; other = open.nextSetBit(other + 1)) {
      open.set(other, !station[other].contains(number));
    }
  }
}
