package takt.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import takt.spec.BadInputException;

/** Shards as processes of this machine. The command lacks only its {@code --shard}. */
public record LocalSite(List<String> command, BooleanSupplier interrupted)
    implements Campaign.Site {
  private static final long POLL_MILLIS = 50;

  @Override
  public void run(List<Integer> numbers, int count, Path logs) {
    List<Process> processes = new ArrayList<>();
    try {
      for (int number : numbers) {
        processes.add(
            new ProcessBuilder(
                    Stream.concat(command.stream(), Stream.of("--shard", number + "/" + count))
                        .toList())
                .redirectErrorStream(true)
                .redirectOutput(
                    ProcessBuilder.Redirect.appendTo(logs.resolve(number + ".log").toFile()))
                .start());
      }
      boolean waiting = true;
      while (waiting) {
        waiting =
            processes.stream().anyMatch(Process::isAlive)
                && !interrupted.getAsBoolean()
                && Campaign.pause(POLL_MILLIS);
      }
    } catch (IOException e) {
      throw new BadInputException("a shard could not be started: %s.".formatted(e.getMessage()), e);
    } finally {
      processes.forEach(Process::destroy);
      processes.forEach(process -> process.onExit().join());
    }
  }
}
