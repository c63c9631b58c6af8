package takt.solver.resequencing.data;

import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * What an engine may change in a plan: for some cars, the model, the assembly position and the
 * lane.
 */
public final class PbsFragment {
  public final PbsData shift;
  public final PbsState current;
  public final boolean hinted;
  private final BitSet free;
  private final boolean keepsPairs;

  /** The free cars trade their models and positions among themselves. */
  public PbsFragment(
      PbsData shift, PbsState current, BitSet free, boolean keepsPairs, boolean hinted) {
    this.shift = shift;
    this.current = current;
    this.free = free;
    this.keepsPairs = keepsPairs;
    this.hinted = hinted;
  }

  public static PbsFragment whole(PbsData shift, PbsState current, boolean hinted) {
    return new PbsFragment(shift, current, all(shift), false, hinted);
  }

  /** Everything but the upstream order of bodies and colours. */
  public static PbsFragment downstream(PbsData shift, int[] pairs) {
    return new PbsFragment(shift, PbsState.straight(shift, pairs), all(shift), true, false);
  }

  private static BitSet all(PbsData shift) {
    BitSet all = new BitSet();
    all.set(0, shift.cars);
    return all;
  }

  public boolean isFree(int car) {
    return free.get(car);
  }

  public int[] models(int car) {
    int pair = shift.pairOf[current.models[car]];
    return rivals(car)
        .map(other -> current.models[other])
        .filter(model -> !keepsPairs || shift.pairOf[model] == pair)
        .distinct()
        .sorted()
        .toArray();
  }

  public int[] positions(int car) {
    return rivals(car)
        .map(other -> current.positions[other])
        .filter(position -> car - position <= shift.gain)
        .sorted()
        .toArray();
  }

  /** If all cars are free, the lanes can be numbered by their first use. */
  public int[] lanes(int car) {
    if (!free.get(car)) {
      return new int[] {current.lanes[car]};
    }
    return IntStream.range(0, shift.lanes)
        .filter(
            lane -> lane <= car || lane == current.lanes[car] || free.cardinality() < shift.cars)
        .toArray();
  }

  private IntStream rivals(int car) {
    return free.get(car) ? free.stream() : IntStream.of(car);
  }
}
