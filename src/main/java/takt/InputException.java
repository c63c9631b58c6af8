package takt;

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
}
