package takt.solver.balancing.data;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Pairs of tasks that may not share a station. */
public final class ApartPairs implements LoadCondition {
  private final int[][] partners;

  /** Each pair is two task numbers. */
  public ApartPairs(int tasks, List<int[]> pairs) {
    partners = new int[tasks][0];
    for (int[] pair : pairs) {
      link(pair[0], pair[1]);
      link(pair[1], pair[0]);
    }
  }

  @Override
  public boolean admits(int task, int[] load, int size) {
    for (int partner : partners[task]) {
      for (int place = 0; place < size; place++) {
        if (load[place] == partner) {
          return false;
        }
      }
    }
    return true;
  }

  /** A task without partners is welcome in any load. */
  @Override
  public boolean canReplace(int task, int other) {
    return partners[task].length == 0;
  }

  private void link(int task, int partner) {
    partners[task] =
        IntStream.concat(Arrays.stream(partners[task]), IntStream.of(partner)).toArray();
  }
}
