package takt.solver.flowshop.data;

import java.util.Arrays;
import java.util.stream.IntStream;
import takt.spec.flowshop.FlowShopInstance;
import takt.spec.sequence.Mix;

/**
 * A flow shop, or a stretch of an order, in numbers. A head says when the units before have left
 * each station. A tail says how long the units after need once they may enter each station. The
 * makespan is the largest sum of the two at any station.
 */
public final class Shop {
  public final Mix mix;
  public final int stations;
  public final boolean blocking;
  public final int[][] times;
  public final int[] head;
  public final int[] tail;

  public Shop(FlowShopInstance instance) {
    this(
        instance.mix(),
        instance.blocking(),
        instance.times().table(),
        new int[instance.times().stations().size()],
        new int[instance.times().stations().size()]);
  }

  private Shop(Mix mix, boolean blocking, int[][] times, int[] head, int[] tail) {
    this.mix = mix;
    this.blocking = blocking;
    this.times = times;
    this.head = head;
    this.tail = tail;
    stations = head.length;
  }

  /**
   * The line run backwards, on which every order has the makespan of its reverse. A frozen start
   * would have to become a frozen end, so the shop must have none.
   */
  public Shop reversed() {
    return new Shop(
        mix,
        blocking,
        Arrays.stream(times).map(Mix::reversed).toArray(int[][]::new),
        Mix.reversed(tail),
        Mix.reversed(head));
  }

  /**
   * The units after the frozen start, behind its head, and with no quota. A shop has a unit, so the
   * last one stays even if it is frozen.
   */
  public Shop afterFrozen() {
    int[] frozen = mix.frozenOrder();
    int length = Math.min(frozen.length, mix.units() - 1);
    int[] left = mix.demands();
    Arrays.stream(frozen, 0, length).forEach(model -> left[model]--);
    return new Shop(Mix.of(left), blocking, times, headOf(frozen, length), tail);
  }

  /** The positions of a stretch as single jobs, between the units before and after. No quota. */
  public Shop stretch(int[] order, int from, int to) {
    int[][] jobs =
        Arrays.stream(order, from, to).mapToObj(model -> times[model]).toArray(int[][]::new);
    return new Shop(
        Mix.of(Arrays.stream(jobs).mapToInt(job -> 1).toArray()),
        blocking,
        jobs,
        headOf(order, from),
        tailOf(order, to));
  }

  /** The head after the first {@code length} units. */
  public int[] headOf(int[] order, int length) {
    int[] result = head.clone();
    for (int position = 0; position < length; position++) {
      advance(order[position], result, result);
    }
    return result;
  }

  /** The tail of the units from a position on. */
  public int[] tailOf(int[] order, int from) {
    int[] result = tail.clone();
    for (int position = order.length - 1; position >= from; position--) {
      retreat(order[position], result, result);
    }
    return result;
  }

  public int makespan(int[] order) {
    return join(headOf(order, order.length), tail);
  }

  public static int join(int[] head, int[] tail) {
    int makespan = 0;
    for (int k = 0; k < head.length; k++) {
      makespan = Math.max(makespan, head[k] + tail[k]);
    }
    return makespan;
  }

  /** Compares two heads. No unit is ever the later for finding a station free sooner. */
  public static boolean noLater(long[] states, int one, int other, int stations) {
    for (int k = stations - 1; k >= 0; k--) {
      if (states[one + k] > states[other + k]) {
        return false;
      }
    }
    return true;
  }

  /** The head after one more unit; the two arrays may be the same. */
  public void advance(int model, int[] before, int[] after) {
    int[] time = times[model];
    int last = stations - 1;
    int now = before[0];
    if (blocking) {
      for (int k = 0; k < last; k++) {
        now = Math.max(now + time[k], before[k + 1]);
        after[k] = now;
      }
      after[last] = now + time[last];
    } else {
      for (int k = 0; k <= last; k++) {
        now = Math.max(now, before[k]) + time[k];
        after[k] = now;
      }
    }
  }

  /** The tail with one more unit in front; the two arrays may be the same. */
  public void retreat(int model, int[] after, int[] before) {
    int[] time = times[model];
    int need = after[stations - 1];
    if (blocking) {
      for (int k = stations - 1; k > 0; k--) {
        need = Math.max(need + time[k], after[k - 1]);
        before[k] = need;
      }
      before[0] = need + time[0];
    } else {
      for (int k = stations - 1; k >= 0; k--) {
        need = Math.max(need, after[k]) + time[k];
        before[k] = need;
      }
    }
  }

  /** A model's time from one station up to, but not including, another. */
  public int span(int model, int from, int to) {
    return Arrays.stream(times[model], from, to).sum();
  }

  public int load(int station) {
    return mix.built().map(model -> mix.demand(model) * times[model][station]).sum();
  }

  public int work() {
    return IntStream.range(0, stations).map(this::load).sum();
  }

  /** How much a unit's time typically differs from its station's mean. */
  public double spread() {
    double total = 0;
    for (int k = 0; k < stations; k++) {
      double mean = (double) load(k) / mix.units();
      for (int model = 0; model < times.length; model++) {
        total += mix.demand(model) * Math.abs(times[model][k] - mean);
      }
    }
    return total / stations / mix.units();
  }
}
