package takt.search;

/**
 * How many values objective probing covers with its next question. The stride doubles after a
 * success, and falls to a quarter after a failure.
 */
public final class Stride {
  private long length = 1;

  public long length() {
    return length;
  }

  /** Doubles the stride, up to {@code most}. */
  public void lengthen(long most) {
    length = Math.min(2 * length, most);
  }

  /** Shortens the stride after a question that covered {@code tried} values has failed. */
  public void shorten(long tried) {
    length = Math.max(1, tried / 4);
  }
}
