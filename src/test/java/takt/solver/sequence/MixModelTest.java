package takt.solver.sequence;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import takt.TestBench;
import takt.core.Limits;
import takt.engine.PropagatorCheck;
import takt.format.Fields;
import takt.run.Problems;
import takt.solver.open.OpenModel;
import takt.spec.Score;
import takt.spec.Verdict;
import takt.spec.sequence.Mix;
import takt.spec.sequence.MixInstance;
import takt.spec.sequence.Sequence;

/** The Choco models without dominance, and so their propagators, against every order. */
class MixModelTest {
  private static final int SEEDS = Integer.getInteger("seeds", 25);

  @ParameterizedTest
  @ValueSource(strings = {"mmsp-w", "orv", "prv", "blocking-flowshop", "heijunka-flowshop"})
  void holdsJustTheOrdersWithinALimit(String id) {
    int orders = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      orders += compare((MixProblem<?>) Problems.named(id), TestBench.random(seed));
    }
    assertThat(orders).isGreaterThan(SEEDS);
  }

  private static <I extends MixInstance> int compare(MixProblem<I> problem, Random random) {
    I instance =
        problem.format().readInstance(new Fields(new MixSpecimen(problem.id()).draw(random, 6)));
    Mix mix = instance.mix();
    Map<String, Score> valid = new HashMap<>();
    for (int[] order : MixEnumeration.orders(mix.demands())) {
      Verdict verdict = problem.check(instance, mix.sequence(order));
      if (verdict.valid()) {
        valid.put(Arrays.toString(order), verdict.score());
      }
    }
    List<Score> scores = valid.values().stream().sorted().toList();
    Score limit = random.nextInt(4) == 0 ? null : scores.get(random.nextInt(scores.size()));
    Limits limits = new Limits(Duration.ofMinutes(1), Duration.ZERO, 1 << 26, () -> false);
    OpenModel<Sequence> open = problem.openModel(instance, limit, limits, random).orElseThrow();
    open.formulation().model().clearObjective();
    return PropagatorCheck.sameSolutions(
        open.decisions().variables(),
        order -> {
          Score score = valid.get(Arrays.toString(order));
          return score != null && (limit == null || score.compareTo(limit) <= 0);
        },
        random);
  }
}
