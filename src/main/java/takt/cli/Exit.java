package takt.cli;

import takt.Status;

/** The exit codes. */
final class Exit {
  static final int OK = 0;
  static final int INTERNAL_ERROR = 1;
  static final int BAD_INPUT = 2;
  static final int INFEASIBLE = 3;
  static final int NO_SOLUTION = 4;

  private Exit() {}

  static int of(Status status) {
    return switch (status) {
      case OPTIMAL, FEASIBLE -> OK;
      case INFEASIBLE -> INFEASIBLE;
      case UNKNOWN -> NO_SOLUTION;
    };
  }

  /** The code for several files: the lowest that is not 0. */
  static int combine(int code, int other) {
    return code == OK || other == OK ? code + other : Math.min(code, other);
  }
}
