package takt.certificate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import takt.spec.balancing.LineInstance;
import takt.spec.balancing.Rsalbp1Instance;
import takt.spec.balancing.Salbp1Instance;
import takt.spec.balancing.Salbp2Instance;
import takt.spec.balancing.Tasks;
import takt.spec.balancing.Tsalbp1Instance;

/**
 * Do these tasks fit this many stations? A station holds a load if its times and its {@code
 * protection} largest deviations fit the cycle, and its areas fit the station's area. A problem
 * without deviations or areas has zeros for them.
 *
 * @param after by task, the tasks that were stated to precede it
 */
record LineQuestion(
    int stations,
    int cycle,
    int[] time,
    int[][] after,
    int protection,
    int[] deviation,
    int stationArea,
    int[] area) {

  /**
   * The question whether a line has at most this objective, with the tasks numbered by their place
   * among {@code ids}. No line needs more stations than it has tasks.
   */
  static LineQuestion of(LineInstance<?> instance, int objective, List<String> ids) {
    Tasks tasks = instance.tasks();
    int count = tasks.count();
    int[] listed = ids.isEmpty() ? IntStream.range(0, count).toArray() : tasks.numbers(ids);
    Rejection.unless(
        (ids.isEmpty() || ids.size() == count) && Arrays.stream(listed).distinct().count() == count,
        "the evidence lists other tasks than the instance has.");
    int stations = objective;
    int cycle = objective;
    int protection = 0;
    int stationArea = 0;
    int[] deviation = new int[count];
    int[] area = new int[count];
    if (instance instanceof Salbp1Instance line) {
      cycle = line.cycleTime();
    } else if (instance instanceof Salbp2Instance line) {
      stations = line.stations();
    } else if (instance instanceof Rsalbp1Instance line) {
      stations = line.minimisesCycle() ? line.given() : objective;
      cycle = line.minimisesCycle() ? objective : line.given();
      protection = Math.min(count, line.protection());
      deviation = protection > 0 ? line.deviations() : deviation;
    } else if (instance instanceof Tsalbp1Instance line) {
      cycle = line.inTime().cycleTime();
      stationArea = line.stationArea();
      area = line.areas();
    } else {
      throw new Rejection("there is no kind of evidence for this kind of line.");
    }
    int[] place = new int[count];
    IntStream.range(0, count).forEach(at -> place[listed[at]] = at);
    int[][] after = new int[count][];
    Arrays.setAll(after, at -> pick(place, tasks.precedence().after()[listed[at]]));
    return new LineQuestion(
        Math.min(count, stations),
        cycle,
        pick(tasks.times(), listed),
        after,
        protection,
        pick(deviation, listed),
        stationArea,
        pick(area, listed));
  }

  int tasks() {
    return time.length;
  }

  /**
   * The time that the first {@code size} tasks of a load leave free; negative if they do not fit.
   * One more task takes at least its own time from it.
   */
  long room(int[] load, int size) {
    long room = cycle;
    long areaLeft = stationArea;
    for (int place = 0; place < size; place++) {
      room -= time[load[place]];
      areaLeft -= area[load[place]];
    }
    if (protection > 0) {
      int[] rising = new int[size];
      Arrays.setAll(rising, place -> deviation[load[place]]);
      Arrays.sort(rising);
      for (int place = Math.max(0, size - protection); place < size; place++) {
        room -= rising[place];
      }
    }
    return areaLeft < 0 ? -1 : room;
  }

  /** Whether any load that holds the second task still fits with the first in its place. */
  boolean isNoLarger(int task, int other) {
    return time[task] <= time[other]
        && (long) time[task] + deviation[task] <= (long) time[other] + deviation[other]
        && area[task] <= area[other];
  }

  private static int[] pick(int[] values, int[] places) {
    return Arrays.stream(places).map(place -> values[place]).toArray();
  }
}
