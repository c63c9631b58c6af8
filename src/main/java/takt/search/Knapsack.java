package takt.search;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/**
 * An exact knapsack with a second dimension, such as a second size or a count, whose values are
 * called layers. Each thread needs its own. Where the table would be too large, the sizes and the
 * capacity are scaled and rounded down. Every load that fitted still fits then, so the highest
 * value stays an upper bound.
 */
public final class Knapsack {
  private static final long MAX_CELLS = 3_000_000;
  private static final int MAX_CAPACITY = 8192;
  private static final int MIN_CAPACITY = 50;

  /** What an item does in a layer. */
  public interface Steps {
    int size(int item, int layer);

    /**
     * The layer after the item is taken. If that layer does not exist, the item cannot be taken.
     */
    int next(int item, int layer);
  }

  private final int[] order;
  private final int layers;
  private final int fullCapacity;
  private final int capacity;
  private final Steps steps;

  /** By place in the order, layer and room: the most that the items from there on can add. */
  private final int[][][] best;

  /** The items are taken in this order. */
  public Knapsack(int[] order, int layers, int capacity, Steps steps) {
    this.order = order;
    this.layers = layers;
    this.steps = steps;
    fullCapacity = capacity;
    this.capacity =
        (int)
            Math.min(
                Math.min(capacity, MAX_CAPACITY),
                Math.max(1, MAX_CELLS / layers / (order.length + 1)));
    best = new int[order.length + 1][layers][this.capacity + 1];
  }

  /** A knapsack of one layer. */
  public static Knapsack plain(int[] size, int capacity) {
    return new Knapsack(
        IntStream.range(0, size.length).toArray(),
        1,
        capacity,
        new Steps() {
          @Override
          public int size(int item, int layer) {
            return size[item];
          }

          @Override
          public int next(int item, int layer) {
            return 0;
          }
        });
  }

  /** Whether a table of useful precision fits. */
  public static boolean affordable(int items, int layers) {
    return items <= 1000 && (items + 1L) * layers * MIN_CAPACITY <= MAX_CELLS;
  }

  /** The work of one solve, in steps. */
  public long steps() {
    return (long) order.length * layers * (capacity + 50) / 16;
  }

  /**
   * Gives a load a value for the layer that it ends in and the most room that it can have left; 0
   * by default.
   */
  public void setEndValue(IntBinaryOperator byLayerAndRoom) {
    for (int layer = 0; layer < layers; layer++) {
      for (int room = 0; room <= capacity; room++) {
        best[order.length][layer][room] =
            byLayerAndRoom.applyAsInt(
                layer, (int) (((long) room * fullCapacity + capacity - 1) / capacity));
      }
    }
  }

  /** The highest value, after {@link #heaviest}. */
  public int value() {
    return best[0][0][capacity];
  }

  /**
   * A heaviest load, then those that are heaviest for other first items. The weights must add up
   * within an int.
   */
  public List<int[]> heaviest(int[] weight, int count) {
    for (int place = order.length - 1; place >= 0; place--) {
      for (int layer = 0; layer < layers; layer++) {
        fill(place, layer, weight[order[place]]);
      }
    }
    IntStream others =
        IntStream.range(0, order.length)
            .filter(place -> weight[order[place]] > 0 && fits(place, 0, capacity))
            .boxed()
            .sorted(
                Comparator.comparingInt(
                    place ->
                        -weight[order[place]]
                            - best[place + 1][steps.next(order[place], 0)][
                                capacity - size(place, 0)]))
            .mapToInt(place -> place);
    return IntStream.concat(IntStream.of(-1), others.skip(1))
        .limit(count)
        .mapToObj(this::trace)
        .toList();
  }

  private void fill(int place, int layer, int gain) {
    int[] row = best[place][layer];
    System.arraycopy(best[place + 1][layer], 0, row, 0, row.length);
    if (gain > 0 && fits(place, layer, capacity)) {
      int size = size(place, layer);
      int[] after = best[place + 1][steps.next(order[place], layer)];
      for (int room = size; room < row.length; room++) {
        row[room] = Math.max(row[room], after[room - size] + gain);
      }
    }
  }

  private int[] trace(int first) {
    IntStream.Builder load = IntStream.builder();
    int layer = 0;
    int room = capacity;
    for (int place = Math.max(0, first); place < order.length; place++) {
      if (place == first || best[place][layer][room] > best[place + 1][layer][room]) {
        load.add(order[place]);
        room -= size(place, layer);
        layer = steps.next(order[place], layer);
      }
    }
    return load.build().toArray();
  }

  private boolean fits(int place, int layer, int room) {
    return steps.next(order[place], layer) < layers
        && steps.size(order[place], layer) <= fullCapacity
        && size(place, layer) <= room;
  }

  private int size(int place, int layer) {
    return (int) ((long) steps.size(order[place], layer) * capacity / fullCapacity);
  }
}
