package takt.solver.carsequencing.data;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import takt.spec.carsequencing.Counting;
import takt.spec.carsequencing.RatioRule;

/**
 * Which windows a {@link Counting} looks at and what each counts for, as the searches and the
 * models read it. The checker has its own reading.
 */
public final class Windows {
  private Windows() {}

  /**
   * The start of the first window that counts; it is negative if that window hangs over the start.
   */
  public static int firstStart(Counting counting, int window) {
    boolean overStart = counting == Counting.EXCESS_START || hangsOverEnd(counting);
    return overStart ? 1 - window : 0;
  }

  public static int lastStart(Counting counting, int window, int length) {
    return hangsOverEnd(counting) ? length - 1 : length - window;
  }

  static boolean hangsOverEnd(Counting counting) {
    return counting == Counting.EXCESS_SIDES
        || counting == Counting.WINDOWS_SIDES
        || counting == Counting.LEADING_EXCESS;
  }

  /** Whether a violated window counts once, however many cars it has too many. */
  public static boolean perWindow(Counting counting) {
    return counting == Counting.WINDOWS || counting == Counting.WINDOWS_SIDES;
  }

  /** What a window counts for; {@code led} says whether its first car has the option. */
  public static int amount(Counting counting, int cars, int max, boolean led) {
    if (cars <= max || (counting == Counting.LEADING_EXCESS && !led)) {
      return 0;
    }
    return perWindow(counting) ? 1 : cars - max;
  }

  /**
   * The violations of one rule in a whole sequence; {@code flag} gives 1 for each position, also
   * outside the sequence, that has the option.
   */
  static long violations(Counting counting, RatioRule rule, int length, IntUnaryOperator flag) {
    int first = firstStart(counting, rule.window());
    int cars = IntStream.range(first, first + rule.window() - 1).map(flag).sum();
    long total = 0;
    for (int start = first; start <= lastStart(counting, rule.window(), length); start++) {
      int leader = flag.applyAsInt(start);
      cars += flag.applyAsInt(start + rule.window() - 1);
      total += amount(counting, cars, rule.max(), leader == 1);
      cars -= leader;
    }
    return total;
  }
}
