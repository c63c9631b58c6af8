package takt.resequencing.pbs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import takt.TestBench;
import takt.format.Fields;
import takt.resequencing.BufferSpecimen;

/** The two searches for the best upstream order share no state space. */
class RunSearchTest {
  @Test
  void shapesAndCarsGiveTheSameOptimum() {
    for (int seed = 0; seed < 40; seed++) {
      ObjectNode json = new BufferSpecimen("crp-pbs").draw(TestBench.random(seed), 11);
      json.remove("problem");
      Shift shift = new Shift(new PbsFormat().readInstance(new Fields(json)));
      long least =
          new Upstream(shift, 1L << 30)
              .rest(shift.pairDemand.clone(), Shift.NONE, 0, Upstream.IMPOSSIBLE, Long.MAX_VALUE);
      RunSearch shapes = new RunSearch(shift, new SplittableRandom(seed));
      if (least < Upstream.IMPOSSIBLE) {
        assertThat(shapes.advance(() -> false)).isTrue();
        assertThat(shapes.bound()).isEqualTo(least).isEqualTo(shift.upstreamCost(shapes.draw()));
      }
    }
  }
}
