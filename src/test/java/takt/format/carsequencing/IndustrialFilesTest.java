package takt.format.carsequencing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import takt.InputException;
import takt.Instance;
import takt.Plan;
import takt.Result;
import takt.Takt;
import takt.TestBench;
import takt.format.Json;

/** The challenge's folders and the pairs of files of robust sequencing. */
class IndustrialFilesTest {
  private static final String VEHICLES =
      """
      Date;SeqRank;Ident;Paint Color;L1;H1
      2003 38 5;2;007;1;0;1;
      2003 9 3;9;001;2;0;1;
      2003 38 5;1;008;2;1;1;
      2003 38 5;3;009;2;0;0""";

  @TempDir private Path folder;

  @BeforeEach
  void writeDay() throws IOException {
    Files.writeString(folder.resolve("vehicles.txt"), VEHICLES);
    Files.writeString(folder.resolve("ratios.txt"), "Ratio;Prio;Ident;\n1/2;1;H1;\n1/1;0;L1;\n\n");
    Files.writeString(folder.resolve("paint_batch_limit.txt"), "limitation;\r\n2;");
    Files.writeString(
        folder.resolve("optimization_objectives.txt"),
        "rank;objective name;\n2;paint_color_batches;\n1;high_priority_level_and_easy_to_satisfy_ratio_constraints;\n");
  }

  @Test
  void aFolderOrAnyOfItsFilesGivesTheDay() {
    Instance day = Takt.read(folder, "csp-roadef", Map.of());
    assertThat(Takt.read(folder.resolve("ratios.txt"), "csp-roadef", Map.of()).toJson())
        .isEqualTo(day.toJson());
    assertThat(Json.parseObject(day.toJson()).get("models").findValuesAsText("id"))
        .containsExactly("008", "007", "009");
    Result result = Takt.solve(day, TestBench.settings("auto"));
    assertThat(result.objective().orElseThrow()).hasToString("1 1");
    assertThat(result.toJson()).contains("\"objective\":[2,2],\"gain\":[1,1]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2;007;1;0;1|2;007;1;0;2|vehicles.txt: line 2: found \"2\" where 0 or 1 for H1",
        "Date;SeqRank;Ident;Paint Color;L1;H1|Cars of Monday|vehicles.txt: line 1: found \"Cars of Monday\" where the header",
        "3;009|3;008|vehicles.txt: line 5: two of today's vehicles have the id \"008\"",
        "L1;H1|L1;H2|vehicles.txt: line 1: the option \"H1\" of ratios.txt has 0 columns",
        "008;2;1;1|008;2;1|vehicles.txt: line 4: 5 cells are filled, but a vehicle takes 6"
      })
  void aFaultNamesItsFileAndLine(String text, String fault, String message) throws IOException {
    Files.writeString(folder.resolve("vehicles.txt"), VEHICLES.replace(text, fault));
    assertThatThrownBy(() -> Takt.read(folder, "csp-roadef", Map.of()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {",", "\t", ";"})
  void filesThatASpreadsheetSavedAgainGiveTheSameDay(String separator) throws IOException {
    String day = day();
    for (String name :
        List.of("vehicles", "ratios", "paint_batch_limit", "optimization_objectives")) {
      Path file = folder.resolve(name + ".txt");
      String quoted = Files.readString(file).replaceAll("[^;\r\n]+", "\"$0\"");
      Files.writeString(file, ("sep=;\n" + quoted + "\n;;\n").replace(";", separator));
    }
    assertThat(day()).isEqualTo(day);
  }

  @Test
  void columnsAreFoundByTheirHeadings() throws IOException {
    String day = day();
    Files.writeString(folder.resolve("ratios.txt"), "ident,ratio,prio\nH1,1/2,1.0\nL1,1/1,0.0\n");
    Files.writeString(
        folder.resolve("vehicles.txt"),
        """
        Date;Ident;seq_rank;L1;Paint Color;H1
        2003 38 5;007;2;0;1;1
        2003 9 3;001;9;0;2;1
        2003 38 5;008;1;1;2;1
        2003 38 5;009;3;0;2;0""");
    assertThat(day()).isEqualTo(day);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Ratio;Prio;Ident|02-Jan;1;H1|line 2: found \"02-Jan\" where a ratio such as 1/3 (which a",
        "1/2;1;H1|1/1;0;L1|line 1: found \"1/2;1;H1\" where the header should be"
      })
  void damagedRatiosAreRefused(String first, String second, String message) throws IOException {
    Files.write(folder.resolve("ratios.txt"), List.of(first, second));
    assertThatThrownBy(this::day).hasMessageContaining("ratios.txt: " + message);
  }

  private String day() {
    return Takt.read(folder, "csp-roadef", Map.of()).toJson();
  }

  @Test
  void aMissingFileIsNamed() throws IOException {
    Files.delete(folder.resolve("ratios.txt"));
    assertThatThrownBy(() -> Takt.read(folder, "csp-roadef", Map.of()))
        .hasMessageContaining("ratios.txt: cannot be read");
  }

  @Test
  void plansAreReadFromTheFileBeside() throws IOException {
    Path day = Files.writeString(folder.resolve("day.txt"), "3 1 3\n1\n2\n0 1 0\n1 1 1\n2 1 0\n");
    assertThatThrownBy(() -> Takt.read(day, "robust-csp", Map.of()))
        .hasMessageContaining("day_alternate_plans.txt: cannot be read");
    Files.writeString(folder.resolve("day_alternate_plans.txt"), "2\n1\n2 0\n");
    assertThat(
            Json.line(
                Json.parseObject(Takt.read(day, "robust-csp", Map.of()).toJson())
                    .at("/plans/0/demand")))
        .isEqualTo("{\"1\":2,\"2\":0}");
    Files.writeString(folder.resolve("day_alternate_plans.txt"), "2\n1\n2 1\n");
    assertThatThrownBy(() -> Takt.read(day, "robust-csp", Map.of()))
        .hasMessageContaining("line 3: plan 1 must have 2 demands that add up to 2");
  }

  @ParameterizedTest
  @CsvSource({
    "064_38_2_EP_RAF_ENP_ch2, 28046050",
    "022_3_4_EP_RAF_ENP, 2070002",
    "022_3_4_RAF_EP_ENP, 11048005",
    "024_38_5_EP_ENP_RAF, 106134392",
    "039_38_4_EP_RAF_ch1, 115229000",
    "039_38_4_RAF_EP_ch1, 69392000"
  })
  void theCheckerGivesTheScoresOfRenaults(String name, long score) {
    Path day = TestBench.SHARED.resolve("data/roadef-2005/A").resolve(name);
    assumeTrue(Files.isDirectory(day));
    Instance instance = Takt.read(day, "csp-roadef", Map.of());
    ObjectNode own = Json.object();
    own.putArray("sequence")
        .addAll(Json.parseObject(instance.toJson()).get("models").findValues("id"));
    JsonNode check = Json.parseObject(Takt.check(instance, Plan.parse(Json.line(own))).toJson());
    assertThat(check.at("/details/challengeScore").asLong()).isEqualTo(score);
  }
}
