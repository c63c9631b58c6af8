package takt.format.balancing;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.format.Fields;
import takt.spec.Catalogue;
import takt.spec.Names;
import takt.spec.Units;
import takt.spec.balancing.GeneralInstance;
import takt.spec.balancing.LineKind;
import takt.spec.balancing.Models;
import takt.spec.balancing.Setups;
import takt.spec.balancing.Tasks;
import takt.spec.balancing.Workforce;

/**
 * Reads and writes the models, the workers and the setups of a general line, all in one unit of
 * time.
 */
final class FeatureFields {
  static final String FORWARD = "forwardSetups";
  static final String BACKWARD = "backwardSetups";
  static final List<String> SETUPS = List.of(FORWARD, BACKWARD);

  private static final String TIMES = "times";
  private static final String WORKER_TIMES = "workerTimes";

  private final Fields fields;
  private final List<Fields> entries;
  private final Units units;

  FeatureFields(Fields fields, List<Fields> entries) {
    this.fields = fields;
    this.entries = entries;
    if (entries.isEmpty() || entries.size() > Tasks.MAX_COUNT) {
      throw fields.error(
          "tasks", "there are %d; give from 1 to %d.".formatted(entries.size(), Tasks.MAX_COUNT));
    }
    Set<BigDecimal> all = new LinkedHashSet<>(LineFormat.amounts(List.of(fields), "cycleTime"));
    BigDecimal longest = BigDecimal.ZERO;
    for (Fields entry : entries) {
      List<BigDecimal> times =
          Stream.concat(
                  LineFormat.amounts(List.of(entry), "time").stream(),
                  amountsIn(entry, TIMES, WORKER_TIMES))
              .toList();
      List<BigDecimal> setups = amountsIn(entry, FORWARD, BACKWARD).toList();
      all.addAll(times);
      all.addAll(setups);
      longest = longest.add(largest(times)).add(largest(setups));
    }
    units =
        fields.units(
            "times", List.copyOf(all), longest.multiply(BigDecimal.valueOf(averagedUnits())));
  }

  Units units() {
    return units;
  }

  /** The models that are listed or drawn, or else the one that the tasks' own times make. */
  Models models() {
    Catalogue ids = catalogue("model", "models", CostAlbpFormat.MAX_MODELS, TIMES, "demand");
    Models.LoadRule rule = fields.choice("loadRule", Models.LoadRule.BOTH);
    int tolerance = fields.integer("tolerancePercent", 0, Models.MAX_TOLERANCE, 0);
    if (ids.size() > 0) {
      if (fields.has("modelCount")) {
        throw fields.error("modelCount", "the models are listed already; leave it out.");
      }
      int[][] times =
          ids.ids().stream()
              .map(
                  id ->
                      entries.stream()
                          .mapToInt(entry -> timeOf(entry, TIMES, id).orElse(0))
                          .toArray())
              .toArray(int[][]::new);
      return new Models(ids.ids(), demands(), times, rule, tolerance);
    }
    int[] usual =
        entries.stream().mapToInt(entry -> LineFormat.time(entry, "time", units)).toArray();
    LineFormat.requireSmallTotal(fields, usual, "times");
    if (fields.has("modelCount")) {
      Random random =
          new Random(fields.integer("generatorSeed", Integer.MIN_VALUE, Integer.MAX_VALUE, 1));
      return GeneralFormat.drawModels(
          usual,
          fields.integer("modelCount", 1, CostAlbpFormat.MAX_MODELS),
          rule,
          tolerance,
          random);
    }
    for (String key : List.of("loadRule", "tolerancePercent", "generatorSeed")) {
      if (fields.has(key)) {
        throw fields.error(key, "the line has no models; list them, or leave it out.");
      }
    }
    return Models.single(usual);
  }

  Workforce workers() {
    Catalogue ids = catalogue("worker", "workers", Workforce.MAX_COUNT, WORKER_TIMES);
    entries.forEach(entry -> entry.ids("cannot").forEach(id -> entry.require(ids, id, "cannot")));
    return new Workforce(
        ids.ids(),
        ids.ids().stream()
            .map(id -> entries.stream().mapToInt(entry -> workerTime(entry, id)).toArray())
            .toArray(int[][]::new));
  }

  Setups setups() {
    if (entries.size() > Setups.MAX_TASKS) {
      throw fields.error(
          "tasks",
          "there are %d, but the most for a line with setups is %d."
              .formatted(entries.size(), Setups.MAX_TASKS));
    }
    Catalogue tasks = new Catalogue("task", entries.stream().map(entry -> entry.id("id")).toList());
    return new Setups(
        entries.stream().map(entry -> setupsAfter(entry, FORWARD, tasks)).toArray(int[][]::new),
        entries.stream().map(entry -> setupsAfter(entry, BACKWARD, tasks)).toArray(int[][]::new));
  }

  /** Adds the top-level fields of the features. */
  static void write(GeneralInstance instance, ObjectNode json) {
    Models models = instance.models();
    if (!models.ids().isEmpty()) {
      ArrayNode list =
          json.put("loadRule", Names.label(models.rule()))
              .put("tolerancePercent", models.tolerancePercent())
              .putArray("models");
      IntStream.range(0, models.count())
          .forEach(
              model ->
                  list.addObject()
                      .put("id", models.ids().get(model))
                      .put("demand", models.demand(model)));
    }
    instance
        .workers()
        .ids()
        .forEach(id -> json.withArrayProperty("workers").addObject().put("id", id));
  }

