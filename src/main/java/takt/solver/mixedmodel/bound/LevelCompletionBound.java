package takt.solver.mixedmodel.bound;

/** A bound on the deviation of all the prefixes that are longer than a given one. */
@FunctionalInterface
public interface LevelCompletionBound {
  LevelCompletionBound NONE = (length, left, size) -> 0;

  /** For a prefix that leaves these units, and whose gaps have this size. */
  long bound(int length, int[] left, long size);
}
