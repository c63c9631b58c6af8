package takt.cli;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import takt.Takt;

/** {@code takt export}. */
@Command(
    name = "export",
    description = "Prints the linear model for another solver.",
    footer = {"", "Example: takt export line.json --format lp > line.lp"})
final class ExportCommand implements Runnable {
  private final Session session;

  @Parameters(paramLabel = "FILE", description = "The instance.")
  private Path file;

  @Mixin private ReadOptions read;

  @Option(names = "--format", paramLabel = "lp|mps|cpsat", description = "Default: lp.")
  private String format = "lp";

  ExportCommand(Session session) {
    this.session = session;
  }

  @Override
  public void run() {
    session.print(Takt.export(read.read(file, session), format));
  }
}
