package takt.solver.flowshop.local;

import java.util.SplittableRandom;
import takt.search.Effort;
import takt.solver.flowshop.data.Shop;

/**
 * An order under local search, with the head before and the tail from every position. Those are
 * computed only when asked for, and kept as far as a change leaves them valid.
 */
public final class ShopState {
  private final Shop shop;
  private final int[] order;

  /** By the number of units in front. */
  private final int[][] heads;

  /** By the number of units behind. */
  private final int[][] tails;

  private final int[] scratch;
  private final Effort effort;
  private int length;
  private int validHeads;
  private int validTails;
  private int lastMakespan;

  public ShopState(Shop shop, Effort effort) {
    this.shop = shop;
    this.effort = effort;
    order = new int[shop.mix.units()];
    heads = new int[order.length + 1][shop.stations];
    tails = new int[order.length + 1][shop.stations];
    heads[0] = shop.head;
    tails[0] = shop.tail;
    scratch = new int[shop.stations];
  }

  /** Takes an order, or the start of one. */
  public void load(int[] units) {
    length = units.length;
    System.arraycopy(units, 0, order, 0, length);
    changed(0, length - 1);
  }

  /** The live array. Whoever changes it must call {@link #changed}. */
  public int[] units() {
    return order;
  }

  int length() {
    return length;
  }

  public void changed(int from, int to) {
    validHeads = Math.min(validHeads, from);
    validTails = Math.min(validTails, length - 1 - to);
  }

  public int makespan() {
    return Shop.join(head(validHeads), tail(validHeads));
  }

  int remove(int position) {
    int model = order[position];
    changed(position, position);
    System.arraycopy(order, position + 1, order, position, --length - position);
    return model;
  }

  void insert(int model, int position) {
    System.arraycopy(order, position, order, position + 1, length++ - position);
    order[position] = model;
    changed(position, position);
  }

  /** Taillard's acceleration: inserts a unit where the makespan is least, and returns that. */
  int insertBest(int model, SplittableRandom random) {
    head(length);
    tail(0);
    int best = 0;
    int ties = 0;
    lastMakespan = Integer.MAX_VALUE;
    for (int position = 0; position <= length; position++) {
      shop.advance(model, heads[position], scratch);
      int makespan = Shop.join(scratch, tails[length - position]);
      if (makespan <= lastMakespan) {
        ties = makespan < lastMakespan ? 1 : ties + 1;
        best = ties == 1 || random.nextInt(ties) == 0 ? position : best;
        lastMakespan = makespan;
      }
    }
    effort.spend(length * (4L + shop.stations) / 6);
    insert(model, best);
    return lastMakespan;
  }

  /** Brings all heads and tails up to date, so that {@link #trial} can be asked after a change. */
  public void update() {
    head(length);
    tail(0);
  }

  /** The makespan, if the array has changed only between two positions since {@link #update}. */
  public int trial(int from, int to) {
    shop.advance(order[from], heads[from], scratch);
    for (int position = from + 1; position <= to; position++) {
      shop.advance(order[position], scratch, scratch);
    }
    effort.spend((to - from + 2) * (4L + shop.stations) / 10);
    return Shop.join(scratch, tails[length - 1 - to]);
  }

  private int[] head(int position) {
    effort.spend(Math.max(0, position - validHeads) * (4L + shop.stations) / 10);
    for (; validHeads < position; validHeads++) {
      shop.advance(order[validHeads], heads[validHeads], heads[validHeads + 1]);
    }
    return heads[position];
  }

  private int[] tail(int position) {
    effort.spend(Math.max(0, length - position - validTails) * (4L + shop.stations) / 10);
    for (; validTails < length - position; validTails++) {
      shop.retreat(order[length - 1 - validTails], tails[validTails], tails[validTails + 1]);
    }
    return tails[length - position];
  }
}
