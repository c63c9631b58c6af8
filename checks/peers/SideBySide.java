package peers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import suites.ResultTables;
import takt.Instance;
import takt.Result;
import takt.Settings;
import takt.Status;
import takt.Takt;

/**
 * Runs Takt and its peers in turn on each of the same rows, on one thread each. It writes a CSV
 * file that a later run resumes, and a plot, and prints a summary.
 *
 * <p>Arguments: {@code DATA OUT [PROBLEMS [PEERS [EVERY]]]}. DATA is the root of the public data,
 * OUT the path of the files without their extensions, the next two are patterns, and EVERY replaces
 * the stride of the samples. The properties {@code gecode} and {@code chuffed} name MiniZinc's
 * solvers, and {@code bbr} and {@code ils} two programs; a peer without its property is left out.
 */
public final class SideBySide {
  static final int SECONDS = Integer.getInteger("seconds", 10);

  /** Rows N, 2N, 3N and so on of a table in results/. */
  private record Sample(String problem, String table, int every) {}

  private static final List<Sample> SAMPLES =
      List.of(
          new Sample("salbp-1", "balancing/salbp-1-scholl", 10),
          new Sample("salbp-2", "balancing/salbp-2-10s", 10),
          new Sample("csp", "carsequencing/csp", 5),
          new Sample("max-csp", "carsequencing/max-csp", 10));

  /** Takt's {@code auto}. */
  private static final class Ours implements Peer {
    @Override
    public String name() {
      return Standings.TAKT;
    }

    @Override
    public boolean takes(String problem) {
      return true;
    }

    @Override
    public Outcome solve(Instance instance, int seconds) {
      long start = System.nanoTime();
      Result result =
          Takt.solve(
              instance,
              Settings.defaults().withThreads(1).withTimeLimit(Duration.ofSeconds(seconds)));
      return Outcome.of(instance, result.plan(), result.status() == Status.OPTIMAL, start);
    }
  }

  private SideBySide() {}

  public static void main(String[] arguments) throws IOException {
    Path table = Path.of(arguments[1] + ".csv");
    Files.createDirectories(table.toAbsolutePath().getParent());
    if (!Files.exists(table)) {
      Files.writeString(table, Standings.Run.HEADER);
    }
    List<Peer> peers =
        peers().filter(peer -> peer.name().matches(argument(arguments, 3, ".*"))).toList();
    List<Standings.Run> runs =
        new ArrayList<>(rowsOf(table).stream().map(Standings.Run::of).toList());
    for (Sample sample :
        SAMPLES.stream()
            .filter(each -> each.problem.matches(argument(arguments, 2, ".*")))
            .toList()) {
      List<CSVRecord> rows = ResultTables.rowsOf(sample.table);
      int every = Integer.parseInt(argument(arguments, 4, Integer.toString(sample.every)));
      for (int row = every - 1; row < rows.size(); row += every) {
        run(
            ResultTables.read(rows.get(row), sample.problem, Path.of(arguments[0]), ""),
            rows.get(row).get("instance"),
            peers,
            runs,
            table);
      }
    }
    Standings standings = new Standings(runs);

    Files.writeString(Path.of(arguments[1] + ".svg"), ProvedOverTime.svg(runs));
    System.out.printf(
        "# Beside other solvers%n%nEach run has %d s on one thread; [the manual](../docs/benchmarks.md#beside-other-solvers) has the method.%n%n"
            + "![The rows that each solver has proved by each time](peers.svg)%n%n%s",
        SECONDS, standings.markdown());
    System.exit(standings.contradictions().isEmpty() ? 0 : 1);
  }

  private static void run(
      Instance instance, String row, List<Peer> peers, List<Standings.Run> runs, Path table)
      throws IOException {
    for (Peer peer : peers) {
      boolean isDone =
          runs.stream()
              .anyMatch(run -> run.isOf(instance.problem(), row) && run.peer().equals(peer.name()));
      if (peer.takes(instance.problem()) && !isDone) {
        Standings.Run run =
            new Standings.Run(instance.problem(), row, peer.name(), peer.solve(instance, SECONDS));
        runs.add(run);
        System.err.print(run.line());
        Files.writeString(table, run.line(), StandardOpenOption.APPEND);
      }
    }
  }

  private static Stream<Peer> peers() {
    return Stream.of(
        new Ours(),
        new TextbookCpSat(),
        new MiniZinc("Chuffed", System.getProperty("chuffed", ""), true),
        new MiniZinc("Gecode", System.getProperty("gecode", ""), false),
        new Timefold(),
        new BranchBoundRemember(System.getProperty("bbr", "")),
        new IteratedLocalSearch(System.getProperty("ils", "")));
  }

  private static List<CSVRecord> rowsOf(Path file) throws IOException {
    return CSVParser.parse(Files.readString(file), CSVFormat.DEFAULT.builder().setHeader().get())
        .getRecords();
  }

  private static String argument(String[] arguments, int index, String fallback) {
    return index < arguments.length ? arguments[index] : fallback;
  }
}
