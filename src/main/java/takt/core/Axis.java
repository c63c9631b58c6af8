package takt.core;

/** Numbers the values of an objective from the best up, so that a lower step is always better. */
public interface Axis {
  /** Every whole number is a step: from low to high with sign 1, and from high to low with -1. */
  static Axis signed(int sign) {
    return new Axis() {
      @Override
      public long score(long step) {
        return sign * step;
      }

      @Override
      public long step(long score) {
        return sign * score;
      }
    };
  }

  long score(long step);

  /** The first step whose score is no better than this one. */
  long step(long score);
}
