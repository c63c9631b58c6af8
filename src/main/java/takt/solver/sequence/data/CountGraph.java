package takt.solver.sequence.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import takt.search.StateTable;
import takt.spec.sequence.Mix;

/**
 * Every count vector that a prefix can have, numbered so that the empty prefix is 0, the whole day
 * is the last, and one more unit always leads to a higher number. A frozen position has one vector.
 */
public interface CountGraph {
  int size();

  /** The vector with one more unit of a model, or -1 if that model cannot follow. */
  int next(int node, int model);

  /** The graph, unless it has more than {@code most} vectors. */
  static Optional<CountGraph> of(Mix mix, int most) {
    return mix.hasQuota() ? withinQuota(mix, most) : free(mix, most);
  }

  /**
   * After the vectors of the frozen start, the counts of the other units are the digits of the
   * number.
   */
  private static Optional<CountGraph> free(Mix mix, int most) {
    int frozen = mix.frozenCount();
    int[] open = mix.openDemands();
    int[] stride = new int[mix.models() + 1];
    stride[0] = 1;
    for (int model = 0; model < mix.models(); model++) {
      if ((long) stride[model] * (open[model] + 1) + frozen > most) {
        return Optional.empty();
      }
      stride[model + 1] = stride[model] * (open[model] + 1);
    }
    return Optional.of(
        new CountGraph() {
          @Override
          public int size() {
            return frozen + stride[mix.models()];
          }

          @Override
          public int next(int node, int model) {
            if (node < frozen) {
              return mix.allows(node, model) ? node + 1 : -1;
            }
            return (node - frozen) % stride[model + 1] + stride[model] < stride[model + 1]
                ? node + stride[model]
                : -1;
          }
        });
  }

  private static Optional<CountGraph> withinQuota(Mix mix, int most) {
    RemainingUnits remaining = new RemainingUnits(mix);
    StateTable numbers = new StateTable(remaining.words(), Long.MAX_VALUE);
    List<long[]> keys = new ArrayList<>(List.of(new long[remaining.words()]));
    List<int[]> arcs = new ArrayList<>();
    remaining.start(keys.get(0));
    while (arcs.size() < keys.size()) {
      if (keys.size() > Math.min(most, 4_000_000 / (mix.models() + 16))) {
        return Optional.empty();
      }
      long[] key = keys.get(arcs.size());
      remaining.read(key);
      int length = mix.built().map(remaining::built).sum();
      int[] next = new int[mix.models()];
      Arrays.fill(next, -1);
      for (int i = length == mix.units() ? 0 : remaining.candidates(length); i > 0; i--) {
        long[] child = key.clone();
        remaining.take(child, remaining.candidate(i - 1));
        if (numbers.get(child) == 0) {
          numbers.put(child, keys.size());
          keys.add(child);
        }
        next[remaining.candidate(i - 1)] = (int) numbers.get(child);
      }
      arcs.add(next);
    }
    int[][] next = arcs.toArray(int[][]::new);
    return Optional.of(
        new CountGraph() {
          @Override
          public int size() {
            return next.length;
          }

          @Override
          public int next(int node, int model) {
            return next[node][model];
          }
        });
  }
}
