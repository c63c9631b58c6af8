package takt.solver.mixedmodel.cp;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.engine.CpSat;
import takt.engine.CpSatFormulation;
import takt.solver.mixedmodel.data.CarryPrices;
import takt.solver.mixedmodel.data.PacedLine;
import takt.solver.sequence.data.CountGraph;
import takt.spec.sequence.Mix;
import takt.spec.sequence.Sequence;

/**
 * The recurrence of {@link CarryPrices} on CP-SAT. The order alone decides every value, so what the
 * solver learns from one prefix holds for each other one with the same counts and no lower values.
 */
public final class MmspwCpSatModel {
  private static final int MOST_VECTORS = 32;
  private static final int MOST_STEPS = 40_000;

  /** The steps of a model are about this many for each vector. */
  private static final int STEPS_PER_VECTOR = 4;

  /** With more count vectors the linear model gives the better bounds. */
  private static final int MOST_COUNT_VECTORS = 1000;

  private final CpModel model = CpSat.model();
  private final Mix mix;
  private final CarryPrices prices;

  /** By position and model. */
  private final BoolVar[][] placed;

  // By the length of the prefix, and by model or price vector.
  private final IntVar[][] count;
  private final IntVar[][] value;

  private MmspwCpSatModel(PacedLine line) {
    mix = line.mix;
    prices = new CarryPrices(line);
    placed = new BoolVar[mix.units()][mix.models()];
    count = new IntVar[mix.units() + 1][mix.models()];
    value = new IntVar[mix.units() + 1][prices.vectors];
    fillEachPosition();
    countWithinQuota();
    declareValues();
    followSteps();
    boundByCounts(CountGraph.of(mix, MOST_COUNT_VECTORS).orElseThrow());
    model.minimize(value[mix.units()][0]);
  }

  /** Whether the recurrence holds for the line, and is small enough. */
  public static boolean takes(PacedLine line) {
    double vectors = CarryPrices.countVectors(line);
    return vectors <= MOST_VECTORS
        && STEPS_PER_VECTOR * vectors * line.mix.models() * line.mix.units() <= MOST_STEPS
        && IntStream.range(0, line.stations).allMatch(line::absorbs)
        && CountGraph.of(line.mix, MOST_COUNT_VECTORS).isPresent();
  }

  /** The model of a line that it {@link #takes}, with a start as its hint. */
  public static CpSatFormulation<Sequence> of(PacedLine line, Optional<Sequence> start) {
    MmspwCpSatModel built = new MmspwCpSatModel(line);
    start.map(line.mix::order).ifPresent(built::hint);
    return new CpSatFormulation<>(built.model, CpSatFormulation.Search.NO_LP, built::decode);
  }

  private void fillEachPosition() {
    int[] level = mix.levelOrder();
    for (int position = 0; position < placed.length; position++) {
      Arrays.setAll(placed[position], number -> model.newBoolVar(""));
      model.addExactlyOne(placed[position]);
      if (position < mix.frozenCount()) {
        model.addEquality(placed[position][level[position]], 1);
      }
    }
  }

  private void countWithinQuota() {
    for (int number = 0; number < mix.models(); number++) {
      count[0][number] = model.newConstant(0);
      for (int length = 1; length < count.length; length++) {
        count[length][number] =
            model.newIntVar(mix.least(number, length), mix.most(number, length), "");
        model.addEquality(
            count[length][number],
            LinearExpr.newBuilder().add(count[length - 1][number]).add(placed[length - 1][number]));
      }
    }
  }

  /**
   * The recurrence rises with its values, so the worst model at each position gives their limit.
   */
  private void declareValues() {
    long[] most = new long[prices.vectors];
    for (IntVar[] ofPrefix : value) {
      long[] before = most;
      Arrays.setAll(ofPrefix, vector -> model.newIntVar(0, before[vector], ""));
      most =
          mix.built()
              .mapToObj(number -> prices.after(before, number))
              .reduce(new long[prices.vectors], (one, other) -> each(one, other, Math::max));
    }
  }

  private void followSteps() {
    for (int position = 0; position < placed.length; position++) {
      for (int number = 0; number < mix.models(); number++) {
        for (CarryPrices.Step step : prices.steps(number)) {
          model
              .addGreaterOrEqual(
                  value[position + 1][step.to()],
                  LinearExpr.affine(value[position][step.from()], 1, step.gain()))
              .onlyEnforceIf(placed[position][number]);
        }
      }
    }
  }

  /**
   * Redundant: a prefix has one of the count vectors, and each of its values is at least the lowest
   * that the recurrence gives from the vectors before that one.
   */
  private void boundByCounts(CountGraph graph) {
    long[][] least = new long[graph.size()][];
    int[][] counts = new int[graph.size()][];
    least[0] = new long[prices.vectors];
    counts[0] = new int[mix.models()];
    List<List<Literal>> byLength =
        Stream.<List<Literal>>generate(ArrayList::new).limit(count.length).toList();
    for (int node = 0; node < graph.size(); node++) {
      byLength.get(Arrays.stream(counts[node]).sum()).add(prefixWith(counts[node], least[node]));
      for (int number = 0; number < mix.models(); number++) {
        int next = graph.next(node, number);
        if (next >= 0) {
          long[] reached = prices.after(least[node], number);
          least[next] = least[next] == null ? reached : each(least[next], reached, Math::min);
          counts[next] = counts[node].clone();
          counts[next][number]++;
        }
      }
    }
    byLength.forEach(model::addExactlyOne);
  }

  /** A literal that implies these counts, and values of at least these. */
  private Literal prefixWith(int[] counts, long[] least) {
    int length = Arrays.stream(counts).sum();
    BoolVar holds = model.newBoolVar("");
    for (int number = 0; number < counts.length; number++) {
      model.addEquality(count[length][number], counts[number]).onlyEnforceIf(holds);
    }
    for (int vector = 0; vector < least.length; vector++) {
      model.addGreaterOrEqual(value[length][vector], least[vector]).onlyEnforceIf(holds);
    }
    return holds;
  }

  private static long[] each(long[] one, long[] other, LongBinaryOperator pick) {
    return IntStream.range(0, one.length)
        .mapToLong(at -> pick.applyAsLong(one[at], other[at]))
        .toArray();
  }

  private void hint(int[] order) {
    IntStream.range(0, order.length)
        .forEach(position -> model.addHint(placed[position][order[position]], 1));
  }

  private Sequence decode(CpSatFormulation.Values values) {
    return mix.sequence(
        Arrays.stream(placed)
            .mapToInt(
                row ->
                    IntStream.range(0, row.length)
                        .filter(number -> values.of(row[number]) == 1)
                        .findFirst()
                        .orElseThrow())
            .toArray());
  }
}
