package takt.solver.paintshop.local;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * The states that {@link RunBeam} has yet to expand. A level holds the best of those that start
 * within a few positions. Unlike in the other beams a move may pass many levels, and a state is too
 * large to build before it is expanded.
 */
final class RunBeamLevels {
  /** A run of colour and those after it. The last one is empty, and marks the end of the line. */
  record Run(@Nullable Run next, int start, int color) {
    int end() {
      return next == null ? start : next.start;
    }
  }

  /**
   * A state, as its first run and the counts of the state that follows that run.
   *
   * @param hash stands for the carriers that have been served
   * @param cost the cost of the colour changes
   * @param value the rank without what the rest of the line can earn
   */
  record Candidate(Run run, int[] countsBefore, long hash, long cost, double value, double rank) {
    private long key() {
      return hash + run.start;
    }
  }

  private static final int POSITIONS = 8;
  private static final Comparator<Candidate> BY_RANK = Comparator.comparingDouble(Candidate::rank);

  private static final class Level {
    final PriorityQueue<Candidate> worstFirst = new PriorityQueue<>(BY_RANK.reversed());
    final Map<Long, Candidate> byKey = new HashMap<>();
    double limit = Double.POSITIVE_INFINITY;
  }

  private final @Nullable Level[] levels;
  private final int width;
  private int current;

  RunBeamLevels(int positions, int width) {
    levels = new Level[positions / POSITIONS + 1];
    this.width = width;
    current = levels.length;
  }

  /** The rank that a state which starts here must be below. */
  double limit(int start) {
    Level level = levels[start / POSITIONS];
    return level == null ? Double.POSITIVE_INFINITY : level.limit;
  }

  void add(Candidate candidate) {
    int index = candidate.run.start / POSITIONS;
    Level level = levels[index];
    if (level == null) {
      level = new Level();
      levels[index] = level;
    }
    Candidate same = level.byKey.get(candidate.key());
    if (same != null && same.rank <= candidate.rank) {
      return;
    }
    level.byKey.put(candidate.key(), candidate);
    level.worstFirst.add(candidate);
    // Short runs lead back into the level that is being expanded, which may happen once for each of
    // its positions. It has less room for them.
    if (level.worstFirst.size() > (index == current ? 1 + width / POSITIONS : width)) {
      Candidate worst = level.worstFirst.remove();
      level.byKey.remove(worst.key(), worst);
      level.limit = level.worstFirst.element().rank;
    }
  }

  /** Takes the states of the latest level that has any, the best first; none at the end. */
  Candidate[] next() {
    for (current = Math.min(current, levels.length - 1); current >= 0; current--) {
      Level level = levels[current];
      if (level != null) {
        levels[current] = null;
        return level.byKey.values().stream().sorted(BY_RANK).toArray(Candidate[]::new);
      }
    }
    return new Candidate[0];
  }
}
