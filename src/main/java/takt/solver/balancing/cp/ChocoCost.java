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
  /** Where plant rules name stations, an empty one before the last is paid for too. */
  public ChocoFormulation<int[]> model(Random random) {
    CostAlbpData instance = fragment.instance();
    ChocoStations line = ChocoStations.of(fragment.target(), fragment.windows());
    IntVar stations =
        instance.tasks().namedStations() == 0
            ? distinct(line.model(), line.stationVariables(), StationCounts.of(instance).stations())
            : line.stationsUsed();
    line.model().setObjective(Model.MINIMIZE, cost(line, instance, stations, fragment.ceiling()));
    return line.formulation(
        Arrays.stream(instance.plainPrices())
            .map(price -> price * random.nextDouble(1, 1.3))
            .toArray(),
        stationOf -> stationOf);
  }

  /** The cost of the stations and of each resource, whose stations {@code nValues} counts. */
  static IntVar cost(ChocoStations line, CostAlbpData instance, IntVar stations, long ceiling) {
    Model model = line.model();
    IntVar[] station = line.stationVariables();
    int[] least = StationCounts.of(instance).withResource();
    List<IntVar> counts = new ArrayList<>(List.of(stations));
    for (int resource = 0; resource < least.length; resource++) {
      IntVar[] needing =
          Arrays.stream(instance.tasksNeeding(resource))
              .mapToObj(task -> station[task])
              .toArray(IntVar[]::new);
      counts.add(distinct(model, needing, least[resource]));
    }
    int[] prices =
        IntStream.concat(
                IntStream.of(instance.stationCost()),
                instance.resources().stream().mapToInt(CostAlbpInstance.Resource::cost))
            .toArray();
    IntVar cost = model.intVar("cost", 0, (int) ceiling, true);
    model.scalar(counts.toArray(IntVar[]::new), prices, "=", cost).post();
    return cost;
  }

  private static IntVar distinct(Model model, IntVar[] stations, int least) {
    IntVar count = model.intVar(least, stations.length, true);
    if (stations.length > 1) {
      model.nValues(stations, count).post();
    }
    return count;
  }
}
