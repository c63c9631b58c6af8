package takt;

import takt.spec.Names;

/** What a second method on another engine says of a proof. */
public enum Confirmation {
  /** It has proved the same. */
  CONFIRMED,
  /** It ran out of time, or no other engine takes the instance. */
  NOT_CONFIRMED,
  /** It has shown the proof to be wrong, which is a fault in Takt or in an engine. */
  CONTRADICTED;

  /** The word in results. */
  public String label() {
    return Names.label(this);
  }
}
