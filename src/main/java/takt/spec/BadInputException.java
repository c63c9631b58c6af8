package takt.spec;

/**
 * A file, field or setting that Takt cannot use. The message is written for the end user: it names
 * the place, the cause and the remedy. The public API passes it on as an {@code InputException}.
 */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
