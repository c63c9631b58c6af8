package takt.solver.balancing.data;

import java.util.Arrays;
import takt.spec.balancing.Models;
import takt.spec.balancing.Side;

/**
 * Shares a station's tasks between its two operators and orders them. The cost is the station's
 * need. The search appends one task at a time, and gives up once the time that is left cannot hold
 * the tasks that are left.
 */
public final class SideScheduler extends StationScheduler {
  private final Models models;
  private final int modelCount;
  private final Side[] sides;

  // By place in an order and by model: when a task ends, and the longest path that starts with it.
  private long[][] end = new long[0][];
  private long[][] tail = new long[0][];

  // By side and model: when its operator is free, and the work left that only they can do.
  private final long[][] free;
  private final long[][] bound;
  private final long[] workLeft;
  private final long[] scratch;

  // By depth of the search.
  private long[][] freeBefore = new long[0][];
  private long[][] choices = new long[0][];

  private int[] given = new int[0];

  SideScheduler(GeneralData data) {
    super(data.graph());
    models = data.instance().models();
    modelCount = models.count();
    sides = data.instance().sides().toArray(Side[]::new);
    free = new long[2][modelCount];
    bound = new long[2][modelCount];
    workLeft = new long[modelCount];
    scratch = new long[modelCount];
  }

  /** From now on a task may use only these sides. */
  public void restrict(int restricted, Side side) {
    sides[restricted] = side;
  }

  /** A side whose operator alone can do these tasks within a need, or -1. */
  public int singleSide(int[] order, int count, long most) {
    Arrays.fill(scratch, 0);
    boolean left = true;
    boolean right = true;
    for (int place = 0; place < count; place++) {
      int own = taskOf(order[place]);
      left &= sides[own].allows(0);
      right &= sides[own].allows(1);
      add(scratch, own, 1);
    }
    return models.need(scratch) > most || !(left || right) ? -1 : left ? 0 : 1;
  }

  @Override
  public boolean isMonotone() {
    return true;
  }

  @Override
  public boolean addsToTimes() {
    return false;
  }

  @Override
  public long cost(int[] order, int count) {
    reserve(count);
    index(order, count);
    clear(free);
    for (int place = 0; place < count; place++) {
      append(order, count, place, sideOf(order[place]));
    }
    steps += (long) count * modelCount;
    return Math.max(models.need(free[0]), models.need(free[1]));
  }

  /** Takes the place and the side where the longest path through the new task is the shortest. */
  @Override
  public long insert(int[] order, int count, int added, int[] longer) {
    cost(order, count);
    findTails(order, count, true);
    int earliest = earliestPlace(order, count, added);
    int latest = latestPlace(order, count, added);
    long shortest = Long.MAX_VALUE;
    for (int side = 0; side < 2; side++) {
      int before = -1;
      for (int after = 0; after <= count && sides[added].allows(side); after++) {
        if (after == count || sideOf(order[after]) == side) {
          int place = Math.max(earliest, before + 1);
          long length =
              place <= Math.min(latest, after)
                  ? pathThrough(order, count, added, before, after)
                  : Long.MAX_VALUE;
          if (length < shortest) {
            shortest = length;
            splice(order, count, place, entry(added, side), longer);
          }
          before = after;
        }
      }
    }
    return cost(longer, count + 1);
  }

  /** The sum over the models of that path, for a task between two places of one side. */
  private long pathThrough(int[] order, int count, int added, int before, int after) {
    long length = 0;
    for (int model = 0; model < modelCount; model++) {
      length +=
          Math.max(
                  before < 0 ? 0 : end[before][model],
                  latest(end, graph.predecessors(added), order, count, model))
              + Math.max(
                  after == count ? 0 : tail[after][model],
                  latest(tail, graph.successors(added), order, count, model));
    }
    steps += modelCount;
    return length;
  }

  @Override
  boolean explore() {
    reserve(size);
    clear(free);
    clear(bound);
    Arrays.fill(workLeft, 0);
    for (int place = 0; place < size; place++) {
      given[place] = entry(task[place], 0);
      countWork(task[place], 1);
    }
    findTails(given, size, false);
    return extend(0, -1);
  }

  private boolean extend(int depth, int previous) {
    if (!leavesTime()) {
      return false;
    }
    if (depth == size || !enter()) {
      return depth == size;
    }
    int count = listChoices(depth, previous);
    for (int index = 0; index < count; index++) {
      int choice = (int) (choices[depth][index] & 0xffff);
      int place = taskOf(choice);
      int side = sideOf(choice);
      System.arraycopy(free[side], 0, freeBefore[depth], 0, modelCount);
      append(given, size, place, side);
      path[depth] = entry(task[place], side);
      take(place);
      countWork(task[place], -1);
      if (tailFits(place) && extend(depth + 1, choice)) {
        return true;
      }
      countWork(task[place], 1);
      putBack(place);
      System.arraycopy(freeBefore[depth], 0, free[side], 0, modelCount);
    }
    return false;
  }

