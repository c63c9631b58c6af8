package takt.solver.mixedmodel.bound;

import java.util.Arrays;
import java.util.OptionalLong;
import takt.core.Stop;
import takt.search.Effort;
import takt.search.PackedCounts;
import takt.search.StateTable;
import takt.solver.mixedmodel.data.Deviation;

/**
 * Bounds from the count vectors whose gaps are small. The shortest path is found exactly inside a
 * radius. All vectors outside it are merged into one per length, which costs what the radius does
 * and is joined to every other. That only adds paths and lowers costs, and with a wide enough
 * radius no path gains by leaving.
 *
 * <p>Every path starts at the vector of the frozen start, with its cost. Counts never fall, so a
 * vector with fewer units of some model than that one is on no path.
 */
public final class CorridorBound {
  private static final long STEPS_PER_LENGTH = 20_000_000;
  private static final int MEMORY_SHARE = 64;

  private final Deviation deviation;
  private final long memory;
  private final NearVectors vectors;
  private final PackedCounts packed;
  private final int[] frozen;
  private final long[] key;
  private final long[] before;
  private StateTable previous;
  private long outside;
  private long cheapest;
  private long room;

  public CorridorBound(Deviation deviation, long memory) {
    this.memory = memory;
    this.deviation = deviation;
    vectors = new NearVectors(deviation);
    packed = new PackedCounts(deviation.mix().demands(), 0);
    frozen = deviation.mix().frozenCounts();
    key = new long[packed.end()];
    before = new long[key.length];
    previous = table();
  }

  /**
   * BOUND0: each length at its own least cost. Those that take too long to find count as 0. The
   * order must keep the frozen start, whose lengths have no other vector.
   */
  public long levelMinima(int[] order, Stop stop) {
    long[] gaps = new long[deviation.components()];
    long total = 0;
    for (int length = 1; length < order.length && !stop.requested(); length++) {
      deviation.add(gaps, order[length - 1], 1);
      long[] least = {deviation.size(gaps)};
      NearVectors.Visitor visitor =
          (counts, size) -> {
            least[0] = Math.min(least[0], size);
            return deviation.squaresAtMost(least[0]);
          };
      Effort effort = new Effort(STEPS_PER_LENGTH / 10, stop);
      if (length <= deviation.mix().frozenCount()
          || vectors.visit(length, deviation.squaresAtMost(least[0]), visitor, effort)) {
        total += deviation.cost(least[0], length);
      }
    }
    return total;
  }

  /** The bound for a squared radius; empty if the vectors inside are too many, or it is stopped. */
  public OptionalLong bound(double squares, Effort effort) {
    previous = table();
    long best = deviation.score(deviation.mix().frozenOrder());
    Arrays.fill(key, 0);
    packed.pack(frozen, key);
    previous.put(key, best + 1);
    cheapest = best;
    outside = Long.MAX_VALUE / 2;
    for (int length = deviation.mix().frozenCount() + 1;
        length <= deviation.mix().units();
        length++) {
      StateTable current = table();
      int prefix = length;
      cheapest = Long.MAX_VALUE / 2;
      room = Math.min(1L << 28, memory / MEMORY_SHARE) / (Long.BYTES * (key.length + 1L));
      Effort part = new Effort(STEPS_PER_LENGTH, effort.stop().or(() -> room < 0));
      boolean whole =
          vectors.visit(
              length,
              squares,
              (counts, size) -> {
                if (followsFrozen(counts)) {
                  enter(counts, deviation.cost(size, prefix), current);
                }
                return squares;
              },
              part);
      effort.spend(2 * part.spent());
      if (!whole || effort.stop().requested()) {
        return OptionalLong.empty();
      }
      outside = best + deviation.leastCost(squares, length);
      best = Math.min(cheapest, outside);
      previous = current;
    }
    return OptionalLong.of(cheapest);
  }

  private boolean followsFrozen(int[] counts) {
    for (int model = 0; model < counts.length; model++) {
      if (counts[model] < frozen[model]) {
        return false;
      }
    }
    return true;
  }

  private void enter(int[] counts, long cost, StateTable current) {
    Arrays.fill(key, 0);
    packed.pack(counts, key);
    long reached = Long.MAX_VALUE / 2;
    for (int model = 0; model < counts.length; model++) {
      if (counts[model] > frozen[model]) {
        System.arraycopy(key, 0, before, 0, key.length);
        packed.takeOne(before, model);
        long known = previous.get(before);
        reached = Math.min(reached, known == 0 ? outside : known - 1);
      }
    }
    current.put(key, reached + cost + 1);
    cheapest = Math.min(cheapest, reached + cost);
    room--;
  }

  private StateTable table() {
    return new StateTable(key.length, Long.MAX_VALUE);
  }
}
