package takt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A suite in parts, in this JVM and in others. {@code SlurmSiteTest} and {@code checks/slurm.sh}
 * cover Slurm.
 */
class ShardsTest {
  @TempDir Path folder;

  private Invocation bench(Object... more) throws IOException {
    Path suite =
        Files.writeString(
            folder.resolve("suite.csv"),
            IntStream.rangeClosed(1, 5)
                .mapToObj(seed -> "i%1$d,seed:%1$d,tasks=8\n".formatted(seed))
                .collect(Collectors.joining("", "instance,file,params\n", "")));
    return Invocation.of(
        Stream.concat(
                Stream.of(
                    "bench",
                    suite,
                    "--problem",
                    "salbp-1",
                    "--threads",
                    "1",
                    "--out",
                    folder.resolve("out")),
                Stream.of(more))
            .toArray());
  }

  @Test
  void shardsSplitTheRowsAndThePlainCommandMergesThem() throws IOException {
    assertThat(bench("--shard", "2/2").err()).contains("i2:", "i4:").doesNotContain("i1:");
    assertThat(folder.resolve("out/suite.csv")).doesNotExist();
    assertThat(bench().err()).contains("resuming: 2 rows", "i1:").doesNotContain("i2:");
    assertThat(folder.resolve("out/suite.csv")).content().hasLineCount(6);
    assertThat(bench("--shard", "3/2").code()).isEqualTo(Exit.BAD_INPUT);
    assertThat(bench("--throttle", "2").err()).contains("--throttle is 2", "--slurm");
  }

  @Test
  void jobsRunAsProcessesAndAreMergedInOrder() throws IOException {
    assertThat(bench("--jobs", "2").code()).isZero();
    assertThat(Files.readAllLines(folder.resolve("out/suite.csv")))
        .extracting(line -> line.split(",")[0])
        .containsExactly("instance", "i1", "i2", "i3", "i4", "i5");
  }
}
