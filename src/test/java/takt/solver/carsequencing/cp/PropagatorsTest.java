package takt.solver.carsequencing.cp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.tools.ArrayUtils;
import org.junit.jupiter.api.Test;
import takt.TestBench;
import takt.engine.Choco;
import takt.engine.PropagatorCheck;
import takt.solver.carsequencing.data.CarTypes;
import takt.solver.carsequencing.data.Goal;
import takt.solver.carsequencing.data.GoalFragment;
import takt.spec.carsequencing.CarModel;
import takt.spec.carsequencing.Counting;
import takt.spec.carsequencing.Orders;
import takt.spec.carsequencing.RatioRule;
import takt.spec.carsequencing.SequenceChecker;
import takt.spec.sequence.Sequence;

/** Each propagator of car sequencing by itself, against enumeration. */
class PropagatorsTest {
  private static final int SEEDS = Integer.getInteger("seeds", 300);

  @Test
  void supply() {
    forSeeds(
        random -> {
          Model model = Choco.model("supply");
          int[] supply = random.ints(3, 0, 4).toArray();
          IntVar[] typeAt = new IntVar[1 + random.nextInt(6)];
          Arrays.setAll(typeAt, place -> someOf(model, -1, supply.length, random));
          new Constraint("supply", new SupplyPropagator(typeAt, supply)).post();
          return PropagatorCheck.sameSolutions(
              typeAt,
              types ->
                  IntStream.range(0, supply.length)
                      .allMatch(
                          type ->
                              IntStream.of(types).filter(t -> t == type).count() <= supply[type]),
              random);
        });
  }

  @Test
  void options() {
    forSeeds(
        random -> {
          Model model = Choco.model("options");
          long[] optionsOf = random.longs(6, 0, 16).toArray();
          IntVar type = someOf(model, -1, optionsOf.length, random);
          IntVar[] flags = flags(model, 4, random);
          new Constraint("options", new OptionsPropagator(type, flags, optionsOf)).post();
          return PropagatorCheck.sameSolutions(
              ArrayUtils.concat(flags, type),
              values ->
                  IntStream.range(0, 4).map(option -> values[option] << option).sum()
                      == (values[4] < 0 ? 0 : optionsOf[values[4]]),
              random);
        });
  }

  @Test
  void atMostSeqCardUnderEveryCounting() {
    forSeeds(
        random -> {
          int length = 4 + random.nextInt(7);
          RatioRule rule = new RatioRule("o", random.nextInt(4), 4 + random.nextInt(3), 1);
          Counting counting = Counting.values()[random.nextInt(Counting.values().length)];
          Model model = Choco.model("windows");
          IntVar[] flags = flags(model, length, random);
          IntVar violations = model.intVar(0, random.nextInt(4));
          int fewest = random.nextInt(length / 2 + 3);
          post(flags, rule, counting, fewest, violations);
          return PropagatorCheck.sameSolutions(
              ArrayUtils.concat(flags, violations),
              values ->
                  IntStream.of(values).limit(length).sum() >= fewest
                      && violations(values, length, rule, counting) <= values[length],
              random);
        });
  }

  /** With no violation allowed, every value that it leaves is in a solution. */
  @Test
  void atMostSeqCardNeverBacktracks() {
    forSeeds(
        random -> {
          int length = 6 + random.nextInt(8);
          RatioRule rule = new RatioRule("o", 1 + random.nextInt(3), 4 + random.nextInt(3), 1);
          Model model = Choco.model("windows");
          IntVar[] flags = flags(model, length, random);
          int fewest = rule.capacity(length) - random.nextInt(2);
          post(flags, rule, Counting.EXCESS_SIDES, fewest, model.intVar(0));
          model.getSolver().setSearch(Search.randomSearch(flags, random.nextLong()));
          int solutions = model.getSolver().findAllSolutions().size();
          assertThat(model.getSolver().getFailCount()).isLessThanOrEqualTo(solutions == 0 ? 1 : 0);
          return solutions;
        });
  }

  private static void post(
      IntVar[] flags, RatioRule rule, Counting counting, int fewest, IntVar violations) {
    Goal goal = new Goal(CarTypes.of(orders(rule, flags.length)), flags.length, counting, 0);
    List<GoalFragment.Window> windows = GoalFragment.whole(goal).windows(0);
    new Constraint("windows", new AtMostSeqCard(flags, windows, counting, fewest, violations))
        .post();
  }

  private static long violations(int[] flags, int length, RatioRule rule, Counting counting) {
    Sequence cars =
        new Sequence(IntStream.of(flags).limit(length).mapToObj(Integer::toString).toList());
    return new SequenceChecker(orders(rule, length), cars).violations(rule, counting);
  }

  private static Orders orders(RatioRule rule, int each) {
    return new Orders(
        List.of(rule),
        List.of(new CarModel("0", each, List.of()), new CarModel("1", each, List.of("o"))));
  }

  /** Some of them are fixed. */
  private static IntVar[] flags(Model model, int count, Random random) {
    IntVar[] flags = new IntVar[count];
    Arrays.setAll(
        flags, each -> random.nextInt(6) == 0 ? model.intVar(random.nextInt(2)) : model.boolVar());
    return flags;
  }

  private static IntVar someOf(Model model, int from, int to, Random random) {
    return model.intVar(random.ints(to - from, from, to).distinct().sorted().toArray());
  }

  private static void forSeeds(ToIntFunction<Random> solutions) {
    assertThat(IntStream.range(0, SEEDS).mapToObj(TestBench::random).mapToInt(solutions).sum())
        .isGreaterThan(SEEDS);
  }
}
