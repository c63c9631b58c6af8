package takt.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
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
import takt.format.TextFiles;

/** {@code takt report}. */
@Command(
    name = "report",
    description = "Draws a saved result or a plan of your own as a page.",
    footer = {"", "Example: takt report line.json result.json --out plan.html"})
final class ReportCommand implements Callable<Integer> {
  private final Session session;

  @Parameters(index = "0", paramLabel = "FILE", description = "The instance.")
  private Path file;

  @Parameters(
      index = "1",
      paramLabel = "RESULT",
      description = "A result file, a bare solution or a table.")
  private Path result;

  @Mixin private ReadOptions read;

  @Option(
      names = {"--out", "--report"},
      paramLabel = "FILE.html",
      description = "Where the page goes. Default: stdout.")
  private @Nullable Path out;

  @Option(
      names = "--certificate",
      paramLabel = "CERT",
      description = "Verify the bound with this; without it, a saved bound is marked unverified.")
  private @Nullable Path certificate;

  @Mixin private TimeLimitOption timeLimit;

  ReportCommand(Session session) {
    this.session = session;
  }

  @Override
  public Integer call() {
    OutputOptions.requireWritable(
        Stream.ofNullable(out).toList(),
        Stream.concat(read.inputs(file, result).stream(), Stream.ofNullable(certificate)).toList());
    Settings settings = timeLimit.settings(session);
    Instance instance = read.read(file, session);
    String page =
        certificate == null
            ? Takt.report(instance, Plan.read(result))
            : Takt.report(instance, Plan.read(result), Certificate.read(certificate), settings);
    if (out == null) {
      session.print(page);
    } else {
      TextFiles.write(out, page);
    }
    return Exit.OK;
  }
}
