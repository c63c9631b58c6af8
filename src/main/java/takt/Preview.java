package takt;

import java.util.Optional;
import takt.format.Json;
import takt.run.Reading;

/** How a file was read, for a front end to show: an instance, or the first error. Immutable. */
public final class Preview {
  private final Reading reading;

  Preview(Reading reading) {
    this.reading = reading;
  }

  /** The instance, if the file could be read. */
  public Optional<Instance> instance() {
    return Optional.ofNullable(reading.named()).map(Instance::new);
  }

  /** Why there is no instance. */
  public Optional<String> error() {
    return Optional.ofNullable(reading.error());
  }

  /**
   * One line of JSON. It has {@code instance}, {@code notes} and {@code warnings}, or {@code error}
   * and perhaps {@code errorAt}. A table adds the cells of its {@code sheets}, what each column of
   * the main {@code table} was read as, and the {@code roles} that a column may be given.
   */
  public String toJson() {
    return Json.line(reading.json());
  }
}
