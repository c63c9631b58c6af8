package takt.solver.flowshop.exact;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.core.Portfolio;
import takt.core.PruningRule;
import takt.core.Run;
import takt.core.Workers;
import takt.solver.flowshop.data.SearchedShop;
import takt.solver.flowshop.data.Shop;
import takt.solver.sequence.data.MixRuns;
import takt.spec.flowshop.FlowShopInstance;
import takt.spec.sequence.Mix;
import takt.spec.sequence.Sequence;

/**
 * The exact search of a small blocking shop. It lists the heads of every set of first units and the
 * tails of every set of last units, one size at a time, until the two ends meet. Each end is pruned
 * by the other's least vectors, which get better as that one grows. A step uses all threads.
 *
 * <p>The orders that are still searched are those that beat the run's best, and whose head and tail
 * are listed. If any order beats the best, one of those does: a head is dropped only if it cannot
 * be completed, or for another of the same set that serves every completion as well.
 */
public final class BidirectionalSearch implements Portfolio.Subsolver {
  /** Both rules hold under a frozen start, which the search sees only as the first head. */
  public enum Rule implements PruningRule.Dominance {
    /** Of two heads or tails of one set, the one that is nowhere later is kept. */
    STATE_DOMINANCE,
    /** The units of one model come in a fixed order, since they can change places at no cost. */
    EQUAL_UNITS
  }

  private static final int MOST_UNITS = 22;
  private static final int MEMORY_SHARE = 2;
  private static final int SETS_PER_BATCH = 64;

  /** The least vectors are renewed when there is a head to prune for this many open sets. */
  private static final int SETS_PER_HEAD = 12;

  private final Run<FlowShopInstance, Sequence> run;
  private final SearchedShop searched;
  private final PackedHeads packing;
  private final boolean dropsDominated;

  /** The model of each unit. */
  private final int[] models;

  private final int[][] setsBySize;
  private final OrderEnd front;
  private final OrderEnd back;
  private final AtomicLong bytesLeft;
  private long steps;

  /** For a run that it {@link #takes}. */
  public BidirectionalSearch(Run<FlowShopInstance, Sequence> run, Set<Rule> off) {
    this.run = run;
    searched = new SearchedShop(run.instance(), false);
    if (run.bestSolution().isEmpty()) {
      MixRuns.offer(run, run.instance().mix().levelOrder());
    }
    packing = new PackedHeads(searched.shop, cutoff());
    bytesLeft = new AtomicLong(bytesForHeads(run, searched.shop, packing));
    dropsDominated = !off.contains(Rule.STATE_DOMINANCE);
    models = searched.shop.mix.levelOrder();
    Arrays.sort(models);
    setsBySize = setsBySize(models.length);
    boolean[] closed = new boolean[1 << models.length];
    if (!off.contains(Rule.EQUAL_UNITS)) {
      closeUnorderedSets(closed);
    }
    front = new OrderEnd(searched.shop, packing, false, closed);
    back = new OrderEnd(searched.shop, packing, true, closed);
  }

  /** Whether the shop blocks, and has so few units that tables over their sets fit the memory. */
  public static boolean takes(Run<FlowShopInstance, Sequence> run) {
    Shop shop = new SearchedShop(run.instance(), false).shop;
    if (!shop.blocking || shop.mix.hasQuota() || shop.mix.units() > MOST_UNITS) {
      return false;
    }
    long longest = run.bestOr(shop.makespan(shop.mix.levelOrder()));
    return bytesForHeads(run, shop, new PackedHeads(shop, longest)) > 0;
  }

  /** Takes the end with fewer heads one unit further. It gives up when the memory is full. */
  @Override
  public Portfolio.Step step() {
    if (front.depth + back.depth == models.length) {
      meet();
      return new Portfolio.Step(0, false, false);
    }
    steps = 0;
    OrderEnd own = front.frontier <= back.frontier ? front : back;
    OrderEnd other = own == front ? back : front;
    if (other.relaxedAt < other.depth && SETS_PER_HEAD * own.frontier >= openSets()) {
      relax(other, own);
    }
    List<SetExpansion> done =
        share(setsBySize[own.depth + 1], SETS_PER_BATCH, own, other, this::expand);
    if (isCutShort()) {
      return new Portfolio.Step(steps, false, false);
    }
    own.depth++;
    own.frontier = done.stream().mapToLong(SetExpansion::listed).sum();
    run.offerBound(done.stream().mapToLong(SetExpansion::bound).min().orElseThrow());
    return new Portfolio.Step(steps, false, true);
  }

