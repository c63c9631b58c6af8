package takt.solver.mixedmodel.bound;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import takt.RuledInstances;
import takt.TestBench;
import takt.core.Stop;
import takt.format.Fields;
import takt.format.mixedmodel.OrvFormat;
import takt.search.Effort;
import takt.solver.mixedmodel.data.Deviation;
import takt.solver.mixedmodel.data.MergedModels;
import takt.solver.sequence.MixEnumeration;
import takt.solver.sequence.MixSpecimen;

/** The corridor bound against enumeration, at every radius, with and without a frozen start. */
class CorridorBoundTest {
  @ParameterizedTest
  @ValueSource(strings = {"squared", "absolute", "euclidean"})
  void noRadiusExcludesTheOptimumAndAWideOneMeetsIt(String measure) {
    for (int seed = 0; seed < 80; seed++) {
      MixSpecimen specimen = new MixSpecimen("orv");
      Random random = TestBench.random(seed);
      ObjectNode json = seed < 40 ? specimen.tiny(random) : RuledInstances.draw(specimen, random);
      json.put("measure", measure);
      Deviation deviation =
          new MergedModels(new Deviation(new OrvFormat().readInstance(new Fields(json))), true)
              .deviation;
      long optimum =
          MixEnumeration.orders(deviation.mix().demands()).stream()
              .filter(
                  order ->
                      IntStream.range(0, order.length)
                          .allMatch(at -> deviation.mix().allows(at, order[at])))
              .mapToLong(deviation::score)
              .min()
              .orElseThrow();
      long bound = 0;
      for (double squares = 1; squares < 1e6; squares *= 1.7) {
        bound =
            new CorridorBound(deviation, 1L << 30)
                .bound(squares, Effort.unlimited(Stop.NEVER))
                .orElseThrow();
        assertThat(bound).as("%s", json).isLessThanOrEqualTo(optimum);
      }
      assertThat(bound).as("%s", json).isEqualTo(optimum);
    }
  }
}
