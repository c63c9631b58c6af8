package takt.solver.balancing.exact;

import org.jspecify.annotations.Nullable;
import takt.search.Bits;
import takt.search.Effort;
import takt.solver.balancing.bound.WorkerPrices;
import takt.solver.balancing.data.GeneralData;

/**
 * Tunes the {@link WorkerPrices} of the states of a line with workers. It keeps the last prices of
 * recent states, from which their next tuning starts, at the same value or another. One per thread.
 */
final class PricedStates {
  private static final int MOST_SLOTS = 1 << 16;

  private final GeneralData data;
  private final OpenItems items;
  private final long[] open;
  private final int[] first;

  // By slot. A state that is mistaken for another only starts from worse prices.
  private final long[] hashes;
  private final int[][] kept;

  private @Nullable WorkerPrices prices;

  PricedStates(GeneralData data, OpenItems items, long memory) {
    this.data = data;
    this.items = items;
    first = WorkerPrices.firstPrices(data);
    open = new long[Bits.words(data.tasks().count())];
    int slots =
        (int)
            Math.max(1, Math.min(MOST_SLOTS, memory / Integer.BYTES / (data.tasks().count() + 8)));
    hashes = new long[slots];
    kept = new int[slots][0];
  }

  WorkerPrices at(long value) {
    if (prices == null || prices.capacity() != data.need(value)) {
      prices = new WorkerPrices(data, value);
    }
    return prices;
  }

  /**
   * It starts from the state's own prices if they are kept, and otherwise from the given ones, if
   * any.
   */
  WorkerPrices.Priced tune(
      long value,
      long[] state,
      int stations,
      int[] otherwise,
      WorkerPrices.Schedule schedule,
      Effort effort) {
    long hash = 0;
    for (long word : state) {
      hash = Long.rotateLeft((hash ^ word) * 0x9E3779B97F4A7C15L, 29);
    }
    int slot = Math.floorMod(hash, hashes.length);
    int[] start = hashes[slot] == hash && kept[slot].length > 0 ? kept[slot] : otherwise;
    items.tasksOf(state, open);
    WorkerPrices.Priced priced =
        at(value)
            .tune(
                open,
                worker -> Bits.has(state, items.worker(worker)),
                stations,
                start.length == 0 ? first : start,
                start.length == 0 ? WorkerPrices.Schedule.COLD : schedule,
                effort);
    hashes[slot] = hash;
    kept[slot] = priced.price();
    return priced;
  }

  /** The prices of a state without any tuning. */
  WorkerPrices.Priced untuned(long value, long[] state, int stations) {
    items.tasksOf(state, open);
    return at(value).untuned(open, stations, first);
  }
}
