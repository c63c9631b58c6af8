package takt.solver.balancing.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import takt.search.Bits;
import takt.solver.balancing.data.PrecedenceGraph;

/**
 * Finds the dearest load of a worker under prices on the tasks, by branch and bound. A load keeps
 * the worker's time, and holds every task that lies between two of its own. One per thread.
 */
final class WorkerLoads {
  /** After this many nodes a search settles for a bound on the dearest load. */
  private static final int MOST_NODES = 1000;

  /** So many loads of each worker are kept. */
  private static final int RECENT = 48;

  /** With more pairs of tasks than this for all workers, none is ruled out beforehand. */
  private static final long MOST_PAIRS = 2_000_000;

  /** A partial load, and the tasks that may still join it. */
  private static final class Level {
    final long[] members;
    final long[] ancestors;
    final long[] descendants;
    final long[] allowed;

    /** Those of them that fit, by falling price per unit of time. */
    final int[] candidates;

    int count;
    int room;
    long price;

    Level(int tasks) {
      members = new long[Bits.words(tasks)];
      ancestors = members.clone();
      descendants = members.clone();
      allowed = members.clone();
      candidates = new int[tasks];
    }
  }

  private final PrecedenceGraph graph;
  private final int[][] sizes;
  private final int capacity;
  private final int words;

  /** By worker: the tasks that they can do, in the order of the last search. */
  private final int[][] able;

  /** By worker and task: the other tasks that may share a station with it. */
  private final long[][][] compatible;

  /** By worker: the dearest load of the last search. */
  private final long[][] dearest;

  // By worker: the last loads that searches have found, in a ring, and how many they have found.
  private final long[][] recent;
  private final long[] found;

  private final List<Level> levels = new ArrayList<>();

  // The search under way.
  private int worker;
  private int[] size = new int[0];
  private int[] price = new int[0];
  private long best;
  private long unexplored;
  private int nodes;
  private long steps;

  /** The sizes are by worker and task; one above the capacity means that the worker cannot. */
  WorkerLoads(PrecedenceGraph graph, int[][] sizes, int capacity) {
    this.graph = graph;
    this.sizes = sizes;
    this.capacity = capacity;
    int tasks = graph.size();
    words = Bits.words(tasks);
    able =
        Arrays.stream(sizes)
            .map(own -> IntStream.range(0, tasks).filter(task -> own[task] <= capacity).toArray())
            .toArray(int[][]::new);
    long[][] any = Collections.nCopies(tasks, Bits.all(tasks)).toArray(long[][]::new);
    compatible = new long[sizes.length][][];
    Arrays.setAll(
        compatible,
        own -> (long) sizes.length * tasks * tasks > MOST_PAIRS ? any : findCompatible(own));
    dearest = new long[sizes.length][words];
    recent = new long[sizes.length][RECENT * words];
    found = new long[sizes.length];
    levels.add(new Level(tasks));
  }

  /**
   * No load of a worker among the open tasks has a higher price than this. Each price is above 0.
   */
  long mostPrice(int chosen, long[] open, int[] prices) {
    worker = chosen;
    size = sizes[chosen];
    price = prices;
    Level empty = levels.get(0);
    listCandidates(open, empty);
    System.arraycopy(open, 0, empty.allowed, 0, words);
    empty.room = capacity;
    long known = mostKnownPrice(chosen, open, prices);
    best = known;
    unexplored = 0;
    nodes = 0;
    search(0);
    if (best > known) {
      System.arraycopy(
          dearest[worker], 0, recent[worker], (int) (found[worker]++ % RECENT) * words, words);
    }
    return Math.max(best, unexplored);
  }

  /**
   * The price of a worker's dearest load among those that were found lately. What is still open of
   * a load is a load too.
   */
  long mostKnownPrice(int chosen, long[] open, int[] prices) {
    long[] loads = recent[chosen];
    int end = (int) Math.min(found[chosen], RECENT) * words;
    long most = 0;
    int dearestAt = 0;
    for (int at = 0; at < end; at += words) {
      long total = 0;
      for (int word = 0; word < words; word++) {
        for (long left = loads[at + word] & open[word]; left != 0; left &= left - 1) {
          total += prices[(word << 6) + Long.numberOfTrailingZeros(left)];
        }
      }
      if (total > most) {
        most = total;
        dearestAt = at;
      }
    }
    for (int word = 0; word < words; word++) {
      dearest[chosen][word] = loads[dearestAt + word] & open[word];
    }
    steps += end / 3;
    return most;
  }

