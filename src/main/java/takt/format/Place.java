package takt.format;

import java.util.function.Supplier;
import takt.spec.BadInputException;

/** Says where an input error is. */
public final class Place {
  private Place() {}

  /** Runs an action, and puts {@code place} before the message of any input error. */
  public static <T> T at(Object place, Supplier<T> action) {
    try {
      return action.get();
    } catch (BadInputException e) {
      throw new BadInputException(place + ": " + e.getMessage(), e);
    }
  }
}
