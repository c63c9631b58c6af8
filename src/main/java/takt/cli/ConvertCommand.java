package takt.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import takt.Instance;
import takt.format.TextFiles;
import takt.spec.BadInputException;

/** {@code takt convert}. */
@Command(
    name = "convert",
    description = "Prints any readable instance as JSON.",
    footer = {"", "Example: takt convert tasks.csv --set stations=5 > line.json"})
final class ConvertCommand implements Runnable {
  private final Session session;

  @Parameters(paramLabel = "FILE", description = "The instance.")
  private Path file;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description =
          "Save it instead: as .json, or a paint shop as .xlsx or as a folder of CSV files.")
  private @Nullable Path out;

  @Mixin private ReadOptions read;

  ConvertCommand(Session session) {
    this.session = session;
  }

  @Override
  public void run() {
    if (out != null && TextFiles.same(out, file)) {
      throw new BadInputException(
          out + ": is the instance itself, which would be lost; name another file.");
    }
    Instance instance = read.read(file, session);
    if (out == null) {
      session.print(instance.toJson());
    } else {
      instance.save(out);
    }
  }
}
