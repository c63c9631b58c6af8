package takt.solver.mixedmodel.data;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import takt.TestBench;
import takt.format.Fields;
import takt.format.mixedmodel.OrvFormat;
import takt.solver.sequence.MixEnumeration;
import takt.solver.sequence.MixSpecimen;
import takt.spec.mixedmodel.LevelChecker;
import takt.spec.mixedmodel.LevelInstance;

/** The searches and the checker price an order by different code. */
class DeviationTest {
  @ParameterizedTest
  @ValueSource(strings = {"squared", "absolute", "euclidean"})
  void bothGiveEveryOrderTheSameScore(String measure) {
    for (int seed = 0; seed < 20; seed++) {
      ObjectNode json = new MixSpecimen("orv").tiny(TestBench.random(seed)).put("measure", measure);
      LevelInstance instance = new OrvFormat().readInstance(new Fields(json));
      Deviation deviation = new Deviation(instance);
      assertThat(MixEnumeration.orders(instance.mix().demands()))
          .isNotEmpty()
          .allMatch(order -> deviation.score(order) == LevelChecker.score(instance, order));
    }
  }
}
