package takt.solver.balancing.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import takt.spec.balancing.AllowedStations;
import takt.spec.balancing.Apart;
import takt.spec.balancing.CurrentStations;
import takt.spec.balancing.LineRule;
import takt.spec.balancing.MoveLimit;
import takt.spec.balancing.Together;

/** A target's plant rules as tables by task, for the searches that keep the rules themselves. */
public final class RuleTables implements LineRule.Visitor {
  private final BitSet confined = new BitSet();
  private final int[][] allowed;
  private final int[][] togetherWith;
  private final int[][] apartFrom;
  private final List<int[]> togetherGroups = new ArrayList<>();
  private final List<int[]> apartGroups = new ArrayList<>();
  private CurrentStations current = CurrentStations.NONE;
  private int maxMoves = Integer.MAX_VALUE;

  public RuleTables(Target target) {
    allowed = new int[target.tasks()][0];
    togetherWith = new int[target.tasks()][0];
    apartFrom = new int[target.tasks()][0];
    target.rules().forEach(rule -> rule.accept(this));
  }

  /** A task that has several such rules may use only the stations that they all allow. */
  @Override
  public void allowedStations(AllowedStations rule) {
    int task = rule.task();
    allowed[task] =
        Arrays.stream(rule.stations()).filter(station -> allows(task, station)).toArray();
    confined.set(task);
  }

  @Override
  public void together(Together rule) {
    togetherGroups.add(rule.group().tasks());
    link(rule.group().tasks(), togetherWith);
  }

  @Override
  public void apart(Apart rule) {
    apartGroups.add(rule.group().tasks());
    link(rule.group().tasks(), apartFrom);
  }

  @Override
  public void moveLimit(MoveLimit rule) {
    current = rule.current();
    maxMoves = Math.min(maxMoves, rule.maxMoves());
  }

  /** Whether a task has allowed stations. */
  public boolean confines(int task) {
    return confined.get(task);
  }

  public boolean allows(int task, int station) {
    return !confined.get(task) || Arrays.binarySearch(allowed[task], station) >= 0;
  }

  /**
   * The first station that a task may use, from this one on in a direction (1 or -1); -1 if there
   * is none.
   */
  public int nextAllowed(int task, int station, int direction) {
    int found = Arrays.binarySearch(allowed[task], station);
    if (found >= 0 || !confined.get(task)) {
      return station;
    }
    int next = direction > 0 ? ~found : ~found - 1;
    return next >= 0 && next < allowed[task].length ? allowed[task][next] : -1;
  }

  /** The tasks that some rule puts in the same station as this one. */
  public int[] togetherWith(int task) {
    return togetherWith[task];
  }

  public int[] apartFrom(int task) {
    return apartFrom[task];
  }

  public List<int[]> apartGroups() {
    return apartGroups;
  }

  public int maxMoves() {
    return maxMoves;
  }

  public int currentStation(int task) {
    return current.of(task);
  }

  /** Whether putting a task in a station counts against the limit on moves. */
  public boolean isMove(int task, int station) {
    return current.of(task) != LineRule.NO_STATION && current.of(task) != station;
  }

  /** The number of rules that a line breaks. */
  public long broken(int[] stationOf) {
    long moves =
        IntStream.range(0, stationOf.length).filter(task -> isMove(task, stationOf[task])).count();
    return confined.stream().filter(task -> !allows(task, stationOf[task])).count()
        + togetherGroups.stream().filter(group -> stationsUsed(group, stationOf) > 1).count()
        + apartGroups.stream()
            .filter(group -> stationsUsed(group, stationOf) < group.length)
            .count()
        + (moves > maxMoves ? 1 : 0);
  }

  private static long stationsUsed(int[] group, int[] stationOf) {
    return Arrays.stream(group).map(task -> stationOf[task]).distinct().count();
  }

  /** Makes each task of a group a partner of the others. */
  private static void link(int[] group, int[][] partners) {
    for (int task : group) {
      partners[task] =
          IntStream.concat(
                  Arrays.stream(partners[task]),
                  Arrays.stream(group).filter(other -> other != task))
              .toArray();
    }
  }
}
