package takt.solver.balancing.exact;

import java.util.List;
import java.util.function.Function;

/** Where a search adds its next station. A line and its mirror image are equally valid. */
enum Direction {
  FORWARD,
  BACKWARD,
  /** At whichever end offers fewer loads, which leaves the loosest part of the line for last. */
  BOTH;

  /** One thing per end in use; {@code atEnd} is told whether that end is the back. */
  public <T> List<T> ends(Function<Boolean, T> atEnd) {
    return this == BOTH
        ? List.of(atEnd.apply(false), atEnd.apply(true))
        : List.of(atEnd.apply(this == BACKWARD));
  }
}
