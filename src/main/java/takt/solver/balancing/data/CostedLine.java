package takt.solver.balancing.data;

import takt.spec.balancing.LineBalance;
import takt.spec.balancing.Tasks;

/** An instance whose objective is a cost that follows from the station of each task. */
public interface CostedLine {
  Tasks tasks();

  long cost(int[] stationOf);

  LineBalance line(int[] stationOf);

  /** The largest time or cost that a model of it must hold. */
  long largestNumber();
}
