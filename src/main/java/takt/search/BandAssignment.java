package takt.search;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import takt.core.NodeHeap;
import takt.core.Stop;

/**
 * The linear assignment problem for costs that are computed on demand, where each row is likely to
 * end within a band of columns. Shortest augmenting paths stay inside the bands. The duals then
 * show whether any other pair could help, and if so the bands grow. For a small matrix with many
 * ties, {@link Assignment} is faster.
 */
public final class BandAssignment {
  /** The cost of a pair. */
  @FunctionalInterface
  public interface Cost {
    long of(int row, int column);
  }

  private final Cost cost;
  private final int size;
  private final int[] first;
  private final int[] last;
  private final long[] rowPrice;
  private final long[] columnPrice;
  private final int[] rowOf;
  private final int[] columnOf;
  private final int[] cameFrom;
  private final long[] distance;
  private final int[] touched;
  private final NodeHeap heap;
  private int touchedCount;

  /** The bands, from {@code first} to {@code last} inclusive, must admit a whole assignment. */
  public BandAssignment(Cost cost, int[] first, int[] last) {
    this.cost = cost;
    this.first = first.clone();
    this.last = last.clone();
    size = first.length;
    rowPrice = new long[size];
    columnPrice = new long[size];
    rowOf = new int[size];
    columnOf = new int[size];
    cameFrom = new int[size];
    distance = new long[size];
    touched = new int[size];
    heap = new NodeHeap(distance);
    Arrays.fill(rowOf, -1);
    Arrays.fill(columnOf, -1);
    Arrays.fill(distance, Long.MAX_VALUE);
  }

  /** A problem in which every band is full. */
  public static BandAssignment dense(Cost cost, int size) {
    int[] last = new int[size];
    Arrays.fill(last, size - 1);
    return new BandAssignment(cost, new int[size], last);
  }

  /**
   * The row for each column in an assignment of the least cost over all pairs; empty if stopped.
   */
  public Optional<int[]> solve(Stop stop) {
    boolean optimal = false;
    while (!optimal) {
      for (int row = 0; row < size; row++) {
        if (row % 16 == 15 && stop.requested()) {
          return Optional.empty();
        }
        if (columnOf[row] < 0) {
          place(row);
        }
      }
      optimal = true;
      for (int row = 0; row < size; row++) {
        if (row % 16 == 15 && stop.requested()) {
          return Optional.empty();
        }
        optimal &= !widen(row);
      }
    }
    return Optional.of(rowOf.clone());
  }

  /** The total cost of the solved assignment. */
  public long value() {
    return IntStream.range(0, size).mapToLong(row -> cost.of(row, columnOf[row])).sum();
  }

  /**
   * After solving: any assignment with this pair costs at least this much more than the optimum.
   */
  public long reducedCost(int row, int column) {
    return cost.of(row, column) - rowPrice[row] - columnPrice[column];
  }

  /**
   * Widens the band of a row to every column with a negative reduced cost, and unassigns the row;
   * false if there is no such column.
   */
  private boolean widen(int row) {
    int from = 0;
    while (from < first[row] && reducedCost(row, from) >= 0) {
      from++;
    }
    int to = size - 1;
    while (to > last[row] && reducedCost(row, to) >= 0) {
      to--;
    }
    if (from == first[row] && to == last[row]) {
      return false;
    }
    first[row] = from;
    last[row] = to;
    rowOf[columnOf[row]] = -1;
    columnOf[row] = -1;
    return true;
  }

  private void place(int row) {
    rowPrice[row] = 0;
    int column = nearestAfter(row, 0);
    while (rowOf[column] >= 0) {
      column = nearestAfter(rowOf[column], distance[column]);
    }
    reprice(row, distance[column]);
    while (column >= 0) {
      int taker = cameFrom[column];
      int freed = columnOf[taker];
      rowOf[column] = taker;
      columnOf[taker] = column;
      column = freed;
    }
  }

  private int nearestAfter(int row, long reached) {
    for (int column = first[row]; column <= last[row]; column++) {
      long length = reached + reducedCost(row, column);
      if (length < distance[column]) {
        if (distance[column] == Long.MAX_VALUE) {
          touched[touchedCount++] = column;
        }
        distance[column] = length;
        cameFrom[column] = row;
        heap.lowered(column);
      }
    }
    return heap.takeNearest();
  }

  private void reprice(int row, long length) {
    rowPrice[row] = length;
    for (; touchedCount > 0; touchedCount--) {
      int column = touched[touchedCount - 1];
      if (distance[column] < length) {
        columnPrice[column] -= length - distance[column];
        rowPrice[rowOf[column]] += length - distance[column];
      }
      distance[column] = Long.MAX_VALUE;
    }
    heap.clear();
  }
}
