package takt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Exported models, as other solvers read them, against enumeration. */
class ExportTest {
  /** More instances of each problem can be asked for with {@code -Dseeds=N}. */
  private static final int SEEDS = Integer.getInteger("seeds", 2);

  private static final Pattern EQUATION =
      Pattern.compile(
          ". Takt's .+ = \\(?(-?)objective(?: \\* (\\d+))?(?: \\+ (\\d+)\\))?(?: / (\\d+))?");
  private static final Pattern DENOMINATOR =
      Pattern.compile("denominator is (?:(\\d+) times a number )?at most (\\d+)");
  private static final String TASKS =
      "\"tasks\": [{\"id\": \"a\", \"time\": 3000.017}, {\"id\": \"b\", \"time\": 2000.006}]";

  @TempDir Path folder;

  static Stream<Specimen> specimens() {
    return TestBench.SPECIMENS.stream();
  }

  @ParameterizedTest
  @MethodSource("specimens")
  void otherSolversReachTheOptimum(Specimen specimen) throws IOException {
    for (int seed = 0, solved = 0; solved < SEEDS; seed++) {
      ObjectNode json = specimen.tiny(TestBench.random(seed));
      Optional<List<BigDecimal>> optimum = specimen.optimum(json);
      if (optimum.isPresent() && !json.path("measure").asText().equals("euclidean")) {
        double value =
            specimen.front(json).stream()
                .mapToDouble(point -> point.get(0).add(point.get(1)).doubleValue())
                .min()
                .orElse(optimum.get().get(0).doubleValue());
        assertSolvedTo(TestBench.instance(json), value, json.toString());
        solved++;
      }
    }
  }

  @Test
  void decimalTimesComeBackInTheUsersUnit() throws IOException {
    for (String problem : List.of("salbp-2", "lb-albp")) {
      assertSolvedTo(
          Takt.parse("{\"problem\": \"%s\", \"stations\": 1, %s}".formatted(problem, TASKS)),
          5000.023,
          problem);
    }
    assertSolvedTo(
        Takt.parse(
            """
            {"problem": "stability-radius", "stations": 1, "cycleTime": 1.3, "uncertainStations": [1],
             "tasks": [{"id": "a", "time": 0.2}, {"id": "b", "time": 0.3}, {"id": "c", "time": 0.4}]}
            """),
        0.4 / 3,
        "stability-radius");
  }

  @ParameterizedTest
  @ValueSource(strings = {"lp", "mps", "cpsat"})
  void everyFormatKeepsAllDigitsAndSaysItsScale(String format) {
    String text =
        Takt.export(
            Takt.parse("{\"problem\": \"salbp-2\", \"stations\": 1, " + TASKS + "}"), format);
    assertThat(text.lines().findFirst().orElseThrow())
        .endsWith(" Takt's cycle time = objective / 1000");
    assertThat(text).contains("5000023").doesNotContain("e+");
  }

  private void assertSolvedTo(Instance instance, double value, String what) throws IOException {
    List<OtherSolver> solvers =
        Stream.of(OtherSolver.values()).filter(OtherSolver::isInstalled).toList();
    assumeTrue(!solvers.isEmpty(), "neither cbc nor glpsol is installed");
    for (String format : List.of("lp", "mps")) {
      String text = Takt.export(instance, format);
      Path file = Files.writeString(folder.resolve("model." + format), text);
      for (OtherSolver solver : solvers) {
        assertThat(solver.optimum(file).map(objective -> taktsValue(text, objective)))
            .as("%s, %s: %s", solver, format, what)
            .hasValueSatisfying(found -> assertThat(found).isCloseTo(value, within(1e-6)));
      }
    }
  }

  /** Does what the comment at the top of the file says. */
  private static double taktsValue(String text, BigDecimal objective) {
    Matcher equation = EQUATION.matcher(text.lines().findFirst().orElseThrow());
    assertThat(equation.matches()).isTrue();
    double whole = Math.rint(objective.doubleValue()) * (equation.group(1).isEmpty() ? 1 : -1);
    double value =
        (whole * number(equation, 2, "1") + number(equation, 3, "0")) / number(equation, 4, "1");
    Matcher rounded = DENOMINATOR.matcher(text);
    if (!rounded.find()) {
      return value;
    }
    double least = Double.POSITIVE_INFINITY;
    for (int times = 1; times <= number(rounded, 2, "1"); times++) {
      double denominator = times * number(rounded, 1, "1");
      least = Math.min(least, Math.ceil(value * denominator - 1e-9) / denominator);
    }
    return least;
  }

  private static double number(Matcher matcher, int group, String absent) {
    return Double.parseDouble(Objects.requireNonNullElse(matcher.group(group), absent));
  }
}
