package takt.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import takt.TestBench;
import takt.core.Stop;

/** Bands must not change the optimum. */
class BandAssignmentTest {
  @Test
  void narrowBandsGrowToTheDenseOptimum() {
    for (int seed = 0; seed < 50; seed++) {
      Random random = TestBench.random(seed);
      long[][] cost = new long[1 + random.nextInt(12)][];
      Arrays.setAll(cost, row -> random.longs(cost.length, -20, 20).toArray());
      int[] diagonal = IntStream.range(0, cost.length).toArray();
      BandAssignment banded =
          new BandAssignment((row, column) -> cost[row][column], diagonal, diagonal);
      assertThat(banded.solve(Stop.NEVER).orElseThrow()).containsExactlyInAnyOrder(diagonal);
      int[] rows = Assignment.solve(cost);
      assertThat(banded.value())
          .isEqualTo(Arrays.stream(diagonal).mapToLong(column -> cost[rows[column]][column]).sum());
    }
  }
}
