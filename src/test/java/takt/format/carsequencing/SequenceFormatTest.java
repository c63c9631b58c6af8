package takt.format.carsequencing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import takt.InputException;
import takt.Instance;
import takt.Settings;
import takt.Status;
import takt.Takt;
import takt.format.Json;

/** Reading the car sequencing formats. */
class SequenceFormatTest {
  private static final String TEXT =
      "# a day\r\n5 2 3 \r\n1 2\r\n\r\n3 3\r\n0 3 1 0\r\n1 2 0 1 # common\r\n2 0 1 1";

  @TempDir private Path folder;

  private Instance read(String text) throws IOException {
    return Takt.read(Files.writeString(folder.resolve("day"), text), "max-csp", Map.of());
  }

  @Test
  void readsCspLibWithItsQuirks() throws IOException {
    assertThat(Json.line(Json.parseObject(read(TEXT).toJson())))
        .isEqualTo(
            """
        {"problem":"max-csp","name":"day","options":[{"id":"1","max":1,"window":3},{"id":"2","max":2,"window":3}],\
        "models":[{"id":"0","demand":3,"options":["1"]},{"id":"1","demand":2,"options":["2"]},{"id":"2","demand":0,"options":["1","2"]}]}""");
    assertThat(Takt.solve(read("0 1 1\n1\n2\n0 0 1"), Settings.defaults()).status())
        .isEqualTo(Status.OPTIMAL);
  }

  @Test
  void aSiblingsWeightsAndCountingAreIgnoredWithANote() throws IOException {
    String json =
        "{\"problem\":\"csp\",\"counting\":\"windows\",\"options\":[{\"id\":1,\"max\":1,\"window\":2,\"weight\":3}],\"models\":[]}";
    assertThat(read(json).notes())
        .containsExactly(
            "counting is ignored: max-csp does not use it.",
            "options.weight is ignored: max-csp does not use it.");
  }

  static Stream<Arguments> mistakes() {
    return Stream.of(
        Arguments.of(
            TEXT + " 1", "line 2: 2 options and 3 models take 19 numbers, but the file has 20"),
        Arguments.of(TEXT.replace("2 0 1 1", "2 0"), "but the file has 17; it may be cut off"),
        Arguments.of(TEXT.replace("1 2\r\n\r\n3 3", ""), "max and window may be missing"),
        Arguments.of(
            TEXT.replace("5 2 3", "6 2 3"),
            "should be 6 cars, but the models' demands add up to 5"),
        Arguments.of(
            TEXT.replace("0 3 1 0", "0 3 2 0"), "line 6: the flag of model 0 for option 1 is 2"),
        Arguments.of(TEXT.replace("3 3", "3 0"), "the window of option 2 is 0"),
        Arguments.of(TEXT.replace("3 3", "3 x"), "line 5: found \"x\""),
        Arguments.of(TEXT.replace("2 0 1 1", "1 0 1 1"), "two models have the id \"1\""),
        Arguments.of(
            "Some prose.\n# Problem 4/72\n1 0 1\n0 1\n# Problem 6/76\n1 0 1\n0 1\n",
            "collection of 2 instances, like CSPLib's data.txt"),
        Arguments.of(
            "{\"options\":[{\"id\":\"roof\",\"max\":1,\"window\":2}],\"models\":[{\"id\":1,\"options\":[\"rof\"]}]}",
            "did you mean \"roof\"?"),
        Arguments.of(
            "{\"options\":[{\"id\":\"roof\",\"max\":1.5,\"window\":2}],\"models\":[]}",
            "option \"roof\", max: found 1.5"));
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void aMistakeIsNamed(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
