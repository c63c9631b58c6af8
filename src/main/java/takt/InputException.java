package takt;

import java.util.function.Supplier;
import takt.spec.BadInputException;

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

  /** Runs a call of the API, and passes on any bad input that it meets. */
  static <T> T from(Supplier<T> call) {
    try {
      return call.get();
    } catch (BadInputException e) {
      throw new InputException(String.valueOf(e.getMessage()), e);
    }
  }
}
