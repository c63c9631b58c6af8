package takt.solver.carsequencing.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import takt.TestBench;
import takt.solver.carsequencing.data.RoadefDay;
import takt.spec.Verdict;
import takt.spec.carsequencing.CarModel;
import takt.spec.carsequencing.Criterion;
import takt.spec.carsequencing.Orders;
import takt.spec.carsequencing.RatioRule;
import takt.spec.carsequencing.RoadefChecker;
import takt.spec.carsequencing.RoadefInstance;

/** The incremental prices against the checker, with windows on both sides of a word's length. */
class RoadefStateTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void splicesChangeWhatTheyArePricedAt(int seed) {
    Random random = TestBench.random(seed);
    RoadefInstance instance = draw(random);
    RoadefDay day = new RoadefDay(instance);
    RoadefState state =
        new RoadefState(day).load(RoadefGreedy.repair(day, day.listedOrder()), day.ranks);
    SpliceDraws draws = new SpliceDraws(state, new SplittableRandom(seed));
    draws.refresh(0);
    Splice splice = new Splice();
    for (int move = 0; move < 300; move++) {
      if (draws.draw(splice)) {
        int[] moved =
            IntStream.range(0, day.cars())
                .map(position -> state.typeAt[splice.source(position)])
                .toArray();
        Verdict verdict = new RoadefChecker(instance, day.sequence(moved)).verdict();
        assertThat(state.keepsLimit(splice)).isEqualTo(verdict.valid());
        if (verdict.valid()) {
          IntStream.range(0, day.ranks)
              .forEach(rank -> state.price(splice, rank, Integer.MAX_VALUE));
          state.apply(splice);
          assertThat(state.typeAt).isEqualTo(moved);
          assertThat(state.score()).isEqualTo(verdict.score());
          assertThat(day.criteria(moved)).isEqualTo(state.cost);
        }
      }
    }
  }

  private static RoadefInstance draw(Random random) {
    List<RatioRule> rules =
        IntStream.of(1, 3, 8, 32, 33, 70, 200)
            .mapToObj(window -> new RatioRule("o" + window, window / 4, window, 1))
            .toList();
    Supplier<List<String>> options =
        () -> rules.stream().filter(rule -> random.nextInt(4) == 0).map(RatioRule::option).toList();
    return new RoadefInstance(
        new Orders(
            rules,
            IntStream.range(0, 170)
                .mapToObj(car -> new CarModel("m" + car, 1, options.get()))
                .toList()),
        Set.of("o8", "o70"),
        random.ints(170, 0, 3).mapToObj(Integer::toString).toList(),
        Stream.generate(() -> new RoadefInstance.Car("0", options.get()))
            .limit(random.nextInt(3) * 40L + 2)
            .toList(),
        List.of(Criterion.HIGH, Criterion.COLOR, Criterion.LOW),
        4,
        random.nextBoolean());
  }
}
