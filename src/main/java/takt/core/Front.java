package takt.core;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import takt.spec.Score;

/**
 * What is known of a problem with two objectives, both minimised and never negative: the solutions
 * that no other beats in both, and the regions that are proved to hold none. A region is given by
 * its corner, and holds every score that is no larger in either entry. Immutable.
 */
public final class Front<S> {
  /** An entry of a corner that limits nothing. */
  public static final long ANY = Long.MAX_VALUE;

  private final List<Snapshot.Found<S>> points;
  private final List<Score> empty;

  Front() {
    this(List.of(), List.of());
  }

  private Front(List<Snapshot.Found<S>> points, List<Score> empty) {
    this.points = points;
    this.empty = empty;
    for (Snapshot.Found<S> point : points) {
      if (isEmpty(point.score())) {
        throw new IllegalStateException(
            "A bound excludes the valid plan of value %s by %s."
                .formatted(point.score(), point.by()));
      }
    }
  }

  /** By rising first entry. */
  public List<Snapshot.Found<S>> points() {
    return points;
  }

  /** Whether a solution with this score would join the front. */
  public boolean wants(Score score) {
    return points.stream().noneMatch(point -> within(point.score(), score));
  }

  /**
   * The corners of the regions in which a new point could still lie. If there are none, it is
   * proved.
   */
  public List<Score> open() {
    List<Score> corners = new ArrayList<>();
    long second = ANY;
    for (Snapshot.Found<S> point : points) {
      corners.add(Score.of(point.score().value() - 1, second));
      second = point.score().entries().get(1) - 1;
    }
    corners.add(Score.of(ANY, second));
    return corners.stream().filter(corner -> !isEmpty(corner)).toList();
  }

  /**
   * The first point if the front is proved, and until then the bound on each objective by itself.
   */
  Score bound() {
    return open().isEmpty() && !points.isEmpty()
        ? points.get(0).score()
        : Score.of(least(0), least(1));
  }

  Front<S> with(Snapshot.Found<S> found) {
    Stream<Snapshot.Found<S>> kept =
        points.stream().filter(point -> !within(found.score(), point.score()));
    return new Front<>(
        Stream.concat(kept, Stream.of(found))
            .sorted(Comparator.comparing(Snapshot.Found::score))
            .toList(),
        empty);
  }

  Front<S> without(Score corner) {
    return new Front<>(
        points,
        Stream.concat(empty.stream().filter(other -> !within(other, corner)), Stream.of(corner))
            .toList());
  }

  /** Whether the region of this corner is known to hold no solution. */
  boolean isEmpty(Score corner) {
    return corner.entries().stream().anyMatch(entry -> entry < 0)
        || empty.stream().anyMatch(other -> within(corner, other));
  }

  private long least(int objective) {
    return empty.stream()
        .map(Score::entries)
        .filter(corner -> corner.get(1 - objective) == ANY)
        .mapToLong(corner -> corner.get(objective) + 1)
        .max()
        .orElse(0);
  }

  private static boolean within(Score score, Score corner) {
    return score.value() <= corner.value() && score.entries().get(1) <= corner.entries().get(1);
  }
}
