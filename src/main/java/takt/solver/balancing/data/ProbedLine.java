package takt.solver.balancing.data;

import java.util.Arrays;
import java.util.OptionalInt;
import takt.core.Axis;
import takt.core.Run;
import takt.search.ObjectiveProbing;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.Tasks;

/**
 * An instance that is solved by objective probing. Its values are numbered from the best up (more
 * stations, a longer cycle, or a smaller radius), and each gives a {@link Target} that is easier to
 * meet than the one before. The shared methods and bounds are written against this.
 */
public interface ProbedLine extends Axis {
  Tasks tasks();

  PrecedenceGraph graph();

  /** The question "is there a line with at most this objective?", from {@link #least} up. */
  Target target(long value);

  /** The stations of the line, unless their number is the objective. */
  default OptionalInt givenStations() {
    return OptionalInt.empty();
  }

  /** The lowest objective that makes sense: one station, or the time of the longest task. */
  long least();

  /** An objective that no line can beat, by counting work alone. */
  long floor();

  /**
   * An objective that is sure to be reached if any line exists: without plant rules, by filling
   * stations in any precedence order.
   */
  long ceiling();

  /** A value whose target every valid line meets, unless it has more stations than are of use. */
  default long loosest() {
    return givenStations().isPresent() ? ceiling() : tasks().usefulStations();
  }

  /** The solution for a station number per task. */
  LineBalance line(int[] stationOf);

  /** The same where the stations may count from the back, which needs them to be alike. */
  default LineBalance line(int[] stationOf, boolean fromBack) {
    return line(fromBack ? Arrays.stream(stationOf).map(station -> -station).toArray() : stationOf);
  }

  /** The station of each task of a valid line, as a target numbers them. */
  default int[] stationOf(LineBalance line) {
    return line.stationOf(tasks());
  }

  /**
   * A number that does not fall as the value rises. A station holds every load that one of a lower
   * rank holds.
   */
  default long capacityRank(long value) {
    return target(value).cycle();
  }

  /** The most that the sizes of any target add up to, which an engine's integers must hold. */
  default long largestTotal() {
    return tasks().totalTime();
  }

  /** Whether a station's place in the line makes no difference to what it can hold. */
  default boolean stationsAlike() {
    return true;
  }

  @Override
  default long score(long step) {
    return step;
  }

  @Override
  default long step(long score) {
    return score;
  }

  /** Objective probing over the values that a run still has to decide. */
  static ObjectiveProbing probing(Run<? extends ProbedLine, LineBalance> run) {
    return new ObjectiveProbing(
        run, run.instance(), run.instance().floor(), run.instance().ceiling());
  }
}
