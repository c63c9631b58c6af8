package takt.spec;

import java.util.Locale;

/** Whether an objective is minimised or maximised. */
public enum Sense {
  MIN,
  MAX;

  /** Whether {@code score} is strictly better than {@code other}. */
  public boolean prefers(Score score, Score other) {
    int order = score.compareTo(other);
    return this == MIN ? order < 0 : order > 0;
  }

  /** The name used in JSON. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
