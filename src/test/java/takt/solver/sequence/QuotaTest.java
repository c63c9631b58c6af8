package takt.solver.sequence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import takt.TestBench;
import takt.solver.sequence.data.CountGraph;
import takt.solver.sequence.local.Move;
import takt.solver.sequence.local.SequenceState;
import takt.spec.Catalogue;
import takt.spec.sequence.Mix;

/** The quota's helpers against plain enumeration. */
class QuotaTest {
  static Stream<Mix> mixes() {
    return IntStream.range(0, 40)
        .mapToObj(TestBench::random)
        .map(random -> IntStream.concat(IntStream.of(2), random.ints(3, 0, 4)).toArray())
        .filter(demand -> Arrays.stream(demand).sum() <= 9)
        .map(demand -> new Mix(Catalogue.numbered("model", "", demand.length), demand, true));
  }

  @ParameterizedTest
  @MethodSource("mixes")
  void countGraphHoldsExactlyTheQuotaOrdersAndNoDeadEnd(Mix mix) {
    CountGraph graph = CountGraph.of(mix, 1000).orElseThrow();
    for (int[] order : MixEnumeration.orders(mix.demands())) {
      int end =
          Arrays.stream(order).reduce(0, (node, model) -> node < 0 ? -1 : graph.next(node, model));
      assertThat(end)
          .isEqualTo(MixEnumeration.withinQuota(order, mix.demands()) ? graph.size() - 1 : -1);
    }
    assertThat(IntStream.range(0, graph.size() - 1))
        .allMatch(node -> mix.built().anyMatch(model -> graph.next(node, model) > node));
  }

  @ParameterizedTest
  @MethodSource("mixes")
  void shuffleAllowsExactlyTheMovesWithinTheQuota(Mix mix) {
    Random random = TestBench.random(mix.units());
    int[] order = mix.levelOrder();
    SequenceState shuffle = new SequenceState(mix, order);
    for (int move = 0; move < 200; move++) {
      Move kind = Move.values()[random.nextInt(4)];
      int to = random.nextInt(1, order.length);
      int from = random.nextInt(to);
      int[] expected = order.clone();
      kind.apply(expected, 1, from, to);
      assertThat(shuffle.attempt(kind, from, to))
          .isEqualTo(MixEnumeration.withinQuota(expected, mix.demands()));
      shuffle.keep(from, to);
      assertThat(MixEnumeration.withinQuota(order, mix.demands())).isTrue();
    }
  }
}
