package takt.solver.resequencing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import takt.InputException;
import takt.Instance;
import takt.Result;
import takt.Takt;
import takt.TestBench;
import takt.format.Json;

/** The resequencing methods against each other at sizes where their rules fire, and their files. */
class BufferMethodsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "crp,24,dp,auto astar adp",
    "rfap,14,cpsat,auto batch-dp",
    "crp-pbs,8,cpsat,auto astar"
  })
  void exactMethodsAgree(String problem, int cars, String judge, String methods) {
    for (int seed = 0; seed < 8; seed++) {
      Instance instance =
          TestBench.instance(new BufferSpecimen(problem).draw(TestBench.random(seed), cars));
      Result expected = Takt.solve(instance, TestBench.settings(judge).withColdStart());
      for (String method : methods.split(" ")) {
        Result result = Takt.solve(instance, TestBench.settings(method).withColdStart());
        assertThat(result.status()).isEqualTo(expected.status());
        assertThat(result.objective())
            .as("%s on %s", method, instance.toJson())
            .isEqualTo(expected.objective());
      }
    }
  }

  @Test
  void oneTableIsSolvedExactlyByItsOwnProgram() {
    for (int seed = 0; seed < 20; seed++) {
      Instance instance = Takt.generate("rfap", Map.of("cars", "25", "density", "0.2"), seed);
      assertThat(Takt.solve(instance, TestBench.settings("single-table-dp")).objective())
          .isEqualTo(
              Takt.solve(instance, TestBench.settings("batch-dp").withColdStart()).objective());
    }
  }

  @Test
  void tableOfColoursFillsTheLanesFrontFirst() throws IOException {
    Path file =
        Files.writeString(folder.resolve("cars.csv"), "\ufeffJOB_NUM,COLOR\n1,7\n2,8\n3,8\n4,7");
    Instance instance = Takt.read(file, "crp", Map.of("lanes", "2"));
    assertThat(Json.parseObject(instance.toJson()).findValuesAsText("lane"))
        .containsExactly("1", "1", "2", "2");
    assertThatThrownBy(() -> Takt.read(file, "crp", Map.of("lanes", "3")))
        .hasMessageContaining("4 cars do not fill 3 lanes");
  }

  @Test
  void corruptPublicFileIsNamedWithItsLine() {
    Path file = TestBench.SHARED.resolve("data/crp-pbs/extended/234/25_3.txt");
    assumeTrue(Files.exists(file));
    assertThatThrownBy(() -> Takt.read(file, "crp-pbs", Map.of()))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("25_3.txt", "line ");
  }
}
