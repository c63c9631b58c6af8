package takt.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import takt.Certificate;
import takt.Instance;
import takt.Plan;
import takt.Settings;
import takt.Takt;
import takt.Verification;

/** {@code takt verify}. */
@Command(
    name = "verify",
    description = "Checks the certificate of a bound, without solving.",
    footer = {"", "Example: takt verify line.json proof.json.gz --plan result.json"})
final class VerifyCommand implements Callable<Integer> {
  private final Session session;

  @Parameters(index = "0", paramLabel = "FILE", description = "The instance.")
  private Path file;

  @Parameters(
      index = "1",
      paramLabel = "CERT",
      description = "A file that \"solve --certificate\" wrote.")
  private Path certificate;

  @Option(
      names = "--plan",
      paramLabel = "PLAN",
      description = "Check this plan too, and say whether it meets the bound.")
  private @Nullable Path plan;

  @Mixin private ReadOptions read;
  @Mixin private TimeLimitOption timeLimit;

  @Option(names = "--json", description = "Print one line of JSON.")
  private boolean json;

  VerifyCommand(Session session) {
    this.session = session;
  }

  @Override
  public Integer call() {
    Settings settings = timeLimit.settings(session);
    return session.forEach(List.of(file), json, each -> verify(read.read(each, session), settings));
  }

  private int verify(Instance instance, Settings settings) {
    Certificate given = Certificate.read(certificate);
    Verification verification =
        plan == null
            ? Takt.verify(instance, given, settings)
            : Takt.verify(instance, given, Plan.read(plan), settings);
    session.print(json ? verification.toJson() + "\n" : verification.toText());
    if (verification.valid()) {
      return Exit.OK;
    }
    return verification.finished() ? Exit.INFEASIBLE : Exit.NO_SOLUTION;
  }
}
