package takt.engine;

/** How a call of an engine ended. */
public enum Ending {
  /** The last solution given is optimal for the model, or the model has no objective. */
  SOLVED,
  /** The model has no solution. */
  INFEASIBLE,
  /** A limit ended the search, which proves nothing. */
  STOPPED
}
