package takt.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import takt.Bounds;
import takt.Settings;
import takt.Takt;

/** {@code takt bound}. */
@Command(
    name = "bound",
    description = "Computes every bound, with its value and time.",
    footer = {"", "Example: takt bound line.json --time-limit 10s"})
final class BoundCommand implements Callable<Integer> {
  private final Session session;

  @Parameters(paramLabel = "FILE", arity = "1..*", description = "Instances.")
  private List<Path> files;

  @Mixin private ReadOptions read;
  @Mixin private TimeLimitOption timeLimit;

  @Option(names = "--json", description = "Print one line of JSON per file.")
  private boolean json;

  BoundCommand(Session session) {
    this.session = session;
  }

  @Override
  public Integer call() {
    Settings settings = timeLimit.settings(session);
    return session.forEach(
        files,
        json,
        file -> {
          Bounds bounds = Takt.bound(read.read(file, session), settings);
          session.print(json ? bounds.toJson() + "\n" : bounds.toText());
          return bounds.infeasible() ? Exit.INFEASIBLE : Exit.OK;
        });
  }
}
