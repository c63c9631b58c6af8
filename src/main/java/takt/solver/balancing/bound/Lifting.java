package takt.solver.balancing.bound;

import java.util.Arrays;
import takt.core.Stop;
import takt.search.Bits;
import takt.search.Effort;
import takt.solver.balancing.data.Compatibility;
import takt.solver.balancing.data.Target;
import takt.solver.balancing.data.Windows;

/**
 * Raises each task's time by the idle time that any station holding it must have: the cycle less
 * the fullest load that it can be part of. Every line that met the target still meets it. Tasks are
 * lifted one at a time, each against the times lifted so far; lifted together, two tasks of one
 * station would both claim the same idle time.
 */
final class Lifting {
  private static final int MAX_CYCLE = 1 << 17;
  private static final long MAX_STEPS = 20_000_000;

  private Lifting() {}

  static Target lift(Target target, Windows windows) {
    if (target.cycle() > MAX_CYCLE) {
      return target;
    }
    Target lifted = target.withTimes(target.time().clone());
    Compatibility compatibility = new Compatibility(lifted, windows);
    long[] sums = new long[Bits.words(target.cycle() + 1)];
    Effort effort = new Effort(MAX_STEPS, Stop.NEVER);
    for (int task : target.longestFirst()) {
      if (!effort.exhausted()) {
        lifted.time()[task] += forcedIdle(lifted, compatibility, task, sums, effort);
      }
    }
    return lifted;
  }

  private static int forcedIdle(
      Target target, Compatibility compatibility, int task, long[] sums, Effort effort) {
    int room = target.cycle() - target.time()[task];
    int words = Bits.words(room + 1);
    Arrays.fill(sums, 0, words, 0);
    sums[0] = 1;
    for (int other = 0; other < target.tasks() && !Bits.has(sums, room); other++) {
      effort.spend(1);
      if (other != task && compatibility.mayShare(task, other)) {
        Bits.orShifted(sums, sums, sums, target.time()[other], words);
        effort.spend(words);
      }
    }
    int fullest = room;
    while (!Bits.has(sums, fullest)) {
      fullest--;
    }
    return room - fullest;
  }
}
