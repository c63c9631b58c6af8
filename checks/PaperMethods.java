import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import takt.InputException;
import takt.Instance;
import takt.Result;
import takt.Settings;
import takt.Status;
import takt.Takt;

/**
 * Runs each problem's own methods for 2 s on three instances, beside {@code auto} and the paper's
 * values, as Markdown on stdout. Exact methods run cold. The arguments are the folder that holds
 * {@code published/} and the data, and optionally a pattern for the problems.
 */
class PaperMethods {
  /** A problem, a suite or the generator's parameters, and row numbers or seeds. */
  private static final String SAMPLES =
      """
      salbp-1 | salbp-1-scholl | 110 170 230
      salbp-2 | salbp-2 | 50 150 250
      rsalbp-1 | rsalbp-1 | 100 300 500
      tsalbp-1 | tsalbp-1 | 110 170 230
      stability-radius | stability-radius | 10 60 110
      lb-albp | lb-albp | 50 150 250
      cost-albp | cost-albp | 10 50 90
      csp | csp | 10 72 85
      max-csp | max-csp | 20 120 240
      csp-roadef | csp-roadef | 62 67 75
      robust-csp | robust-csp | 2 10 60
      csp-level | csp-level | 10 20 30
      mmsp-w | mmsp-w-standin-mix | 20 120 220
      orv | orv | 20 120 220
      prv | units=80 models=6 | 1 2 3
      blocking-flowshop | blocking-flowshop | 5 35 65
      heijunka-flowshop | heijunka-flowshop | 1 2 3
      psccp | psccp-generated | 1 2 4
      pssp | pssp-generated | 1 2 4
      crp | lanes=5 carsPerLane=6 generalCosts=true | 1 2 3
      rfap | cars=13 colors=13 tables=3 | 1 2 3
      crp-pbs | crp-pbs-basic | 5 35 65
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
        instances.add(Takt.generate(problem, pairs(source), Integer.parseInt(number)));
        names.add("`" + source + "`, seed " + number);
      } else {
        CSVRecord row =
            rows(root.resolve("published/" + source + ".csv")).get(Integer.parseInt(number) - 1);
        instances.add(Takt.read(root.resolve(row.get("file")), problem, pairs(row.get("params"))));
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

  private static List<CSVRecord> rows(Path suite) throws Exception {
    return CSVFormat.DEFAULT
        .builder()
        .setHeader()
        .get()
        .parse(Files.newBufferedReader(suite))
        .getRecords();
  }

  private static Map<String, String> pairs(String text) {
    Map<String, String> pairs = new LinkedHashMap<>();
    for (String pair : text.isEmpty() ? new String[0] : text.split(" ")) {
      pairs.put(pair.split("=")[0], pair.split("=")[1]);
    }
    return pairs;
  }
}