  /** Each end has a least vector and a list for every set. */
  private static long bytesForHeads(Run<?, ?> run, Shop shop, PackedHeads packing) {
    long tables = (2L * Long.BYTES * (packing.words + 1)) << shop.mix.units();
    return run.memory() / MEMORY_SHARE - tables;
  }

  private static int[][] setsBySize(int units) {
    int[] counts = new int[units + 1];
    for (int set = 0; set < 1 << units; set++) {
      counts[Integer.bitCount(set)]++;
    }
    int[][] sets = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
    for (int set = (1 << units) - 1; set >= 0; set--) {
      sets[Integer.bitCount(set)][--counts[Integer.bitCount(set)]] = set;
    }
    return sets;
  }

  /** Closes the sets of first units that have a unit without the one before it of its model. */
  private void closeUnorderedSets(boolean[] closed) {
    int repeats =
        IntStream.range(1, models.length)
            .filter(unit -> models[unit] == models[unit - 1])
            .map(unit -> 1 << unit)
            .sum();
    for (int set = 0; set < closed.length; set++) {
      closed[set] = (set & repeats & ~(set << 1)) != 0;
    }
  }

  private boolean isCutShort() {
    return run.requested() || bytesLeft.get() < 0;
  }

  private long cutoff() {
    return run.bestScore().orElseThrow().value();
  }

  /** The open sets between the two ends. */
  private long openSets() {
    long open = 0;
    for (int size = front.depth; size <= models.length - back.depth; size++) {
      for (int set : setsBySize[size]) {
        open += front.isOpen(set) ? 1 : 0;
      }
    }
    return open;
  }

  /**
   * Sets that differ only in their lowest bits lie together in memory, so they are taken as a
   * block. A set then follows its subsets if the blocks go by the size of the other bits.
   */
  private void relax(OrderEnd end, OrderEnd opposite) {
    int low = models.length / 2;
    for (int[] blocks : setsBySize(models.length - low)) {
      share(
          blocks, 1, end, opposite, (each, block) -> each.relax(block << low, (block + 1) << low));
    }
    end.relaxedAt = end.depth;
  }

  private void expand(SetExpansion expansion, int set) {
    long before = expansion.listed();
    expansion.expand(set, dropsDominated);
    if (expansion.listed() > before) {
      bytesLeft.addAndGet((before - expansion.listed()) * packing.words * Long.BYTES);
    }
  }

  /** No item may depend on another. The threads take {@code batch} of them at a time. */
  private List<SetExpansion> share(
      int[] items, int batch, OrderEnd own, OrderEnd other, ObjIntConsumer<SetExpansion> task) {
    int threads = Math.min(run.threads(), 1 + items.length / batch);
    SetExpansion[] expansions = new SetExpansion[threads];
    long cutoff = cutoff();
    AtomicInteger next = new AtomicInteger();
    Workers.start(
            threads,
            thread -> {
              SetExpansion expansion = new SetExpansion(packing, models, own, other, cutoff);
              expansions[thread] = expansion;
              for (int from = next.getAndAdd(batch);
                  from < items.length && !isCutShort();
                  from = next.getAndAdd(batch)) {
                for (int at = from; at < Math.min(items.length, from + batch); at++) {
                  task.accept(expansion, items[at]);
                }
              }
            })
        .await();
    steps += Stream.of(expansions).mapToLong(SetExpansion::steps).sum();
    return List.of(expansions);
  }

  /** Joins every head with every tail of the other units, which leaves the best order proved. */
  private void meet() {
    for (int set : setsBySize[front.depth]) {
      long[] heads = front.heads(set);
      for (int at = 0; at < heads.length; at += packing.words) {
        if (run.requested()) {
          return;
        }
        offerJoins(set, Arrays.copyOfRange(heads, at, at + packing.words));
      }
    }
    run.offerBound(cutoff());
  }

  private void offerJoins(int set, long[] head) {
    int rest = set ^ ((1 << models.length) - 1);
    long[] tails = back.heads(rest);
    long limit = packing.below(cutoff());
    for (int at = 0; at < tails.length; at += packing.words) {
      if (packing.fits(head, 0, tails, at, limit)) {
        long[] tail = Arrays.copyOfRange(tails, at, at + packing.words);
        int[] order =
            IntStream.concat(
                    Arrays.stream(Mix.reversed(front.trace(set, head, models))),
                    Arrays.stream(back.trace(rest, tail, models)))
                .toArray();
        MixRuns.offer(run, searched.toDay(order));
        limit = packing.below(cutoff());
      }
    }
  }
}
