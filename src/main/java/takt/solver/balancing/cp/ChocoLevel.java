package takt.solver.balancing.cp;

import java.util.Arrays;
import java.util.Random;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import takt.engine.ChocoFormulation;
import takt.solver.balancing.data.LevelFragment;

/** The Choco model of one level of LB-ALBP. */
public final class ChocoLevel {
  private ChocoLevel() {}

  /** Entry k is at most a value exactly when no more than k loads exceed it. */
  public static ChocoFormulation<int[]> of(LevelFragment fragment, Random random) {
    long[] profile = fragment.profile();
    int level = fragment.level();
    ChocoStations line = ChocoStations.of(fragment.target(), fragment.range().windows());
    Model model = line.model();
    IntVar entry =
        model.intVar("entry", (int) fragment.leastEntry(profile), (int) profile[level], true);
    for (int place = 0; place <= level; place++) {
      IntVar limit = place == level ? entry : model.intVar((int) profile[place]);
      if (fragment.needsCount(profile, place)) {
        model
            .sum(
                fragment
                    .stations()
                    .mapToObj(station -> model.arithm(line.load(station), ">", limit).reify())
                    .toArray(BoolVar[]::new),
                "<=",
                place)
            .post();
      }
    }
    model.setObjective(Model.MINIMIZE, entry);
    return line.formulation(
        Arrays.stream(fragment.target().time())
            .mapToDouble(time -> time * random.nextDouble(1, 1.3))
            .toArray(),
        places -> places);
  }
}
