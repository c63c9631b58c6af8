package takt.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import takt.OwnJvm;

/** Slurm's commands are stood in for by scripts, as of a cluster whose largest index is 5. */
@DisabledOnOs(OS.WINDOWS)
class SlurmSiteTest {
  /** Runs the array's tasks at once, and takes only the last --array, as Slurm does. */
  private static final String SBATCH =
      """
      while [ $# -gt 2 ]; do case $1 in --array=*) array=${1#*=} ;; esac; shift; done
      indices=$(for range in $(echo "${array%\\%*}" | tr , ' '); do seq "${range%-*}" "${range#*-}"; done)
      if [ "$(echo "$indices" | tail -n 1)" -gt 5 ]; then
        echo 'sbatch: error: Batch job submission failed: Invalid job array specification' >&2
        exit 1
      fi
      echo "array $array" >> calls
      for index in $indices; do SLURM_ARRAY_TASK_ID=$index sh "$@" >> calls; done
      echo '77;north'
      """;

  private static final String SQUEUE =
      """
      echo 'CLUSTER: north'
      if [ "$1" = --clusters=north ] && [ -z "$SQUEUE_STATES" ] && [ -e queued ]; then echo 77_1; fi
      """;

  @TempDir Path folder;

  /** Runs shards 1, 2, 3, 6 and 9 of 9, and is interrupted while a job is queued. */
  static final class Client {
    private Client() {}

    public static void main(String[] arguments) {
      Path logs = Path.of(arguments[0]);
      new SlurmSite(
              List.of("echo"),
              1,
              Integer.getInteger("throttle"),
              List.of(arguments).subList(1, arguments.length),
              () -> Files.exists(logs.resolve("queued")),
              line -> {})
          .run(List.of(1, 2, 3, 6, 9), 9, logs);
    }
  }

  @BeforeEach
  void installCommands() throws IOException {
    install("sbatch", SBATCH);
    install("squeue", SQUEUE);
    install("scancel", "echo \"scancel $*$SCANCEL_STATE\" >> calls");
  }

  @Test
  void anArrayThatIsTooLargeIsSplitAndEachPartIsThrottled() throws IOException {
    assertThat(calls("2"))
        .containsExactly(
            "array 1-3%2",
            "--shard 1/9",
            "--shard 2/9",
            "--shard 3/9",
            "array 2%2",
            "--shard 6/9",
            "array 1%2",
            "--shard 9/9");
  }

  @Test
  void anArrayAmongTheOptionsGivesOnlyItsThrottle() throws IOException {
    assertThat(calls("none", "--array=1-2%7")).startsWith("array 1-3%7").endsWith("--shard 9/9");
  }

  @Test
  void aJobIsFollowedOnItsClusterWhateverTheProfileFilters() throws IOException {
    Files.createFile(folder.resolve("queued"));
    assertThat(calls("none")).hasSize(5).endsWith("scancel --clusters=north 77");

    Files.delete(folder.resolve("calls"));
    assertThat(calls("none"))
        .as("a later command submits nothing while that job is queued")
        .containsExactly("scancel --clusters=north 77");
  }

  private void install(String name, String script) throws IOException {
    Path file = Files.writeString(folder.resolve(name), "#!/bin/sh\ncd \"${0%/*}\"\n" + script);
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }

  private List<String> calls(String throttle, String... options) throws IOException {
    List<String> arguments =
        new ArrayList<>(
            List.of("-Dthrottle=" + throttle, Client.class.getName(), folder.toString()));
    arguments.addAll(List.of(options));
    OwnJvm.run(
        Map.of(
            "PATH",
            folder + ":" + System.getenv("PATH"),
            "SQUEUE_STATES",
            "suspended",
            "SCANCEL_STATE",
            "suspended"),
        arguments);
    return Files.readAllLines(folder.resolve("calls"));
  }
}
