package takt.solver.flowshop.local;

import java.util.Arrays;
import java.util.stream.IntStream;
import takt.search.BoundedDp;
import takt.solver.flowshop.data.Shop;
import takt.solver.sequence.data.RemainingUnits;

/**
 * A beam for shops without a quota, ranked by the time that stations have lost, less a price for
 * each unit placed. It knows no bound before the last level. All children are scored at once,
 * station by station, in loops that the compiler turns into vector instructions.
 */
final class LostTimeSpace implements BoundedDp.Space {
  private final Shop shop;
  private final int[][] timesAt;

  /** What each model takes off the rank: its work, which is not lost, and its price. */
  private final int[] credit;

  private final RemainingUnits remaining;
  private final int credited;
  private final int heads;
  private final long[] child;
  private final int[] head;
  private final int[] next;
  private final int[] now;
  private final int[] total;

  LostTimeSpace(Shop shop, double[] prices) {
    this.shop = shop;
    int models = shop.times.length;
    timesAt = new int[shop.stations][];
    Arrays.setAll(timesAt, k -> Arrays.stream(shop.times).mapToInt(time -> time[k]).toArray());
    credit = new int[models];
    Arrays.setAll(credit, model -> (int) (shop.span(model, 0, shop.stations) + prices[model]));
    remaining = new RemainingUnits(shop.mix);
    credited = remaining.words();
    heads = credited + 1;
    child = new long[words()];
    head = new int[shop.stations];
    next = new int[shop.stations];
    now = new int[models];
    total = new int[models];
  }

  @Override
  public int depth() {
    return shop.mix.units();
  }

  @Override
  public int keyWords() {
    return credited;
  }

  @Override
  public int words() {
    return heads + shop.stations;
  }

  @Override
  public long start(long[] state) {
    remaining.start(state);
    IntStream.range(0, head.length).forEach(k -> state[heads + k] = shop.head[k]);
    return 0;
  }

  @Override
  public void expand(int level, long[] state, BoundedDp.Children children) {
    for (int k = 0; k < head.length; k++) {
      head[k] = (int) state[heads + k];
    }
    scoreChildren();
    long base = (long) head.length * head[0] - state[credited];
    boolean last = level + 1 == depth();
    long limit = last ? Long.MAX_VALUE : children.rankLimit();
    for (int model = 0; model < total.length; model++) {
      if (base + total[model] < limit && remaining.left(state, model) > 0) {
        shop.advance(model, head, next);
        long makespan = last ? Shop.join(next, shop.tail) : 0;
        if (children.wanted(makespan, last ? makespan : base + total[model])) {
          add(state, model, children);
        }
      }
    }
  }

  @Override
  public boolean dominates(long[] states, int one, int other) {
    return Shop.noLater(states, one + heads, other + heads, shop.stations);
  }

  @Override
  public long stepsPerState() {
    return 30 + total.length * (8L + shop.stations) / 150;
  }

  private void add(long[] state, int model, BoundedDp.Children children) {
    System.arraycopy(state, 0, child, 0, heads);
    remaining.take(child, model);
    child[credited] += credit[model];
    for (int k = 0; k < next.length; k++) {
      child[heads + k] = next[k];
    }
    children.add(child, model);
  }

  /** Sums each child's head, counted from the first station's; an overflow only spoils a rank. */
  private void scoreChildren() {
    Arrays.fill(now, 0);
    for (int model = 0; model < total.length; model++) {
      total[model] = -credit[model];
    }
    for (int k = 0; k < head.length; k++) {
      int free = shop.blocking ? 0 : head[k] - head[0];
      int nextFree = shop.blocking && k + 1 < head.length ? head[k + 1] - head[0] : 0;
      pass(timesAt[k], now, total, free, nextFree);
    }
  }

  /** The larger of two times, by arithmetic that every JVM can vectorise. */
  private static int later(int one, int other) {
    int lead = other - one;
    return other - (lead & (lead >> (Integer.SIZE - 1)));
  }

  private static void pass(int[] times, int[] now, int[] total, int free, int nextFree) {
    for (int model = 0; model < times.length; model++) {
      int leaves = later(later(now[model], free) + times[model], nextFree);
      now[model] = leaves;
      total[model] += leaves;
    }
  }
}
