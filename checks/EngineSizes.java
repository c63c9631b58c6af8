import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import takt.InputException;
import takt.Instance;
import takt.Result;
import takt.Settings;
import takt.Status;
import takt.Takt;

/**
 * Compares the engines on generated instances of the six headline problems, as Markdown on stdout:
 * the size up to which each proves seeds 1 and 2 within 2 s, and its plan for one larger instance.
 * An argument is a pattern for the problems.
 */
class EngineSizes {
  /** A problem, its parameters with # for the size, the sizes, and that of the larger instance. */
  private static final String SIZES =
      """
      salbp-2 | tasks=# stations=8 | 15 20 30 40 60 100 | 100
      rsalbp-1 | tasks=# | 15 20 30 40 60 100 | 100
      max-csp | cars=# models=12 utilisation=1 | 15 25 40 60 100 200 | 200
      mmsp-w | units=# | 8 12 16 20 30 40 | 60
      psccp | size=7 rounds=# | 2 4 7 12 20 40 | 40
      pssp | size=1 rounds=# | 1 2 3 5 7 8 10 12 | 12
      """;

  private static final List<String> RUNS =
      List.of(
          "auto",
          "choco cold",
          "choco",
          "cpsat cold",
          "cpsat",
          "mip cold",
          "mip",
          "lns choco",
          "lns cpsat",
          "lns mip");

  public static void main(String[] arguments) {
    System.out.println("| Problem | Parameters | | " + String.join(" | ", RUNS) + " |");
    System.out.println("|---".repeat(RUNS.size() + 3) + "|");
    for (String line : SIZES.lines().toList()) {
      String[] cells = line.split(" \\| ");
      if (arguments.length == 0 || cells[0].matches(arguments[0])) {
        List<String> sizes =
            new ArrayList<>(List.of(cells[0], "`" + cells[1] + "`", "Proved up to"));
        List<String> plans = new ArrayList<>(List.of("", "", "Plan at " + cells[3]));
        for (String run : RUNS) {
          sizes.add(run.startsWith("lns") ? "" : largestProved(cells, run));
          plans.add(plan(draw(cells, cells[3], 1), run));
        }
        System.out.println("| " + String.join(" | ", sizes) + " |");
        System.out.println("| " + String.join(" | ", plans) + " |");
      }
    }
  }

  private static String largestProved(String[] cells, String run) {
    String largest = "none";
    for (String size : cells[2].split(" ")) {
      for (int seed = 1; seed <= 2; seed++) {
        if (solve(draw(cells, size, seed), run).status() != Status.OPTIMAL) {
          return largest;
        }
      }
      largest = size;
    }
    return largest + "+";
  }

  private static String plan(Instance instance, String run) {
    try {
      return solve(instance, run).objective().map(Object::toString).orElse("none");
    } catch (InputException tooLarge) {
      return "declines";
    }
  }

  private static Result solve(Instance instance, String run) {
    String[] words = run.split(" ");
    Settings settings =
        Settings.defaults().withMethod(words[0]).withTimeLimit(Duration.ofSeconds(2));
    if (words.length > 1) {
      settings =
          words[1].equals("cold")
              ? settings.withColdStart()
              : settings.withParameter("engine", words[1]);
    }
    return Takt.solve(instance, settings);
  }

  private static Instance draw(String[] cells, String size, int seed) {
    Map<String, String> parameters = new LinkedHashMap<>();
    for (String pair : cells[1].replace("#", size).split(" ")) {
      parameters.put(pair.split("=")[0], pair.split("=")[1]);
    }
    return Takt.generate(cells[0], parameters, seed);
  }
}
