package takt.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import takt.ProblemInfo;
import takt.Takt;
import takt.report.TextReport;

/** {@code takt problems}. */
@Command(
    name = "problems",
    description = "Lists the problems, or the methods and parameters of one.",
    footer = {"", "Example: takt problems salbp-2"})
final class ProblemsCommand implements Runnable {
  private final Session session;

  @Parameters(paramLabel = "ID", arity = "0..1", description = "A problem to describe in full.")
  private @Nullable String id;

  @Option(names = "--json", description = "Print a JSON list.")
  private boolean json;

  ProblemsCommand(Session session) {
    this.session = session;
  }

  @Override
  public void run() {
    List<ProblemInfo> problems = id == null ? Takt.problems() : List.of(Takt.problem(id));
    if (json) {
      session.print(
          problems.stream().map(ProblemInfo::toJson).collect(Collectors.joining(",", "[", "]\n")));
    } else if (id != null) {
      session.print(problems.get(0).toText());
    } else {
      List<List<String>> rows = new ArrayList<>();
      for (ProblemInfo problem : problems) {
        rows.add(List.of(problem.id(), problem.title()));
        rows.add(List.of("", "methods: " + String.join(", ", problem.methods())));
      }
      session.print(TextReport.table(rows));
    }
  }
}
