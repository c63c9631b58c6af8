package takt.solver.carsequencing.cp;

import static org.assertj.core.api.Assertions.assertThat;
import static takt.solver.open.SequenceDecisions.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import takt.TestBench;
import takt.core.SearchStatus;
import takt.core.Stop;
import takt.engine.Budget;
import takt.engine.Choco;
import takt.engine.CpSat;
import takt.engine.PropagatorCheck;
import takt.search.Effort;
import takt.solver.carsequencing.bound.OptionGroup;
import takt.solver.carsequencing.bound.PathBound;
import takt.solver.carsequencing.bound.RelaxationSettings;
import takt.solver.carsequencing.data.CarTypes;
import takt.solver.carsequencing.data.Goal;
import takt.solver.carsequencing.data.GoalFragment;
import takt.spec.carsequencing.CarModel;
import takt.spec.carsequencing.Counting;
import takt.spec.carsequencing.Orders;
import takt.spec.carsequencing.RatioRule;

/** The models of a goal, with their redundant constraints and nogoods, against enumeration. */
class GoalModelsTest {
  private static final int SEEDS = Integer.getInteger("seeds", 150);
  private static final int CARS = 7;

  @Test
  void theLengthIsThatOfASequenceWithoutGaps() {
    int solutions = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = TestBench.random(seed);
      CarTypes carTypes = carTypes(random, CARS - 1);
      Goal shortest = Goal.flawless(carTypes, random.nextInt(CARS));
      solutions +=
          PropagatorCheck.sameSolutions(
              new ChocoMaxCsp(shortest, carTypes.cars()).sequence().typeAt,
              values -> {
                int[] cars = Arrays.stream(values).takeWhile(type -> type != NONE).toArray();
                return cars.length >= shortest.length()
                    && Arrays.stream(values).skip(cars.length).allMatch(type -> type == NONE)
                    && meets(shortest, cars);
              },
              random);
    }
    assertThat(solutions).isGreaterThan(SEEDS);
  }

  @Test
  void pricedPathsKeepEverySequenceOfALength() {
    int solutions = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = TestBench.random(seed);
      CarTypes carTypes = carTypes(random, CARS);
      Goal all = Goal.flawless(carTypes, CARS);
      Goal goal = Goal.flawless(carTypes, Math.max(1, longest(carTypes)));
      ChocoMaxCsp model = new ChocoMaxCsp(goal, goal.length());
      model.pricePaths(paths(all, Math.min(CARS, goal.length() + 1), random));
      solutions +=
          PropagatorCheck.sameSolutions(model.sequence().typeAt, cars -> meets(goal, cars), random);
    }
    assertThat(solutions).isGreaterThan(SEEDS);
  }

  @Test
  void pricedPathsKeepEverySequenceWithinABudget() {
    int solutions = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = TestBench.random(seed);
      Goal any = softGoal(random);
      Goal goal = within(any, leastCost(any) + 1 + random.nextInt(2));
      ChocoCsp model = new ChocoCsp(GoalFragment.whole(goal), (int) goal.budget());
      model.pricePaths(paths(goal, CARS, random));
      solutions +=
          PropagatorCheck.sameSolutions(model.sequence().typeAt, cars -> meets(goal, cars), random);
    }
    assertThat(solutions).isGreaterThan(SEEDS);
  }

  @Test
  void pricedPathsRefuteWhatNoOptionDoesByItself() {
    List<RatioRule> rules = List.of(new RatioRule("a", 1, 2, 1), new RatioRule("b", 1, 3, 1));
    Orders orders =
        new Orders(
            rules,
            List.of(
                new CarModel("A", 20, List.of("a")),
                new CarModel("B", 13, List.of("b")),
                new CarModel("C", 7, List.of())));
    Goal goal = Goal.flawless(CarTypes.of(orders), orders.cars());
    OptionGroup group = group(goal, List.of(0, 1));
    Effort effort = Effort.unlimited(Stop.NEVER);
    assertThat(group.relaxation().refutes(goal.length(), 0, effort)).isTrue();
    ChocoMaxCsp model = new ChocoMaxCsp(goal, goal.length());
    model.pricePaths(new PathBound(goal.carTypes(), group, effort));
    assertThat(model.sequence().model.getSolver().solve()).isFalse();
    assertThat(model.sequence().model.getSolver().getNodeCount()).isZero();
  }

  /** Searches that are cut short leave their nogoods to later ones, under any budget. */
  @Test
  void refutedStatesChangeNoAnswer() {
    int refuted = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = TestBench.random(seed);
      Goal any = softGoal(random);
      long least = leastCost(any);
      RefutedStates nogoods = RefutedStates.of(any, 1 << 20).orElseThrow();
      for (int restart = 0; restart < 12; restart++) {
        long budget = Math.max(1, least - 2 + random.nextInt(4));
        ChocoSequence sequence = new ChocoCsp(GoalFragment.whole(any), (int) budget).sequence();
        nogoods.post(sequence.typeAt, budget);
        SearchStatus status =
            Choco.solve(
                SequenceBranching.of(sequence, place -> type -> 0, random),
                nodes(restart % 3 == 2 ? Budget.UNLIMITED : 1 + random.nextInt(12)),
                cars -> assertThat(meets(within(any, budget), cars)).isTrue());
        assertThat(status)
            .isNotEqualTo(budget < least ? SearchStatus.SOLVED : SearchStatus.INFEASIBLE);
        refuted += status == SearchStatus.INFEASIBLE ? 1 : 0;
      }
    }
    assertThat(refuted).isGreaterThan(SEEDS);
  }

  @Test
  void cpSatMeetsJustTheLengthsThatCanBeMet() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = TestBench.random(seed);
      CarTypes carTypes = carTypes(random, CARS);
      int longest = longest(carTypes);
      for (int length = longest; length <= Math.min(CARS, longest + 1); length++) {
        Goal goal = Goal.flawless(carTypes, length);
        SearchStatus status =
            CpSat.solve(
                new CpSatSequence(goal).formulation(random),
                nodes(Budget.UNLIMITED),
                cars -> assertThat(meets(goal, cars)).isTrue(),
                bound -> {});
        assertThat(status)
            .isEqualTo(length == longest ? SearchStatus.SOLVED : SearchStatus.INFEASIBLE);
      }
    }
  }

  /** The prices of some of the options, as far as column generation takes them at a length. */
  private static PathBound paths(Goal goal, int length, Random random) {
    List<Integer> options =
        IntStream.range(0, goal.carTypes().rules().size())
            .filter(option -> random.nextInt(4) > 0)
            .boxed()
            .toList();
    OptionGroup group = group(goal, options);
    Effort effort = Effort.unlimited(Stop.NEVER);
    group.relaxation().refutes(length, Math.max(0, goal.budget() - 2), effort);
    return new PathBound(goal.carTypes(), group, effort);
  }

  private static OptionGroup group(Goal goal, List<Integer> options) {
    RelaxationSettings settings = new RelaxationSettings(1 << 28, Set.of());
    return OptionGroup.of(goal, options, Integer.MAX_VALUE, settings).orElseThrow();
  }

  private static boolean meets(Goal goal, int[] cars) {
    int[] left = goal.carTypes().demands();
    return Arrays.stream(cars).allMatch(type -> left[type]-- > 0)
        && goal.cost(cars) <= goal.budget();
  }

  private static int longest(CarTypes carTypes) {
    return IntStream.rangeClosed(0, carTypes.cars())
        .filter(length -> leastCost(Goal.flawless(carTypes, length)) == 0)
        .max()
        .orElseThrow();
  }

  private static long leastCost(Goal goal) {
    return leastCost(goal, new int[goal.length()], 0, goal.carTypes().demands());
  }

  private static long leastCost(Goal goal, int[] cars, int position, int[] left) {
    long least = position == cars.length ? goal.cost(cars) : Long.MAX_VALUE;
    for (int type = 0; type < left.length && position < cars.length; type++) {
      if (left[type]-- > 0) {
        cars[position] = type;
        least = Math.min(least, leastCost(goal, cars, position + 1, left));
      }
      left[type]++;
    }
    return least;
  }

  private static Goal softGoal(Random random) {
    Counting counting = Counting.values()[random.nextInt(Counting.values().length)];
    return new Goal(carTypes(random, CARS), CARS, counting, 1);
  }

  private static Goal within(Goal goal, long budget) {
    return new Goal(goal.carTypes(), goal.length(), goal.counting(), budget);
  }

  private static CarTypes carTypes(Random random, int cars) {
    List<RatioRule> rules = new ArrayList<>();
    for (String option : List.of("a", "b", "c")) {
      int max = 1 + random.nextInt(2);
      rules.add(new RatioRule(option, max, max + 1 + random.nextInt(2), 1 + random.nextInt(3)));
    }
    int[] demand = new int[4];
    random.ints(cars, 0, demand.length).forEach(model -> demand[model]++);
    List<CarModel> models = new ArrayList<>();
    for (int model = 0; model < demand.length; model++) {
      List<String> options =
          rules.stream().map(RatioRule::option).filter(each -> random.nextBoolean()).toList();
      models.add(new CarModel("m" + model, demand[model], options));
    }
    return CarTypes.of(new Orders(rules, models));
  }

  private static Budget nodes(long nodes) {
    return new Budget(Stop.NEVER, 60, 1, 0, nodes, 0);
  }
}
