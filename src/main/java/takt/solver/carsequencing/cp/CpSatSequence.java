package takt.solver.carsequencing.cp;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.DecisionStrategyProto.DomainReductionStrategy;
import com.google.ortools.sat.DecisionStrategyProto.VariableSelectionStrategy;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.engine.CpSat;
import takt.engine.CpSatFormulation;
import takt.solver.carsequencing.data.CarTypes;
import takt.solver.carsequencing.data.Goal;
import takt.solver.carsequencing.data.GoalFragment;
import takt.spec.carsequencing.RatioRule;

/**
 * The native CP-SAT model of a goal that allows no violation. Running counts of the options carry
 * the redundant capacity constraints and the search strategy.
 */
final class CpSatSequence {
  private static final int SCALE = 1000;
  private static final double NOISE = 0.05;

  private final CpModel model = CpSat.model();
  private final Goal goal;
  private final CarTypes carTypes;
  private final int length;

  /** By position and type. */
  private final BoolVar[][] typeAt;

  /** By option and position. */
  private final BoolVar[][] hasOption;

  /** By option: the cars with it before each position, and in all. */
  private final IntVar[][] carsBefore;

  CpSatSequence(Goal goal) {
    this.goal = goal;
    carTypes = goal.carTypes();
    length = goal.length();
    typeAt = booleans(length, carTypes.count());
    hasOption = booleans(carTypes.rules().size(), length);
    carsBefore = new IntVar[hasOption.length][length + 1];
    fillEveryPosition();
    keepToSupply();
    keepFrozen();
    for (int option = 0; option < hasOption.length; option++) {
      followTypes(option);
      countAlong(option);
    }
    keepRatioRules();
  }

  /**
   * Position by position, it gives the car the options that the rest of the sequence needs most.
   * The solution is the type of each position.
   */
  CpSatFormulation<int[]> formulation(Random random) {
    for (int position = 0; position < length; position++) {
      LinearArgument[] needs = new LinearArgument[hasOption.length];
      for (int option = 0; option < needs.length; option++) {
        RatioRule rule = carTypes.rules().get(option);
        long perCar =
            Math.round(
                SCALE
                    * (1 + NOISE * random.nextDouble())
                    * rule.window()
                    / Math.max(1, rule.max()));
        needs[option] =
            LinearExpr.affine(
                carsBefore[option][position + 1], -perCar, perCar * goal.fewestWith(option));
      }
      model.addDecisionStrategy(
          needs,
          VariableSelectionStrategy.CHOOSE_HIGHEST_MAX,
          DomainReductionStrategy.SELECT_MIN_VALUE);
    }
    return new CpSatFormulation<>(
        model,
        CpSatFormulation.Search.DIVE,
        values -> Arrays.stream(typeAt).mapToInt(types -> chosen(types, values)).toArray());
  }

  private void fillEveryPosition() {
    Arrays.stream(typeAt).forEach(model::addExactlyOne);
  }

  private void keepToSupply() {
    for (int type = 0; type < carTypes.count(); type++) {
      LinearExprBuilder used = LinearExpr.newBuilder();
      for (BoolVar[] types : typeAt) {
        used.add(types[type]);
      }
      model.addLessOrEqual(used, carTypes.demand(type));
    }
  }

  /** Posts the plant rule {@code frozen}. */
  private void keepFrozen() {
    for (int position = 0; position < Math.min(length, carTypes.frozenCount()); position++) {
      model.addEquality(typeAt[position][carTypes.frozenType(position)], 1);
    }
  }

  /**
   * A position has one of the types with the option or lacks the option, and the other way round.
   */
  private void followTypes(int option) {
    for (int position = 0; position < length; position++) {
      BoolVar[] types = typeAt[position];
      BoolVar has = hasOption[option][position];
      for (boolean with : new boolean[] {true, false}) {
        Stream<Literal> agreeing =
            IntStream.range(0, types.length)
                .filter(type -> carTypes.has(type, option) == with)
                .mapToObj(type -> types[type]);
        model.addExactlyOne(Stream.concat(agreeing, Stream.of(with ? has.not() : has)).toList());
      }
    }
  }

  /** Redundant: the cars with the option that a prefix leaves must fit the positions after it. */
  private void countAlong(int option) {
    RatioRule rule = carTypes.rules().get(option);
    IntVar[] before = carsBefore[option];
    for (int position = 0; position <= length; position++) {
      before[position] = model.newIntVar(0, Math.min(position, carTypes.carsWith(option)), "");
      if (goal.hasWindows(rule)) {
        model.addGreaterOrEqual(
            before[position], goal.fewestWith(option) - rule.capacity(length - position));
      }
    }
    for (int position = 0; position < length; position++) {
      model.addEquality(
          LinearExpr.newBuilder().add(before[position]).add(hasOption[option][position]),
          before[position + 1]);
    }
  }

  private void keepRatioRules() {
    for (GoalFragment.Window window : GoalFragment.whole(goal).limitingWindows()) {
      model.addLessOrEqual(
          LinearExpr.sum(
              Arrays.copyOfRange(hasOption[window.option()], window.from(), window.to())),
          window.room());
    }
  }

  private BoolVar[][] booleans(int rows, int columns) {
    BoolVar[][] grid = new BoolVar[rows][columns];
    Arrays.stream(grid).forEach(row -> Arrays.setAll(row, column -> model.newBoolVar("")));
    return grid;
  }

  private static int chosen(BoolVar[] types, CpSatFormulation.Values values) {
    return IntStream.range(0, types.length)
        .filter(type -> values.of(types[type]) == 1)
        .findFirst()
        .orElseThrow();
  }
}
