package takt.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import takt.format.TextFiles;

/**
 * Shards as a Slurm job array, or as several in turn where one would be too large for the cluster.
 * The nodes must see Takt, Java, the suite and the output under the same paths.
 *
 * @param command it lacks only its {@code --shard}
 * @param throttle the most shards that may run at once; null for no limit
 * @param options further options of {@code sbatch}, which override Takt's but for the array's list
 */
public record SlurmSite(
    List<String> command,
    int threads,
    @Nullable Integer throttle,
    List<String> options,
    BooleanSupplier interrupted,
    Consumer<String> progress)
    implements Campaign.Site {
  private static final long TICK_MILLIS = 100;

  /** The queue is asked every second at first, and once a minute in the end. */
  private static final int FEWEST_TICKS = 10;

  private static final int MOST_TICKS = 600;

  /** The largest index under Slurm's default {@code MaxArraySize}. */
  private static final int USUAL_LARGEST_INDEX = 1000;

  /** An array with a throttle among the options, as in {@code --array=1-100%20}. */
  private static final Pattern THROTTLED = Pattern.compile("(?:--array=|-a)?[\\d,:-]*(%\\d+)");

  /**
   * The job's id is kept in a file, so that a later command waits for it in place of doubling it.
   */
  @Override
  public void run(List<Integer> numbers, int count, Path logs) {
    Path idFile = logs.resolve("job");
    Optional<SlurmJob> earlier =
        Files.exists(idFile) ? SlurmJob.parse(TextFiles.read(idFile)) : Optional.empty();
    if (earlier.isPresent() && earlier.get().isQueued(progress)) {
      await(earlier.get());
      return;
    }
    Path script = logs.toAbsolutePath().resolve("job.sh");
    TextFiles.write(script, script(count));
    int largestIndex = count;
    for (List<Integer> left = numbers; !left.isEmpty(); ) {
      int offset = (left.get(0) - 1) / largestIndex * largestIndex;
      int last = offset + largestIndex;
      List<Integer> indices =
          left.stream().takeWhile(number -> number <= last).map(number -> number - offset).toList();
      Optional<SlurmJob> job =
          SlurmJob.submit(arguments(script, indices, offset), largestIndex > 1);
      if (job.isEmpty()) {
        largestIndex = largestIndex > USUAL_LARGEST_INDEX ? USUAL_LARGEST_INDEX : largestIndex / 2;
        progress.accept(
            "the array is too large for Slurm; trying %d shards at a time".formatted(largestIndex));
        continue;
      }
      TextFiles.write(idFile, job.get() + "\n");
      if (!await(job.get())) {
        return;
      }
      left = left.subList(indices.size(), left.size());
    }
  }

  /** A shard's number is its index in the array plus the script's argument. */
  private String script(int count) {
    return "#!/bin/sh\nexec %s --shard \"$((SLURM_ARRAY_TASK_ID + $1))/%d\"\n"
        .formatted(
            command.stream()
                .map(word -> "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" ")),
            count);
  }

  private List<String> arguments(Path script, List<Integer> indices, int offset) {
    String folder = String.valueOf(script.getParent()).replace("%", "%%");
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "--job-name=takt",
                "--cpus-per-task=" + threads,
                "--open-mode=append",
                "--output=" + folder + "/" + (offset == 0 ? "" : offset + "+") + "%a.log"));
    arguments.addAll(options);
    // Of two options --array, the later one counts.
    arguments.addAll(
        List.of("--array=" + ranges(indices) + throttleSuffix(), script.toString(), "" + offset));
    return arguments;
  }

  private String throttleSuffix() {
    return throttle != null
        ? "%" + throttle
        : options.stream()
            .map(THROTTLED::matcher)
            .filter(Matcher::matches)
            .map(array -> array.group(1))
            .reduce("", (earlier, later) -> later);
  }

  /** Rising numbers as in {@code 1-4,7}. */
  private static String ranges(List<Integer> numbers) {
    List<String> ranges = new ArrayList<>();
    int from = 0;
    for (int at = 0; at < numbers.size(); at++) {
      if (at + 1 == numbers.size() || numbers.get(at + 1) != numbers.get(at) + 1) {
        ranges.add(numbers.get(from) + (at == from ? "" : "-" + numbers.get(at)));
        from = at + 1;
      }
    }
    return String.join(",", ranges);
  }

  /** Returns false after an interrupt, which cancels the job. */
  private boolean await(SlurmJob job) {
    progress.accept("waiting for Slurm job " + job);
    for (int ticks = FEWEST_TICKS;
        job.isQueued(progress);
        ticks = Math.min(MOST_TICKS, ticks + 1 + ticks / FEWEST_TICKS)) {
      for (int tick = 0; tick < ticks; tick++) {
        if (interrupted.getAsBoolean() || !Campaign.pause(TICK_MILLIS)) {
          job.cancel();
          return false;
        }
      }
    }
    return !interrupted.getAsBoolean();
  }
}
