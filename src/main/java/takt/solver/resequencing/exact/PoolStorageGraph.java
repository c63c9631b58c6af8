package takt.solver.resequencing.exact;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntConsumer;
import takt.search.PackedCounts;
import takt.solver.resequencing.bound.LevelingBound;
import takt.solver.resequencing.bound.UpstreamBound;
import takt.solver.resequencing.data.PbsData;
import takt.solver.resequencing.data.PbsState;
import takt.solver.resequencing.local.LevelMatch;

/**
 * A relaxation: the storage is a pool from which any car may leave, and only keeps a car from
 * gaining more places than it can. Holding cars is then never worse, so the pool is filled before
 * each one leaves.
 */
public final class PoolStorageGraph extends StorageGraph {
  private final PackedCounts pool;
  private final int[] counts;

  public PoolStorageGraph(PbsData shift, LevelingBound leveling, UpstreamBound upstream) {
    super(
        shift,
        leveling,
        upstream,
        null,
        new PackedCounts(shift.deviation.mix().demands(), 0).end());
    pool = new PackedCounts(shift.deviation.mix().demands(), storage);
    counts = new int[shift.configurations()];
  }

  /** The models in upstream order. A move is a model, or the complement of a configuration. */
  static int[] models(int[] moves) {
    return Arrays.stream(moves).filter(move -> move >= 0).toArray();
  }

  /**
   * The real plan in which each configuration's cars keep their order, if there are lanes for it.
   */
  static Optional<PbsState> stateOf(PbsData shift, int[] moves) {
    int[] models = models(moves);
    int[] wanted = Arrays.stream(moves).filter(move -> move < 0).map(move -> ~move).toArray();
    int[] positions = new int[models.length];
    int[] next = new int[shift.configurations()];
    for (int position = 0; position < wanted.length; position++) {
      while (shift.configurationOf[models[next[wanted[position]]]] != wanted[position]) {
        next[wanted[position]]++;
      }
      positions[next[wanted[position]]++] = position;
    }
    return LevelMatch.route(shift, models, positions);
  }

  @Override
  void subtractStored(long[] state, int[] assembled) {
    for (int configuration = 0; configuration < counts.length; configuration++) {
      counts[configuration] = pool.count(state, configuration);
      assembled[configuration] -= counts[configuration];
    }
  }

  @Override
  boolean admits(long[] state, int stored) {
    return stored <= shift.gain;
  }

  @Override
  void enter(long[] state, int model, IntConsumer moves) {
    change(shift.configurationOf[model], 1);
    moves.accept(model);
  }

  @Override
  void leave(long[] state, int stored, boolean allEntered, Leaving moves) {
    for (int configuration = 0;
        configuration < counts.length && (allEntered || stored > shift.gain);
        configuration++) {
      if (counts[configuration] > 0) {
        change(configuration, -1);
        moves.accept(~configuration, configuration);
      }
    }
  }

  private void change(int configuration, int amount) {
    counts[configuration] += amount;
    Arrays.fill(child, storage, child.length, 0);
    pool.pack(counts, child);
    counts[configuration] -= amount;
  }
}
