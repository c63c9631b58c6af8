package takt.search;

import java.util.OptionalInt;
import takt.core.Run;

/**
 * The widths of a beam search that is run again and again. They triple, so that a run on one thread
 * can be repeated. With several threads it cannot be anyway, so the last width is chosen to fit the
 * time that is left, in place of one whose pass would be cut off.
 */
public final class Widths {
  private static final int GROWTH = 3;

  /** The time of a pass grows with this power of its width. */
  private static final double EXPONENT = 1.15;

  private static final double SAFETY = 0.85;

  /** Shorter passes say little about the time of the next. */
  private static final double MEASURABLE_SECONDS = 0.05;

  private final Run<?, ?> run;
  private long width;
  private double lastSeconds;
  private double leftAtStart;

  public Widths(Run<?, ?> run) {
    this.run = run;
  }

  /**
   * Starts the next pass and gives its window; empty if no wider one fits the time or {@code
   * widest}.
   */
  public OptionalInt next(int widest) {
    leftAtStart = run.secondsLeft();
    double growth = GROWTH;
    if (run.threads() > 1 && lastSeconds > MEASURABLE_SECONDS) {
      double affordable = Math.pow(SAFETY * leftAtStart / lastSeconds, 1 / EXPONENT);
      growth = affordable < 2 * GROWTH ? affordable : GROWTH;
    }
    long next = Math.min(widest, Math.max(1, (long) (width * growth)));
    if (next <= width) {
      return OptionalInt.empty();
    }
    width = next;
    return OptionalInt.of((int) width);
  }

  /** Ends a pass. */
  public void finished() {
    lastSeconds = leftAtStart - run.secondsLeft();
  }
}
