package takt.spec.balancing;

import java.util.List;

/** The five problems of a general line, and which features each combines. */
public enum LineKind {
  MIXED_MODEL("mixed-model-albp"),
  WORKER("worker-albp"),
  SETUP("setup-albp"),
  TWO_SIDED("two-sided-albp"),
  U_LINE("u-line");

  private final String id;

  LineKind(String id) {
    this.id = id;
  }

  /** The id of the problem. */
  public String id() {
    return id;
  }

  public boolean takesModels() {
    return this == MIXED_MODEL || this == TWO_SIDED || this == U_LINE;
  }

  public boolean takesWorkers() {
    return this == WORKER || this == SETUP || this == U_LINE;
  }

  /** Whether the order of a station's tasks matters. */
  public boolean isScheduled() {
    return this == SETUP || this == TWO_SIDED;
  }

  /**
   * The names of a station's two lists of tasks, the opposite one last; empty if it has one list.
   */
  public List<String> sides() {
    return switch (this) {
      case TWO_SIDED -> List.of("left", "right");
      case U_LINE -> List.of("front", "back");
      case MIXED_MODEL, WORKER, SETUP -> List.of();
    };
  }
}
