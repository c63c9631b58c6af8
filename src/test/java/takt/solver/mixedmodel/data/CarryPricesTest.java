package takt.solver.mixedmodel.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import takt.TestBench;
import takt.format.Fields;
import takt.format.mixedmodel.MmspwFormat;
import takt.search.Draws;
import takt.solver.sequence.MixSpecimen;

/** The recurrence against the checker's flow. */
class CarryPricesTest {
  @Test
  void givesTheOverloadOfEveryPrefix() {
    int overloaded = 0;
    for (int seed = 0; seed < 300; seed++) {
      Random random = TestBench.random(seed);
      PacedLine line =
          new PacedLine(
              new MmspwFormat()
                  .readInstance(new Fields(new MixSpecimen("mmsp-w").draw(random, 12))));
      if (IntStream.range(0, line.stations).allMatch(line::absorbs)) {
        CarryPrices prices = new CarryPrices(line);
        int[] level = line.mix.levelOrder();
        int[] order =
            Arrays.stream(Draws.permutation(level.length, random)).map(at -> level[at]).toArray();
        long[] values = new long[prices.vectors];
        for (int length = 1; length <= order.length; length++) {
          values = prices.after(values, order[length - 1]);
          assertThat(values[0])
              .isEqualTo(line.checker.overloadOfPrefix(Arrays.copyOf(order, length)));
        }
        overloaded += values[0] > 0 ? 1 : 0;
      }
    }
    assertThat(overloaded).isGreaterThan(100);
  }
}
