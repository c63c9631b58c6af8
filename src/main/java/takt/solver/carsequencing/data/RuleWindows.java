package takt.solver.carsequencing.data;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import takt.solver.sequence.data.SequenceFragment;
import takt.spec.carsequencing.Counting;
import takt.spec.carsequencing.RatioRule;

/**
 * The windows of one soft rule that a fragment can change. They serve the problems whose positions
 * are not those of a {@link GoalFragment}: several plans, or yesterday's cars in front.
 */
public final class RuleWindows {
  private final RatioRule rule;
  private final Counting counting;
  private final int[] starts;

  /**
   * The windows that start from {@code firstStart} to {@code lastStart} and hold an open position.
   */
  public RuleWindows(
      RatioRule rule, Counting counting, int firstStart, int lastStart, SequenceFragment fragment) {
    this.rule = rule;
    this.counting = counting;
    starts =
        IntStream.rangeClosed(
                Math.max(firstStart, fragment.from() + 1 - rule.window()),
                Math.min(lastStart, fragment.to() - 1))
            .filter(start -> fragment.isOpenWithin(Math.max(0, start), start + rule.window()))
            .toArray();
  }

  /** Their violations where every flag is known. */
  public long value(IntUnaryOperator flag) {
    return Arrays.stream(starts)
        .mapToLong(
            start ->
                Windows.amount(
                    counting,
                    positions(start).map(flag).sum(),
                    rule.max(),
                    flag.applyAsInt(start) == 1))
        .sum();
  }

  public RatioRule rule() {
    return rule;
  }

  public Counting counting() {
    return counting;
  }

  public int[] starts() {
    return starts.clone();
  }

  public IntStream positions(int start) {
    return IntStream.range(start, start + rule.window());
  }
}
