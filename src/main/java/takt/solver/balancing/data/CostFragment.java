package takt.solver.balancing.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;
import takt.core.LinearModel;
import takt.core.LinearModel.Sum;
import takt.engine.ChocoFormulation;
import takt.engine.Formulation;
import takt.solver.balancing.bound.StationCounts;
import takt.solver.balancing.cp.ChocoStations;
import takt.solver.balancing.exact.CostSearch;
import takt.solver.balancing.mip.LinearStations;
import takt.spec.Sense;

/**
 * The Choco and linear models of the lines within some windows that cost at most a given amount.
 */
public record CostFragment(CostAlbpData instance, Target target, Windows windows, long ceiling) {
  /**
   * The whole problem. Stations in use can be moved to the front, so no more are needed than the
   * ceiling can pay for.
   */
  public static CostFragment whole(CostAlbpData instance, long ceiling) {
    Target target = instance.target(StationCounts.of(instance).mostStations(instance, ceiling));
    return new CostFragment(instance, target, Windows.of(target), ceiling);
  }

  /**
   * The stations in use, in all and by the tasks of each resource, are counted by {@code nValues}.
   */
  public ChocoFormulation<int[]> choco(Random random) {
    ChocoStations line = new ChocoStations(target, windows);
    Model model = line.model();
    IntVar[] station = line.stationVariables();
    StationCounts least = StationCounts.of(instance);
    List<IntVar> counts =
        new ArrayList<>(
            List.of(
                instance.tasks().namedStations() == 0
                    ? distinct(model, station, least.stations())
                    : listed(model, station)));
    IntStream.range(0, instance.resources().size())
        .forEach(
            resource ->
                counts.add(
                    distinct(
                        model,
                        Arrays.stream(instance.tasksNeeding(resource))
                            .mapToObj(task -> station[task])
                            .toArray(IntVar[]::new),
                        least.withResource()[resource])));
    IntVar cost = model.intVar("cost", 0, (int) ceiling, true);
    model
        .scalar(
            counts.toArray(IntVar[]::new),
            IntStream.concat(
                    IntStream.of(instance.stationCost()),
                    instance.resources().stream().mapToInt(CostAlbpData.Resource::cost))
                .toArray(),
            "=",
            cost)
        .post();
    model.setObjective(Model.MINIMIZE, cost);
    return line.formulation(
        Arrays.stream(CostSearch.plainPrices(instance))
            .map(price -> price * random.nextDouble(1, 1.3))
            .toArray(),
        stationOf -> stationOf);
  }

  /**
   * A resource also gives its tasks their time, which is far tighter than tying it to each. With
   * {@code packed}, stations open from the front.
   */
  public Formulation<int[]> linear(int @Nullable [] hint, boolean packed) {
    LinearStations line =
        new LinearStations(target, windows, hint, LinearStations.Precedence.BY_SIZE);
    LinearModel model = line.model();
    StationCounts least = StationCounts.of(instance);
    Sum[] open = equip(line, "open", target.graph().order());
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
    model.atMost(cost, ceiling);
    model.optimise(Sense.MIN, cost);
    return new Formulation<>(model, line::stationOf);
  }

  /**
   * By station: 1 if any of the tasks stands there, and then they keep every model's cycle time.
   */
  private Sum[] equip(LinearStations line, String name, int[] tasks) {
    Sum[] present = new Sum[target.stations()];
    for (int station = 0; station < present.length; station++) {
      Sum[] here = new Sum[tasks.length];
      for (int index = 0; index < tasks.length; index++) {
        here[index] = line.isIn(tasks[index], station);
      }
      present[station] = line.model().above(name + "_" + (station + 1), 0, here);
      for (CostAlbpData.Product product : instance.models()) {
        Sum load = new Sum().plus(-CostAlbpData.usefulCycle(product), present[station]);
        IntStream.range(0, tasks.length)
            .forEach(index -> load.plus(product.times()[tasks[index]], here[index]));
        line.model().limit(load, 0);
      }
    }
    return present;
  }

  private static IntVar distinct(Model model, IntVar[] stations, int least) {
    IntVar count = model.intVar(least, stations.length, true);
    if (stations.length > 1) {
      model.nValues(stations, count).post();
    }
    return count;
  }

  /** Where plant rules name stations, an empty one before the last is paid for too. */
  private IntVar listed(Model model, IntVar[] stations) {
    IntVar last = model.intVar(0, target.stations() - 1, true);
    model.max(last, stations).post();
    return model.offset(last, 1);
  }
}
