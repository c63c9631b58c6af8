package takt.solver.balancing.mip;

import java.util.stream.IntStream;
import takt.core.LinearModel;
import takt.core.LinearModel.Sum;
import takt.solver.balancing.data.Target;
import takt.spec.Sense;

/** The objectives that several problems give their linear models. */
public final class LinearObjectives {
  private LinearObjectives() {}

  /**
   * Stations open from the front; a closed one holds no time, and no last task stands past them.
   */
  public static void fewestStations(LinearStations line, long lowest) {
    LinearModel model = line.model();
    Target target = line.target();
    int hintedLast =
        IntStream.range(0, target.tasks()).map(line::hintedStation).max().orElseThrow();
    int[] open = new int[target.stations()];
    Sum opened = new Sum();
    for (int station = 0; station < open.length; station++) {
      open[station] =
          model.integer(
              "open_" + (station + 1), station < lowest ? 1 : 0, 1, station <= hintedLast ? 1 : 0);
      line.limitStation(station, new Sum().plus(target.cycle(), open[station]));
      if (station > 0) {
        model.atMost(Sum.of(open[station]).plus(-1, open[station - 1]), 0);
      }
      opened.plus(1, open[station]);
    }
    for (int task = 0; task < target.tasks(); task++) {
      if (target.graph().successors(task).length == 0) {
        model.atMost(line.station(task).plus(-1, opened), -1);
      }
    }
    model.optimise(Sense.MIN, opened);
  }

  /** The target's cycle must be that of the hint, if there is one. */
  public static void shortestCycle(LinearStations line, long lowest) {
    LinearModel model = line.model();
    Target target = line.target();
    int cycle = model.integer("cycle", lowest, target.cycle(), target.cycle());
    // Redundant: what the other stations cannot hold is left for this one.
    long work = (long) target.cycle() * target.stations() - target.idleTime();
    for (int station = 0; station < target.stations(); station++) {
      line.limitStation(station, Sum.of(cycle));
      model.atLeast(line.load(station).plus(target.stations() - 1L, cycle), work);
    }
    model.optimise(Sense.MIN, Sum.of(cycle));
  }
}
