package takt.spec.balancing;

import java.util.List;
import takt.spec.BadInputException;

/** One indivisible piece of work; its time is in solver units. */
public record Task(String id, int time, List<String> after, String description) {
  public Task(String id, int time, List<String> after) {
    this(id, time, after, "");
  }

  public Task {
    if (time < 0) {
      throw new BadInputException("task \"%s\" has a negative time; give 0 or more.".formatted(id));
    }
    after = List.copyOf(after);
  }
}
