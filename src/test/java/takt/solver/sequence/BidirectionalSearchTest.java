package takt.solver.sequence;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import takt.Result;
import takt.Status;
import takt.Takt;
import takt.TestBench;
import takt.format.Json;

/** The heads of the test bench fit one word, so here the lines are longer and the times larger. */
class BidirectionalSearchTest {
  @ParameterizedTest
  @CsvSource({"20, 100", "13, 4", "9, 100000", "5, 25000000"})
  void headsOfSeveralWordsGiveTheOptimum(int stations, int longest) {
    for (int seed = 0; seed < 8; seed++) {
      Random random = TestBench.random(seed);
      ObjectNode json = Json.object().put("problem", "blocking-flowshop");
      for (int job = 0; job < 7; job++) {
        ObjectNode model = json.withArray("models").addObject().put("id", "j" + job);
        random.ints(stations, 0, longest).forEach(model.putArray("times")::add);
      }
      Result result =
          Takt.solve(TestBench.instance(json), TestBench.settings("bidirectional").withColdStart());

      assertThat(result.status()).as("%s", json).isEqualTo(Status.OPTIMAL);
      assertThat(result.objective().orElseThrow().number())
          .as("%s", json)
          .isEqualByComparingTo(MixEnumeration.optimum(json).orElseThrow());
    }
  }
}
