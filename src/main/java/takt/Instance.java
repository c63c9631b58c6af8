package takt;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import takt.io.Json;

/** A valid instance of one problem. Immutable; get one from {@link Takt}. */
public final class Instance {
  private final Posed<?, ?> posed;
  private final String name;
  private final @Nullable String description;
  private final List<String> notes;
  private final Duration readTime;

  Instance(
      Posed<?, ?> posed,
      String name,
      @Nullable String description,
      List<String> notes,
      Duration readTime) {
    this.posed = posed;
    this.name = name;
    this.description = description;
    this.notes = List.copyOf(notes);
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

  /** The instance as a JSON document that reads back to the same instance. */
  public String toJson() {
    ObjectNode json = Json.object().put("problem", problem()).put("name", name);
    if (description != null) {
      json.put("description", description);
    }
    posed.write(json);
    return Json.document(json);
  }

  Posed<?, ?> posed() {
    return posed;
  }

  Duration readTime() {
    return readTime;
  }
}
