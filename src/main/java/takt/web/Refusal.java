package takt.web;

/** A request that is not served, with its HTTP status and a message for the user. */
final class Refusal extends RuntimeException {
  static final int BAD_REQUEST = 400;

  private static final long serialVersionUID = 1;

  private final int status;

  Refusal(int status, String message) {
    super(message);
    this.status = status;
  }

  static Refusal notFound() {
    return new Refusal(404, "there is nothing at this address.");
  }

  static void requireMethod(String method, String expected) {
    if (!method.equals(expected)) {
      throw new Refusal(405, "this address takes only %s.".formatted(expected));
    }
  }

  int status() {
    return status;
  }
}
