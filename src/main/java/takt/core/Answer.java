package takt.core;

/** The reply to "is there a solution with at most this value?". */
public enum Answer {
  /** One was found. */
  YES,
  /** It is proved that there is none. */
  NO,
  /** None was found, which proves nothing. */
  UNKNOWN
}
