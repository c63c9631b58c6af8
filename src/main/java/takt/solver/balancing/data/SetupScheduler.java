package takt.solver.balancing.data;

/**
 * Orders a station for the least setup time, which is its cost. The search is a branch and bound on
 * the round trip through the tasks. It takes off each forward setup the least into its later task
 * and then the least out of its earlier one, since every order pays those.
 */
final class SetupScheduler extends StationScheduler {
  // Partial orders are remembered for stations of this many tasks, in so many slots.
  private static final int FEWEST_REMEMBERED = 7;
  private static final int MOST_REMEMBERED = 48;
  private static final int SLOT_BITS = 14;

  private static final long NEVER = Long.MAX_VALUE / 4;

  private final SetupTables tables;
  private final int[][] forward;
  private final int[][] backward;

  // By place in the given order.
  private long[] into = new long[0];
  private long[] outOf = new long[0];
  private long[][] reduced = new long[0][];

  private final long[] seenState = new long[1 << SLOT_BITS];
  private final long[] seenCost = new long[1 << SLOT_BITS];
  private final long[] seenIn = new long[1 << SLOT_BITS];

  /** Numbers the searches from one first task, which share what is remembered. */
  private long round;

  private int first;
  private long leastReturn;

  SetupScheduler(GeneralData data) {
    super(data.graph());
    tables = SetupTables.of(data.instance());
    forward = data.instance().setups().forward();
    backward = data.instance().setups().backward();
  }

  @Override
  public boolean isMonotone() {
    return tables.isTriangular();
  }

  @Override
  public boolean addsToTimes() {
    return true;
  }

  @Override
  public long cost(int[] order, int count) {
    long cost = backward[taskOf(order[count - 1])][taskOf(order[0])];
    for (int place = 1; place < count; place++) {
      cost += forward[taskOf(order[place - 1])][taskOf(order[place])];
    }
    return cost;
  }

  @Override
  public long insert(int[] order, int count, int added, int[] longer) {
    int best = 0;
    long least = NEVER;
    int latest = latestPlace(order, count, added);
    for (int place = earliestPlace(order, count, added); place <= latest && count > 0; place++) {
      int before = taskOf(order[place == 0 ? count - 1 : place - 1]);
      int after = taskOf(order[place == count ? 0 : place]);
      long detour =
          (long) (place == 0 ? backward : forward)[before][added]
              + (place == count ? backward : forward)[added][after]
              - (place == 0 || place == count ? backward : forward)[before][after];
      if (detour < least) {
        least = detour;
        best = place;
      }
    }
    steps += 2 + count / 2;
    splice(order, count, best, entry(added, 0), longer);
    return cost(longer, count + 1);
  }

  @Override
  boolean explore() {
    long shares = reduce();
    for (first = 0; first < size; first++) {
      if (isNext(first, 0)) {
        round++;
        leastReturn = NEVER;
        for (int last = 0; last < size; last++) {
          if (successors[last].length == 0 && (last != first || size == 1)) {
            leastReturn = Math.min(leastReturn, returnFrom(last));
          }
        }
        if (visit(first, 0, shares - into[first], 0)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Fills the table of reduced setups, and returns all that was taken off. */
  private long reduce() {
    if (into.length < size) {
      into = new long[size];
      outOf = new long[size];
      reduced = new long[size][size];
    }
    long total = 0;
    for (int to = 0; to < size; to++) {
      long least = NEVER;
      for (int from = 0; from < size; from++) {
        reduced[from][to] =
            tables.canFollow(task[from], task[to]) ? forward[task[from]][task[to]] : 2 * NEVER;
        least = Math.min(least, reduced[from][to]);
      }
      into[to] = least == NEVER ? 0 : least;
      total += into[to];
    }
    for (int from = 0; from < size; from++) {
      long least = NEVER;
      for (int to = 0; to < size; to++) {
        least = Math.min(least, reduced[from][to] - into[to]);
      }
      outOf[from] = least == NEVER ? 0 : least;
      total += outOf[from];
      for (int to = 0; to < size; to++) {
        reduced[from][to] -= into[to] + outOf[from];
      }
    }
    steps += (long) size * size / 2;
    return total;
  }

  private long returnFrom(int last) {
    return backward[task[last]][task[first]] - outOf[last];
  }

  /** Does the task at a place next, and then tries the others by rising setup. */
  private boolean visit(int place, int depth, long cost, long doneBefore) {
    long done = doneBefore | 1L << place;
    path[depth] = entry(task[place], 0);
    if (depth == size - 1) {
      return cost + returnFrom(place) <= allowed;
    }
    if (cost + leastReturn > allowed || wasReached(done, place, cost) || !enter()) {
      return false;
    }
    take(place);
    boolean found = false;
    for (int next = cheapestAfter(place, -1, depth + 1);
        !found && next >= 0 && cost + reduced[place][next] + leastReturn <= allowed;
        next = cheapestAfter(place, next, depth + 1)) {
      found = visit(next, depth + 1, cost + reduced[place][next], done);
    }
    putBack(place);
    return found;
  }

  /** The task that can come next and follows the one that was tried, by setup and then by place. */
  private int cheapestAfter(int place, int tried, int depth) {
    long[] setup = reduced[place];
    int best = -1;
    for (int next = 0; next < size; next++) {
      if (isNext(next, depth)
          && (tried < 0
              || setup[next] > setup[tried]
              || (setup[next] == setup[tried] && next > tried))
          && (best < 0 || setup[next] < setup[best])) {
        best = next;
      }
    }
    return best;
  }

  /** The same tasks with the same first and last one have failed already at no more cost. */
  private boolean wasReached(long done, int last, long cost) {
    if (size < FEWEST_REMEMBERED || size > MOST_REMEMBERED) {
      return false;
    }
    long state = done | (long) last << MOST_REMEMBERED;
    int slot = (int) ((state * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - SLOT_BITS));
    if (seenIn[slot] == round && seenState[slot] == state && seenCost[slot] <= cost) {
      return true;
    }
    seenIn[slot] = round;
    seenState[slot] = state;
    seenCost[slot] = cost;
    return false;
  }
}
