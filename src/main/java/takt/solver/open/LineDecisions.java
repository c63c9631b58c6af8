package takt.solver.open;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.chocosolver.solver.variables.IntVar;
import takt.spec.Units;

/**
 * The station of each task, counted from 1.
 *
 * @param stations how many the line may have
 * @param load the load of a station, counted from 1
 */
public record LineDecisions(
    List<String> tasks, List<IntVar> stationOf, int stations, IntFunction<IntVar> load, Units units)
    implements Decisions {
  @Override
  public IntVar[] variables() {
    return stationOf.toArray(IntVar[]::new);
  }

  @Override
  public BitSet fragment(int[] values, int around, int size, Random random) {
    return Stretches.around(around, size, values.length, random);
  }
}
