package takt;

import java.util.function.Supplier;

/**
 * A file, field or setting that Takt cannot use. The message is written for the end user: it names
 * the place, the cause and the remedy.
 */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** An error with a message for the end user. */
  public InputException(String message) {
    super(message);
  }

  /** An error with a message for the end user, and the failure behind it. */
  public InputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** Runs an action, and puts {@code place} before the message of any input error. */
  static <T> T at(Object place, Supplier<T> action) {
    try {
      return action.get();
    } catch (InputException e) {
      throw new InputException(place + ": " + e.getMessage(), e);
    }
  }
}
