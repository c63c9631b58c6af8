package takt.balancing.rsalbp1;

import java.util.stream.IntStream;
import takt.balancing.Line;
import takt.balancing.PrecedenceGraph;
import takt.balancing.SimpleLine;
import takt.balancing.Target;
import takt.balancing.simple.StationDp;
import takt.balancing.simple.WarmStart;
import takt.balancing.station.BestLoad;
import takt.balancing.station.Finding;
import takt.core.Parameter;
import takt.core.Run;
import takt.core.Stop;
import takt.search.Bits;

/**
 * Hoffmann's heuristic as in Pereira and Álvarez-Miranda (2018): 625 settings of four weights, from
 * both ends.
 */
final class RobustHoffmann {
  static final Parameter<Integer> LOADS =
      Parameter.integer("loads", 1000, 1, 1_000_000, "loads compared per station");

  private static final int LEVELS = 5;
  private static final double STEP = 0.025;

  private RobustHoffmann() {}

  static void run(Run<Rsalbp1Instance, Line> run) {
    WarmStart.offerFirstLine(run);
    SimpleLine.bracket(run)
        .descend(
            (value, stop) ->
                StationDp.eitherWay(
                        back ->
                            searchGrid(run.instance().target(value), back, run.get(LOADS), stop))
                    .report(run));
  }

  private static Finding searchGrid(Target target, boolean back, int maxLoads, Stop stop) {
    RobustLimit limit = RobustLimit.of(target);
    PrecedenceGraph graph = back ? target.graph().reversed() : target.graph();
    BestLoad chooser = new BestLoad(target, limit, back, limit.bulk(), maxLoads);
    for (int setting = LEVELS * LEVELS * LEVELS * LEVELS - 1;
        setting >= 0 && !stop.requested();
        setting--) {
      double[] weight =
          IntStream.iterate(setting, rest -> rest / LEVELS)
              .limit(4)
              .mapToDouble(rest -> STEP * (rest % LEVELS))
              .toArray();
      double[] merit =
          IntStream.range(0, target.tasks())
              .mapToDouble(
                  task ->
                      weight[0] * limit.time()[task]
                          + weight[1] * limit.deviation()[task]
                          + weight[2] * Bits.count(graph.descendants(task))
                          - weight[3])
              .toArray();
      int[] stationOf = new int[target.tasks()];
      long[] open = Bits.all(target.tasks());
      for (int closed = 0;
          closed < target.stations() && !Bits.isEmpty(open) && !stop.requested();
          closed++) {
        for (int task : chooser.take(open, (load, size) -> BestLoad.total(merit, load, size))) {
          stationOf[task] = back ? target.stations() - 1 - closed : closed;
        }
      }
      if (Bits.isEmpty(open)) {
        return Finding.found(stationOf);
      }
    }
    return Finding.none(false, 0);
  }
}