  /** Adds those of one task. */
  static void write(GeneralInstance instance, int task, ObjectNode entry) {
    Units units = instance.tasks().units();
    List<String> models = instance.models().ids();
    Workforce workers = instance.workers();
    if (!models.isEmpty() || instance.hasWorkers()) {
      entry.remove("time");
    }
    IntStream.range(0, models.size())
        .forEach(
            model ->
                entry
                    .withObjectProperty(TIMES)
                    .put(models.get(model), units.toUser(instance.time(task, model, -1))));
    for (int worker = 0; worker < workers.count(); worker++) {
      if (workers.can(worker, task)) {
        entry
            .withObjectProperty(WORKER_TIMES)
            .put(workers.ids().get(worker), units.toUser(workers.times()[worker][task]));
      } else {
        entry.withArrayProperty("cannot").add(workers.ids().get(worker));
      }
    }
    if (instance.kind() == LineKind.TWO_SIDED) {
      entry.put("side", Names.label(instance.sides().get(task)));
    }
    if (instance.kind() == LineKind.SETUP) {
      writeSetups(instance.tasks(), instance.setups().forward()[task], entry, FORWARD);
      writeSetups(instance.tasks(), instance.setups().backward()[task], entry, BACKWARD);
    }
  }

  private static void writeSetups(Tasks tasks, int[] setups, ObjectNode entry, String key) {
    IntStream.range(0, setups.length)
        .filter(next -> setups[next] > 0)
        .forEach(
            next ->
                entry
                    .withObjectProperty(key)
                    .put(tasks.list().get(next).id(), tasks.units().toUser(setups[next])));
  }

  /**
   * The ids of a list that may be absent but not empty; every key of the tasks' times must be among
   * them.
   */
  private Catalogue catalogue(
      String kind, String key, int most, String timesKey, String... otherKeys) {
    Catalogue ids =
        fields.has(key)
            ? fields.catalogue(kind, key, most, otherKeys)
            : new Catalogue(kind, List.of());
    if (fields.has(key) && ids.size() == 0) {
      throw fields.error(key, "the list is empty; give at least one.");
    }
    entries.stream()
        .filter(entry -> entry.has(timesKey))
        .forEach(
            entry -> entry.object(timesKey).keys().forEach(id -> entry.require(ids, id, timesKey)));
    return ids;
  }

  private int[] demands() {
    return fields.optionalObjects("models").stream()
        .mapToInt(model -> model.integer("demand", 1, Models.MAX_DEMAND, 1))
        .toArray();
  }

  /**
   * Where the average load is a limit, the solver multiplies the times by the demands in lowest
   * terms.
   */
  private long averagedUnits() {
    int[] demands = demands();
    boolean averages =
        Models.averages(
            fields.choice("loadRule", Models.LoadRule.BOTH),
            fields.integer("tolerancePercent", 0, Models.MAX_TOLERANCE, 0));
    return averages
        ? Math.max(1, Arrays.stream(Models.inLowestTerms(demands)).asLongStream().sum())
        : 1;
  }

  private int workerTime(Fields entry, String worker) {
    if (!entry.ids("cannot").contains(worker)) {
      return timeOf(entry, WORKER_TIMES, worker)
          .orElseThrow(
              () ->
                  entry.error(
                      WORKER_TIMES,
                      "worker \"%s\" has no time; give one, or list them under cannot."
                          .formatted(Names.excerpt(worker))));
    }
    if (entry.has(WORKER_TIMES) && entry.object(WORKER_TIMES).has(worker)) {
      throw entry.error(
          "cannot",
          "worker \"%s\" has a time too; remove one of the two.".formatted(Names.excerpt(worker)));
    }
    return Workforce.CANNOT;
  }

  /** A task's time under an id, or else its usual one. */
  private OptionalInt timeOf(Fields entry, String key, String id) {
    if (entry.has(key) && entry.object(key).has(id)) {
      return OptionalInt.of(LineFormat.time(entry.object(key), id, units));
    }
    return entry.has("time")
        ? OptionalInt.of(LineFormat.time(entry, "time", units))
        : OptionalInt.empty();
  }

  private int[] setupsAfter(Fields entry, String key, Catalogue tasks) {
    int[] setups = new int[tasks.size()];
    if (entry.has(key)) {
      Fields given = entry.object(key);
      given
          .keys()
          .forEach(id -> setups[entry.require(tasks, id, key)] = LineFormat.time(given, id, units));
    }
    return setups;
  }

  private static Stream<BigDecimal> amountsIn(Fields entry, String... keys) {
    return Stream.of(keys)
        .filter(entry::has)
        .map(entry::object)
        .flatMap(amounts -> amounts.keys().stream().map(amounts::amount));
  }

  private static BigDecimal largest(List<BigDecimal> amounts) {
    return amounts.stream().reduce(BigDecimal.ZERO, BigDecimal::max);
  }
}
