package takt.solver.balancing.local;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import takt.core.Stop;
import takt.solver.balancing.data.LbAlbpData;
import takt.solver.balancing.data.PrecedenceGraph;
import takt.solver.balancing.data.Profiles;
import takt.solver.balancing.data.Ranking;

/**
 * A line under local search by the moves of Pastor et al. (2015): a task goes to another station,
 * alone or in trade for one there.
 */
public final class ProfileState {
  public static final int NO_TASK = -1;

  private final PrecedenceGraph graph;
  private final int[] time;
  private final int[] stationOf;
  private final long[] load;

  public ProfileState(LbAlbpData instance, int[] start) {
    graph = instance.graph();
    time = instance.tasks().times();
    stationOf = start.clone();
    load = Profiles.loads(time, stationOf, instance.stations());
  }

  public int[] stationOf() {
    return stationOf.clone();
  }

  public int station(int task) {
    return stationOf[task];
  }

  public long load(int station) {
    return load[station];
  }

  public long[] profile() {
    return Profiles.falling(load);
  }

  /** Is told of a move: the task goes to the station, and the partner, if any, takes its place. */
  @FunctionalInterface
  public interface Moves {
    /** Returns true to end the listing. */
    boolean accept(int task, int station, int partner);
  }

  /**
   * LSPa: makes the first move that lightens the heavier of two stations, from the heaviest and the
   * lightest on, until there is none.
   */
  public int[] improve(Stop stop) {
    boolean improved = true;
    while (improved && !stop.requested()) {
      improved =
          forEachMove(
              (task, station, partner) -> {
                long work = moved(task, partner);
                boolean gains = work > 0 && load[station] + work < load[stationOf[task]];
                if (gains) {
                  make(task, station, partner);
                }
                return gains;
              });
    }
    return stationOf();
  }

  /**
   * Lists the moves from each station to every lighter one; returns whether the listener ended
   * that.
   */
  public boolean forEachMove(Moves moves) {
    int[] order = Ranking.falling(load.length, station -> (double) load[station]);
    Map<Integer, List<Integer>> tasksIn =
        IntStream.range(0, time.length)
            .boxed()
            .collect(Collectors.groupingBy(task -> stationOf[task]));
    int[] first =
        IntStream.range(0, time.length)
            .map(task -> graph.earliestStation(task, stationOf))
            .toArray();
    int[] last =
        IntStream.range(0, time.length)
            .map(task -> graph.latestStation(task, stationOf, load.length))
            .toArray();
    for (int heavy = 0; heavy < order.length - 1; heavy++) {
      List<Integer> tasks = tasksIn.getOrDefault(order[heavy], List.of());
      for (int light = order.length - 1; light > heavy; light--) {
        for (int task : tasks) {
          if (first[task] <= order[light]
              && order[light] <= last[task]
              && offer(
                  moves,
                  task,
                  order[light],
                  tasksIn.getOrDefault(order[light], List.of()),
                  first,
                  last)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** The time that a move takes from the task's station. */
  public long moved(int task, int partner) {
    return (long) time[task] - (partner == NO_TASK ? 0 : time[partner]);
  }

  public void make(int task, int station, int partner) {
    load[stationOf[task]] -= moved(task, partner);
    load[station] += moved(task, partner);
    if (partner != NO_TASK) {
      stationOf[partner] = stationOf[task];
    }
    stationOf[task] = station;
  }

  private boolean offer(
      Moves moves, int task, int station, List<Integer> partners, int[] first, int[] last) {
    for (int partner : partners) {
      boolean free =
          first[partner] <= stationOf[task]
              && stationOf[task] <= last[partner]
              && !graph.precedes(task, partner)
              && !graph.precedes(partner, task);
      if (free && moves.accept(task, station, partner)) {
        return true;
      }
    }
    return moves.accept(task, station, NO_TASK);
  }
}
