package takt.solver.sequence.data;

import java.util.Arrays;
import takt.search.PackedCounts;
import takt.spec.sequence.Mix;

/**
 * The units that a prefix has left, packed as the key of a state, and the models that may follow.
 */
public final class RemainingUnits {
  private final Mix mix;
  private final PackedCounts packed;
  private final int[] left;
  private final int[] next;

  /** For each length, the positions of a prefix that no quota claims. */
  private final int[] unclaimed;

  private final int[] falling;

  public RemainingUnits(Mix mix) {
    this.mix = mix;
    packed = new PackedCounts(mix.demands(), 0);
    left = new int[mix.models()];
    next = new int[mix.models()];
    unclaimed = new int[mix.hasQuota() ? mix.units() + 1 : 0];
    Arrays.setAll(
        unclaimed, length -> length - mix.built().map(model -> mix.least(model, length)).sum());
    falling = new int[unclaimed.length];
  }

  public int words() {
    return packed.end();
  }

  /** Writes the key of the empty prefix into words that are zero. */
  public void start(long[] state) {
    packed.pack(mix.demands(), state);
  }

  public void take(long[] state, int model) {
    packed.takeOne(state, model);
  }

  /** Unpacks a state for {@link #left}, {@link #built} and {@link #candidates}. */
  public void read(long[] state) {
    for (int model = 0; model < left.length; model++) {
      left[model] = packed.count(state, model);
    }
  }

  public int left(int model) {
    return left[model];
  }

  /** The same, straight from a state. */
  public int left(long[] state, int model) {
    return packed.count(state, model);
  }

  public int built(int model) {
    return mix.demand(model) - left[model];
  }

  /**
   * Lists the models after which a prefix of this length can be completed, and counts them. At a
   * frozen position that is its own model alone, so every search that asks here keeps the frozen
   * start.
   */
  public int candidates(int length) {
    int count = 0;
    int deadline = mix.hasQuota() ? firstFullPrefix(length) : 0;
    for (int model = 0; model < left.length; model++) {
      if (left[model] > 0
          && mix.allows(length, model)
          && (deadline == 0 || fitsQuota(model, length, deadline))) {
        next[count++] = model;
      }
    }
    return count;
  }

  public int candidate(int index) {
    return next[index];
  }

  private boolean fitsQuota(int model, int length, int deadline) {
    return built(model) < mix.most(model, length + 1)
        && mix.due(model, built(model) + 1) <= deadline;
  }

  /**
   * The first longer prefix whose open positions are all needed by units that are due within it. By
   * Hall's theorem the order can be completed exactly if the next unit is one of those.
   */
  private int firstFullPrefix(int length) {
    int ahead = 0;
    for (int model = 0; model < left.length; model++) {
      if (built(model) > mix.least(model, length)) {
        ahead++;
        falling[mix.due(model, built(model))]++;
      }
    }
    int full = length;
    do {
      ahead -= falling[++full];
    } while (ahead < unclaimed[full]);
    for (int model = 0; model < left.length; model++) {
      if (built(model) > 0) {
        falling[mix.due(model, built(model))] = 0;
      }
    }
    return full;
  }
}
