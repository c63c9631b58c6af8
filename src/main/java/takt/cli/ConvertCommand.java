package takt.cli;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import takt.Instance;
import takt.Plan;
import takt.format.TextFiles;
import takt.spec.BadInputException;

/** {@code takt convert}. */
@Command(
    name = "convert",
    description = "Prints any readable instance as JSON.",
    footer = {
      "",
      "Example: takt convert tasks.csv --set stations=5 > line.json",
      "Example: takt convert line.json --plan plan.json --problem mmsp-w --set window=75"
    })
final class ConvertCommand implements Runnable {
  private final Session session;

  @Parameters(paramLabel = "FILE", description = "The instance.")
  private Path file;

  @Option(
      names = "--plan",
      paramLabel = "PLAN",
      description =
          "A balance of this mixed-model line; with --problem mmsp-w, prints its station times for sequencing.")
  private @Nullable Path plan;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description =
          "Save it instead: as .json, or a paint shop as .xlsx or as a folder of CSV files.")
  private @Nullable Path out;

  @Mixin private ReadOptions read;

  ConvertCommand(Session session) {
    this.session = session;
  }

  @Override
  public void run() {
    if (out != null && TextFiles.same(out, file)) {
      throw new BadInputException(
          out + ": is the instance itself, which would be lost; name another file.");
    }
    if (out != null && plan != null && TextFiles.same(out, plan)) {
      throw new BadInputException(out + ": is the plan, which would be lost; name another file.");
    }
    Instance instance = plan == null ? read.read(file, session) : sequencing(plan);
    if (out == null) {
      session.print(instance.toJson());
    } else {
      instance.save(out);
    }
  }

  private Instance sequencing(Path balance) {
    if (!read.asksFor(BalancedLine.TO)) {
      throw new BadInputException(
          "--plan turns a mixed-model balance into a sequencing problem; add --problem mmsp-w.");
    }
    Map<String, String> settings = read.takeFields(BalancedLine.SEQUENCING_FIELDS);
    Instance line = read.readAs(file, BalancedLine.FROM, session);
    Instance day = BalancedLine.toSequence(line, Plan.read(balance), settings);
    day.notes().forEach(note -> session.note(file, note));
    return day;
  }
}
