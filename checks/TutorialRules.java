import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.commons.csv.CSVRecord;
import org.chocosolver.solver.constraints.extension.Tuples;
import org.chocosolver.solver.variables.BoolVar;
import suites.ResultTables;
import takt.Instance;
import takt.Result;
import takt.Settings;
import takt.Status;
import takt.Value;
import takt.cp.Cp;
import takt.cp.LineModel;

/**
 * Solves random rows of the suites, renamed and shuffled, under the rules of docs/extending.md, for
 * 10 s each. Each row goes to stderr, and each sample's summary to stdout.
 *
 * <ul>
 *   <li>{@code lines} are Otto lines of 100 tasks. Three random pairs of a task and a direct
 *       successor are two stations apart. Each task has an ergonomic score from 1 to 5, and a
 *       station may have a tenth more than the mean of the best known line without these rules.
 *   <li>{@code plain-lines} are the same, with the scores summed by reified constraints in place of
 *       {@code totals}.
 *   <li>{@code days} are CSPLib days of 200 cars, on which the two most frequent models are never
 *       adjacent.
 * </ul>
 *
 * <p>Arguments: {@code DATA lines|plain-lines|days [SEED [ROWS [THREADS]]]}. It needs {@link
 * SampledRows}, so it runs from the compiled tests.
 */
final class TutorialRules {
  private static final int CURING_PAIRS = 3;
  private static final int MOST_SCORE = 5;
  private static final double SPARE_SCORE = 1.1;

  private TutorialRules() {}

  public static void main(String[] arguments) throws IOException {
    System.out.printf(
        "| Sample | Rows | With a plan | Proved | Mean gap |%n|---|---|---|---|---|%n");
    for (String sample : arguments[1].split(",", -1)) {
      run(sample, arguments);
    }
    System.exit(0);
  }

  private static void run(String sample, String[] arguments) throws IOException {
    Path data = Path.of(arguments[0]);
    boolean days = sample.equals("days");
    Random random = new Random(arguments.length > 2 ? Long.parseLong(arguments[2]) : 1);
    Settings settings = Settings.defaults().withTimeLimit(Duration.ofSeconds(10));
    settings =
        arguments.length > 4 ? settings.withThreads(Integer.parseInt(arguments[4])) : settings;
    List<CSVRecord> rows =
        new ArrayList<>(
            ResultTables.rowsOf(days ? "carsequencing/csp" : "balancing/salbp-1-otto-100"));
    rows.removeIf(
        row -> !row.get("file").matches(days ? ".*(satisfiable/|_200_).*" : ".*/n100/.*"));
    Collections.shuffle(rows, random);

    List<Result> results = new ArrayList<>();
    for (CSVRecord row :
        rows.subList(0, arguments.length > 3 ? Integer.parseInt(arguments[3]) : 20)) {
      Instance instance =
          SampledRows.disguise(ResultTables.read(row, days ? "csp" : "salbp-1", data, ""), random);
      Result result =
          days
              ? sequence(instance, settings)
              : balance(
                  instance,
                  Integer.parseInt(row.get("upper")),
                  sample.equals("lines"),
                  settings,
                  random);
      results.add(result);
      System.err.printf(
          "%s %s: plan %s by %s, bound %s by %s, without the rules %s, %.2f s%n",
          row.get("instance"),
          result.status().label(),
          result.objective().map(Value::toString).orElse("none"),
          result.foundBy().orElse("none"),
          result.bound().map(Value::toString).orElse("none"),
          result.boundBy().orElse("none"),
          row.get("upper"),
          result.seconds());
      result.faults().forEach(Throwable::printStackTrace);
    }
    System.out.printf(
        "| `%s` | %d | %d | %d | %.2f%% |%n",
        sample,
        results.size(),
        results.stream().filter(result -> result.plan().isPresent()).count(),
        results.stream().filter(result -> result.status() == Status.OPTIMAL).count(),
        100 * results.stream().mapToDouble(result -> result.gap().orElse(1)).average().orElse(0));
  }

  private static Result balance(
      Instance line, int knownStations, boolean byTotals, Settings settings, Random random)
      throws IOException {
    Map<String, Integer> scores = new LinkedHashMap<>();
    List<List<String>> arcs = new ArrayList<>();
    for (JsonNode task : new ObjectMapper().readTree(line.toJson()).get("tasks")) {
      String id = task.get("id").asText();
      scores.put(id, 1 + random.nextInt(MOST_SCORE));
      task.path("after").forEach(earlier -> arcs.add(List.of(earlier.asText(), id)));
    }
    Collections.shuffle(arcs, random);
    int total = scores.values().stream().mapToInt(Integer::intValue).sum();
    int limit = (int) Math.ceil(SPARE_SCORE * total / knownStations);
    return Cp.balance(
        line,
        settings,
        model -> {
          for (List<String> arc : arcs.subList(0, CURING_PAIRS)) {
            model
                .choco()
                .arithm(model.stationOf(arc.get(1)), "-", model.stationOf(arc.get(0)), ">=", 2)
                .post();
          }
          if (byTotals) {
            model.totals(scores).forEach(score -> model.choco().arithm(score, "<=", limit).post());
          } else {
            limitByReification(model, scores, limit);
          }
        });
  }

  private static void limitByReification(LineModel model, Map<String, Integer> scores, int limit) {
    int[] amounts = scores.values().stream().mapToInt(Integer::intValue).toArray();
    for (int station = 1; station <= model.stations(); station++) {
      int number = station;
      BoolVar[] isHere =
          scores.keySet().stream()
              .map(task -> model.choco().arithm(model.stationOf(task), "=", number).reify())
              .toArray(BoolVar[]::new);
      model.choco().scalar(isHere, amounts, "<=", limit).post();
    }
  }

  private static Result sequence(Instance day, Settings settings) throws IOException {
    List<String> frequent =
        new ObjectMapper()
            .readTree(day.toJson())
            .get("models")
            .valueStream()
            .sorted(Comparator.comparingInt(model -> -model.get("demand").asInt()))
            .map(model -> model.get("id").asText())
            .toList();
    return Cp.sequence(
        day,
        settings,
        model -> {
          int one = model.indexOf(frequent.get(0));
          int other = model.indexOf(frequent.get(1));
          Tuples forbidden = new Tuples(false);
          forbidden.add(one, other);
          forbidden.add(other, one);
          for (int position = 1; position < model.positions(); position++) {
            model
                .choco()
                .table(model.modelAt(position), model.modelAt(position + 1), forbidden)
                .post();
          }
        });
  }
}
