package takt.solver.paintshop.cp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.Random;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.tools.ArrayUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import takt.TestBench;
import takt.core.Stop;
import takt.engine.Choco;
import takt.engine.PropagatorCheck;
import takt.format.Fields;
import takt.format.paintshop.PsccpFormat;
import takt.format.paintshop.PsspFormat;
import takt.solver.paintshop.PaintSpecimen;
import takt.solver.paintshop.bound.ColoringBound;
import takt.solver.paintshop.data.CarrierLine;
import takt.solver.paintshop.data.PaintFragment;
import takt.solver.paintshop.data.PlantData;
import takt.solver.paintshop.data.Pruning;
import takt.spec.Verdict;
import takt.spec.paintshop.PaintInfeasibility;
import takt.spec.paintshop.Painting;
import takt.spec.paintshop.PaintingChecker;
import takt.spec.paintshop.PsccpInstance;

/** Each propagator by itself against enumeration. */
class PaintPropagatorsTest {
  private static final int SEEDS = Integer.getInteger("seeds", 150);

  @Test
  void anAutomatonLeadsFromStateToState() {
    check(PaintPropagatorsTest::automaton);
  }

  @Test
  void pairsAreCounted() {
    check(PaintPropagatorsTest::pairCounts);
  }

  @Test
  void colorsHaveTheirCostAndTheirEnd() {
    check(PaintPropagatorsTest::colorCost);
  }

  @ParameterizedTest
  @EnumSource(names = {"RUN_BOUND", "COLOR_ENTRIES"})
  void aRedundantBoundKeepsEveryColoringWithinTheCeiling(Pruning.OfChoco rule) {
    check(random -> colorings(rule, random));
  }

  private static void check(ToIntFunction<Random> solutions) {
    assertThat(
            IntStream.range(0, SEEDS)
                .map(seed -> solutions.applyAsInt(TestBench.random(seed)))
                .sum())
        .isGreaterThan(SEEDS);
  }

  private static int automaton(Random random) {
    int[][] next =
        Stream.generate(() -> random.ints(3, AutomatonPropagator.REJECT, 4).toArray())
            .limit(4)
            .toArray(int[][]::new);
    Model model = Choco.model("automaton");
    IntVar[] states = variables(model, 2, 0, 3, random);
    IntVar[] cells = variables(model, 1 + random.nextInt(5), 0, 2, random);
    AutomatonPropagator.constraint(next, states[0], cells, states[1]).post();
    return PropagatorCheck.sameSolutions(
        ArrayUtils.append(states, cells),
        values ->
            values[1]
                == Arrays.stream(values)
                    .skip(2)
                    .reduce(values[0], (state, value) -> state < 0 ? state : next[state][value]),
        random);
  }

  private static int pairCounts(Random random) {
    Model model = Choco.model("pair counts");
    int cells = 1 + random.nextInt(4);
    IntVar[] types = variables(model, cells, 0, 2, random);
    IntVar[] colors = variables(model, cells, 1, 2, random);
    IntVar[] counts = variables(model, 3, 0, 2, random);
    List<PairCountPropagator.Count> pairs =
        IntStream.range(0, counts.length)
            .mapToObj(
                pair -> new PairCountPropagator.Count(1 + pair / 2, 1 + pair % 2, counts[pair]))
            .toList();
    PairCountPropagator.constraint(types, colors, pairs).post();
    return PropagatorCheck.sameSolutions(
        ArrayUtils.append(types, colors, counts),
        values ->
            IntStream.range(0, counts.length)
                .allMatch(
                    pair ->
                        values[2 * cells + pair]
                            == IntStream.range(0, cells)
                                .filter(
                                    cell ->
                                        values[cell] == pairs.get(pair).type()
                                            && values[cells + cell] == pairs.get(pair).color())
                                .count()),
        random);
  }

  private static int colorCost(Random random) {
    PlantData plant =
        PlantData.of(
            new PsspFormat().readInstance(new Fields(new PaintSpecimen("pssp").tiny(random))));
    Model model = Choco.model("color cost");
    boolean history = random.nextInt(4) > 0;
    IntVar before = history ? variables(model, 1, 1, plant.colors(), random)[0] : model.intVar(0);
    IntVar end = variables(model, 1, 1, plant.colors(), random)[0];
    IntVar cost = model.intVar(random.nextInt(2), 1 + random.nextInt(6), true);
    IntVar[] cells = variables(model, 1 + random.nextInt(5), 0, plant.colors(), random);
    ColorCostPropagator.constraint(plant, before, cells, end, cost).post();
    return PropagatorCheck.sameSolutions(
        ArrayUtils.append(new IntVar[] {end, cost, before}, cells),
        values -> {
          int[] line = Arrays.stream(values).skip(2).filter(color -> color > 0).toArray();
          return line.length > 0
              && values[0] == line[line.length - 1]
              && values[1]
                  == IntStream.range(1, line.length)
                      .map(at -> plant.colorRules().cost(line[at - 1] - 1, line[at] - 1))
                      .sum();
        },
        random);
  }

  private static int colorings(Pruning.OfChoco rule, Random random) {
    PsccpInstance instance =
        new PsccpFormat().readInstance(new Fields(new PaintSpecimen("psccp").tiny(random)));
    PlantData plant = PlantData.of(instance);
    PaintFragment whole = PaintFragment.whole(plant, null).within(random.nextInt(5));
    if (whole.cells() > 7 || PaintInfeasibility.find(instance.plant()).isPresent()) {
      return 0;
    }
    ColoringBound bound =
        rule == Pruning.OfChoco.RUN_BOUND
            ? new ColoringBound(new CarrierLine(plant, plant.conveyor().given()))
                .raised(10_000, Stop.NEVER)
            : null;
    ChocoPainting painting =
        new ColoringModel(whole, EnumSet.complementOf(EnumSet.of(rule)), bound);
    int[][] types = plant.conveyor().given();
    return PropagatorCheck.sameSolutions(
        PaintVariables.flat(painting.variables.color),
        values -> {
          PrimitiveIterator.OfInt line = Arrays.stream(values).iterator();
          int[][] colors =
              Arrays.stream(types)
                  .map(round -> Arrays.stream(round).map(type -> line.nextInt() - 1).toArray())
                  .toArray(int[][]::new);
          Verdict verdict =
              PaintingChecker.check(instance, instance.solution(new Painting(types, colors)));
          return verdict.valid() && verdict.score().value() <= whole.ceiling;
        },
        random);
  }

  private static IntVar[] variables(Model model, int count, int least, int most, Random random) {
    return Stream.generate(
            () -> model.intVar(random.ints(4, least, most + 1).distinct().sorted().toArray()))
        .limit(count)
        .toArray(IntVar[]::new);
  }
}
