package takt.certificate;

/** The evidence does not show what it claims. The message says where it fails. */
public final class Rejection extends RuntimeException {
  private static final long serialVersionUID = 1;

  Rejection(String reason) {
    super(reason);
  }

  // The annotation that Error Prone asks for would be a dependency beyond the JDK.
  @SuppressWarnings("AnnotateFormatMethod")
  static void unless(boolean holds, String reason, Object... details) {
    if (!holds) {
      throw new Rejection(reason.formatted(details));
    }
  }
}
