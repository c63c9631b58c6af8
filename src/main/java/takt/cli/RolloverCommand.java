package takt.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import takt.Instance;
import takt.Rollover;
import takt.Settings;
import takt.Takt;

/** {@code takt rollover}. */
@Command(
    name = "rollover",
    description =
        "Sequences shifts in order, carrying left-over cars on; the last ones go to slow-csp.",
    footer = {"", "Example: takt rollover morning.json evening.json"})
final class RolloverCommand implements Callable<Integer> {
  private final Session session;

  @Parameters(
      paramLabel = "SHIFT",
      arity = "1..*",
      description = "The orders of each shift, in the order they are worked.")
  private List<Path> files;

  @Mixin private SearchOptions search;

  @Option(names = "--json", description = "Print one line of JSON, with every shift's sequence.")
  private boolean json;

  @Option(names = "--quiet", description = "Show no progress.")
  private boolean quiet;

  @Mixin private ReadOptions read;

  RolloverCommand(Session session) {
    this.session = session;
  }

  @Override
  public Integer call() {
    Settings settings = search.settings(session);
    List<Instance> shifts =
        files.stream().map(file -> read.read(file, "max-csp", session)).toList();
    Rollover month;
    try (Progress progress = Progress.start(session, quiet, result -> {})) {
      month = Takt.rollover(shifts, settings.withListener(progress::update));
    }
    session.print(json ? month.toJson() + "\n" : month.toText());
    return month.complete()
        ? month.rest().map(rest -> Exit.of(rest.status())).orElse(Exit.OK)
        : Exit.NO_SOLUTION;
  }
}
