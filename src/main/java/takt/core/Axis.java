package takt.core;

/** Numbers the values of an objective from the best up, so that a lower step is always better. */
public interface Axis {
  /** For a minimised whole number, the step is the score. */
  Axis PLAIN =
      new Axis() {
        @Override
        public long score(long step) {
          return step;
        }

        @Override
        public long step(long score) {
          return score;
        }
      };

  long score(long step);

  /** The first step whose score is no better than this one. */
  long step(long score);
}
