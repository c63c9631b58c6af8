package takt.solver.resequencing.exact;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import takt.search.Graph;
import takt.search.PackedCounts;
import takt.solver.resequencing.bound.LevelingBound;
import takt.solver.resequencing.bound.UpstreamBound;
import takt.solver.resequencing.data.PbsData;

/**
 * The shift as a path on which each move lets one car enter the storage or leave it. A state is the
 * models left, the last pair and its run, and what is stored, of which only the configurations
 * matter. It is bounded by the two shops apart. Subclasses say what the storage can do.
 */
abstract class StorageGraph implements Graph {
  private static final long NODES_PER_BOUND = 2000;

  final PbsData shift;

  /** The first word of the storage. */
  final int storage;

  final long[] child;
  private final LevelingBound leveling;
  private final UpstreamBound upstream;
  private final int @Nullable [] pairs;
  private final PackedCounts packed;
  private final int[] fields;
  private final int[] pairsLeft;
  private final int[] assembled;
  private final int lastField;
  private int entered;

  /** With {@code pairs}, the upstream order is fixed. */
  StorageGraph(
      PbsData shift,
      LevelingBound leveling,
      UpstreamBound upstream,
      int @Nullable [] pairs,
      int storageWords) {
    this.shift = shift;
    this.leveling = leveling;
    this.upstream = upstream;
    this.pairs = pairs;
    lastField = shift.mix.models();
    packed =
        new PackedCounts(
            IntStream.concat(
                    Arrays.stream(shift.mix.demands()), IntStream.of(shift.pairs(), shift.limit))
                .toArray(),
            0);
    storage = packed.end();
    child = new long[storage + storageWords];
    fields = new int[lastField + 2];
    pairsLeft = new int[shift.pairs()];
    assembled = new int[shift.configurations()];
  }

  /** Takes the stored cars off the counts of their configurations. */
  abstract void subtractStored(long[] state, int[] counts);

  /** Whether a car may enter now. */
  abstract boolean admits(long[] state, int stored);

  /** Offers each way for a model's car to enter; the child's other words are written. */
  abstract void enter(long[] state, int model, IntConsumer moves);

  /**
   * Offers each way for a car to leave, with its configuration; the child's other words are
   * written.
   */
  abstract void leave(long[] state, int stored, boolean allEntered, Leaving moves);

  /** Takes a move by which a car leaves. */
  @FunctionalInterface
  interface Leaving {
    void accept(int move, int configuration);
  }

  @Override
  public int words() {
    return child.length;
  }

  @Override
  public int depth() {
    return 2 * shift.cars;
  }

  @Override
  public long start(long[] state) {
    packed.pack(Arrays.copyOf(shift.mix.demands(), fields.length), state);
    return leveling.bound();
  }

  @Override
  public void expand(int level, long[] state, long cost, Moves moves) {
    read(state);
    int stored = 2 * entered - level;
    int last = fields[lastField] - 1;
    int run = fields[lastField + 1];
    long levelRest = leveling.rest(assembled);
    long upstreamRest = upstreamRest(last, run, moves.cutoff() - cost - levelRest);
    System.arraycopy(state, 0, child, 0, storage);
    leave(
        state,
        stored,
        entered == shift.cars,
        (move, configuration) -> {
          assembled[configuration]++;
          moves.add(
              child,
              level + 1,
              move,
              cost + leveling.cost(assembled),
              upstreamRest + leveling.rest(assembled));
          assembled[configuration]--;
        });
    for (int pair = 0; pair < pairsLeft.length && admits(state, stored); pair++) {
      int longer = shift.runAfter(last, run, pair);
      if (pairsLeft[pair] > 0
          && longer <= shift.limit
          && (pairs == null || pairs[entered] == pair)) {
        long paid = cost + shift.change(last, pair);
        pairsLeft[pair]--;
        long rest = levelRest + upstreamRest(pair, longer, moves.cutoff() - paid - levelRest);
        pairsLeft[pair]++;
        if (rest < UpstreamBound.IMPOSSIBLE) {
          enterPair(
              state,
              pair,
              longer,
              paid + rest < moves.cutoff(),
              move -> moves.add(child, level + 1, move, paid, rest));
        }
      }
    }
  }

  @Override
  public long stepsPerState() {
    return 30 + 10L * shift.pairs() + 4L * lastField;
  }

  /** Any spread of the states will do; this one keeps a window from filling with relatives. */
  @Override
  public int reluctance(long[] state) {
    long hash = 0;
    for (int word = 0; word < child.length; word++) {
      hash = (hash + state[word]) * 0x9E3779B97F4A7C15L;
    }
    return (int) (hash >>> 54);
  }

  private long upstreamRest(int last, int run, long enough) {
    return pairs != null
        ? 0
        : upstream.rest(
            pairsLeft, last, run, Math.min(UpstreamBound.IMPOSSIBLE, enough), NODES_PER_BOUND);
  }

  /** If the move is of no interest, one of them is enough to leave its bound behind. */
  private void enterPair(long[] state, int pair, int run, boolean wanted, IntConsumer moves) {
    fields[lastField] = pair + 1;
    fields[lastField + 1] = run;
    for (int model = 0; model < lastField; model++) {
      if (fields[model] > 0 && shift.pairOf[model] == pair) {
        fields[model]--;
        Arrays.fill(child, 0, storage, 0);
        packed.pack(fields, child);
        fields[model]++;
        enter(state, model, moves);
        if (!wanted) {
          return;
        }
      }
    }
  }

  private void read(long[] state) {
    Arrays.setAll(fields, field -> packed.count(state, field));
    Arrays.fill(pairsLeft, 0);
    Arrays.fill(assembled, 0);
    entered = shift.cars;
    for (int model = 0; model < lastField; model++) {
      assembled[shift.configurationOf[model]] += shift.mix.demand(model) - fields[model];
      if (fields[model] > 0) {
        pairsLeft[shift.pairOf[model]] += fields[model];
        entered -= fields[model];
      }
    }
    subtractStored(state, assembled);
  }
}
