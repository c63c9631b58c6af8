package takt.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import takt.spec.Names;

/** The {@code takt} command. */
@Command(
    name = "takt",
    description = "Plans automotive production lines, and says how good each plan is.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    sortOptions = false,
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "",
      "Examples:",
      "  takt solve tasks.csv --stations 5 --report plan.html",
      "  takt serve tasks.csv",
      "  takt sweep tasks.csv --vary stations=4..9",
      "  takt solve --help"
    })
public final class Main {
  /** How long an interrupted run may take to write its result. */
  private static final long SHUTDOWN_SECONDS = 20;

  private Main() {}

  /** Ctrl-C and SIGTERM start the JVM's shutdown, which waits here until the result is written. */
  public static void main(String[] arguments) {
    AtomicBoolean interrupted = new AtomicBoolean();
    CountDownLatch finished = new CountDownLatch(1);
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  interrupted.set(true);
                  try {
                    finished.await(SHUTDOWN_SECONDS, TimeUnit.SECONDS);
                  } catch (InterruptedException e) {
                    Thread.currentThread().interrupt();
                  }
                }));
    // Java cannot tell whether stderr is a terminal, so the launcher does.
    boolean terminal = Boolean.getBoolean("takt.terminal");
    int code;
    try {
      code =
          run(
              new Session(
                  List.of(arguments),
                  System.in,
                  new PrintWriter(System.out, true, StandardCharsets.UTF_8),
                  new PrintWriter(System.err, true, StandardCharsets.UTF_8),
                  terminal,
                  interrupted::get));
    } finally {
      finished.countDown();
    }
    if (!interrupted.get()) {
      System.exit(code);
    }
  }

  static int run(Session session) {
    CommandLine command = new CommandLine(new Main());
    commands(session).forEach(command::addSubcommand);
    command.addSubcommand(new CompletionCommand(session, command));
    command.setOut(session.out()).setErr(session.err()).setExpandAtFiles(false);
    command.setExecutionExceptionHandler((failure, line, parsed) -> session.fail(failure));
    command.setParameterExceptionHandler(
        (mistake, arguments) -> {
          session.tell(
              "takt: %s; see \"%s --help\"."
                  .formatted(
                      usageError(mistake),
                      mistake.getCommandLine().getCommandSpec().qualifiedName()));
          return Exit.BAD_INPUT;
        });
    if (session.arguments().isEmpty()) {
      command.usage(session.err());
      return Exit.BAD_INPUT;
    }
    int code;
    try {
      code = command.execute(session.arguments().toArray(String[]::new));
    } catch (OutOfMemoryError e) {
      code = session.fail(e);
    }
    if (session.out().checkError()) {
      session.tell("takt: the output could not be written.");
      return Exit.combine(code, Exit.BAD_INPUT);
    }
    return code;
  }

  private static List<Object> commands(Session session) {
    return List.of(
        new SolveCommand(session),
        new ServeCommand(session),
        new BoundCommand(session),
        new CheckCommand(session),
        new VerifyCommand(session),
        new SweepCommand(session),
        new ReportCommand(session),
        new ProblemsCommand(session),
        new ConvertCommand(session),
        new GenerateCommand(session),
        new ExportCommand(session),
        new BenchCommand(session),
        new RolloverCommand(session));
  }

  private static String usageError(CommandLine.ParameterException mistake) {
    if (mistake instanceof CommandLine.UnmatchedArgumentException unmatched) {
      // Of two commands that are equally near, the one that is listed first is the more usual.
      List<String> near = new ArrayList<>(mistake.getCommandLine().getSubcommands().keySet());
      near.addAll(unmatched.getSuggestions());
      return mistake.getMessage()
          + Names.nearest(unmatched.getUnmatched().get(0), near)
              .map(" (did you mean %s?)"::formatted)
              .orElse("");
    }
    return String.valueOf(mistake.getMessage());
  }

  /** The version in the jar's manifest. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "takt "
            + Objects.requireNonNullElse(
                Main.class.getPackage().getImplementationVersion(), "(not packaged)")
      };
    }
  }
}
