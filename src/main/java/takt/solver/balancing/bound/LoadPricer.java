package takt.solver.balancing.bound;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import takt.search.Bits;
import takt.search.Effort;
import takt.solver.balancing.data.CostAlbpData;
import takt.solver.balancing.data.PrecedenceGraph;
import takt.solver.balancing.data.Ranking;
import takt.spec.balancing.CostAlbpInstance;

/**
 * Finds the loads whose tasks' prices most exceed the cost of their resources, by branch and bound.
 * A load holds every task that lies between two of its members, as any station does. One per
 * thread.
 */
final class LoadPricer {
  private static final int MAX_KEPT = 30;
  private static final int MAX_RESOURCES_BY_SETS = 6;

  /**
   * Loads above the threshold, and the best value or the threshold; if {@code complete}, no load
   * exceeds it.
   */
  record Priced(List<int[]> loads, double most, boolean complete) {}

  private final CostAlbpData instance;
  private final PrecedenceGraph graph;
  private final int[][] time;
  private final int[] capacity;
  private final int dimensions;

  /** By task: the tasks that can share a station with it. */
  private final long[][] partners;

  // By depth: the load, all that precedes and follows it, its room, and the tasks that may still
  // join it, best first.
  private final long[][] load;
  private final long[][] before;
  private final long[][] after;
  private final int[][] room;
  private final int[][] choices;
  private final long[] excluded;
  private final double[] size;
  private final double[] mix;
  private final Deque<int[]> found = new ArrayDeque<>();
  private double[] price = new double[0];
  private double[] resourceCost = new double[0];
  private double best;
  private boolean cut;
  private long stepsLeft;

  LoadPricer(CostAlbpData instance) {
    this.instance = instance;
    graph = instance.graph();
    time = instance.models().stream().map(CostAlbpInstance.Product::times).toArray(int[][]::new);
    capacity = instance.models().stream().mapToInt(CostAlbpData::usefulCycle).toArray();
    dimensions = time.length;
    int tasks = graph.size();
    int words = Bits.words(tasks);
    load = new long[tasks + 2][words];
    before = new long[tasks + 2][words];
    after = new long[tasks + 2][words];
    room = new int[tasks + 2][dimensions];
    room[0] = capacity.clone();
    choices = new int[tasks + 2][tasks];
    excluded = new long[words];
    size = new double[tasks];
    mix = new double[dimensions];
    partners = new long[tasks][words];
    for (int task = 0; task < tasks; task++) {
      boolean fits = join(0, task);
      for (int other = 0; other < tasks; other++) {
        Bits.put(partners[task], other, fits && other != task && join(1, other));
      }
    }
  }

  /**
   * Looks for varied loads above the threshold: each first task gets a share of the steps. Prices
   * may not be negative.
   */
  Priced sample(
      double[] taskPrices, double[] resourceCosts, double threshold, long steps, Effort effort) {
    int[] order = start(taskPrices, resourceCosts);
    System.arraycopy(order, 0, choices[0], 0, order.length);
    List<int[]> loads = new ArrayList<>();
    double most = threshold;
    long left = steps;
    for (int index = 0; index < order.length; index++) {
      long share = left / Math.min(16, order.length - index);
      stepsLeft = share;
      best = loads.size() < MAX_KEPT ? threshold : most;
      branch(0, index, order.length, 0);
      left -= share - Math.max(0, stepsLeft);
      Bits.set(excluded, order[index]);
      loads.addAll(found.stream().skip(Math.max(0, found.size() - 2)).toList());
      most = Math.max(most, best);
      found.clear();
    }
    effort.spend(steps - left);
    return new Priced(loads, most, !cut);
  }

  /**
   * Looks for the best load. With few resources it tries each set of them in turn, under which the
   * bounds are much tighter.
   */
  Priced maximise(
      double[] taskPrices, double[] resourceCosts, double threshold, long steps, Effort effort) {
    int[] order = start(taskPrices, resourceCosts);
    best = threshold;
    stepsLeft = steps;
    boolean bySets = resourceCosts.length <= MAX_RESOURCES_BY_SETS;
    for (long equipment = bySets ? (1L << resourceCosts.length) - 1 : 0;
        equipment >= 0 && !cut;
        equipment--) {
      for (int task = 0; task < size.length; task++) {
        Bits.put(excluded, task, bySets && (instance.needs(task) & ~equipment) != 0);
      }
      int[] allowed = Arrays.stream(order).filter(task -> !Bits.has(excluded, task)).toArray();
      System.arraycopy(allowed, 0, choices[0], 0, allowed.length);
      extend(0, allowed.length, equipment, -costOf(equipment));
    }
    effort.spend(steps - stepsLeft);
    return new Priced(List.copyOf(found), best, !cut);
  }

  /** The tasks with a price, by falling price per size. */
  private int[] start(double[] taskPrices, double[] resourceCosts) {
    price = taskPrices;
    resourceCost = resourceCosts;
    chooseMix();
    found.clear();
    cut = false;
    Arrays.fill(excluded, 0);
    return Ranking.falling(
        IntStream.range(0, size.length).filter(task -> price[task] > 0),
        task -> price[task] / size[task]);
  }

