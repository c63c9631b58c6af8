package takt.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import takt.InputException;

/**
 * {@code takt serve}. Every command loads this class, so all that names the server is in {@link
 * Serving}.
 */
@Command(
    name = "serve",
    description = "Opens the workbench in a browser: drag, pin and solve again.",
    footer = {"", "Example: takt serve tasks.csv --stations 5"})
final class ServeCommand implements Callable<Integer> {

  private static final int MAX_PORT = 65_535;

  private final Session session;

  @Parameters(arity = "0..1", paramLabel = "FILE", description = "An instance or a table to open.")
  private @Nullable Path file;

  @Option(
      names = "--port",
      paramLabel = "N",
      description =
          "0 picks a free one. Default: "
              + Serving.USUAL_PORT
              + ", or a free one if that is taken.")
  private @Nullable Integer port;

  @Option(names = "--no-open", description = "Only print the address.")
  private boolean noOpen;

  @Mixin private ReadOptions read;

  ServeCommand(Session session) {
    this.session = session;
  }

  @Override
  public Integer call() throws InterruptedException {
    if (port != null && (port < 0 || port > MAX_PORT)) {
      throw new InputException(
          "--port: found %d; give a number from 0 to %d.".formatted(port, MAX_PORT));
    }
    new Serving(session, read).run(file, port, !noOpen);
    return Exit.OK;
  }
}
