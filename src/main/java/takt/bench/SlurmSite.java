package takt.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import takt.InputException;
import takt.io.TextFiles;

/**
 * Shards as a Slurm job array. The nodes must see Takt, Java, the suite and the output under the
 * same paths.
 *
 * @param command it lacks only its {@code --shard}
 * @param options further options of {@code sbatch}, which override Takt's
 */
public record SlurmSite(
    List<String> command,
    int threads,
    List<String> options,
    BooleanSupplier interrupted,
    Consumer<String> progress)
    implements Campaign.Site {
  private static final long TICK_MILLIS = 100;

  /** The queue is asked every second at first, and once a minute in the end. */
  private static final int FEWEST_TICKS = 10;

  private static final int MOST_TICKS = 600;

  private record Reply(int code, String text) {}

  /**
   * The job's id is kept in a file, so that a later command waits for it in place of doubling it.
   */
  @Override
  public void run(List<Integer> numbers, int count, Path logs) {
    Path idFile = logs.resolve("job");
    String job = Files.exists(idFile) ? TextFiles.read(idFile).strip() : "";
    if (!job.matches("\\d+") || !isQueued(job)) {
      job = submit(numbers, count, logs.toAbsolutePath());
      TextFiles.write(idFile, job + "\n");
    }
    progress.accept("waiting for Slurm job " + job);
    for (int ticks = FEWEST_TICKS;
        isQueued(job);
        ticks = Math.min(MOST_TICKS, ticks + 1 + ticks / FEWEST_TICKS)) {
      for (int tick = 0; tick < ticks; tick++) {
        if (interrupted.getAsBoolean() || !Campaign.pause(TICK_MILLIS)) {
          call(List.of("scancel", job));
          return;
        }
      }
    }
  }

  String script(int count) {
    return "#!/bin/sh\nexec %s --shard \"$SLURM_ARRAY_TASK_ID/%d\"\n"
        .formatted(
            command.stream()
                .map(word -> "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" ")),
            count);
  }

  private String submit(List<Integer> numbers, int count, Path logs) {
    Path script = logs.resolve("job.sh");
    TextFiles.write(script, script(count));
    List<String> call =
        new ArrayList<>(
            List.of(
                "sbatch",
                "--parsable",
                "--job-name=takt",
                "--cpus-per-task=" + threads,
                "--open-mode=append",
                "--output=" + logs.toString().replace("%", "%%") + "/%a.log",
                "--array="
                    + (numbers.size() == count
                        ? "1-" + count
                        : numbers.stream().map(String::valueOf).collect(Collectors.joining(",")))));
    call.addAll(options);
    call.add(script.toString());
    Reply reply = call(call);
    Matcher id = Pattern.compile("(?m)^(\\d+)(;.*)?$").matcher(reply.text());
    if (reply.code() != 0 || !id.find()) {
      throw new InputException("Slurm did not take the job: " + reply.text().strip());
    }
    return id.group(1);
  }

  /** A controller that does not answer says nothing of the job, so that counts as queued. */
  private boolean isQueued(String job) {
    Reply reply = call(List.of("squeue", "--noheader", "--format=%i", "--jobs=" + job));
    if (reply.code() != 0 && !reply.text().contains("Invalid job id")) {
      progress.accept("squeue failed, and will be asked again: " + reply.text().strip());
      return true;
    }
    return reply.code() == 0 && reply.text().lines().anyMatch(line -> line.strip().startsWith(job));
  }

  private static Reply call(List<String> command) {
    try {
      Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
      String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      return new Reply(process.onExit().join().exitValue(), text);
    } catch (IOException e) {
      throw new InputException(
          "%s cannot be run; use --slurm where Slurm's commands are on the PATH, or use --jobs alone."
              .formatted(command.get(0)),
          e);
    }
  }
}
