package takt.core;

import takt.spec.Names;

/** The general solvers that Takt's models run on. */
public enum Engine {
  CHOCO,
  CPSAT,
  /** SCIP. */
  MIP;

  /** The name of the method, which every problem has, that gives the whole model to this engine. */
  public String methodName() {
    return Names.label(this);
  }
}
