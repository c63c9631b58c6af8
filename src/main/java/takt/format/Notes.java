package takt.format;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What a reader tells the user about how their file was read. Each remark is kept once. */
public final class Notes {
  private final Set<String> all = new LinkedHashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  /** Adds a remark that has no bearing on the answer. */
  public void note(String text) {
    all.add(text);
  }

  /** Adds something that was ignored, assumed or rounded in a way that can change the answer. */
  public void warn(String text) {
    all.add(text);
    warnings.add(text);
  }

  /** Every remark, the warnings included. */
  public List<String> all() {
    return List.copyOf(all);
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }
}
