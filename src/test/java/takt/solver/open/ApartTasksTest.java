package takt.solver.open;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import org.junit.jupiter.api.Test;
import takt.TestBench;
import takt.core.Stop;
import takt.engine.Choco;
import takt.engine.ChocoFormulation;
import takt.engine.RepeatedSearch;

/** The pairs that propagation keeps apart, against every solution. */
class ApartTasksTest {
  private static final int TASKS = 5;
  private static final int STATIONS = 4;

  @Test
  void noSolutionHasAPairInOneStation() {
    int compared = 0;
    for (int seed = 0; seed < 200; seed++) {
      IntVar[] probed = draw(TestBench.random(seed));
      RepeatedSearch<int[]> search =
          new RepeatedSearch<>(
              new ChocoFormulation<>(
                  probed[0].getModel(),
                  Choco.inOrder(probed, IntVar::getLB),
                  () -> Choco.values(probed)),
              probed);
      List<int[]> pairs = ApartTasks.in(search, cause -> {}, probed, Stop.NEVER);
      for (int[] solution : solutions(draw(TestBench.random(seed)))) {
        assertThat(pairs).noneMatch(pair -> solution[pair[0]] == solution[pair[1]]);
        compared += pairs.size();
      }
    }
    assertThat(compared).isGreaterThan(1000);
  }

  /** The stations have different capacities, so a pair may be apart in some and not in others. */
  private static IntVar[] draw(Random random) {
    Model model = Choco.model("test");
    IntVar[] station = model.intVarArray(TASKS, 0, STATIONS - 1, false);
    IntVar[] loads =
        random.ints(STATIONS, 3, 9).mapToObj(most -> model.intVar(0, most)).toArray(IntVar[]::new);
    model.binPacking(station, random.ints(TASKS, 1, 6).toArray(), loads, 0).post();
    model.arithm(station[0], "-", station[1], ">=", random.nextInt(3) - 1).post();
    return station;
  }

  private static List<int[]> solutions(IntVar[] station) {
    List<int[]> all = new ArrayList<>();
    while (station[0].getModel().getSolver().solve()) {
      all.add(Choco.values(station));
    }
    return all;
  }
}
