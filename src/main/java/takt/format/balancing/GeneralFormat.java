package takt.format.balancing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.format.Fields;
import takt.format.Json;
import takt.format.NumberedLines;
import takt.format.instance.LegacyFormat;
import takt.format.instance.Source;
import takt.format.table.PlanTable;
import takt.format.table.Table;
import takt.spec.BadInputException;
import takt.spec.Names;
import takt.spec.balancing.CostAlbpInstance;
import takt.spec.balancing.GeneralInstance;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.LineKind;
import takt.spec.balancing.Models;
import takt.spec.balancing.Setups;
import takt.spec.balancing.Side;
import takt.spec.balancing.Tasks;
import takt.spec.balancing.Workforce;

/** The fields of the five problems of a general line. */
public final class GeneralFormat extends LineFormat<GeneralInstance> {
  private static final String BOTH_OBJECTIVES = "stations-then-operators";

  private static final List<String> MODEL_FIELDS =
      List.of("models", "modelCount", "generatorSeed", "loadRule", "tolerancePercent");

  private final LineKind kind;

  public GeneralFormat(LineKind kind) {
    this.kind = kind;
  }

  /**
   * Those of every feature are among them, so that one which the problem lacks gets its own
   * message.
   */
  @Override
  public List<String> fields() {
    return Stream.concat(
            Stream.of("cycleTime", "stations", "workers", "tasks"),
            Stream.concat(
                MODEL_FIELDS.stream(),
                kind == LineKind.TWO_SIDED ? Stream.of("minimize") : Stream.empty()))
        .toList();
  }

  @Override
  protected List<String> taskFields() {
    return List.of(
        "times", "workerTimes", "cannot", "side", FeatureFields.FORWARD, FeatureFields.BACKWARD);
  }

  @Override
  public List<String> siblingFields() {
    Stream<String> sides = kind == LineKind.TWO_SIDED ? Stream.empty() : Stream.of("side");
    Stream<String> setups = kind == LineKind.SETUP ? Stream.empty() : FeatureFields.SETUPS.stream();
    return Stream.concat(
            super.siblingFields().stream(),
            Stream.concat(sides, setups).map(field -> "tasks." + field))
        .toList();
  }

  @Override
  public GeneralInstance readInstance(Fields fields) {
    List<Fields> entries = taskEntries(fields);
    requireOwnFeatures(fields, entries);
    requireOneQuestion(fields);
    FeatureFields features = new FeatureFields(fields, entries);
    Workforce workers = features.workers();
    Models models = workers.count() > 0 ? Models.single(workers.shortest()) : features.models();
    boolean givesCycle = fields.has("cycleTime");
    GeneralInstance instance =
        new GeneralInstance(
            kind,
            tasks(fields, models.longest(), features.units()),
            givesCycle ? positive(fields, "cycleTime", features.units()) : 0,
            givesCycle
                ? 0
                : fields.integer("stations", 1, LineBalance.MAX_STATIONS, workers.count()),
            models,
            workers,
            kind == LineKind.SETUP ? features.setups() : Setups.NONE,
            kind == LineKind.TWO_SIDED
                ? entries.stream().map(entry -> entry.choice("side", Side.EITHER)).toList()
                : List.of(),
            kind == LineKind.TWO_SIDED
                && givesCycle
                && fields.oneOf("minimize", BOTH_OBJECTIVES, "stations").equals(BOTH_OBJECTIVES));
    if (IntStream.range(0, entries.size()).mapToLong(instance::longestTime).sum()
        > Tasks.MAX_TIME) {
      throw fields.error(
          "tasks",
          "the longest times and setups add up to more than %d; use a coarser unit."
              .formatted(Tasks.MAX_TIME));
    }
    return instance;
  }

  @Override
  public void writeInstance(GeneralInstance instance, ObjectNode json) {
    if (instance.givesStations()) {
      json.put("stations", instance.stations());
    } else {
      json.put("cycleTime", instance.tasks().units().toUser(instance.cycleTime()));
    }
    if (kind == LineKind.TWO_SIDED && !instance.givesStations()) {
      json.put("minimize", instance.countsOperators() ? BOTH_OBJECTIVES : "stations");
    }
    FeatureFields.write(instance, json);
    writeTasks(instance.tasks(), json, (task, entry) -> FeatureFields.write(instance, task, entry));
  }

  /** What the user sets replaces the question that the file asks. */
  @Override
  public ObjectNode readLegacy(Source source) {
    NumberedLines lines = new NumberedLines(source.text());
    ObjectNode json;
    if (lines.nextStartsWith("<")) {
      json = new AlbReader(lines, source::warn, kind).read();
    } else if (kind == LineKind.WORKER
        || LegacyFormat.of(source).equals(Optional.of(LegacyFormat.WORKERS))) {
      json = WorkerFileReader.read(lines);
    } else {
      json = super.readLegacy(source);
    }
    return source.has("stations") || source.has("cycleTime")
        ? json.without(List.of("stations", "cycleTime"))
        : json;
  }

  @Override
  public ObjectNode readTable(Table table, Source source) {
    return TaskTable.read(table, kind, source);
  }

  @Override
  public boolean suits(Table table, Source source) {
    return (TaskTable.fits(table) || FeatureTables.hasDemandRow(table))
        && ImpliedKind.of(table, source).equals(Optional.of(kind));
  }

  @Override
  public boolean suits(LegacyFormat legacy, Source source) {
    return ImpliedKind.of(legacy, source).equals(Optional.of(kind));
  }

  @Override
  public boolean suits(ObjectNode json) {
    return ImpliedKind.of(json).equals(Optional.of(kind));
  }

