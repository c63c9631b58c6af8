package takt.io;

import java.util.function.Supplier;
import takt.InputException;

/** Says where an input error is. */
public final class Place {
  private Place() {}

  /** Runs an action, and puts {@code place} before the message of any input error. */
  public static <T> T at(Object place, Supplier<T> action) {
    try {
      return action.get();
    } catch (InputException e) {
      throw new InputException(place + ": " + e.getMessage(), e);
    }
  }
}
