package takt.spec;

import java.util.List;

/** What a checker says of a solution: its score, and each rule that it breaks. */
public record Verdict(Score score, List<String> violations) {
  public Verdict {
    violations = List.copyOf(violations);
  }

  public boolean valid() {
    return violations.isEmpty();
  }
}
