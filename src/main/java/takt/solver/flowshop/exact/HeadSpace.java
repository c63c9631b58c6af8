package takt.solver.flowshop.exact;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import takt.core.PruningRule;
import takt.search.BoundedDp;
import takt.solver.flowshop.bound.LoadCompletionBound;
import takt.solver.flowshop.bound.TailTable;
import takt.solver.flowshop.data.Shop;
import takt.solver.sequence.data.RemainingUnits;

/** The dynamic program of a flow shop. A state is the units left and the head of those placed. */
public final class HeadSpace implements BoundedDp.Space {
  /** What the window keeps. */
  public enum Ranking {
    /** The paper's first variant: the bound, then the last station's time. */
    BOUND,
    /** Its second: the same two the other way round. */
    MAKESPAN,
    /** The bound, then how near the other stations come to it. */
    SLACK
  }

  /**
   * The rules that can be switched off. Those of dominance hold under the quota and a frozen start.
   */
  public enum Rule implements PruningRule {
    /** Of two states with the same units left, the one whose head is nowhere later is kept. */
    STATE_DOMINANCE,
    /** A station counts as free no earlier than any next unit can reach it. */
    ARRIVAL,
    /** A station that cannot decide the makespan counts as busy for as long as that stays true. */
    IDLE_STATIONS,
    /** The least tails come from a table over the count vectors. */
    TAILS;

    @Override
    public boolean isDominance() {
      return this != TAILS;
    }
  }

  private static final int RANK_BITS = 31;

  private final Shop shop;
  private final Ranking ranking;
  private final Set<Rule> off;
  private final @Nullable TailTable table;
  private final long floor;
  private final boolean dropsEqualOnly;
  private final RemainingUnits remaining;
  private final int node;
  private final int heads;
  private final long[] child;
  private final int[] head;
  private final int[] next;
  private final int[] tail;
  private final LoadCompletionBound loadBound;
  private final float nearness;

  /** No order may be shorter than {@code floor}. */
  public HeadSpace(
      Shop shop, Ranking ranking, Set<Rule> off, @Nullable TailTable table, long floor) {
    this.shop = shop;
    this.ranking = ranking;
    this.off = off;
    this.table = off.contains(Rule.TAILS) ? null : table;
    this.floor = floor;
    dropsEqualOnly = off.contains(Rule.STATE_DOMINANCE);
    remaining = new RemainingUnits(shop.mix);
    node = remaining.words();
    heads = node + 1;
    child = new long[words()];
    head = new int[shop.stations];
    next = new int[shop.stations];
    tail = new int[shop.stations];
    loadBound = new LoadCompletionBound(shop);
    nearness = (float) (1e-3 + shop.spread());
  }

  @Override
  public int depth() {
    return shop.mix.units();
  }

  @Override
  public int keyWords() {
    return node;
  }

  @Override
  public int words() {
    return heads + shop.stations;
  }

  @Override
  public long start(long[] state) {
    remaining.start(state);

    IntStream.range(0, head.length).forEach(k -> state[heads + k] = shop.head[k]);
    return floor;
  }

  @Override
  public void expand(int level, long[] state, BoundedDp.Children children) {
    remaining.read(state);
    for (int k = 0; k < head.length; k++) {
      head[k] = (int) state[heads + k];
    }
    loadBound.read(remaining, table == null);
    for (int i = 0, count = remaining.candidates(level); i < count; i++) {
      int model = remaining.candidate(i);
      shop.advance(model, head, next);
      boolean last = level + 1 == depth();
      if (!last && !off.contains(Rule.ARRIVAL)) {
        awaitArrivals();
      }
      int after = table == null ? 0 : table.graph.next((int) state[node], model);
      readTail(model, after, last);
      int bound = (int) Math.max(floor, Shop.join(next, tail));
      if (children.wanted(bound, rank(bound))) {
        System.arraycopy(state, 0, child, 0, node);
        remaining.take(child, model);
        child[node] = after;
        writeHead(after, bound);
        children.add(child, model);
      }
    }
  }

  @Override
  public boolean dominates(long[] states, int one, int other) {
    return dropsEqualOnly
        ? Arrays.equals(states, one, one + words(), states, other, other + words())
        : Shop.noLater(states, one + heads, other + heads, shop.stations);
  }

  @Override
  public long stepsPerState() {
    return 5 + (long) shop.times.length * shop.stations / 3;
  }

  /** The next unit cannot enter a station sooner than this, so the change delays nothing. */
  private void awaitArrivals() {
    for (int k = 1; k < next.length; k++) {
      next[k] = Math.max(next[k], next[k - 1] + loadBound.shortest(k - 1));
    }
  }

  private void readTail(int model, int after, boolean last) {
    if (last) {
      System.arraycopy(shop.tail, 0, tail, 0, tail.length);
    } else if (table == null) {
      loadBound.leastTail(model, tail);
    } else {
      System.arraycopy(table.least, after * tail.length, tail, 0, tail.length);
    }
  }

  /**
   * Every completion takes at least the bound, so lifting a station until its longest tail reaches
   * the bound changes no makespan. It makes states equal where they differ to no effect.
   */
  private void writeHead(int after, int bound) {
    int[] most = table == null || off.contains(Rule.IDLE_STATIONS) ? null : table.most;
    for (int k = 0; k < next.length; k++) {
      child[heads + k] =
          most == null ? next[k] : Math.max(next[k], bound - most[after * next.length + k]);
    }
  }

  private long rank(long bound) {
    return switch (ranking) {
      case BOUND -> bound << RANK_BITS | next[next.length - 1];
      case MAKESPAN -> (long) next[next.length - 1] << RANK_BITS | bound;
      case SLACK -> {
        float crowding = 0;
        for (int k = 0; k < next.length; k++) {
          crowding += nearness / (nearness + (float) (bound - next[k] - tail[k]));
        }
        yield bound << RANK_BITS | (long) (crowding * (1 << 22));
      }
    };
  }
}