  /**
   * Lists the next task's places and sides that must be tried, by their latest start, each in the
   * low bits of its key.
   *
   * <p>With one model, take the choice that ends first (Giffler and Thompson 1960). If in some
   * schedule the next task on its side starts no earlier than that end, the choice can be moved
   * before it and delays nothing. So only it and those of its side that start before its end are
   * needed.
   *
   * <p>With several models, a left task that follows a right one without waiting for it gives the
   * same lists as the other way round.
   */
  private int listChoices(int depth, int previous) {
    int first = modelCount == 1 && depth >= fixed ? firstToEnd(depth) : -1;
    long firstEnd =
        first < 0 ? 0 : start(taskOf(first), sideOf(first)) + models.times(0)[task[taskOf(first)]];
    boolean afterRight = modelCount > 1 && depth > fixed && sideOf(previous) == 1;
    choices[depth] = choices[depth].length < 2 * size ? new long[2 * size] : choices[depth];
    int count = 0;
    for (int place = 0; place < size; place++) {
      for (int side = 0; side < 2 && isNext(place, depth); side++) {
        boolean needed =
            first >= 0
                ? side == sideOf(first) && (place == taskOf(first) || start(place, side) < firstEnd)
                : !afterRight || side == 1 || graph.precedes(task[taskOf(previous)], task[place]);
        if (needed && sides[task[place]].allows(side)) {
          choices[depth][count++] = urgency(place, side) << 16 | entry(place, side);
        }
      }
    }
    Arrays.sort(choices[depth], 0, count);
    return count;
  }

  /** Lower for a task that makes nobody wait, holds up much, and has no other side. */
  private long urgency(int place, int side) {
    long own = sides[task[place]] == Side.EITHER ? 0 : bound[side][0];
    return 4 * start(place, side) - tail[place][0] - own;
  }

  private int firstToEnd(int depth) {
    int first = -1;
    long earliest = Long.MAX_VALUE;
    for (int place = 0; place < size; place++) {
      for (int side = 0; side < 2 && isNext(place, depth); side++) {
        long ends = start(place, side) + models.times(0)[task[place]];
        if (sides[task[place]].allows(side) && ends < earliest) {
          earliest = ends;
          first = entry(place, side);
        }
      }
    }
    return first;
  }

  /** When the first model could start a task on a side. */
  private long start(int place, int side) {
    return Math.max(free[side][0], latest(end, graph.predecessors(task[place]), given, size, 0));
  }

  /** Each side must still do its own tasks, and the two together all that are left. */
  private boolean leavesTime() {
    for (int side = 0; side < 2; side++) {
      for (int model = 0; model < modelCount; model++) {
        scratch[model] = free[side][model] + bound[side][model];
      }
      if (models.need(scratch) > allowed) {
        return false;
      }
    }
    for (int model = 0; model < modelCount; model++) {
      scratch[model] = free[0][model] + free[1][model] + workLeft[model];
    }
    return models.need(scratch) <= 2 * allowed;
  }

  /** Some operator is busy until the path that starts with a task has ended. */
  private boolean tailFits(int place) {
    for (int model = 0; model < modelCount; model++) {
      long start = end[place][model] - models.times(model)[task[place]];
      if (models.worstFactor() * (start + tail[place][model]) > allowed) {
        return false;
      }
    }
    return true;
  }

  private void append(int[] order, int count, int place, int side) {
    int own = taskOf(order[place]);
    for (int model = 0; model < modelCount; model++) {
      long start =
          Math.max(free[side][model], latest(end, graph.predecessors(own), order, count, model));
      end[place][model] = start + models.times(model)[own];
      free[side][model] = end[place][model];
    }
  }

  /** The paths follow precedence, and with {@code alongSides} each operator's list too. */
  private void findTails(int[] order, int count, boolean alongSides) {
    for (int model = 0; model < modelCount; model++) {
      long[] next = {0, 0};
      for (int place = count - 1; place >= 0; place--) {
        int own = taskOf(order[place]);
        int side = sideOf(order[place]);
        tail[place][model] =
            models.times(model)[own]
                + Math.max(next[side], latest(tail, graph.successors(own), order, count, model));
        next[side] = alongSides ? tail[place][model] : 0;
      }
    }
    steps += (long) count * modelCount;
  }

  /** The largest entry of a table for those of some tasks that are in the order. */
  private long latest(long[][] table, int[] tasks, int[] order, int count, int model) {
    long latest = 0;
    for (int other : tasks) {
      int place = placeIn(order, count, other);
      latest = place < 0 ? latest : Math.max(latest, table[place][model]);
    }
    return latest;
  }

  private void countWork(int own, int sign) {
    add(workLeft, own, sign);
    if (sides[own] != Side.EITHER) {
      add(bound[sides[own] == Side.LEFT ? 0 : 1], own, sign);
    }
  }

  private void add(long[] loads, int own, int sign) {
    for (int model = 0; model < modelCount; model++) {
      loads[model] += (long) sign * models.times(model)[own];
    }
  }

  private static void clear(long[][] bySide) {
    Arrays.fill(bySide[0], 0);
    Arrays.fill(bySide[1], 0);
  }

  private void reserve(int count) {
    if (end.length < count) {
      int room = count + count / 4;
      end = new long[room][modelCount];
      tail = new long[room][modelCount];
      freeBefore = new long[room][modelCount];
      choices = new long[room][0];
      given = new int[room];
    }
  }
}
