package takt.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import takt.Takt;

/** {@code takt generate}. */
@Command(
    name = "generate",
    description = "Prints a random instance as JSON.",
    footer = {"", "Example: takt generate salbp-2 --set tasks=100 --seed 7"})
final class GenerateCommand implements Runnable {
  private final Session session;

  @Parameters(paramLabel = "ID", description = "The problem.")
  private String problem;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "A parameter; see \"takt problems ID\".")
  private Map<String, String> parameters = new LinkedHashMap<>();

  @Option(names = "--seed", paramLabel = "N", description = "Default: 1.")
  private long seed = 1;

  GenerateCommand(Session session) {
    this.session = session;
  }

  @Override
  public void run() {
    session.print(Takt.generate(problem, parameters, seed).toJson());
  }
}
