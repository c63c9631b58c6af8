package takt.format.paintshop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import takt.InputException;
import takt.Instance;
import takt.Plan;
import takt.Result;
import takt.Settings;
import takt.Status;
import takt.Takt;
import takt.format.Json;

/** Reading and checking the paint shop's files. */
class PaintFormatTest {
  private static final String DZN =
      """
      % two rounds
      t = 2; c = 2; h = 1; r = 2; s = 3;
      carriers = [| 1, 2, 1 | 2, 1, 0 |];
      s_r = [3, 2]; num_demands = 3;
      d_t = [1, 1, 1]; d_c = [2, 2, 2];
      d_qty = [3, 1, 1]; d_r = [2, 1, 2];
      """;

  private static final String SHOP =
      """
      {"problem": "pssp", "rounds": 2, "maxCarriers": 4, "colors": [{"id": "red"}, {"id": "white"}], "materials": [{"id": "lid"}],
       "carrierTypes": [{"id": "A", "available": [3, 1], "minBlock": 2, "maxBlock": 3}, {"id": "B"}, {"id": "C"}],
       "configurations": [{"id": "a", "carrierType": "A", "load": {"lid": 2}}, {"id": "b", "carrierType": "B"}, {"id": "c", "carrierType": "C"}],
       "history": [{"carrierType": "A", "color": "red"}],
       "forbiddenCarrierSequences": [{"from": "B", "to": "C"}], "forbiddenColorSequences": [{"from": "red", "to": "white", "gap": 2}],
       "demands": [{"material": "lid", "color": "red", "quantity": 2, "dueRound": 1}]}""";

  @TempDir private Path folder;

  private Instance read(String text) throws IOException {
    return Takt.read(
        Files.writeString(folder.resolve("shop"), text),
        text.startsWith("{") ? "pssp" : "psccp",
        Map.of());
  }

  @Test
  void runningTotalsBecomeDemands() throws IOException {
    JsonNode json = Json.parseObject(read(DZN).toJson());
    assertThat(Json.line(json.get("carriers"))).isEqualTo("[[\"1\",\"2\",\"1\"],[\"2\",\"1\"]]");
    assertThat(json.get("demands").findValuesAsText("quantity")).containsExactly("1", "2");
    assertThat(
            read(DZN.replace("[| 1, 2, 1 | 2, 1, 0 |]", "array2d(1..2, 1..3, [1, 2, 1, 2, 1, 0])"))
                .toJson())
        .isEqualTo(read(DZN).toJson());
  }

  static Stream<Arguments> mistakes() {
    return Stream.of(
        Arguments.of(
            DZN.replace("[3, 2]", "[3, 3]"),
            "line 3: carriers should have 3 types and then zeros in row 2"),
        Arguments.of(DZN.replace("[2, 2, 2]", "[2, 3, 2]"), "line 5: d_c holds \"3\""),
        Arguments.of(DZN.replace("[3, 1, 1]", "[3, 1]"), "d_qty has 2 numbers, but should have 3"),
        Arguments.of(DZN.replace("h = 1;", ""), "no statement \"h = ...;\""),
        Arguments.of(DZN.substring(0, DZN.length() - 5), "may be cut off"),
        Arguments.of(DZN + "t = 3;", "line 7: t is given twice"),
        Arguments.of(
            SHOP.replace("[3, 1]", "[3]"),
            "carrier type \"A\", available: there are 1 numbers for 2 rounds"),
        Arguments.of(SHOP.replace("{\"lid\": 2}", "{\"lids\": 2}"), "did you mean \"lid\"?"),
        Arguments.of(SHOP.replace("\"maxBlock\": 3", "\"maxBlock\": 1"), "maxBlock: found 1"),
        Arguments.of(
            SHOP.replace("\"to\": \"C\"", "\"to\": \"B\""),
            "forbiddenCarrierSequences[0].to: it is the same as from"),
        Arguments.of(
            SHOP.replace("{\"id\": \"white\"}", "{\"id\": \"red\"}"),
            "two colors have the id \"red\""));
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void aMistakeIsNamed(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aDemandThatCannotBeMetIsNamed() throws IOException {
    Result result =
        Takt.solve(read(SHOP.replace("\"quantity\": 2", "\"quantity\": 7")), Settings.defaults());
    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.toText())
        .contains("7 of material \"lid\" in color \"red\" are due by round 1, but at most 6");
  }

  /** Rounds are separated by a bar; a capital letter is a carrier in white. */
  @ParameterizedTest
  @CsvSource({
    "ab|b,",
    "b|b,ends at the end of the history has 1 carriers",
    "aaa|b,its maximum is 3",
    "ab|ba,'round 2, position 2 has 1 carriers'",
    "ab|aa,only 1 are available",
    "ab|c,may not follow",
    "ab|B,comes too soon after",
    "Ab|b,only 0 are painted",
    "abbbb|b,must have 1 to 4"
  })
  void theCheckerNamesEachRule(String rounds, String reason) throws IOException {
    ObjectNode plan = Json.object();
    ArrayNode schedule = plan.putArray("schedule");
    for (String round : rounds.split("\\|")) {
      ArrayNode carriers = schedule.addArray();
      round
          .chars()
          .forEach(
              letter ->
                  carriers
                      .addObject()
                      .put("configuration", Character.toString(Character.toLowerCase(letter)))
                      .put("color", Character.isUpperCase(letter) ? "white" : "red"));
    }
    List<String> violations = Takt.check(read(SHOP), Plan.parse(Json.line(plan))).violations();
    assertThat(violations)
        .matches(
            list ->
                reason == null
                    ? list.isEmpty()
                    : list.stream().anyMatch(text -> text.contains(reason)));
  }
}
