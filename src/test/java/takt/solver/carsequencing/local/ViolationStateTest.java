package takt.solver.carsequencing.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import takt.TestBench;
import takt.solver.carsequencing.data.CarTypes;
import takt.solver.carsequencing.data.Goal;
import takt.solver.sequence.local.Move;
import takt.spec.carsequencing.CarModel;
import takt.spec.carsequencing.Counting;
import takt.spec.carsequencing.Orders;
import takt.spec.carsequencing.RatioRule;
import takt.spec.carsequencing.SequenceChecker;
import takt.spec.sequence.Sequence;

/** Every incremental price against the checker's recount. */
class ViolationStateTest {
  private static final int CARS = 150;

  /** Windows on both sides of the tables' limit, and one longer than the sequence. */
  private static Orders orders(Random random) {
    List<RatioRule> rules =
        IntStream.of(1, 2, 3, 5, 8, 9, 70, 200)
            .mapToObj(
                window ->
                    new RatioRule(
                        "w" + window,
                        random.nextInt(window / 2 + 1) / (window > 100 ? 3 : 1),
                        window,
                        1 + random.nextInt(3)))
            .toList();
    return new Orders(
        rules,
        IntStream.range(0, 15)
            .mapToObj(
                model ->
                    new CarModel(
                        "m" + model,
                        CARS / 15,
                        rules.stream()
                            .filter(rule -> random.nextBoolean())
                            .map(RatioRule::option)
                            .toList()))
            .toList());
  }

  private static long recount(Orders orders, Sequence sequence, Counting counting) {
    SequenceChecker checker = new SequenceChecker(orders, sequence);
    return orders.rules().stream()
        .mapToLong(rule -> rule.weight() * checker.violations(rule, counting))
        .sum();
  }

  @ParameterizedTest
  @EnumSource(Counting.class)
  void movesChangeTheCostAsPriced(Counting counting) {
    Random random = TestBench.random(counting.name().length());
    Orders orders = orders(random);
    Goal goal = new Goal(CarTypes.of(orders), CARS, counting, 0);
    ViolationState state = ViolationState.toward(goal, orders.inListedOrder());
    for (int trial = 0; trial < 3000; trial++) {
      int first = trial % 5 == 0 ? random.nextInt(9) : random.nextInt(CARS - 1);
      int last = Math.min(CARS - 1, first + 1 + random.nextInt(random.nextBoolean() ? 11 : CARS));
      Move move = Move.values()[random.nextInt(4)];
      state.make(move, first, last);
      assertThat(state.cost())
          .as("%s %d %d", move, first, last)
          .isEqualTo(goal.cost(state.types()))
          .isEqualTo(recount(orders, state.sequence(), counting));
    }
  }

  @Test
  void carsEnterAndLeaveAsPriced() {
    Random random = TestBench.random(1);
    Orders orders = orders(random);
    ViolationState state =
        new ViolationState(Goal.flawless(new CarTypes(orders, orders.rules()), CARS), new int[0]);
    for (int trial = 0; trial < 2000; trial++) {
      int type = random.nextInt(state.carTypes().count());
      int position = random.nextInt(state.length() + 1);
      long expected;
      if (state.inPool(type) > 0 && (position == state.length() || random.nextInt(3) > 0)) {
        expected = state.costWith(position, type);
        state.insert(position, type);
      } else if (state.inPool(type) > 0) {
        expected = state.cost() + state.replaceDelta(position, type);
        state.replace(position, type);
      } else {
        expected = state.costWithout(position % state.length());
        state.remove(position % state.length());
      }
      assertThat(state.cost())
          .isEqualTo(expected)
          .isEqualTo(recount(orders, state.sequence(), Counting.EXCESS_SIDES));
    }
  }

  @ParameterizedTest
  @EnumSource(Counting.class)
  void assignmentMovesImproveAndNeverWorsen(Counting counting) {
    Orders all = orders(TestBench.random(2));
    CarTypes carTypes = new CarTypes(all, all.rules().subList(1, 4));
    for (boolean strict : new boolean[] {true, false}) {
      ViolationState state =
          ViolationState.toward(new Goal(carTypes, CARS, counting, 0), all.inListedOrder());
      long start = state.cost();
      SplittableRandom random = new SplittableRandom(1);
      for (int move = 0; move < 50; move++) {
        long before = state.cost();
        AssignmentMove.make(state, strict, random);
        assertThat(state.cost()).isLessThanOrEqualTo(before);
      }
      assertThat(state.cost()).isLessThan(start);
      assertThat(new SequenceChecker(all, state.sequence()).demandViolations(true)).isEmpty();
    }
  }
}
