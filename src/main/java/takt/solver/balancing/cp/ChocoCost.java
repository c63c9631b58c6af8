package takt.solver.balancing.cp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import takt.engine.ChocoFormulation;
import takt.solver.balancing.bound.StationCounts;
import takt.solver.balancing.data.CostAlbpData;
import takt.solver.balancing.data.CostFragment;
import takt.spec.balancing.CostAlbpInstance;

/** The Choco model of the cost problem. */
public record ChocoCost(CostFragment fragment) {
  /**
   * The stations in use, in all and by the tasks of each resource, are counted by {@code nValues}.
   */
  public ChocoFormulation<int[]> model(Random random) {
    CostAlbpData instance = fragment.instance();
    ChocoStations line = new ChocoStations(fragment.target(), fragment.windows());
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
    IntVar cost = model.intVar("cost", 0, (int) fragment.ceiling(), true);
    model
        .scalar(
            counts.toArray(IntVar[]::new),
            IntStream.concat(
                    IntStream.of(instance.stationCost()),
                    instance.resources().stream().mapToInt(CostAlbpInstance.Resource::cost))
                .toArray(),
            "=",
            cost)
        .post();
    model.setObjective(Model.MINIMIZE, cost);
    return line.formulation(
        Arrays.stream(instance.plainPrices())
            .map(price -> price * random.nextDouble(1, 1.3))
            .toArray(),
        stationOf -> stationOf);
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
    IntVar last = model.intVar(0, fragment.target().stations() - 1, true);
    model.max(last, stations).post();
    return model.offset(last, 1);
  }
}
