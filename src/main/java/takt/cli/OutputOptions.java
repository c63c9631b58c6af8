package takt.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import takt.format.TextFiles;
import takt.spec.BadInputException;

/** Where {@code solve} and {@code sweep} put what they find. */
final class OutputOptions {
  @Option(names = "--json", description = "Print one line of JSON per file.")
  private boolean json;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Save the result: a table in .csv, .tsv or .xlsx, otherwise JSON.")
  private @Nullable Path out;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Write the result as a page with charts.")
  private @Nullable Path report;

  @Option(names = "--quiet", description = "Show no progress.")
  private boolean quiet;

  /**
   * Fails before the search if an output cannot be written, or would replace an input or another
   * output.
   */
  static void requireWritable(List<Path> outputs, List<Path> inputs) {
    for (Path target : outputs) {
      if (inputs.stream().anyMatch(input -> TextFiles.same(target, input))) {
        throw new BadInputException(
            target
                + ": is the instance itself or another input, which would be lost; name another file.");
      }
      if (outputs.stream().filter(other -> TextFiles.same(target, other)).count() > 1) {
        throw new BadInputException(target + ": is given for two outputs; name two files.");
      }
      TextFiles.requireWritable(target);
    }
  }

  boolean json() {
    return json;
  }

  boolean quiet() {
    return quiet;
  }

  Optional<Path> out() {
    return Optional.ofNullable(out);
  }

  Optional<Path> report() {
    return Optional.ofNullable(report);
  }

  List<Path> files() {
    return Stream.concat(out().stream(), report().stream()).toList();
  }
}
