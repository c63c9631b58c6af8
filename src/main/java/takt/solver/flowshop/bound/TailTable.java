package takt.solver.flowshop.bound;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import takt.search.Effort;
import takt.solver.flowshop.data.Shop;
import takt.solver.sequence.data.CountGraph;

/**
 * For every count vector, station by station, the least and the most that a completion's tail can
 * be. A tail only grows with the one behind it, so the least of each entry over the next model
 * stays below every real tail, and the most above.
 */
public final class TailTable {
  private static final int MEMORY_SHARE = 16;
  private static final long MAX_ENTRIES = 24_000_000;

  public final CountGraph graph;
  public final int[] least;

  /** Only under a quota; without one the worst completion is too bad to tell anything. */
  public final int @Nullable [] most;

  private TailTable(Shop shop, CountGraph graph) {
    this.graph = graph;
    least = new int[graph.size() * shop.stations];
    most = shop.mix.hasQuota() ? new int[least.length] : null;
  }

  /** Empty if the count vectors are too many, or it is stopped. */
  public static Optional<TailTable> of(Shop shop, long memory, Effort effort) {
    long entries = Math.min(MAX_ENTRIES, memory / MEMORY_SHARE / Integer.BYTES);
    return CountGraph.of(shop.mix, (int) (entries / shop.stations))
        .map(graph -> new TailTable(shop, graph))
        .filter(
            table ->
                table.fill(shop, table.least, 1, effort)
                    && (table.most == null || table.fill(shop, table.most, -1, effort)));
  }

  public long bound(Shop shop) {
    return Shop.join(shop.head, least);
  }

  /** With {@code sign} 1 keeps the least of each entry, and with -1 the most. */
  private boolean fill(Shop shop, int[] table, int sign, Effort effort) {
    int stations = shop.stations;
    int[] tail = new int[stations];
    System.arraycopy(shop.tail, 0, table, table.length - stations, stations);
    for (int node = graph.size() - 2; node >= 0 && !effort.exhausted(); node--) {
      boolean first = true;
      for (int model = 0; model < shop.times.length; model++) {
        int next = graph.next(node, model);
        if (next >= 0) {
          System.arraycopy(table, next * stations, tail, 0, stations);
          shop.retreat(model, tail, tail);
          for (int k = 0, at = node * stations; k < stations; k++, at++) {
            table[at] = first ? tail[k] : sign * Math.min(sign * table[at], sign * tail[k]);
          }
          first = false;
          effort.spend(1 + stations / 4);
        }
      }
    }
    return !effort.exhausted();
  }
}
