package takt.solver.balancing.data;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import takt.search.Effort;
import takt.search.PatternCover;

/** A station limit on tasks, as one on {@link TaskGroups} of which some are kept apart. */
record GroupLimit(StationLimit onTasks, TaskGroups groups, ApartPairs apart)
    implements StationLimit {
  @Override
  public boolean admits(int group, int[] load, int size) {
    int[] joining = groups.members()[group];
    int[] tasks = tasksOf(load, size, joining.length);
    int count = tasks.length - joining.length;
    for (int task : joining) {
      if (!onTasks.admits(task, tasks, count)) {
        return false;
      }
      tasks[count++] = task;
    }
    return apart.admits(group, load, size);
  }

  @Override
  public boolean canReplace(int group, int other) {
    int[] one = groups.members()[group];
    return one.length == 1
        && apart.canReplace(group, other)
        && onTasks.canReplace(one[0], groups.members()[other][0]);
  }

  @Override
  public void accept(Visitor visitor) {
    throw new IllegalStateException("a model states the rules on the tasks themselves");
  }

  /** A group that should be apart from another counts as one unit. */
  @Override
  public double overload(int station, int[] load, int size) {
    int[] tasks = tasksOf(load, size, 0);
    double overload = onTasks.overload(station, tasks, tasks.length);
    for (int place = 0; place < size; place++) {
      overload += apart.admits(load[place], load, place) ? 0 : 1;
    }
    return overload;
  }

  @Override
  public double[] taskShares() {
    double[] shares = onTasks.taskShares();
    return Arrays.stream(groups.members())
        .mapToDouble(tasks -> Arrays.stream(tasks).mapToDouble(task -> shares[task]).sum())
        .toArray();
  }

  @Override
  public boolean measuredByTime() {
    return onTasks.measuredByTime();
  }

  @Override
  public List<Weighting> dimensions() {
    return onTasks.dimensions().stream().map(groups::sum).toList();
  }

  @Override
  public List<Weighting> weightings() {
    return onTasks.weightings().stream().map(groups::sum).toList();
  }

  @Override
  public int kindOf(int station) {
    return onTasks.kindOf(station);
  }

  /**
   * Each group is priced as its largest task alone. That admits more loads than there are, so no
   * load of groups is heavier than the heaviest that it finds.
   */
  @Override
  public Optional<PatternCover.Pricing> pricing(Effort effort) {
    double[] shares = onTasks.taskShares();
    int[] largest =
        Arrays.stream(groups.members())
            .mapToInt(tasks -> Ranking.falling(Arrays.stream(tasks), task -> shares[task])[0])
            .toArray();
    return onTasks
        .pricing(effort)
        .map(pricing -> (kind, weight) -> heaviest(pricing, largest, kind, weight));
  }

  @Override
  public OpenStation openStation() {
    return new OpenGroups();
  }

  private List<int[]> heaviest(
      PatternCover.Pricing pricing, int[] largest, int kind, int[] weight) {
    int[] groupOf = groups.groupOf();
    int[] ofTasks = new int[groupOf.length];
    IntStream.range(0, largest.length).forEach(group -> ofTasks[largest[group]] = weight[group]);
    return pricing.heavyPatterns(kind, ofTasks).stream()
        .map(
            tasks ->
                Arrays.stream(tasks)
                    .filter(task -> largest[groupOf[task]] == task)
                    .map(task -> groupOf[task])
                    .toArray())
        .toList();
  }

  /** The tasks of a load of groups, in an array with some places to spare. */
  private int[] tasksOf(int[] load, int size, int spare) {
    int count = 0;
    for (int place = 0; place < size; place++) {
      count += groups.members()[load[place]].length;
    }
    int[] tasks = new int[count + spare];
    count = 0;
    for (int place = 0; place < size; place++) {
      for (int task : groups.members()[load[place]]) {
        tasks[count++] = task;
      }
    }
    return tasks;
  }

  private final class OpenGroups implements OpenStation {
    private final OpenStation tasks = onTasks.openStation();
    private final int[] load = new int[groups.count()];
    private int size;

    @Override
    public void open(int station) {
      tasks.open(station);
      size = 0;
    }

    @Override
    public boolean fits(int group) {
      int[] members = groups.members()[group];
      int added = 0;
      while (added < members.length - 1 && tasks.fits(members[added])) {
        tasks.add(members[added++]);
      }
      boolean fits = tasks.fits(members[added]);
      while (added > 0) {
        tasks.remove(members[--added]);
      }
      return fits && apart.admits(group, load, size);
    }

    @Override
    public void add(int group) {
      load[size++] = group;
      for (int task : groups.members()[group]) {
        tasks.add(task);
      }
    }

    @Override
    public void remove(int group) {
      size--;
      int[] members = groups.members()[group];
      for (int place = members.length - 1; place >= 0; place--) {
        tasks.remove(members[place]);
      }
    }

    @Override
    public int room() {
      return tasks.room();
    }
  }
}
