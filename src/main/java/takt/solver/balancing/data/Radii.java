package takt.solver.balancing.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import takt.core.Axis;

/**
 * The radii that a line can have, from the cycle time down: fractions whose denominator is at most
 * the tasks that fit a station. A score is the radius in billionths, rounded down, which keeps any
 * two of them apart.
 */
public final class Radii implements Axis {
  static final int MAX_DENOMINATOR = 1000;
  public static final int DECIMALS = 9;
  private static final long UNIT = 1_000_000_000;

  /** A radius. */
  public record Fraction(long numerator, int denominator) {
    public long score() {
      return Math.floorDiv(numerator, denominator) * UNIT
          + Math.floorMod(numerator, denominator) * UNIT / denominator;
    }
  }

  private final long cycle;

  /** The fractions from 0 up to 1, rising, and their scores. */
  private final List<Fraction> parts = new ArrayList<>();

  private final long[] scores;

  /** Each term of a Farey sequence follows from the two before it. */
  Radii(int cycle, int denominator) {
    this.cycle = cycle;
    Fraction next = new Fraction(1, denominator);
    for (Fraction part = new Fraction(0, 1); part.numerator < part.denominator; ) {
      parts.add(part);
      int times = (denominator + part.denominator) / next.denominator;
      Fraction after =
          new Fraction(
              times * next.numerator - part.numerator, times * next.denominator - part.denominator);
      part = next;
      next = after;
    }
    scores = parts.stream().mapToLong(Fraction::score).toArray();
  }

  /** The step of radius 0. */
  long last() {
    return cycle * scores.length;
  }

  Fraction radius(long step) {
    long rank = last() - step;
    Fraction part = parts.get(Math.floorMod(rank, scores.length));
    return new Fraction(
        Math.floorDiv(rank, scores.length) * part.denominator + part.numerator, part.denominator);
  }

  @Override
  public long score(long step) {
    return radius(step).score();
  }

  @Override
  public long step(long score) {
    int found = Arrays.binarySearch(scores, Math.floorMod(score, UNIT));
    return last() - Math.floorDiv(score, UNIT) * scores.length - (found >= 0 ? found : -found - 2);
  }
}
