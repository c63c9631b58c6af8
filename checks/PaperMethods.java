import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import suites.ResultTables;
import takt.InputException;
import takt.Instance;
import takt.Result;
import takt.Settings;
import takt.Status;
import takt.Takt;

/**
 * Runs each problem's own methods for 2 s on three instances, beside {@code auto} and the paper's
 * values, as Markdown on stdout. Exact methods run cold. The arguments are the root of the public
 * data, and optionally a pattern for the problems.
 */
class PaperMethods {
  /** A problem, a suite or the generator's parameters, and row numbers or seeds. */
  private static final String SAMPLES =
      """
      salbp-1 | balancing/salbp-1-scholl | 110 170 230
      salbp-2 | balancing/salbp-2-10s | 50 150 250
      rsalbp-1 | balancing/rsalbp-1 | 100 300 500
      tsalbp-1 | balancing/tsalbp-1 | 110 170 230
      stability-radius | balancing/stability-radius | 10 60 110
      lb-albp | balancing/lb-albp | 50 150 250
      cost-albp | balancing/cost-albp | 10 50 90
      csp | carsequencing/csp | 10 72 85
      max-csp | carsequencing/max-csp | 20 120 240
      csp-roadef | carsequencing/csp-roadef | 62 67 75
      robust-csp | carsequencing/robust-csp | 2 10 60
      csp-level | carsequencing/csp-level | 10 20 30
      mmsp-w | mixedmodel/mmsp-w-standin-mix | 20 120 220
      orv | mixedmodel/orv | 20 120 220
      prv | units=80 models=6 | 1 2 3
      blocking-flowshop | flowshop/blocking-flowshop | 5 35 65
      heijunka-flowshop | flowshop/heijunka-flowshop | 1 2 3
      psccp | paintshop/psccp-generated | 1 2 4
      pssp | paintshop/pssp-generated | 1 2 4
      crp | lanes=5 carsPerLane=6 generalCosts=true | 1 2 3
      rfap | cars=13 colors=13 tables=3 | 1 2 3
      crp-pbs | resequencing/crp-pbs-basic | 5 35 65
      paint-emission | cars=20 colors=6 lanes=3 | 1 2 3
      """;

  private static final List<String> COMMON = List.of("choco", "cpsat", "mip", "heuristic", "lns");

  public static void main(String[] arguments) throws Exception {
    for (String line : SAMPLES.lines().toList()) {
      String[] cells = line.split(" \\| ");
      if (arguments.length < 2 || cells[0].matches(arguments[1])) {
        tabulate(Path.of(arguments[0]), cells[0], cells[1], cells[2].split(" "));
      }
    }
  }

  private static void tabulate(Path root, String problem, String source, String[] numbers)
      throws Exception {
    List<Instance> instances = new ArrayList<>();
    List<String> names = new ArrayList<>();
    List<String> papers = new ArrayList<>();
    for (String number : numbers) {
      if (source.contains("=")) {
        instances.add(Takt.generate(problem, ResultTables.pairs(source), Integer.parseInt(number)));
        names.add("`" + source + "`, seed " + number);
      } else {
        CSVRecord row = ResultTables.rowsOf(source).get(Integer.parseInt(number) - 1);
        instances.add(ResultTables.read(row, problem, root, ""));
        names.add("`" + row.get("instance") + "`");
        papers.add(row.get("paper_value"));
      }
    }
    System.out.printf(
        "%n## %s%n%n| | %s |%n|---|---|---|---|%n", problem, String.join(" | ", names));
    if (!String.join("", papers).isEmpty()) {
      System.out.printf("| The paper | %s |%n", String.join(" | ", papers));
    }
    for (String method : Takt.problem(problem).methods()) {
      if (!COMMON.contains(method)) {
        List<String> values = instances.stream().map(instance -> value(instance, method)).toList();
        System.out.printf("| `%s` | %s |%n", method, String.join(" | ", values));
      }
    }
  }

  private static String value(Instance instance, String method) {
    Settings settings = Settings.defaults().withMethod(method).withTimeLimit(Duration.ofSeconds(2));
    for (Settings start :
        method.equals("auto") ? List.of(settings) : List.of(settings.withColdStart(), settings)) {
      try {
        Result result = Takt.solve(instance, start);
        String value =
            result
                .objective()
                .map(Object::toString)
                .orElse("none")
                .replaceAll("(\\.\\d{3})\\d+", "$1");
        return (result.status() == Status.OPTIMAL ? "**" + value + "**" : value)
            + (result.front().size() > 1 ? ", " + result.front().size() + " points" : "");
      } catch (InputException needsAPlanOrDeclines) {
        // An improving method takes the second start.
      }
    }
    return "declines";
  }
}
