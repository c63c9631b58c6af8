package takt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code takt bench} on a small suite. */
class BenchCommandTest {
  private static final String HEADER =
      "instance,file,params,lower,upper,paper_value,paper_seconds,group\n";
  private static final String ROWS =
      """
      =five,salbp-2/door-line.json,stations=5,83,83,84,2.5,a
      absent,,stations=5,1,1,,,a
      one,salbp-2/door-line.json,stations=1,404,404,404,1.5,b
      """;

  @TempDir private Path folder;

  private Invocation bench(String rows, BooleanSupplier interrupted, String... options)
      throws IOException {
    Path suite = Files.writeString(folder.resolve("suite.csv"), HEADER + rows);
    Stream<Object> fixed =
        Stream.of(
            "bench",
            suite,
            "--problem",
            "salbp-2",
            "--root",
            "instances",
            "--out",
            folder.resolve("out"));
    return Invocation.in(false, interrupted, Stream.concat(fixed, Stream.of(options)).toArray());
  }

  private Invocation bench(String rows, String... options) throws IOException {
    return bench(rows, () -> false, options);
  }

  @Test
  void writesARowPerInstanceAndASummaryBesideThePaper() throws IOException {
    Invocation run = bench(ROWS);
    assertThat(run.code()).isZero();
    assertThat(folder.resolve("out/suite.csv"))
        .content()
        .hasLineCount(3)
        .contains("'=five,salbp-2/door-line.json,stations=5,83,83,84,2.5,optimal,83,83,");
    assertThat(folder.resolve("out/suite.md"))
        .content()
        .isEqualTo(run.out())
        .contains(
            "| Proved | 2 |",
            "| At the best known value or better | 2 | 1 |",
            "2.00 s |",
            "1 rows of the suite name no file",
            "Hardware",
            "takt bench");
  }

  @Test
  void resumesOnlyWithTheSameSettings() throws IOException {
    assertThat(bench(ROWS, "--where", "group=a").out()).contains("| Instances | 1 |");
    assertThat(bench(ROWS).err())
        .contains("resuming: 1 rows", "one: optimal")
        .doesNotContain("five: optimal");
    Invocation changed = bench(ROWS, "--seed", "2");
    assertThat(changed.code()).isEqualTo(2);
    assertThat(changed.err()).contains("--fresh");
    assertThat(bench(ROWS, "--seed", "2", "--fresh").err()).contains("five: optimal");
  }

  @Test
  void anInterruptedRowIsLeftForTheNextRun() throws IOException {
    assertThat(bench(ROWS, () -> true).out()).contains("Unfinished: 0 of 2");
    assertThat(bench(ROWS).out()).contains("| Proved | 2 |");
  }

  @ParameterizedTest
  @CsvSource({"81,82,excludes the suite's solution of 82", "84,90,beats the suite's bound of 84"})
  void aContradictionFailsLoudlyAlsoAfterResuming(int lower, int upper, String message)
      throws IOException {
    for (int round = 0; round < 2; round++) {
      Invocation run =
          bench("five,salbp-2/door-line.json,,%d,%d,,,\n".formatted(lower, upper), "--quiet");
      assertThat(run.code()).isEqualTo(1);
      assertThat(run.err()).contains(message);
      assertThat(run.out()).contains("Contradiction");
    }
  }

  @Test
  void aBadRowIsNamedBeforeAnythingRuns() throws IOException {
    Invocation run = bench(ROWS + "bad,salbp-2/door-line.json,,8x,,,,\n");
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains("line 5: lower is \"8x\"").hasLineCount(1);
  }
}
