package takt.mixedmodel.mmspw;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A best schedule of an order. The flow says how much work to do in each cell; this replays that on
 * the whole line, and requires the replay's overload to equal the flow's value, which proves both.
 */
final class MmspwChecker {
  private final MmspwInstance instance;
  private final int[][] starts;
  private final int[][] ends;
  private final int[][] overloads;

  MmspwChecker(MmspwInstance instance, int[] order) {
    this.instance = instance;
    int stations = instance.stations().size();
    starts = new int[order.length][stations];
    ends = new int[order.length][stations];
    overloads = new int[order.length][stations];
    PacedLine line = new PacedLine(instance);
    OverloadFlow flow = new OverloadFlow(line, order);
    int[][] times = instance.times().table();
    for (int position = 0; position < order.length; position++) {
      int[] work = times[order[position]].clone();
      for (int k = 0; k < line.stations; k++) {
        work[line.number[k]] = flow.work(position, k);
      }
      for (int station = 0; station < stations; station++) {
        replay(position, station, work[station]);
        overloads[position][station] = times[order[position]][station] - work[station];
      }
    }
    if (overload() != flow.overload()) {
      throw new IllegalStateException("The schedule does not have the overload of its flow.");
    }
  }

  long overload() {
    return IntStream.range(0, instance.stations().size()).mapToLong(this::overloadAt).sum();
  }

  /** The overload of a station, over all its processors. */
  long overloadAt(int station) {
    return instance.stations().get(station).processors()
        * Arrays.stream(overloads).mapToLong(unit -> unit[station]).sum();
  }

  /** By station, counted from the instant at which the unit is due there. */
  int[] starts(int position) {
    return starts[position].clone();
  }

  int[] ends(int position) {
    return ends[position].clone();
  }

  /** By station, for one processor. */
  int[] overloads(int position) {
    return overloads[position].clone();
  }

  private void replay(int position, int station, int work) {
    int previous =
        Math.max(
            position > 0 ? ends[position - 1][station] : 0,
            station > 0 ? ends[position][station - 1] : 0);
    starts[position][station] = Math.max(0, previous - instance.cycle());
    ends[position][station] = starts[position][station] + work;
    if (work < 0 || ends[position][station] > instance.stations().get(station).window()) {
      throw new IllegalStateException("The schedule of the flow leaves a window.");
    }
  }
}
