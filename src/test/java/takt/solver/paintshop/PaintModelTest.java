package takt.solver.paintshop;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.IntVar;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import takt.TestBench;
import takt.core.Limits;
import takt.engine.Choco;
import takt.format.Fields;
import takt.run.Problems;
import takt.solver.open.OpenModel;
import takt.spec.Score;
import takt.spec.Verdict;
import takt.spec.paintshop.PaintInstance;
import takt.spec.paintshop.Painting;
import takt.spec.paintshop.Plant;

/** The Choco model with all its redundant constraints, against every painting. */
class PaintModelTest {
  private static final int SEEDS = Integer.getInteger("seeds", 60);
  private static final int MOST_PAINTINGS = 8000;

  @ParameterizedTest
  @ValueSource(strings = {"psccp", "pssp"})
  void holdsJustThePaintingsWithinALimit(String id) {
    int paintings = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      paintings += compare((PaintProblem<?, ?>) Problems.named(id), TestBench.random(seed));
    }
    assertThat(paintings).isGreaterThan(SEEDS);
  }

  private static <I extends PaintInstance<S>, S> int compare(
      PaintProblem<I, S> problem, Random random) {
    I instance =
        problem.format().readInstance(new Fields(new PaintSpecimen(problem.id()).tiny(random)));
    Plant plant = instance.plant();
    List<List<int[][]>> rounds =
        IntStream.range(0, plant.rounds()).mapToObj(round -> everyRound(plant, round)).toList();
    if (rounds.stream().mapToDouble(List::size).reduce(1, (one, other) -> one * other)
        > MOST_PAINTINGS) {
      return 0;
    }
    Map<S, Long> valid = new HashMap<>();
    forEachPainting(
        rounds,
        new ArrayList<>(),
        painting -> {
          Verdict verdict = problem.check(instance, instance.solution(painting));
          if (verdict.valid()) {
            valid.put(instance.solution(painting), verdict.score().value());
          }
        });
    List<Long> costs = valid.values().stream().sorted().toList();
    Score limit =
        costs.isEmpty() || random.nextInt(4) == 0
            ? null
            : Score.of(costs.get(random.nextInt(1 + random.nextInt(costs.size()))));
    valid.values().removeIf(cost -> limit != null && cost > limit.value());
    Limits limits = new Limits(Duration.ofMinutes(1), Duration.ZERO, 1 << 26, () -> false);
    Optional<OpenModel<S>> open = problem.openModel(instance, limit, limits, random);
    if (open.isEmpty()) {
      assertThat(valid).isEmpty();
      return 0;
    }
    Map<String, Long> expected = new HashMap<>();
    valid.forEach(
        (solution, cost) ->
            expected.put(Arrays.toString(open.get().valuesOf().apply(solution)), cost));
    for (int search = 0; search < 2; search++) {
      assertThat(solutions(open.get(), random)).isEqualTo(expected);
    }
    return expected.size();
  }

  /** The cost of each assignment of the decisions, by a search in a random order. */
  private static Map<String, Long> solutions(OpenModel<?> open, Random random) {
    IntVar[] variables = open.decisions().variables();
    open.formulation().model().clearObjective();
    Solver solver = open.formulation().model().getSolver();
    solver.setSearch(
        Search.randomSearch(variables, random.nextLong()),
        Search.inputOrderLBSearch(open.formulation().model().retrieveIntVars(true)));
    Map<String, Long> found = new HashMap<>();
    while (solver.solve()) {
      found.merge(
          Arrays.toString(Choco.values(variables)), (long) open.objective().getValue(), Math::max);
    }
    solver.reset();
    return found;
  }

  /** Each round as a list of its carriers, and each carrier as its configuration and colour. */
  private static List<int[][]> everyRound(Plant plant, int round) {
    int most =
        plant.fixed() ? plant.conveyor().given()[round].length : plant.conveyor().maxCarriers();
    List<int[][]> all = new ArrayList<>();
    all.add(new int[0][]);
    for (int next = 0; all.get(next).length < most; next++) {
      int[][] start = all.get(next);
      for (int pair = 0; pair < plant.configurations().size() * plant.colors(); pair++) {
        int load = pair / plant.colors();
        if (!plant.fixed() || load == plant.conveyor().given()[round][start.length]) {
          int[][] longer = Arrays.copyOf(start, start.length + 1);
          longer[start.length] = new int[] {load, pair % plant.colors()};
          all.add(longer);
        }
      }
    }
    all.removeIf(
        carriers -> carriers.length < (plant.fixed() ? most : plant.conveyor().minCarriers()));
    return all;
  }

  private static void forEachPainting(
      List<List<int[][]>> rounds, List<int[][]> start, Consumer<Painting> visit) {
    if (start.size() == rounds.size()) {
      visit.accept(new Painting(column(start, 0), column(start, 1)));
      return;
    }
    for (int[][] round : rounds.get(start.size())) {
      start.add(round);
      forEachPainting(rounds, start, visit);
      start.remove(start.size() - 1);
    }
  }

  private static int[][] column(List<int[][]> rounds, int entry) {
    return rounds.stream()
        .map(round -> Arrays.stream(round).mapToInt(carrier -> carrier[entry]).toArray())
        .toArray(int[][]::new);
  }
}
