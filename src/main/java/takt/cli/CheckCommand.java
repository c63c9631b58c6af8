package takt.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import takt.Check;
import takt.Instance;
import takt.Plan;
import takt.Takt;

/** {@code takt check}. */
@Command(
    name = "check",
    description = "Scores a plan, lists every rule that it breaks, and holds it against a bound.",
    footer = {"", "Example: takt check tasks.csv my-plan.csv --set stations=5"})
final class CheckCommand implements Callable<Integer> {
  private final Session session;

  @Parameters(index = "0", paramLabel = "FILE", description = "The instance.")
  private Path file;

  @Parameters(
      index = "1",
      paramLabel = "PLAN",
      description = "A result file, a bare solution or a table.")
  private Path plan;

  @Mixin private ReadOptions read;

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      description = "For the search for a bound; 0 for none. Default: 2s.")
  private String timeLimit = "2s";

  @Option(names = "--json", description = "Print one line of JSON.")
  private boolean json;

  CheckCommand(Session session) {
    this.session = session;
  }

  @Override
  public Integer call() {
    return session.forEach(
        List.of(file),
        json,
        instance -> {
          Instance problemInstance = read.read(instance, session);
          Check check =
              timeLimit.matches("0s?")
                  ? Takt.check(problemInstance, Plan.read(plan))
                  : Takt.check(
                      problemInstance,
                      Plan.read(plan),
                      TimeLimitOption.settings(timeLimit, session));
          session.print(json ? check.toJson() + "\n" : check.toText());
          return check.valid() ? Exit.OK : Exit.INFEASIBLE;
        });
  }
}
