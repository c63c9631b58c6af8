package takt.solver.balancing.cp;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import takt.engine.ChocoFormulation;
import takt.solver.balancing.data.ReliefFragment;
import takt.solver.balancing.data.RepackingFragment;
import takt.solver.balancing.data.Target;

/** The Choco models by which LNS takes overload out of some stations. */
public final class ChocoOverload {
  private ChocoOverload() {}

  /**
   * Minimises the priced overload of the fragment's stations; a solution is a place per freed task.
   */
  public static ChocoFormulation<int[]> repacking(RepackingFragment fragment) {
    int places = fragment.part().stations();
    ChocoStations line = ChocoStations.of(fragment.part(), fragment.windows());
    Model model = line.model();
    IntVar[] over = model.intVarArray("over", places, 0, fragment.overload(), true);
    for (int place = 0; place < places; place++) {
      model
          .max(over[place], model.offset(line.load(place), -fragment.cycle()), model.intVar(0))
          .post();
    }
    model.sum(over, "<=", fragment.overload()).post();
    IntVar cost = model.intVar("cost", 0, 10 * fragment.overload(), true);
    model.scalar(over, fragment.prices(), "=", cost).post();
    model.setObjective(Model.MINIMIZE, cost);
    return line.formulation(fragment.priority(), placeOf -> placeOf);
  }

  /** Minimises the work in the exempt stations; a solution is a station per task. */
  public static ChocoFormulation<int[]> relief(ReliefFragment fragment) {
    Target target = fragment.target();
    int[] work = fragment.work();
    ChocoStations line = ChocoStations.of(target.unlimited(), fragment.range().windows());
    IntStream.range(0, target.stations())
        .filter(fragment::isLimited)
        .forEach(station -> line.model().arithm(line.load(station), "<=", target.cycle()).post());
    ChocoLimit.post(line, target, fragment::isLimited);
    IntVar[] loads = line.pack(work, 0, station -> false);
    IntVar cost = line.model().intVar(0, Arrays.stream(work).sum(), true);
    line.model()
        .sum(
            fragment.exempt().stream().map(station -> loads[station]).toArray(IntVar[]::new),
            "=",
            cost)
        .post();
    line.model().setObjective(Model.MINIMIZE, cost);
    return line.formulation(Arrays.stream(work).asDoubleStream().toArray(), stationOf -> stationOf);
  }
}
