package takt;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import takt.format.Json;

/** A valid instance of one problem. Immutable; get one from {@link Takt}. */
public final class Instance {
  private final ProblemInstance<?, ?> posed;
  private final String name;
  private final @Nullable String description;
  private final List<String> notes;
  private final List<String> warnings;
  private final Duration readTime;

  Instance(
      ProblemInstance<?, ?> posed,
      String name,
      @Nullable String description,
      List<String> notes,
      List<String> warnings,
      Duration readTime) {
    this.posed = posed;
    this.name = name;
    this.description = description;
    this.notes = List.copyOf(notes);
    this.warnings = List.copyOf(warnings);
    this.readTime = readTime;
  }

  /** The id of its problem, such as {@code salbp-2}. */
  public String problem() {
    return posed.problem().id();
  }

  /** Its {@code name} field, or else the name of its file. No solver sees it. */
  public String name() {
    return name;
  }

  /** What the user should know about how it was read, such as fields that were ignored. */
  public List<String> notes() {
    return notes;
  }

  /**
   * Those of the notes that say what was ignored, assumed or rounded in a way that can change the
   * answer. Every result repeats them.
   */
  public List<String> warnings() {
    return warnings;
  }

  /** The instance as a JSON document that reads back to the same instance. */
  public String toJson() {
    ObjectNode json = Json.object().put("problem", problem()).put("name", name);
    if (description != null) {
      json.put("description", description);
    }
    posed.write(json);
    return Json.document(json);
  }

  Caption caption() {
    return new Caption(name, warnings);
  }

  ProblemInstance<?, ?> posed() {
    return posed;
  }

  Duration readTime() {
    return readTime;
  }
}
