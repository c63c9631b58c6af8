package takt.spec.mixedmodel;

/** How the deviations of one prefix add up. */
public enum Measure {
  SQUARED,
  ABSOLUTE,
  /** The square root of the sum of squares. */
  EUCLIDEAN
}
