package takt.cli;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code takt convert}. */
@Command(
    name = "convert",
    description = "Prints any readable instance as JSON.",
    footer = {"", "Example: takt convert tasks.csv --set stations=5 > line.json"})
final class ConvertCommand implements Runnable {
  private final Session session;

  @Parameters(paramLabel = "FILE", description = "The instance.")
  private Path file;

  @Mixin private ReadOptions read;

  ConvertCommand(Session session) {
    this.session = session;
  }

  @Override
  public void run() {
    session.print(read.read(file, session).toJson());
  }
}
