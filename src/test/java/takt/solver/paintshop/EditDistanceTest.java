package takt.solver.paintshop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.IntVar;
import org.junit.jupiter.api.Test;
import takt.TestBench;
import takt.solver.paintshop.cp.EditDistancePropagator;
import takt.solver.paintshop.data.EditDistance;

/** The bit-parallel distance and its propagator against the textbook table. */
class EditDistanceTest {
  static int plain(int[] one, int[] other) {
    List<Integer> first = Arrays.stream(one).boxed().toList();
    List<Integer> second = Arrays.stream(other).boxed().toList();
    return one.length + other.length - 2 * PaintEnumeration.common(first, second);
  }

  @Test
  void matchesTheTableAcrossWordBorders() {
    Random random = new Random(1);
    EditDistance distance = new EditDistance(6);
    for (int trial = 0; trial < 300; trial++) {
      int types = 1 + random.nextInt(6);
      int[] one = random.ints(random.nextInt(200), 0, types).toArray();
      int[] other =
          random.nextBoolean()
              ? random.ints(random.nextInt(200), 0, types).toArray()
              : Arrays.stream(one)
                  .filter(type -> random.nextInt(30) > 0)
                  .map(type -> random.nextInt(40) == 0 ? 0 : type)
                  .toArray();
      assertThat(distance.between(one, other)).isEqualTo(plain(one, other));
    }
  }

  @Test
  void thePropagatorAdmitsExactlyThePairsAtTheirDistance() {
    for (int seed = 0; seed < 150; seed++) {
      Random random = TestBench.random(seed);
      int least = random.nextInt(3);
      int most = least + random.nextInt(3);
      Set<List<Integer>> expected =
          solutions(seed, 0, 0, false).stream()
              .map(EditDistanceTest::withTrueDistance)
              .filter(values -> values.get(0) >= least && values.get(0) <= most)
              .collect(Collectors.toSet());
      assertThat(solutions(seed, least, most, true)).as("seed %d", seed).isEqualTo(expected);
    }
  }

  /** Each solution as the distance, the first round, -1 and the second round. */
  private static Set<List<Integer>> solutions(int seed, int least, int most, boolean constrained) {
    Random random = TestBench.random(1000 + seed);
    Model model = new Model();
    IntVar[] before = round(model, random);
    IntVar[] after = round(model, random);
    IntVar distance = model.intVar(least, most);
    if (constrained) {
      EditDistancePropagator.constraint(before, after, distance).post();
    }
    IntVar[] all =
        Stream.of(new IntVar[] {distance}, before, new IntVar[] {model.intVar(-1)}, after)
            .flatMap(Arrays::stream)
            .toArray(IntVar[]::new);
    model.getSolver().setSearch(Search.randomSearch(all, seed));
    Set<List<Integer>> found = new HashSet<>();
    while (model.getSolver().solve()) {
      found.add(Arrays.stream(all).map(IntVar::getValue).toList());
    }
    return found;
  }

  private static IntVar[] round(Model model, Random random) {
    IntVar[] cells = new IntVar[1 + random.nextInt(5)];
    int sure = random.nextInt(cells.length + 1);
    for (int place = 0; place < cells.length; place++) {
      cells[place] =
          model.intVar(
              IntStream.concat(
                      place < sure ? IntStream.empty() : IntStream.of(0), random.ints(2, 1, 4))
                  .distinct()
                  .sorted()
                  .toArray());
      if (place > sure) {
        model.ifThen(model.arithm(cells[place - 1], "=", 0), model.arithm(cells[place], "=", 0));
      }
    }
    return cells;
  }

  private static List<Integer> withTrueDistance(List<Integer> values) {
    int border = values.indexOf(-1);
    List<Integer> result = new ArrayList<>(values);
    result.set(
        0,
        plain(
            carriers(values.subList(1, border)), carriers(values.subList(border, values.size()))));
    return result;
  }

  private static int[] carriers(List<Integer> cells) {
    return cells.stream().mapToInt(Integer::intValue).filter(type -> type > 0).toArray();
  }
}
