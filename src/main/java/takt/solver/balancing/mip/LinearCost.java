package takt.solver.balancing.mip;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import takt.core.LinearModel;
import takt.core.LinearModel.Sum;
import takt.engine.Formulation;
import takt.solver.balancing.bound.StationCounts;
import takt.solver.balancing.data.CostAlbpData;
import takt.solver.balancing.data.CostFragment;
import takt.spec.Sense;
import takt.spec.balancing.CostAlbpInstance;

/** The linear model of the cost problem. */
public record LinearCost(CostFragment fragment) {
  /**
   * The tasks that need a resource get time in a station only if it has that resource, which is far
   * tighter than a row per task alone. With {@code packed}, an empty station before the last is
   * paid for, as the checker counts it; no assignment is ruled out by that.
   */
  public Formulation<int[]> model(int @Nullable [] hint, boolean packed) {
    CostAlbpData instance = fragment.instance();
    LinearStations line =
        new LinearStations(
            fragment.target(), fragment.windows(), hint, LinearStations.Precedence.BY_SIZE);
    LinearModel model = line.model();
    StationCounts least = StationCounts.of(instance);
    Sum[] open = equip(line, "open", fragment.target().graph().order());
    for (int station = 1; packed && station < open.length; station++) {
      model.limit(open[station].less(open[station - 1]), 0);
    }
    model.atLeast(Sum.total(open), least.stations());
    Sum cost = new Sum().plus(instance.stationCost(), Sum.total(open));
    for (int resource = 0; resource < instance.resources().size(); resource++) {
      Sum[] has = equip(line, "has_" + (resource + 1), instance.tasksNeeding(resource));
      model.atLeast(Sum.total(has), least.withResource()[resource]);
      cost.plus(instance.resources().get(resource).cost(), Sum.total(has));
    }
    model.atMost(cost, fragment.ceiling());
    model.optimise(Sense.MIN, cost);
    return new Formulation<>(model, line::stationOf);
  }

  /**
   * By station: 1 if any of the tasks stands there, and then they keep every model's cycle time.
   */
  private Sum[] equip(LinearStations line, String name, int[] tasks) {
    Sum[] present = new Sum[fragment.target().stations()];
    for (int station = 0; station < present.length; station++) {
      Sum[] here = new Sum[tasks.length];
      for (int index = 0; index < tasks.length; index++) {
        here[index] = line.isIn(tasks[index], station);
      }
      present[station] = line.model().above(name + "_" + (station + 1), 0, here);
      for (CostAlbpInstance.Product product : fragment.instance().models()) {
        Sum load = new Sum().plus(-CostAlbpData.usefulCycle(product), present[station]);
        IntStream.range(0, tasks.length)
            .forEach(index -> load.plus(product.times()[tasks[index]], here[index]));
        line.model().limit(load, 0);
      }
    }
    return present;
  }
}
