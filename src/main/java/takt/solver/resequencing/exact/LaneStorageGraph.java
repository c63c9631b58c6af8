package takt.solver.resequencing.exact;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import takt.solver.resequencing.bound.LevelingBound;
import takt.solver.resequencing.bound.UpstreamBound;
import takt.solver.resequencing.data.PbsData;
import takt.solver.resequencing.data.PbsState;

/**
 * The real storage: sorted lanes, each a word with its front car lowest, and a flag for a tick in
 * which a car may still leave. A car may also wait though it is due; the true clock then only frees
 * places sooner.
 */
final class LaneStorageGraph extends StorageGraph {
  private static final int MAX_LANES = 32;

  private final int bits;
  private final int flag;

  LaneStorageGraph(
      PbsData shift, LevelingBound leveling, UpstreamBound upstream, int @Nullable [] pairs) {
    super(shift, leveling, upstream, pairs, shift.lanes + 1);
    bits = bits(shift);
    flag = storage + shift.lanes;
  }

  /** Whether a lane fits a word. */
  static boolean takes(PbsData shift) {
    return bits(shift) * (shift.capacity + 1) < Long.SIZE && shift.lanes <= MAX_LANES;
  }

  private static int bits(PbsData shift) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(shift.configurations());
  }

  /** A move is a model and a place among the sorted lanes, or the complement of such a place. */
  PbsState stateOf(int[] moves) {
    PbsState found = new PbsState(new int[shift.cars], new int[shift.cars], new int[shift.cars]);
    long[] contents = new long[shift.lanes];
    List<Deque<Integer>> cars =
        Stream.<Deque<Integer>>generate(ArrayDeque::new).limit(shift.lanes).toList();
    int entered = 0;
    int left = 0;
    for (int move : moves) {
      int place = move < 0 ? ~move : move % shift.lanes;
      int lane =
          IntStream.range(0, shift.lanes)
              .boxed()
              .sorted(Comparator.comparingLong(each -> contents[each]))
              .toList()
              .get(place);
      if (move < 0) {
        contents[lane] >>>= bits;
        found.positions[cars.get(lane).remove()] = left++;
      } else {
        contents[lane] = joined(contents[lane], move / shift.lanes);
        found.models[entered] = move / shift.lanes;
        found.lanes[entered] = lane;
        cars.get(lane).add(entered++);
      }
    }
    return found;
  }

  @Override
  void subtractStored(long[] state, int[] counts) {
    for (int word = storage; word < flag; word++) {
      for (long lane = state[word]; lane != 0; lane >>>= bits) {
        counts[front(lane)]--;
      }
    }
  }

  /**
   * A tick without a leaving car waits for one that has not come, which will need an empty lane.
   */
  @Override
  boolean admits(long[] state, int stored) {
    return state[flag] == 0 || (state[storage] == 0 && length(state[flag - 1]) <= shift.capacity);
  }

  @Override
  void enter(long[] state, int model, IntConsumer moves) {
    for (int place = 0; place < shift.lanes; place++) {
      if (isFirstOfItsKind(state, place)) {
        replace(state, place, joined(state[storage + place], model), 1);
        moves.accept(model * shift.lanes + place);
      }
    }
  }

  /** An overfull lane sorts last, and must be the one to give a car. */
  @Override
  void leave(long[] state, int stored, boolean allEntered, Leaving moves) {
    int first = length(state[flag - 1]) > shift.capacity ? shift.lanes - 1 : 0;
    for (int place = first; place < shift.lanes && (allEntered || state[flag] == 1); place++) {
      long lane = state[storage + place];
      if (lane != 0 && isFirstOfItsKind(state, place)) {
        replace(state, place, lane >>> bits, 0);
        moves.accept(~place, front(lane));
      }
    }
  }

  private boolean isFirstOfItsKind(long[] state, int place) {
    return place == 0 || state[storage + place] != state[storage + place - 1];
  }

  private void replace(long[] state, int place, long lane, int mayLeave) {
    System.arraycopy(state, storage, child, storage, shift.lanes);
    child[storage + place] = lane;
    Arrays.sort(child, storage, flag);
    child[flag] = mayLeave;
  }

  private long joined(long lane, int model) {
    return lane | (shift.configurationOf[model] + 1L) << (bits * length(lane));
  }

  private int length(long lane) {
    return (Long.SIZE - Long.numberOfLeadingZeros(lane) + bits - 1) / bits;
  }

  private int front(long lane) {
    return (int) (lane & ((1L << bits) - 1)) - 1;
  }
}
