package takt.solver.balancing.data;

import java.util.List;

/** Pairs of tasks that may not share a station. */
public final class ApartPairs implements LoadCondition {
  private final int[][] partners;

  /** Each pair is two task numbers. */
  public ApartPairs(int tasks, List<int[]> pairs) {
    partners = new int[tasks][0];
    pairs.forEach(pair -> RuleTables.link(pair, partners));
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

  @Override
  public boolean admitsAlways(int task) {
    return partners[task].length == 0;
  }

  @Override
  public boolean canReplace(int task, int other) {
    return admitsAlways(task);
  }
}