  @Override
  public LineBalance readSolution(Fields fields) {
    fields.allowOnly(kind.takesWorkers() ? List.of("stations", "workers") : List.of("stations"));
    List<String> sides = kind.sides();
    if (sides.isEmpty()) {
      return new LineBalance(fields.idLists("stations"), Set.of(), fields.ids("workers"));
    }
    List<Fields> stations = fields.objects("stations");
    stations.forEach(station -> station.allowOnly(sides));
    return new LineBalance(
        stations.stream()
            .map(station -> sides.stream().flatMap(side -> station.ids(side).stream()).toList())
            .toList(),
        stations.stream()
            .flatMap(station -> station.ids(sides.get(1)).stream())
            .collect(Collectors.toSet()),
        fields.ids("workers"));
  }

  @Override
  public ObjectNode writeSolution(LineBalance line) {
    ObjectNode json = super.writeSolution(line);
    List<String> sides = kind.sides();
    for (int station = 0; station < line.stations().size() && !sides.isEmpty(); station++) {
      ObjectNode lists = Json.object();
      for (int side = 0; side < 2; side++) {
        line.side(station, side).forEach(lists.putArray(sides.get(side))::add);
      }
      json.withArrayProperty("stations").set(station, lists);
    }
    if (!line.workers().isEmpty()) {
      line.workers().forEach(json.putArray("workers")::add);
    }
    return json;
  }

  /** Shares each station's tasks between its two lists, by the table's column of sides. */
  @Override
  public ObjectNode fromPlanTable(ObjectNode plan) {
    JsonNode sideOf = plan.path(PlanTable.SIDES);
    plan.remove(PlanTable.SIDES);
    if (!kind.takesWorkers()) {
      plan.remove("workers");
    }
    for (int station = 0;
        station < plan.path("stations").size() && !kind.sides().isEmpty();
        station++) {
      ObjectNode lists = Json.object();
      for (JsonNode id : plan.get("stations").get(station)) {
        lists.withArrayProperty(sideNamed(sideOf.path(id.asText()).asText(), id.asText())).add(id);
      }
      plan.withArrayProperty("stations").set(station, lists);
    }
    return plan;
  }

  /** Models of equal demand, with the times of {@link CostAlbpFormat#drawModels}. */
  public static Models drawModels(
      int[] times, int count, Models.LoadRule rule, int tolerancePercent, Random random) {
    List<CostAlbpInstance.Product> drawn = CostAlbpFormat.drawModels(times, count, 1, random);
    return new Models(
        drawn.stream().map(CostAlbpInstance.Product::id).toList(),
        drawn.stream().mapToInt(model -> 1).toArray(),
        drawn.stream().map(CostAlbpInstance.Product::times).toArray(int[][]::new),
        rule,
        tolerancePercent);
  }

  private String sideNamed(String text, String task) {
    List<String> sides = kind.sides();
    String word =
        kind == LineKind.TWO_SIDED
            ? FeatureTables.sideIn(text).map(Names::label).orElse("")
            : text.toLowerCase(Locale.ROOT);
    return sides.stream()
        .filter(side -> !word.isEmpty() && side.startsWith(word))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "the plan gives task \"%s\" no side; add a column Side with %s or %s."
                        .formatted(Names.excerpt(task), sides.get(0), sides.get(1))));
  }

  private void requireOneQuestion(Fields fields) {
    if (fields.has("cycleTime") && fields.has("stations")) {
      throw fields.error(
          "stations",
          "the cycle time is given too; give stations for the shortest cycle time, or cycleTime for the fewest stations.");
    }
    if (!fields.has("cycleTime") && !fields.has("stations") && kind != LineKind.WORKER) {
      throw fields.error(
          "cycleTime",
          "missing; add --cycle-time T for the fewest stations, or --stations N for the shortest cycle time.");
    }
    if (fields.has("minimize") && fields.has("stations")) {
      throw fields.error(
          "minimize", "with given stations the cycle time is minimised; leave it out.");
    }
  }

  private void requireOwnFeatures(Fields fields, List<Fields> entries) {
    Predicate<String> inTasks = key -> entries.stream().anyMatch(entry -> entry.has(key));
    boolean models = MODEL_FIELDS.stream().anyMatch(fields::has) || inTasks.test("times");
    boolean workers =
        fields.has("workers") || inTasks.test("workerTimes") || inTasks.test("cannot");
    boolean sides = inTasks.test("side");
    boolean setups = FeatureFields.SETUPS.stream().anyMatch(inTasks);
    Predicate<LineKind> takesAll =
        other ->
            !(models && workers)
                && (!models || other.takesModels())
                && (!workers || other.takesWorkers())
                && (!sides || other == LineKind.TWO_SIDED)
                && (!setups || other == LineKind.SETUP);
    if (!takesAll.test(kind)) {
      String found =
          Stream.of(
                  models ? "models" : "",
                  workers ? "workers" : "",
                  sides ? "sides" : "",
                  setups ? "setups" : "")
              .filter(name -> !name.isEmpty())
              .collect(Collectors.joining(" and "));
      throw new BadInputException(
          "%s cannot take a line with %s; %s"
              .formatted(
                  kind.id(),
                  found,
                  Stream.of(LineKind.values())
                      .filter(takesAll)
                      .findFirst()
                      .map(other -> "use " + other.id() + ".")
                      .orElse("no problem combines them, so leave one out.")));
    }
    if (kind == LineKind.MIXED_MODEL && !fields.has("modelCount")) {
      require(fields, "models", "the list of models", "'[{\"id\":\"A\"}]'");
    }
    if (kind == LineKind.WORKER && !fields.has("workers")) {
      throw fields.error(
          "workers", "missing; list them, or give a table a column for each worker.");
    }
  }
}
