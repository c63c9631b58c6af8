package takt.solver.resequencing.local;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import takt.search.Effort;
import takt.solver.resequencing.data.PbsData;
import takt.solver.resequencing.data.PbsState;

/** The paper's third level: lanes for two given orders, by best fit with backtracking. */
public final class LaneChoice {
  private final PbsData shift;
  private final int[] positions;
  private final int[] departures;
  private final int[] lanes;

  /** The last car of each lane, and the one before each car in its lane; -1 for none. */
  private final int[] last;

  private final int[] ahead;
  private final Effort effort;

  public LaneChoice(PbsData shift, int[] positions, Effort effort) {
    this.shift = shift;
    this.positions = positions;
    this.effort = effort;
    departures = PbsState.departures(positions);
    lanes = new int[positions.length];
    last = new int[shift.lanes];
    ahead = new int[positions.length];
    Arrays.fill(last, -1);
  }

  /** The lane of each car. Empty if there is none, or if the effort ran out. */
  public Optional<int[]> find() {
    boolean withinReach =
        IntStream.range(0, positions.length).allMatch(car -> car - positions[car] <= shift.gain);
    return withinReach && place(0) ? Optional.of(lanes) : Optional.empty();
  }

  private boolean place(int car) {
    if (car == positions.length) {
      return true;
    }
    effort.spend(10L * last.length);
    boolean triedEmpty = false;
    for (int lane :
        IntStream.range(0, last.length)
            .boxed()
            .sorted(Comparator.comparingInt(each -> -lastPosition(each)))
            .toList()) {
      int held = held(lane, car);
      // Lanes whose cars have all left are alike.
      if (lastPosition(lane) < positions[car]
          && held + (departures[car] > car ? 1 : 0) <= shift.capacity
          && !(held == 0 && triedEmpty)
          && !effort.exhausted()) {
        triedEmpty |= held == 0;
        lanes[car] = lane;
        ahead[car] = last[lane];
        last[lane] = car;
        if (place(car + 1)) {
          return true;
        }
        last[lane] = ahead[car];
      }
    }
    return false;
  }

  private int lastPosition(int lane) {
    return last[lane] < 0 ? -1 : positions[last[lane]];
  }

  /** The earlier cars that a lane still holds after a tick. */
  private int held(int lane, int tick) {
    int held = 0;
    for (int car = last[lane]; car >= 0 && departures[car] > tick; car = ahead[car]) {
      held++;
    }
    return held;
  }
}
