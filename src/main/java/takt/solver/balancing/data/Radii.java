package takt.solver.balancing.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import takt.core.Axis;
import takt.spec.balancing.Radius;

/**
 * Numbers the radii that a line can have, from the cycle time down. They are the fractions whose
 * denominator is at most the number of exposed tasks that fit a station.
 */
final class Radii implements Axis {

  private final long cycle;

  /** The fractions from 0 up to 1, rising, and their scores. */
  private final List<Radius> parts = new ArrayList<>();

  private final long[] scores;

  /** Each term of a Farey sequence follows from the two before it. */
  Radii(int cycle, int denominator) {
    this.cycle = cycle;
    Radius next = new Radius(1, denominator);
    for (Radius part = new Radius(0, 1); part.numerator() < part.denominator(); ) {
      parts.add(part);
      int times = (denominator + part.denominator()) / next.denominator();
      Radius after =
          new Radius(
              times * next.numerator() - part.numerator(),
              times * next.denominator() - part.denominator());
      part = next;
      next = after;
    }
    scores = parts.stream().mapToLong(Radius::score).toArray();
  }

  /** The step of radius 0. */
  long last() {
    return cycle * scores.length;
  }

  Radius radius(long step) {
    long rank = last() - step;
    Radius part = parts.get(Math.floorMod(rank, scores.length));
    return new Radius(
        Math.floorDiv(rank, scores.length) * part.denominator() + part.numerator(),
        part.denominator());
  }

  @Override
  public long score(long step) {
    return radius(step).score();
  }

  @Override
  public long step(long score) {
    int found = Arrays.binarySearch(scores, Math.floorMod(score, Radius.UNIT));
    return last()
        - Math.floorDiv(score, Radius.UNIT) * scores.length
        - (found >= 0 ? found : -found - 2);
  }
}
