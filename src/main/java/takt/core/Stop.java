package takt.core;

/** Tells a search to end. Cheap enough to ask every few microseconds, from any thread. */
@FunctionalInterface
public interface Stop {
  Stop NEVER = () -> false;

  boolean requested();

  /** The time until it is sure to be requested, for engines that cannot always be interrupted. */
  default double secondsLeft() {
    return Double.POSITIVE_INFINITY;
  }

  default Stop or(Stop other) {
    return () -> requested() || other.requested();
  }
}
