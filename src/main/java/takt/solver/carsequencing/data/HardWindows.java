package takt.solver.carsequencing.data;

import java.util.stream.IntStream;
import takt.solver.sequence.data.SequenceFragment;
import takt.spec.carsequencing.RatioRule;

/** The windows in which a model of a fragment must keep a hard ratio rule. */
public final class HardWindows {
  private HardWindows() {}

  /**
   * The starts of the windows that hold an open position. A day that is shorter than a window is
   * one window.
   */
  public static int[] starts(RatioRule rule, SequenceFragment fragment) {
    int last = Math.max(0, Math.min(fragment.to() - 1, fragment.mix().units() - rule.window()));
    return IntStream.rangeClosed(
            Math.max(0, Math.min(last, fragment.from() + 1 - rule.window())), last)
        .toArray();
  }

  public static IntStream positions(RatioRule rule, int start, SequenceFragment fragment) {
    return IntStream.range(start, Math.min(fragment.mix().units(), start + rule.window()));
  }
}
