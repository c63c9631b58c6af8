package takt.io.table;

import java.util.List;
import takt.InputException;

/** Holds all the times of a table to one unit, since the cycle time is given without one. */
final class TimeUnitOfTable {
  private String unit = "";
  private boolean clocks;
  private boolean bareNumbers;

  /**
   * Takes a time with the units of its heading and its cell, and returns the table's unit so far.
   */
  String admit(String ofHeading, String ofCell, boolean isClock) {
    boolean headed = Clock.secondsIn(ofHeading).isPresent();
    clocks |= isClock;
    bareNumbers |= !isClock && !headed && ofCell.isEmpty();
    if (clocks && bareNumbers) {
      throw new InputException(
          "times with colons are mixed with numbers that have no unit; add the unit to the heading, as in Time (s).");
    }
    for (String named : List.of(headed ? ofHeading : isClock ? "s" : "", ofCell)) {
      if (!named.isEmpty()
          && !unit.isEmpty()
          && !Clock.secondsIn(named).equals(Clock.secondsIn(unit))) {
        throw new InputException(
            "this time is in %s, but others are in %s; use one unit throughout."
                .formatted(named, unit));
      }
      unit = unit.isEmpty() ? named : unit;
    }
    return unit;
  }

  String unit() {
    return unit;
  }

  boolean hasClocks() {
    return clocks;
  }
}
