package takt.resequencing.pbs;

import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * What an engine may change in a plan: for some cars, the model, the assembly position and the
 * lane.
 */
final class Freedom {
  final Shift shift;
  final Routing current;
  final boolean hinted;
  private final BitSet free;
  private final boolean keepsPairs;

  /** The free cars trade their models and positions among themselves. */
  Freedom(Shift shift, Routing current, BitSet free, boolean keepsPairs, boolean hinted) {
    this.shift = shift;
    this.current = current;
    this.free = free;
    this.keepsPairs = keepsPairs;
    this.hinted = hinted;
  }

  static Freedom whole(Shift shift, Routing current, boolean hinted) {
    return new Freedom(shift, current, all(shift), false, hinted);
  }

  /** Everything but the upstream order of bodies and colours. */
  static Freedom downstream(Shift shift, int[] pairs) {
    return new Freedom(shift, Routing.straight(shift, pairs), all(shift), true, false);
  }

  private static BitSet all(Shift shift) {
    BitSet all = new BitSet();
    all.set(0, shift.cars);
    return all;
  }

  boolean isFree(int car) {
    return free.get(car);
  }

  int[] models(int car) {
    int pair = shift.pairOf[current.models[car]];
    return rivals(car)
        .map(other -> current.models[other])
        .filter(model -> !keepsPairs || shift.pairOf[model] == pair)
        .distinct()
        .sorted()
        .toArray();
  }

  int[] positions(int car) {
    return rivals(car)
        .map(other -> current.positions[other])
        .filter(position -> car - position <= shift.gain)
        .sorted()
        .toArray();
  }

  /** If all cars are free, the lanes can be numbered by their first use. */
  int[] lanes(int car) {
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
