package takt.solver.balancing.exact;

import takt.search.Bits;
import takt.solver.balancing.data.RuleTables;
import takt.solver.balancing.data.Target;

/** The plant's rules, as they bear on the load of the next station of a general line. */
final class LoadRules {
  private final RuleTables tables;
  private final boolean any;
  private long[] open = new long[0];
  private long[] rest = new long[0];
  private int station;
  private int movesLeft;

  LoadRules(Target target) {
    tables = new RuleTables(target);
    any = target.hasRules();
  }

  /** Turns to a station. Its load is whatever {@code restNow} will lack of the open tasks. */
  void open(int number, long[] openNow, long[] restNow, int moves) {
    station = number;
    open = openNow;
    rest = restNow;
    movesLeft = moves;
  }

  /** Whether a task may join a load that has made so many moves by taking tasks early. */
  boolean admits(int task, int early) {
    return !any
        || (tables.allows(task, station)
            && !anyTaken(tables.apartFrom(task))
            && (!isEarly(task) || early < movesLeft));
  }

  /** Whether a task that is taken here leaves a later station, where moves are limited. */
  boolean isEarly(int task) {
    return movesLeft >= 0 && tables.currentStation(task) > station;
  }

  /** Whether a task that is admitted can be brought here from any later station of a line. */
  boolean isFree(int task) {
    return !any || (tables.togetherWith(task).length == 0 && !isEarly(task));
  }

  /** Whether a task that is admitted now will be whatever else joins. */
  boolean staysAdmitted(int task) {
    return !any || tables.apartFrom(task).length == 0;
  }

  /** Whether the load has a task that must be with this one. */
  boolean demands(int task) {
    return any && anyTaken(tables.togetherWith(task));
  }

  /**
   * The moves that the finished load makes, or -1 if it breaks a rule. A task counts as moved once
   * it is taken before its current station, or left open there.
   */
  int moves(int early) {
    int moves = early;
    for (int task = any ? Bits.next(rest, 0) : -1; task >= 0; task = Bits.next(rest, task + 1)) {
      if (demands(task)) {
        return -1;
      }
      moves += movesLeft >= 0 && tables.currentStation(task) == station ? 1 : 0;
    }
    return moves > Math.max(0, movesLeft) ? -1 : moves;
  }

  /** The share of the moves that are left that one move takes. */
  double shareOfMove() {
    return 1.0 / (1 + Math.max(0, movesLeft));
  }

  private boolean anyTaken(int[] tasks) {
    for (int task : tasks) {
      if (Bits.has(open, task) && !Bits.has(rest, task)) {
        return true;
      }
    }
    return false;
  }
}
