package takt.solver.resequencing.bound;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import takt.TestBench;
import takt.format.Fields;
import takt.format.resequencing.PbsFormat;
import takt.solver.resequencing.BufferSpecimen;
import takt.solver.resequencing.data.PbsData;

/** The two searches for the best upstream order share no state space. */
class UpstreamRunSearchTest {
  @Test
  void shapesAndCarsGiveTheSameOptimum() {
    for (int seed = 0; seed < 40; seed++) {
      ObjectNode json = new BufferSpecimen("crp-pbs").draw(TestBench.random(seed), 11);
      json.remove("problem");
      PbsData shift = new PbsData(new PbsFormat().readInstance(new Fields(json)));
      long least =
          new UpstreamBound(shift, 1L << 30)
              .rest(
                  shift.pairDemand.clone(),
                  PbsData.NONE,
                  0,
                  UpstreamBound.IMPOSSIBLE,
                  Long.MAX_VALUE);
      UpstreamRunSearch shapes = new UpstreamRunSearch(shift, new SplittableRandom(seed));
      if (least < UpstreamBound.IMPOSSIBLE) {
        assertThat(shapes.advance(() -> false)).isTrue();
        assertThat(shapes.bound()).isEqualTo(least).isEqualTo(shift.upstreamCost(shapes.draw()));
      }
    }
  }
}
