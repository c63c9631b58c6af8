package takt.spec.balancing;

import takt.spec.PlantRule;

/**
 * A plant rule of a line. It is checked on the station of each task, where tasks are numbered as in
 * {@link Tasks}, stations count from 0, and a task that is in no station has {@link #NO_STATION}.
 */
public sealed interface LineRule extends PlantRule<int[]>
    permits AllowedStations, Together, Apart, MoveLimit {
  int NO_STATION = -1;

  /**
   * An engine or a search that keeps the rules. A new kind of rule gets a method here, so that
   * nothing compiles until it is kept everywhere.
   */
  interface Visitor {
    void allowedStations(AllowedStations rule);

    void together(Together rule);

    void apart(Apart rule);

    void moveLimit(MoveLimit rule);
  }

  void accept(Visitor visitor);

  /** The number of stations up to the last that the rule names; 0 if it names none. */
  default int namedStations() {
    return 0;
  }
}