  /** The dearest load that the last search for a worker has found. */
  long[] dearestLoad(int chosen) {
    return dearest[chosen];
  }

  /** The work done since the last call, in the steps of an {@link takt.search.Effort}. */
  long takeSteps() {
    long spent = steps;
    steps = 0;
    return spent;
  }

  private long[][] findCompatible(int own) {
    int[] time = sizes[own];
    long[][] fits = new long[time.length][words];
    for (int task : able[own]) {
      for (int other : able[own]) {
        long room = (long) capacity - time[task] - time[other];
        if (room >= 0
            && !graph.precedes(other, task)
            && (!graph.precedes(task, other)
                || Bits.sumOfBoth(graph.descendants(task), graph.ancestors(other), time, room)
                    <= room)) {
          Bits.set(fits[task], other);
          Bits.set(fits[other], task);
        }
      }
    }
    return fits;
  }

  /**
   * An insertion sort is quick here, as prices change little. The open tasks keep their new order
   * for the next time.
   */
  private void listCandidates(long[] open, Level level) {
    int[] sorted = level.candidates;
    int[] order = able[worker];
    int count = 0;
    for (int task : order) {
      if (Bits.has(open, task)) {
        int at = count++;
        for (;
            at > 0
                && (long) price[task] * size[sorted[at - 1]]
                    > (long) price[sorted[at - 1]] * size[task];
            at--) {
          sorted[at] = sorted[at - 1];
        }
        sorted[at] = task;
      }
    }
    level.count = count;
    int next = 0;
    for (int at = 0; next < count; at++) {
      order[at] = Bits.has(open, order[at]) ? sorted[next++] : order[at];
    }
    steps += order.length;
  }

  private void search(int depth) {
    Level level = levels.get(depth);
    if (level.price > best) {
      best = level.price;
      System.arraycopy(level.members, 0, dearest[worker], 0, words);
    }
    if (levels.size() == depth + 1) {
      levels.add(new Level(size.length));
    }
    Level next = levels.get(depth + 1);
    for (int at = 0; at < level.count; at++) {
      long bound = bound(level, at);
      if (bound <= best) {
        return;
      }
      if (++nodes > MOST_NODES) {
        unexplored = Math.max(unexplored, bound);
        return;
      }
      if (join(level, at, next)) {
        search(depth + 1);
      }
      Bits.clear(level.allowed, level.candidates[at]);
    }
  }

  /**
   * Dantzig's bound: the best candidates from a place on, and a part of the first that does not
   * fit.
   */
  private long bound(Level level, int from) {
    long total = level.price;
    int room = level.room;
    for (int at = from; at < level.count; at++) {
      int task = level.candidates[at];
      if (size[task] > room) {
        return total + (long) price[task] * room / size[task];
      }
      room -= size[task];
      total += price[task];
    }
    return total;
  }

  /** Adds a candidate and what then lies within the load; false if that is not possible. */
  private boolean join(Level level, int at, Level next) {
    int task = level.candidates[at];
    long[] ancestors = graph.ancestors(task);
    long[] descendants = graph.descendants(task);
    steps += 4;
    for (int word = 0; word < words; word++) {
      next.ancestors[word] = level.ancestors[word] | ancestors[word];
      next.descendants[word] = level.descendants[word] | descendants[word];
      next.members[word] = level.members[word] | (next.ancestors[word] & next.descendants[word]);
      if ((next.members[word] & ~level.members[word] & ~level.allowed[word]) != 0) {
        return false;
      }
      next.allowed[word] = level.allowed[word];
    }
    Bits.set(next.members, task);
    next.room = level.room;
    next.price = level.price;
    for (int word = 0; word < words; word++) {
      for (long added = next.members[word] & ~level.members[word]; added != 0; added &= added - 1) {
        if (!count((word << 6) + Long.numberOfTrailingZeros(added), next)) {
          return false;
        }
      }
    }
    next.count = 0;
    for (int later = at + 1; later < level.count; later++) {
      int other = level.candidates[later];
      next.candidates[next.count] = other;
      next.count += size[other] <= next.room && Bits.has(next.allowed, other) ? 1 : 0;
    }
    steps += (level.count - at) / 4;
    return true;
  }

  private boolean count(int task, Level level) {
    level.room -= size[task];
    level.price += price[task];
    long[] fits = compatible[worker][task];
    for (int word = 0; word < words; word++) {
      level.allowed[word] &= fits[word];
    }
    Bits.clear(level.allowed, task);
    return level.room >= 0;
  }
}
