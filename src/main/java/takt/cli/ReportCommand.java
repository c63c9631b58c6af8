package takt.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import takt.Plan;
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

  ReportCommand(Session session) {
    this.session = session;
  }

  @Override
  public Integer call() {
    OutputOptions.requireWritable(Stream.ofNullable(out).toList(), read.inputs(file, result));
    String page = Takt.report(read.read(file, session), Plan.read(result));
    if (out == null) {
      session.print(page);
    } else {
      TextFiles.write(out, page);
    }
    return Exit.OK;
  }
}
