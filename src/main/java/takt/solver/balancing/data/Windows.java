package takt.solver.balancing.data;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/**
 * The stations, counted from 0, in which each task can stand in a line that meets a target.
 *
 * <p>Lay the stations end to end on a time axis, each task inside its station. A task's head is a
 * time before which it cannot start: its ancestors, each released at its own head, need that long
 * on one machine, and a task that would straddle two stations starts with the second (Johnson
 * 1988). Tails are the heads of the reversed line. A task starts no earlier than a station that it
 * is allowed. The other plant rules are left out, which can only widen a window.
 */
public record Windows(int[] first, int[] last) {
  /** Every task may stand anywhere. */
  public static Windows open(Target target) {
    int[] last = new int[target.tasks()];
    Arrays.fill(last, target.stations() - 1);
    return new Windows(new int[target.tasks()], last);
  }

  /** Those that hold without any plant rule. */
  public static Windows of(Target target) {
    Target relaxed = target.withoutRules();
    return of(relaxed, List.of(), new RuleTables(relaxed));
  }

  /**
   * Every further dimension of the target's limit is a time axis too. The tables are those of the
   * target's rules.
   */
  public static Windows of(Target target, List<Weighting> weightings, RuleTables rules) {
    int end = target.stations() - 1;
    int[] last =
        firstStations(
            target.withoutRules().reversed(),
            weightings,
            (task, station) ->
                station > end ? station : end - rules.nextAllowed(task, end - station, -1));
    Arrays.setAll(last, task -> end - last[task]);
    int[] first =
        firstStations(
            target,
            weightings,
            (task, station) -> {
              int next = rules.nextAllowed(task, station, 1);
              return next < 0 ? end + 1 : next;
            });
    return new Windows(first, last);
  }

  private static int[] firstStations(
      Target target, List<Weighting> weightings, IntBinaryOperator nextAllowed) {
    int[] first = new Heads(target, target.limit(), weightings, nextAllowed).firstStations();
    for (Weighting dimension : target.limit().dimensions()) {
      int[] other =
          new Heads(
                  new Target(
                      target.graph(),
                      dimension.weight(),
                      (int) dimension.capacity(),
                      target.stations()),
                  target.limit(),
                  weightings,
                  nextAllowed)
              .firstStations();
      Arrays.setAll(first, task -> Math.max(first[task], other[task]));
    }
    return first;
  }

  /** The same windows, with the stations counted from the back. */
  public Windows reversed(int stations) {
    return new Windows(
        Arrays.stream(last).map(station -> stations - 1 - station).toArray(),
        Arrays.stream(first).map(station -> stations - 1 - station).toArray());
  }

  /** Whether no line meets the target, as some task has no station. */
  public boolean anyEmpty() {
    return IntStream.range(0, first.length).anyMatch(task -> first[task] > last[task]);
  }

  /**
   * LB4: whether the tasks confined to the first or the last k stations overfill them, for some k.
   */
  public boolean refute(Target target) {
    if (anyEmpty()) {
      return true;
    }
    long[] dueFromFront = new long[target.stations()];
    long[] dueFromBack = new long[target.stations()];
    for (int task = 0; task < first.length; task++) {
      dueFromFront[last[task]] += target.time()[task];
      dueFromBack[target.stations() - 1 - first[task]] += target.time()[task];
    }
    return overfills(dueFromFront, target.cycle(), 0) || overfills(dueFromBack, target.cycle(), 0);
  }

  /** The number of task and station pairs that are left. */
  public long cells() {
    return IntStream.range(0, first.length)
        .mapToLong(task -> Math.max(0, last[task] - first[task] + 1))
        .sum();
  }

  public boolean allows(int task, int station) {
    return first[task] <= station && station <= last[task];
  }

  boolean overlap(int task, int other) {
    return first[task] <= last[other] && first[other] <= last[task];
  }

  /**
   * Whether, for some k, the work due by the k-th station exceeds what the first k hold. The first
   * {@code closed} take no more.
   */
  public static boolean overfills(long[] due, int cycle, int closed) {
    long spare = 0;
    for (int station = 0; station < due.length; station++) {
      spare += (station < closed ? 0 : cycle) - due[station];
      if (spare < 0) {
        return true;
      }
    }
    return false;
  }
}
