package takt.solver.balancing.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import takt.spec.balancing.AllowedStations;
import takt.spec.balancing.CurrentStations;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.LineRule;
import takt.spec.balancing.Tasks;

/**
 * An instance with plant rules, as the station search sees it. The tasks of its targets are {@link
 * TaskGroups}, tasks kept apart are part of their station limit, and their only rules are allowed
 * stations. They leave out the limit on moves, which is for a search that counts {@link MoveCosts}.
 */
public final class GroupedLine implements ProbedLine {
  private final ProbedLine instance;
  private final RuleTables rules;
  private final TaskGroups groups;
  private final List<int[]> apartPairs = new ArrayList<>();
  private final ApartPairs apart;
  private final List<LineRule> allowed = new ArrayList<>();

  public GroupedLine(ProbedLine instance) {
    this.instance = instance;
    rules = new RuleTables(instance.target(instance.ceiling()));
    groups = TaskGroups.of(instance.graph(), rules);
    IntStream.range(0, groups.count()).forEach(this::collectRules);
    apart = new ApartPairs(groups.count(), apartPairs);
  }

  /** The most tasks that may move, if there is a limit. */
  public OptionalInt maxMoves() {
    return rules.maxMoves() == Integer.MAX_VALUE
        ? OptionalInt.empty()
        : OptionalInt.of(rules.maxMoves());
  }

  /** The costs of the groups where each task's move counts 1. */
  public MoveCosts moveCounts() {
    return moveCounts(tasks().current());
  }

  /** The same for moves from other stations than today's. */
  public MoveCosts moveCounts(CurrentStations from) {
    return new MoveCosts(
        groups, from, IntStream.generate(() -> 1).limit(tasks().count()).toArray());
  }

  /** The station of each task, from that of each group. */
  public int[] spread(int[] stationOfGroup) {
    return groups.spread(stationOfGroup);
  }

  /** The costs of the groups, from what it costs to move each task. */
  public MoveCosts moveCosts(int[] ofTasks) {
    return new MoveCosts(groups, instance.tasks().current(), ofTasks);
  }

  @Override
  public Target target(long value) {
    Target target = instance.target(value);
    int[] time = groups.sum(target.time());
    StationLimit limit =
        target.limit().timeOnly()
            ? new TimeLimit(time, target.cycle(), apartPairs.isEmpty() ? LoadCondition.NONE : apart)
            : new GroupLimit(target.limit(), groups, apart);
    return new Target(groups.graph(), time, target.cycle(), target.stations(), limit, allowed);
  }

  @Override
  public LineBalance line(int[] stationOf) {
    return instance.line(groups.spread(stationOf));
  }

  @Override
  public int[] stationOf(LineBalance line) {
    int[] ofTasks = instance.stationOf(line);
    return Arrays.stream(groups.members()).mapToInt(tasks -> ofTasks[tasks[0]]).toArray();
  }

  @Override
  public PrecedenceGraph graph() {
    return groups.graph();
  }

  @Override
  public Tasks tasks() {
    return instance.tasks();
  }

  @Override
  public long least() {
    return instance.least();
  }

  @Override
  public long floor() {
    return instance.floor();
  }

  @Override
  public long ceiling() {
    return instance.ceiling();
  }

  @Override
  public long capacityRank(long value) {
    return instance.capacityRank(value);
  }

  @Override
  public boolean stationsAlike() {
    return instance.stationsAlike();
  }

  @Override
  public long score(long step) {
    return instance.score(step);
  }

  @Override
  public long step(long score) {
    return instance.step(score);
  }

  /** A group that holds two tasks that are to be apart has no station. */
  private void collectRules(int group) {
    int[] tasks = groups.members()[group];
    int[] partners =
        Arrays.stream(tasks)
            .flatMap(task -> Arrays.stream(rules.apartFrom(task)))
            .map(task -> groups.groupOf()[task])
            .distinct()
            .toArray();
    Arrays.stream(partners)
        .filter(other -> other < group)
        .forEach(other -> apartPairs.add(new int[] {other, group}));
    boolean possible = Arrays.stream(partners).noneMatch(other -> other == group);
    if (!possible || Arrays.stream(tasks).anyMatch(rules::confines)) {
      int[] stations =
          IntStream.range(0, possible ? instance.tasks().namedStations() : 0)
              .filter(station -> Arrays.stream(tasks).allMatch(task -> rules.allows(task, station)))
              .toArray();
      allowed.add(new AllowedStations(group, instance.tasks().list().get(tasks[0]).id(), stations));
    }
  }
}
