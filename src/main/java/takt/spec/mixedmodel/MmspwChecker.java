package takt.spec.mixedmodel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import takt.spec.sequence.Mix;
import takt.spec.sequence.Times;

/**
 * Finds a schedule of least overload for an order. A flow says how much work to do in each cell.
 * That is replayed on the whole line, and the replay's overload must equal the flow's value, which
 * by duality proves both.
 */
public final class MmspwChecker {
  private record Checked(int[] order, PacedSchedule schedule) {}

  private final int cycle;
  private final List<MmspwInstance.Station> stations;
  private final int[][] times;

  /** The stations that are in the flow. The others finish every job, and delay none of these. */
  private final List<OverloadFlow.Station> critical = new ArrayList<>();

  /** On a long day a schedule takes seconds, and a result needs the best one several times. */
  private volatile @Nullable Checked best;

  MmspwChecker(Mix mix, Times times, int cycle, List<MmspwInstance.Station> stations) {
    this.cycle = cycle;
    this.stations = List.copyOf(stations);
    this.times = times.table();
    findCriticalStations(mix);
  }

  /** A best schedule of a whole order. */
  public PacedSchedule schedule(int[] order) {
    Checked known = best;
    if (known != null && Arrays.equals(known.order(), order)) {
      return known.schedule();
    }
    PacedSchedule schedule = solve(order);
    if (known == null || schedule.overload() < known.schedule().overload()) {
      best = new Checked(order.clone(), schedule);
    }
    return schedule;
  }

  /** The least overload of the first units of an order, as the flow gives it. */
  public long overloadOfPrefix(int[] prefix) {
    return new OverloadFlow(cycle, critical, timesOf(prefix)).overload();
  }

  private PacedSchedule solve(int[] order) {
    int[][] needed = timesOf(order);
    OverloadFlow flow = new OverloadFlow(cycle, critical, needed);
    int[][] work = Arrays.stream(needed).map(int[]::clone).toArray(int[][]::new);
    for (int position = 0; position < order.length; position++) {
      for (int k = 0; k < critical.size(); k++) {
        work[position][critical.get(k).number()] = flow.work(position, k);
      }
    }
    PacedSchedule schedule = new PacedSchedule(cycle, stations, needed, work);
    if (schedule.overload() != flow.overload()) {
      throw new IllegalStateException("The schedule does not have the overload of its flow.");
    }
    return schedule;
  }

  private int[][] timesOf(int[] order) {
    return Arrays.stream(order).mapToObj(model -> times[model]).toArray(int[][]::new);
  }

  /** A station is critical if it can overload, or can run late into a critical one. */
  private void findCriticalStations(Mix mix) {
    int count = stations.size();
    int[] window = stations.stream().mapToInt(MmspwInstance.Station::window).toArray();
    for (int k = count - 2; k >= 0; k--) {
      // A unit that left later could not enter the next station within that one's window.
      window[k] = Math.min(window[k], window[k + 1] + cycle);
    }
    int[] mostLate = new int[count + 1];
    boolean[] overloads = new boolean[count];
    for (int k = 0; k < count; k++) {
      int station = k;
      long longest = mix.built().map(model -> times[model][station]).max().orElseThrow();
      long beyond = longest - cycle;
      long ifNeverStopped = mostLate[k] + (beyond > 0 ? beyond * mix.units() : beyond);
      overloads[k] = ifNeverStopped > window[k] - cycle;
      mostLate[k + 1] = (int) Math.max(0, Math.min(window[k] - cycle, ifNeverStopped));
    }
    boolean nextIsCritical = false;
    for (int k = count - 1; k >= 0; k--) {
      boolean feeds = nextIsCritical && mostLate[k + 1] > 0;
      nextIsCritical = overloads[k] || feeds;
      if (nextIsCritical) {
        critical.add(
            0,
            new OverloadFlow.Station(
                k, cycle + mostLate[k + 1], stations.get(k).processors(), feeds));
      }
    }
  }
}
