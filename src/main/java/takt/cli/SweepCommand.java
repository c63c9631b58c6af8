package takt.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import takt.Result;
import takt.Settings;
import takt.Value;
import takt.bench.Sweep;
import takt.format.TextFiles;
import takt.format.table.SheetFile;

/** {@code takt sweep}. */
@Command(
    name = "sweep",
    description = "Solves an instance for each value of a field.",
    footer = {"", "Example: takt sweep tasks.csv --vary stations=4..9 --report sweep.html"})
final class SweepCommand implements Callable<Integer> {
  private final Session session;

  @Parameters(paramLabel = "FILE", description = "The instance.")
  private Path file;

  @Option(
      names = "--vary",
      paramLabel = "KEY=VALUES",
      required = true,
      description = "A numeric field and its values: 4..9, 60..90:5 or 0,2,4.")
  private String vary = "";

  @Mixin private ReadOptions read;
  @Mixin private SearchOptions search;
  @Mixin private OutputOptions output;

  SweepCommand(Session session) {
    this.session = session;
  }

  @Override
  public Integer call() {
    Sweep sweep = new Sweep(vary);
    Settings settings = search.settings(session);
    OutputOptions.requireWritable(output.files(), read.inputs(file));
    // A value that the instance cannot take is reported before any search.
    sweep.settings().forEach(more -> read.readWith(file, more, session));
    read.readWith(file, sweep.settings().get(0), session)
        .notes()
        .forEach(note -> session.note(file, note));
    int code = Exit.NO_SOLUTION;
    for (Map<String, String> more : sweep.settings()) {
      Result result = sweep.solveNext(read.readWith(file, more, session), settings, search.cold());
      code = Math.min(code, Exit.of(result.status()));
      if (!output.quiet()) {
        session.tell(
            "%s: %s %s"
                .formatted(
                    more.entrySet().iterator().next(),
                    result.status().label(),
                    result.objective().map(Value::toString).orElse("")));
      }
      if (session.interrupted().getAsBoolean()) {
        break;
      }
    }
    session.print(output.json() ? sweep.json() + "\n" : sweep.text());
    output
        .out()
        .ifPresent(
            target -> {
              if (SheetFile.isTableName(target)) {
                SheetFile.write(target, List.of(sweep.sheet()));
              } else {
                TextFiles.write(target, sweep.json() + "\n");
              }
            });
    output.report().ifPresent(target -> TextFiles.write(target, sweep.html()));
    return code;
  }
}
