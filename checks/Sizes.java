import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import takt.InputException;
import takt.Instance;
import takt.Plan;
import takt.Result;
import takt.Settings;
import takt.Takt;

/**
 * Measures how the time limit holds on large generated instances, as CSV on stdout.
 *
 * <p>{@code methods} runs every method for 1 s at plant size: exact ones cold, and improving ones
 * from a plan. {@code tenfold} runs {@code auto} for 10 s at ten times that size. A further
 * argument is a pattern for the problems.
 */
class Sizes {
  /** A problem, its generator's parameters at plant size, and what is ten times that. */
  private static final String SIZES =
      """
      salbp-1 | tasks=1000 | tasks=10000
      salbp-2 | tasks=1000 stations=150 | tasks=10000 stations=1500
      rsalbp-1 | tasks=1000 | tasks=10000
      tsalbp-1 | tasks=1000 | tasks=10000
      stability-radius | tasks=1000 uncertainStationPercent=20 | tasks=10000 cycleTime=100
      lb-albp | tasks=1000 stations=150 | tasks=10000 stations=1500
      cost-albp | tasks=1000 | tasks=10000
      rebalance | tasks=1000 stations=100 | tasks=10000 stations=1000
      mixed-model-albp | tasks=300 | tasks=3000
      worker-albp | tasks=100 workerCount=20 | tasks=1000 workerCount=40
      setup-albp | tasks=100 | tasks=1000
      two-sided-albp | tasks=300 | tasks=3000
      u-line | tasks=300 | tasks=3000
      csp | cars=1300 utilisation=1 | cars=13000 utilisation=1
      max-csp | cars=1300 utilisation=1 | cars=13000 utilisation=1
      slow-csp | cars=1300 utilisation=1 | cars=13000 utilisation=1
      csp-roadef | cars=1300 options=12 models=100 colors=20 | cars=13000 options=12 models=100 colors=20
      robust-csp | cars=400 | cars=13000
      csp-level | cars=100 options=7 hard=true | cars=1000 options=7
      mmsp-w | units=270 models=9 stations=21 | units=2700 models=9 stations=21
      orv | units=270 models=9 components=21 | units=13000 models=9 components=21
      prv | units=1300 models=30 | units=13000 models=30
      blocking-flowshop | jobs=500 stations=20 | jobs=2000 stations=50
      heijunka-flowshop | units=270 models=9 stations=21 | units=13000 models=9 stations=21
      psccp | size=24 | size=24 rounds=2000
      pssp | size=24 | size=12 rounds=2000
      crp | lanes=10 carsPerLane=10 colors=20 | lanes=130 carsPerLane=100 colors=20
      rfap | cars=200 colors=20 tables=15 | cars=13000 colors=20 tables=15
      crp-pbs | cars=120 | cars=1200
      paint-emission | cars=200 colors=15 lanes=5 | cars=13000 colors=15 lanes=5
      """;

  private static final Duration LONGEST_WAIT = Duration.ofSeconds(30);

  public static void main(String[] arguments) throws Exception {
    boolean tenfold = arguments[0].equals("tenfold");
    System.out.println("problem,method,status,objective,bound,limit,seconds,threads_end_after");
    for (String line : SIZES.lines().toList()) {
      String[] cells = line.split(" \\| ");
      if (arguments.length < 2 || cells[0].matches(arguments[1])) {
        Instance instance = Takt.generate(cells[0], parameters(cells[tenfold ? 2 : 1]), 1);
        if (tenfold) {
          Path file = Files.writeString(Files.createTempFile("takt", ".json"), instance.toJson());
          long start = System.nanoTime();
          Instance read = Takt.read(file);
          Files.delete(file);
          measure(read, "auto", Settings.defaults(), 10, start);
        } else {
          everyMethod(instance);
        }
      }
    }
  }

  private static void everyMethod(Instance instance) throws InterruptedException {
    Optional<Plan> plan = Takt.solve(instance, Settings.defaults().withMethod("heuristic")).plan();
    Settings warm = plan.map(Settings.defaults()::withStart).orElse(Settings.defaults());
    for (String method : Takt.problem(instance.problem()).methods()) {
      try {
        try {
          measure(instance, method, Settings.defaults().withColdStart(), 1, System.nanoTime());
        } catch (InputException needsAPlan) {
          measure(instance, method, warm, 1, System.nanoTime());
        }
      } catch (InputException tooLarge) {
        System.out.printf("%s,%s,declined,,,1,,%n", instance.problem(), method);
      }
    }
  }

  /** The time includes making the result's JSON. The next run waits for this one's threads. */
  private static void measure(
      Instance instance, String method, Settings settings, int limit, long start)
      throws InterruptedException {
    Result result =
        Takt.solve(instance, settings.withMethod(method).withTimeLimit(Duration.ofSeconds(limit)));
    result.toJson();
    long end = System.nanoTime();
    result.faults().forEach(Throwable::printStackTrace);
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      if (thread.getName().startsWith("takt-")) {
        thread.join(LONGEST_WAIT.toMillis());
      }
    }
    System.out.printf(
        java.util.Locale.ROOT,
        "%s,%s,%s,%s,%s,%d,%.2f,%.2f%n",
        instance.problem(),
        method,
        result.status().label(),
        result.objective().map(value -> value.number().toPlainString()).orElse(""),
        result.bound().map(value -> value.number().toPlainString()).orElse(""),
        limit,
        (end - start) / 1e9,
        (System.nanoTime() - end) / 1e9);
  }

  private static Map<String, String> parameters(String pairs) {
    Map<String, String> parameters = new LinkedHashMap<>();
    for (String pair : pairs.split(" ")) {
      parameters.put(pair.split("=")[0], pair.split("=")[1]);
    }
    return parameters;
  }
}
