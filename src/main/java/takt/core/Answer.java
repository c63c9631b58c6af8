package takt.core;

/** How a search or a call of an engine ended. */
public enum Answer {
  /** It found what it was asked for: a solution, or with an objective the model's best one. */
  YES,
  /** It proved that there is no such solution. */
  NO,
  /** A limit or a cut ended it, which proves nothing. */
  UNKNOWN
}
