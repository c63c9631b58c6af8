package takt.core;

/** How a search or a call of an engine ended. */
public enum SearchStatus {
  /** It found what it was asked for: a solution, or with an objective the model's best one. */
  SOLVED,
  /** It proved that there is no such solution. */
  INFEASIBLE,
  /** A limit or a cut ended it, which proves nothing. */
  UNKNOWN
}
