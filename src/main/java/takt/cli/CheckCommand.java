package takt.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import takt.Check;
import takt.Plan;
import takt.Takt;

/** {@code takt check}. */
@Command(name = "check", description = "Scores a plan and lists every rule that it breaks.")
final class CheckCommand implements Callable<Integer> {
  private final Session session;

  @Parameters(index = "0", paramLabel = "FILE", description = "The instance.")
  private Path file;

  @Parameters(index = "1", paramLabel = "PLAN", description = "A result file or a bare solution.")
  private Path plan;

  @Mixin private ReadOptions read;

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
          Check check = Takt.check(read.read(instance, session), Plan.read(plan));
          session.print(json ? check.toJson() + "\n" : check.toText());
          return check.valid() ? Exit.OK : Exit.INFEASIBLE;
        });
  }
}
