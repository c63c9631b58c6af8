package takt.core;

/** Numbers the values of an objective from the best up, so that a lower step is always better. */
public interface Axis {

  long score(long step);

  /** The first step whose score is no better than this one. */
  long step(long score);
}
