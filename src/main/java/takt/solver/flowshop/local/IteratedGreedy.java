package takt.solver.flowshop.local;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import takt.search.Cooling;
import takt.search.Draws;
import takt.search.Effort;
import takt.solver.flowshop.data.Shop;
import takt.solver.sequence.local.Move;

/** Iterated greedy for shops without a quota: remove some units, insert them again, and descend. */
public final class IteratedGreedy {
  /** The temperature, as a share of a mean time. */
  private static final double TEMPERATURE_SHARE = 0.05;

  /** Swaps are tried between positions at most this far apart. */
  private static final int SWAP_REACH = 10;

  /** A descent may move this many units before the end of a reordered stretch. */
  private static final int BEFORE_END = 8;

  /** Profile fitting leaves this many units to be inserted. */
  private static final int INSERTED = 25;

  private final Shop shop;
  private final ShopState state;
  private final Effort effort;
  private final SplittableRandom random;
  private final double temperature;
  private int[] current;
  private int makespan;

  public IteratedGreedy(Shop shop, int[] start, SplittableRandom random, Effort effort) {
    this.shop = shop;
    this.effort = effort;
    this.random = random;
    state = new ShopState(shop, effort);
    temperature = TEMPERATURE_SHARE * shop.work() / shop.mix.units() / shop.stations;
    current = start;
    makespan = shop.makespan(start);
  }

  /**
   * Profile fitting, which is the lost-time beam of width 1, with its last units inserted as by
   * NEH.
   */
  public static Optional<int[]> construct(
      Shop shop, long memory, SplittableRandom random, Effort effort) {
    return new PricedBeam(shop, memory)
        .search(1, effort)
        .map(
            fitted -> {
              ShopState state = new ShopState(shop, effort);
              state.load(Arrays.copyOf(fitted, Math.max(0, fitted.length - INSERTED)));
              Arrays.stream(fitted, state.length(), fitted.length)
                  .forEach(model -> state.insertBest(model, random));
              return state.units();
            });
  }

  public int[] order() {
    return current;
  }

  public int makespan() {
    return makespan;
  }

  /** One iteration, which may accept a longer order. */
  public void iterate(int removed) {
    state.load(current);
    int[] models = new int[Math.min(removed, current.length)];
    Arrays.setAll(models, i -> state.remove(random.nextInt(state.length())));
    for (int model : models) {
      state.insertBest(model, random);
    }
    accept(descend(0, current.length));
  }

  /** Goes on from this order. */
  void adopt(int[] order) {
    current = order;
    makespan = shop.makespan(order);
  }

  /** Improves an order just before the end of a stretch that was reordered, and may accept it. */
  void consider(int[] order, int end) {
    state.load(order);
    accept(descend(Math.max(0, end - BEFORE_END), end));
  }

  private void accept(int reached) {
    if (reached <= makespan + Cooling.threshold(temperature, random)) {
      current = state.units().clone();
      makespan = reached;
    }
  }

  private int descend(int from, int to) {
    int reached = state.makespan();
    int before = Integer.MAX_VALUE;
    while (reached < before && !effort.exhausted()) {
      before = reached;
      for (int position : Draws.permutation(to - from, random)) {
        if (!effort.exhausted()) {
          reached = state.insertBest(state.remove(from + position), random);
        }
      }
      reached = reached == before && shop.blocking ? swap(reached, from, to) : reached;
    }
    return reached;
  }

  private int swap(int start, int first, int end) {
    int reached = start;
    int[] units = state.units();
    for (int from = first; from < end && !effort.exhausted(); from++) {
      for (int to = from + 2; to < Math.min(units.length, from + SWAP_REACH); to++) {
        state.update();
        Move.SWAP.apply(units, 1, from, to);
        int trial = state.trial(from, to);
        if (trial <= reached) {
          reached = trial;
          state.changed(from, to);
        } else {
          Move.SWAP.apply(units, 1, from, to);
        }
      }
    }
    return reached;
  }
}
