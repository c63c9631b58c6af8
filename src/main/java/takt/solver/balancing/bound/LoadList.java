package takt.solver.balancing.bound;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import takt.core.Stop;
import takt.search.Bits;
import takt.search.Effort;
import takt.search.PatternCover;
import takt.solver.balancing.data.LoadCondition;
import takt.solver.balancing.data.Target;
import takt.solver.balancing.data.Weighting;
import takt.solver.balancing.data.Windows;

/**
 * Every load that a line of a probe can have, where those are few. Unlike a knapsack it knows the
 * precedence relations: a station holds whatever lies between two of its tasks, and lies in the
 * window of each. So no station of a line weighs more than the heaviest of these loads.
 */
public final class LoadList {
  private static final int MOST_LOADS = 300_000;
  private static final int MOST_TASKS = 64;
  private static final long MOST_STEPS = 30_000_000;
  private static final int PATTERNS = 20;

  private final Target target;
  private final Windows windows;
  private final LoadCondition further;
  private final Effort effort;

  // A load is an earlier one and a task; load 0 is empty.
  private int[] parent = new int[16];
  private int[] added = new int[16];
  private int count = 1;

  // The load that is being extended.
  private final int[] tasks;
  private final long[] members;
  private int size;

  private LoadList(Probe probe, LoadCondition further, Effort effort) {
    this.further = further;
    this.effort = effort;
    target = probe.target();
    windows = probe.windows();
    tasks = new int[target.tasks()];
    members = new long[Bits.words(tasks.length)];
  }

  /** For a probe that is not refuted. Nothing if the loads are too many. */
  public static Optional<LoadList> of(Probe probe, Stop stop) {
    return of(probe, LoadCondition.NONE, stop);
  }

  /**
   * The same under a further condition, which is asked about each load only while that load without
   * its last task is being extended.
   */
  static Optional<LoadList> of(Probe probe, LoadCondition further, Stop stop) {
    LoadList list = new LoadList(probe, further, new Effort(MOST_STEPS, stop));
    Space whole =
        new Space(probe.target().cycle(), 0, probe.target().stations() - 1, list.members.clone());
    return list.extend(0, 0, whole) ? Optional.of(list) : Optional.empty();
  }

  /**
   * The best weights of the LP over these loads that the effort reaches from a guess in any unit.
   */
  public Weighting weighting(double[] lengths, Effort allowed) {
    double longest = Math.max(1e-9, Arrays.stream(lengths).max().orElse(0));
    double[] guess = Arrays.stream(lengths).map(length -> length / longest).toArray();
    PatternCover.Proof proof =
        new PatternCover(
                IntStream.range(0, tasks.length).map(task -> 1).toArray(),
                new int[] {target.stations()},
                (kind, weight) -> heaviest(weight, allowed))
            .solve(
                List.of(
                    IntStream.range(0, tasks.length).mapToObj(task -> new int[] {task}).toList()),
                guess,
                false,
                allowed);
    return new Weighting(proof.weight(), proof.capacity()[0]);
  }

  /** What a load leaves: time, a range of stations, and the tasks that follow some task of it. */
  private record Space(int room, int first, int last, long[] followers) {}

  /** Lists the loads that add tasks from a place in the graph's order on; false if it gives up. */
  private boolean extend(int load, int from, Space space) {
    int[] order = target.graph().order();
    effort.spend(order.length - from);
    for (int place = from; place < order.length; place++) {
      int task = order[place];
      if (!admits(task, space)) {
        continue;
      }
      if (count == MOST_LOADS || size == MOST_TASKS || effort.exhausted()) {
        return false;
      }
      append(load, task);
      tasks[size++] = task;
      Bits.set(members, task);
      if (!extend(count - 1, place + 1, after(task, space))) {
        return false;
      }
      Bits.clear(members, task);
      size--;
    }
    return true;
  }

  private void append(int load, int task) {
    if (count == parent.length) {
      parent = Arrays.copyOf(parent, 2 * count);
      added = Arrays.copyOf(added, 2 * count);
    }
    parent[count] = load;
    added[count++] = task;
  }

  private boolean admits(int task, Space space) {
    if (target.time()[task] > space.room
        || windows.first()[task] > space.last
        || windows.last()[task] < space.first) {
      return false;
    }
    for (int earlier : target.graph().predecessors(task)) {
      if (Bits.has(space.followers, earlier) && !Bits.has(members, earlier)) {
        return false;
      }
    }
    return target.limit().admits(task, tasks, size) && further.admits(task, tasks, size);
  }

  private Space after(int task, Space space) {
    long[] followers = target.graph().descendants(task).clone();
    Arrays.setAll(followers, word -> followers[word] | space.followers[word]);
    return new Space(
        space.room - target.time()[task],
        Math.max(space.first, windows.first()[task]),
        Math.min(space.last, windows.last()[task]),
        followers);
  }

  private long[] weigh(int[] weight) {
    long[] weighs = new long[count];
    for (int load = 1; load < count; load++) {
      weighs[load] = weighs[parent[load]] + weight[added[load]];
    }
    return weighs;
  }

  /** The heaviest load that ends in each task, the heaviest of those first. */
  private List<int[]> heaviest(int[] weight, Effort allowed) {
    long[] weighs = weigh(weight);
    int[] endingIn = new int[weight.length];
    for (int load = 1; load < count; load++) {
      if (weighs[load] > weighs[endingIn[added[load]]]) {
        endingIn[added[load]] = load;
      }
    }
    allowed.spend(count / 4);
    return Arrays.stream(endingIn)
        .boxed()
        .sorted(Comparator.comparingLong(load -> -weighs[load]))
        .limit(PATTERNS)
        .map(this::tasksOf)
        .toList();
  }

  private int[] tasksOf(int last) {
    return IntStream.iterate(last, load -> load > 0, load -> parent[load])
        .map(load -> added[load])
        .toArray();
  }
}
