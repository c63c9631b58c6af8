package takt;

import java.nio.file.Path;
import java.util.List;
import takt.format.Json;
import takt.run.NamedInstance;

/**
 * A valid instance of one problem. Immutable; get one from {@link Takt}, or from the builder of
 * {@link Line}, {@link CarDay}, {@link MixedModelLine} or {@link PaintShop}.
 */
public final class Instance {
  private final NamedInstance<?, ?> named;

  Instance(NamedInstance<?, ?> named) {
    this.named = named;
  }

  /** The id of its problem, such as {@code salbp-2}. */
  public String problem() {
    return named.problem().id();
  }

  /** Its {@code name} field, or else the name of its file. No solver sees it. */
  public String name() {
    return named.name();
  }

  /** What the user should know about how it was read, such as fields that were ignored. */
  public List<String> notes() {
    return named.notes();
  }

  /**
   * Those of the notes that say what was ignored, assumed or rounded in a way that can change the
   * answer. Every result repeats them.
   */
  public List<String> warnings() {
    return named.warnings();
  }

  /** The instance as a JSON document that reads back to the same instance. */
  public String toJson() {
    return Json.document(named.json());
  }

  /**
   * Writes the instance to a .json file. A paint shop can also be written as tables: to an .xlsx
   * file, or as CSV files to a new folder.
   */
  public void save(Path path) {
    InputException.from(
        () -> {
          named.save(path);
          return path;
        });
  }

  NamedInstance<?, ?> named() {
    return named;
  }
}
