package peers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Runs a peer that is a program of its own. */
final class Program {
  /** It stands in a command for the file that holds the input. */
  static final String INPUT = "INPUT";

  private Program() {}

  /** What it prints. It is ended if it outstays its time limit by far. */
  static String run(List<String> command, String input, String extension, int seconds)
      throws IOException {
    Path file = Files.writeString(Files.createTempFile("peer", extension), input);
    Path output = Files.createTempFile("peer", ".txt");
    try {
      Process process =
          new ProcessBuilder(
                  command.stream()
                      .map(word -> word.equals(INPUT) ? file.toString() : word)
                      .toList())
              .redirectOutput(output.toFile())
              .redirectErrorStream(true)
              .start();
      process.onExit().completeOnTimeout(process, 2L * seconds + 10, TimeUnit.SECONDS).join();
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly().onExit().join();
      return Files.readString(output);
    } finally {
      Files.delete(file);
      Files.delete(output);
    }
  }

  static String joined(IntStream numbers, String separator) {
    return numbers.mapToObj(Integer::toString).collect(Collectors.joining(separator));
  }
}
