package takt.solver.mixedmodel.bound;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import takt.TestBench;
import takt.core.Stop;
import takt.format.Fields;
import takt.format.mixedmodel.OrvFormat;
import takt.search.Effort;
import takt.solver.mixedmodel.data.Deviation;
import takt.solver.mixedmodel.data.MergedModels;
import takt.solver.sequence.MixEnumeration;
import takt.solver.sequence.MixSpecimen;

/** The corridor bound against enumeration, at every radius. */
class CorridorBoundTest {
  @ParameterizedTest
  @ValueSource(strings = {"squared", "absolute", "euclidean"})
  void noRadiusExcludesTheOptimumAndAWideOneMeetsIt(String measure) {
    for (int seed = 0; seed < 40; seed++) {
      ObjectNode json = new MixSpecimen("orv").tiny(TestBench.random(seed)).put("measure", measure);
      Deviation deviation =
          new MergedModels(new Deviation(new OrvFormat().readInstance(new Fields(json))), true)
              .deviation;
      long optimum =
          MixEnumeration.orders(deviation.mix().demands()).stream()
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
