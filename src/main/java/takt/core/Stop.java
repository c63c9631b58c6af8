package takt.core;

/** Tells a search to end. Cheap enough to ask every few microseconds, from any thread. */
@FunctionalInterface
public interface Stop {
  Stop NEVER = () -> false;

  boolean requested();

  default Stop or(Stop other) {
    return () -> requested() || other.requested();
  }
}