  /**
   * A surrogate size: the models' times, mixed so as to follow the prices as closely as they can.
   */
  private void chooseMix() {
    Arrays.setAll(mix, dimension -> 1.0 / capacity[dimension]);
    for (int round = 0; round < 20; round++) {
      Arrays.setAll(size, task -> mixed(task) + 1e-12);
      for (int dimension = 0; dimension < dimensions; dimension++) {
        double wanted = 1e-9;
        double total = 1e-9;
        for (int task = 0; task < size.length; task++) {
          wanted += time[dimension][task] * price[task] / size[task];
          total += time[dimension][task];
        }
        mix[dimension] *= wanted / total;
      }
    }
    Arrays.setAll(size, task -> mixed(task) + 1e-12);
  }

  private double mixed(int task) {
    double mixed = 0;
    for (int dimension = 0; dimension < dimensions; dimension++) {
      mixed += mix[dimension] * time[dimension][task];
    }
    return mixed;
  }

  /**
   * Searches the loads that add the choice at {@code index}, and none before it, to the load of
   * this depth.
   */
  private void branch(int depth, int index, int count, long equipment) {
    int task = choices[depth][index];
    stepsLeft -= 8;
    if (Bits.has(load[depth], task) || !join(depth, task)) {
      return;
    }
    double value = 0;
    long needs = equipment;
    for (int member = Bits.next(load[depth + 1], 0);
        member >= 0;
        member = Bits.next(load[depth + 1], member + 1)) {
      value += price[member];
      needs |= instance.needs(member);
    }
    value -= costOf(needs);
    if (value > best) {
      best = value;
      found.add(Bits.members(load[depth + 1]));
    }
    extend(depth + 1, filter(depth, index, count), needs, value);
  }

  private void extend(int depth, int count, long equipment, double value) {
    int index = 0;
    for (; index < count; index++) {
      if (value + fractional(depth, index, count, equipment) <= best) {
        break;
      }
      if (stepsLeft < 0) {
        cut = true;
        break;
      }
      branch(depth, index, count, equipment);
      Bits.put(excluded, choices[depth][index], !Bits.has(load[depth], choices[depth][index]));
    }
    while (--index >= 0) {
      Bits.clear(excluded, choices[depth][index]);
    }
  }

  /** The later choices that fit beside the new load. */
  private int filter(int depth, int index, int count) {
    int task = choices[depth][index];
    int kept = 0;
    for (int later = index + 1; later < count; later++) {
      int other = choices[depth][later];
      if (Bits.has(partners[task], other)
          && !Bits.has(load[depth + 1], other)
          && fits(other, room[depth + 1])) {
        choices[depth + 1][kept++] = other;
      }
    }
    stepsLeft -= (count - index) / 2;
    return kept;
  }

  /**
   * The most that the choices from one on can add, were they divisible and their sizes one. Either
   * none of them needs a new resource, or at least the cheapest new one is paid for.
   */
  private double fractional(int depth, int from, int count, long equipment) {
    double space = 1e-9;
    for (int dimension = 0; dimension < dimensions; dimension++) {
      space += mix[dimension] * room[depth][dimension];
    }
    double anySpace = space;
    double any = 0;
    double equipped = 0;
    long missing = 0;
    int index = from;
    for (; index < count && space > 0; index++) {
      int task = choices[depth][index];
      long lacks = instance.needs(task) & ~equipment;
      missing |= lacks;
      if (anySpace > 0) {
        any += price[task] * Math.min(1, anySpace / size[task]);
        anySpace -= size[task];
      }
      if (lacks == 0 && space > 0) {
        equipped += price[task] * Math.min(1, space / size[task]);
        space -= size[task];
      }
    }
    stepsLeft -= 1 + (index - from) / 2;
    double cheapest = Double.POSITIVE_INFINITY;
    for (; missing != 0; missing &= missing - 1) {
      cheapest = Math.min(cheapest, resourceCost[Long.numberOfTrailingZeros(missing)]);
    }
    return Math.max(equipped, any - cheapest);
  }

  /**
   * Makes the load of the next depth from this one, the task and all between; false if that does
   * not fit or was ruled out.
   */
  private boolean join(int depth, int task) {
    int[] left = room[depth + 1];
    System.arraycopy(room[depth], 0, left, 0, dimensions);
    for (int word = 0; word < excluded.length; word++) {
      long own = word == task >>> 6 ? 1L << task : 0;
      before[depth + 1][word] = before[depth][word] | graph.ancestors(task)[word] | own;
      after[depth + 1][word] = after[depth][word] | graph.descendants(task)[word] | own;
      load[depth + 1][word] = before[depth + 1][word] & after[depth + 1][word];
      if ((load[depth + 1][word] & excluded[word]) != 0) {
        return false;
      }
      for (long added = load[depth + 1][word] & ~load[depth][word];
          added != 0;
          added &= added - 1) {
        int member = (word << 6) + Long.numberOfTrailingZeros(added);
        if (!fits(member, left)) {
          return false;
        }
        for (int dimension = 0; dimension < dimensions; dimension++) {
          left[dimension] -= time[dimension][member];
        }
      }
    }
    return true;
  }

  private boolean fits(int task, int[] left) {
    for (int dimension = 0; dimension < dimensions; dimension++) {
      if (time[dimension][task] > left[dimension]) {
        return false;
      }
    }
    return true;
  }

  private double costOf(long equipment) {
    double cost = 0;
    for (long left = equipment; left != 0; left &= left - 1) {
      cost += resourceCost[Long.numberOfTrailingZeros(left)];
    }
    return cost;
  }
}
