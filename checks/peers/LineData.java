package peers;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import takt.Instance;
import takt.LinePlan;
import takt.Plan;
import takt.format.Json;

/**
 * A simple line with whole times, and the preparation that the textbooks give a model: each task's
 * window of stations, and a first line by ranked positional weights (Helgeson and Birnie, 1961).
 * Tasks and stations count from 0, and each task comes after its predecessors.
 */
final class LineData {
  private final List<String> ids = new ArrayList<>();
  final int[] time;

  /** Pairs of an earlier and a later task. */
  final List<int[]> arcs = new ArrayList<>();

  /** Whether the stations are given, and the cycle time is sought. */
  final boolean seeksCycle;

  /** The first line. No better one has more stations or a longer cycle. */
  final int[] first;

  final int stations;
  final int longestCycle;
  final int shortestCycle;

  /** A task's time with that of all its predecessors, and with that of all its successors. */
  private final int[] head;

  private final int[] tail;

  LineData(Instance instance) {
    JsonNode json = Json.parseObject(instance.toJson());
    List<JsonNode> left = new ArrayList<>(json.get("tasks").valueStream().toList());
    time = new int[left.size()];
    while (!left.isEmpty()) {
      JsonNode next =
          left.stream()
              .filter(
                  task ->
                      task.path("after")
                          .valueStream()
                          .map(JsonNode::asText)
                          .allMatch(ids::contains))
              .findFirst()
              .orElseThrow();
      left.remove(next);
      next.path("after").forEach(id -> arcs.add(new int[] {ids.indexOf(id.asText()), ids.size()}));
      time[ids.size()] = next.get("time").asInt();
      ids.add(next.get("id").asText());
    }
    head = time.clone();
    tail = time.clone();
    addRelatives();
    seeksCycle = json.has("stations");
    int given = json.path(seeksCycle ? "stations" : "cycleTime").asInt();
    shortestCycle =
        seeksCycle ? Math.max(IntStream.of(time).max().orElseThrow(), ceil(work(), given)) : given;
    int cycle = shortestCycle;
    while (seeksCycle && count(byWeights(cycle)) > given) {
      cycle += Math.max(1, cycle / 200);
    }
    longestCycle = cycle;
    first = byWeights(cycle);
    stations = seeksCycle ? given : count(first);
  }

  int tasks() {
    return time.length;
  }

  int work() {
    return IntStream.of(time).sum();
  }

  int fewestStations() {
    return seeksCycle ? stations : ceil(work(), longestCycle);
  }

  int earliest(int task) {
    return Math.max(0, ceil(head[task], longestCycle) - 1);
  }

  /** How many stations a task and its successors need. */
  int stationsFrom(int task) {
    return Math.max(1, ceil(tail[task], longestCycle));
  }

  int latest(int task) {
    return stations - stationsFrom(task);
  }

  Plan plan(int[] station) {
    return new LinePlan(
            IntStream.range(0, count(station))
                .mapToObj(
                    each ->
                        IntStream.range(0, tasks())
                            .filter(task -> station[task] == each)
                            .mapToObj(ids::get)
                            .toList())
                .filter(tasks -> !tasks.isEmpty())
                .toList())
        .toPlan();
  }

  private void addRelatives() {
    BitSet[] earlier = new BitSet[tasks()];
    Arrays.setAll(earlier, task -> new BitSet());
    for (int[] arc : arcs) {
      earlier[arc[1]].set(arc[0]);
      earlier[arc[1]].or(earlier[arc[0]]);
    }
    for (int task = 0; task < tasks(); task++) {
      for (int other : earlier[task].stream().toArray()) {
        head[task] += time[other];
        tail[other] += time[task];
      }
    }
  }

  private int[] byWeights(int cycle) {
    List<Integer> left = new ArrayList<>(IntStream.range(0, tasks()).boxed().toList());
    left.sort(Comparator.comparingInt(task -> -tail[task]));
    int[] waiting = new int[tasks()];
    arcs.forEach(arc -> waiting[arc[1]]++);
    int[] station = new int[tasks()];
    for (int open = 0; !left.isEmpty(); open++) {
      int room = cycle;
      for (int task : List.copyOf(left)) {
        if (waiting[task] == 0 && time[task] <= room) {
          room -= time[task];
          station[task] = open;
          left.remove(Integer.valueOf(task));
          arcs.stream().filter(arc -> arc[0] == task).forEach(arc -> waiting[arc[1]]--);
        }
      }
    }
    return station;
  }

  private static int count(int[] station) {
    return 1 + IntStream.of(station).max().orElseThrow();
  }

  private static int ceil(int amount, int part) {
    return (amount + part - 1) / part;
  }
}
