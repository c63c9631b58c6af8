package takt.engine;

import takt.core.Answer;

/** How a call of an engine ended. */
public enum Ending {
  /** The last solution given is optimal for the model, or the model has no objective. */
  SOLVED,
  /** The model has no solution. */
  INFEASIBLE,
  /** A limit ended the search, which proves nothing. */
  STOPPED;

  /** The answer to the question that a model without an objective asks. */
  public Answer answer() {
    return switch (this) {
      case SOLVED -> Answer.YES;
      case INFEASIBLE -> Answer.NO;
      case STOPPED -> Answer.UNKNOWN;
    };
  }
}
