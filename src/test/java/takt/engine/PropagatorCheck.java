package takt.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.IntVar;

/** Compares the constraints of a Choco model with enumeration. */
public final class PropagatorCheck {
  private static final int SEARCHES = 3;

  private PropagatorCheck() {}

  /**
   * Asserts that the model's solutions, over these variables, are just the assignments that {@code
   * holds} accepts. The one model is searched several times in random orders, which backtracks
   * through every propagator and shows any state that is not restored.
   *
   * @return how many solutions there are, so that a test can show that its cases are not all empty
   */
  public static int sameSolutions(IntVar[] variables, Predicate<int[]> holds, Random random) {
    List<String> expected = new ArrayList<>();
    enumerate(variables, new int[variables.length], 0, holds, expected);
    Model model = variables[0].getModel();
    Solver solver = model.getSolver();
    for (int search = 0; search < SEARCHES; search++) {
      solver.setSearch(
          Search.randomSearch(variables, random.nextLong()),
          Search.inputOrderLBSearch(model.retrieveIntVars(true)));
      List<String> found = new ArrayList<>();
      while (solver.solve()) {
        found.add(Arrays.toString(Choco.values(variables)));
      }
      assertThat(found.stream().distinct().sorted().toList())
          .isEqualTo(expected.stream().sorted().toList());
      solver.reset();
    }
    return expected.size();
  }

  private static void enumerate(
      IntVar[] variables, int[] values, int next, Predicate<int[]> holds, List<String> solutions) {
    if (next == values.length) {
      if (holds.test(values.clone())) {
        solutions.add(Arrays.toString(values));
      }
      return;
    }
    for (int value : variables[next].stream().toArray()) {
      values[next] = value;
      enumerate(variables, values, next + 1, holds, solutions);
    }
  }
}
