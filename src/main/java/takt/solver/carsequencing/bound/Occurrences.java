package takt.solver.carsequencing.bound;

import java.util.Arrays;
import takt.spec.carsequencing.RatioRule;

/**
 * The earliest and latest position of each car with one option: rules 4 to 16 of Yavuz. A car
 * follows the one before it, and stands a whole window after the one {@code max} before.
 */
final class Occurrences {
  private final RatioRule rule;
  private final boolean[] may;
  private final boolean[] must;
  private final int[] earliest;
  private final int[] latest;

  /** The two arrays say by position whether the option may and must be there; they are updated. */
  Occurrences(RatioRule rule, int cars, boolean[] may, boolean[] must) {
    this.rule = rule;
    this.may = may;
    this.must = must;
    earliest = new int[cars];
    latest = new int[cars];
    Arrays.fill(latest, may.length - 1);
  }

  /** False if the cars cannot be placed. */
  boolean propagate() {
    do {
      if (rule.max() == 0 || !tighten()) {
        return false;
      }
    } while (pinToMusts());
    boolean[] covered = new boolean[may.length];
    for (int car = 0; car < earliest.length; car++) {
      Arrays.fill(covered, earliest[car], latest[car] + 1, true);
      must[earliest[car]] |= earliest[car] == latest[car];
    }
    for (int position = 0; position < may.length; position++) {
      may[position] &= covered[position];
    }
    return true;
  }

  private boolean tighten() {
    for (int car = 0; car < earliest.length; car++) {
      int position = Math.max(earliest[car], car > 0 ? earliest[car - 1] + 1 : 0);
      position =
          Math.max(position, car >= rule.max() ? earliest[car - rule.max()] + rule.window() : 0);
      while (position < may.length && !may[position]) {
        position++;
      }
      earliest[car] = position;
    }
    for (int car = latest.length - 1; car >= 0; car--) {
      int position =
          Math.min(latest[car], car + 1 < latest.length ? latest[car + 1] - 1 : may.length);
      position =
          Math.min(
              position,
              car + rule.max() < latest.length
                  ? latest[car + rule.max()] - rule.window()
                  : may.length);
      while (position >= 0 && !may[position]) {
        position--;
      }
      latest[car] = position;
      if (position < earliest[car]) {
        return false;
      }
    }
    return true;
  }

  /** Of the cars that can stand where one must, the first is no later and the last no earlier. */
  private boolean pinToMusts() {
    boolean changed = false;
    for (int position = 0, first = 0, last = -1; position < may.length; position++) {
      while (first < latest.length && latest[first] < position) {
        first++;
      }
      while (last + 1 < earliest.length && earliest[last + 1] <= position) {
        last++;
      }
      if (must[position]
          && first <= last
          && (latest[first] > position || earliest[last] < position)) {
        latest[first] = position;
        earliest[last] = position;
        changed = true;
      }
    }
    return changed;
  }
}
