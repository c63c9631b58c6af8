package takt.spec;

import java.util.Arrays;
import java.util.List;

/** An objective value or a bound in the solver's integers; several entries compare in order. */
public record Score(List<Long> entries) implements Comparable<Score> {
  public Score {
    if (entries.isEmpty()) {
      throw new IllegalArgumentException("A score needs at least one entry.");
    }
    entries = List.copyOf(entries);
  }

  public static Score of(long... entries) {
    return new Score(Arrays.stream(entries).boxed().toList());
  }

  /** The only entry, or the most important one. */
  public long value() {
    return entries.get(0);
  }

  /** The relative distance in the first entry that differs; 0 if none does. */
  public double gapTo(Score other) {
    for (int i = 0; i < entries.size(); i++) {
      long mine = entries.get(i);
      long theirs = other.entries.get(i);
      if (mine != theirs) {
        return Math.abs((double) mine - theirs) / Math.max(Math.abs(mine), Math.abs(theirs));
      }
    }
    return 0;
  }

  @Override
  public int compareTo(Score other) {
    for (int i = 0; i < entries.size(); i++) {
      int order = Long.compare(entries.get(i), other.entries.get(i));
      if (order != 0) {
        return order;
      }
    }
    return 0;
  }

  @Override
  public String toString() {
    return entries.size() == 1 ? Long.toString(value()) : entries.toString();
  }
}
