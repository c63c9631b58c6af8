package takt.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import takt.spec.BadInputException;

/**
 * A job array, handled through Slurm's commands.
 *
 * @param cluster the cluster that took it, if {@code sbatch} named one; an id holds only there
 */
record SlurmJob(String id, @Nullable String cluster) {
  private static final Pattern PARSABLE = Pattern.compile("(?m)^(\\d+)(?:;(\\S+))?$");

  private record Reply(int code, String text) {}

  /**
   * Finds a line {@code id} or {@code id;cluster}, as {@code sbatch} and {@link #toString} give.
   */
  static Optional<SlurmJob> parse(String text) {
    Matcher job = PARSABLE.matcher(text);
    return job.find() ? Optional.of(new SlurmJob(job.group(1), job.group(2))) : Optional.empty();
  }

  /** Empty if the array is too large for the cluster and the caller can split it. */
  static Optional<SlurmJob> submit(List<String> arguments, boolean canSplit) {
    List<String> command = new ArrayList<>(List.of("sbatch", "--parsable"));
    command.addAll(arguments);
    Reply reply = call(command);
    Optional<SlurmJob> job = reply.code() == 0 ? parse(reply.text()) : Optional.empty();
    if (job.isEmpty() && !(canSplit && reply.text().contains("Invalid job array specification"))) {
      throw new BadInputException("Slurm did not take the job: " + reply.text().strip());
    }
    return job;
  }

  /** A controller that does not answer says nothing of the job, so that counts as queued. */
  boolean isQueued(Consumer<String> progress) {
    Reply reply = callOnCluster("squeue", "--noheader", "--format=%i", "--jobs=" + id);
    if (reply.code() != 0 && !reply.text().contains("Invalid job id")) {
      progress.accept("squeue failed, and will be asked again: " + reply.text().strip());
      return true;
    }
    return reply.code() == 0 && reply.text().lines().anyMatch(line -> line.strip().startsWith(id));
  }

  void cancel() {
    callOnCluster("scancel", id);
  }

  @Override
  public String toString() {
    return cluster == null ? id : id + ";" + cluster;
  }

  private Reply callOnCluster(String... words) {
    List<String> command = new ArrayList<>(List.of(words));
    if (cluster != null) {
      command.add(1, "--clusters=" + cluster);
    }
    return call(command);
  }

  private static Reply call(List<String> command) {
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    // A filter from the user's profile, such as SQUEUE_PARTITION, would make the job look finished.
    builder.environment().keySet().removeIf(name -> name.matches("(SQUEUE|SCANCEL)_.*"));
    try {
      Process process = builder.start();
      String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      return new Reply(process.onExit().join().exitValue(), text);
    } catch (IOException e) {
      throw new BadInputException(
          "%s cannot be run; use --slurm where Slurm's commands are on the PATH, or use --jobs alone."
              .formatted(command.get(0)),
          e);
    }
  }
}
