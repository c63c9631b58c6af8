package takt.format.balancing;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.format.Fields;
import takt.spec.Catalogue;
import takt.spec.Units;
import takt.spec.balancing.CostAlbpInstance;
import takt.spec.balancing.Tasks;

/**
 * The fields of a cost instance, and the paper's recipe for models and resources that are not
 * given.
 */
public final class CostAlbpFormat extends LineFormat<CostAlbpInstance> {
  public static final int MAX_MODELS = 100;

  @Override
  public List<String> fields() {
    return List.of(
        "cycleTime",
        "stationCost",
        "models",
        "resources",
        "modelCount",
        "resourceCount",
        "resourcePercent",
        "resourceCost",
        "generatorSeed",
        "tasks");
  }

  @Override
  protected List<String> taskFields() {
    return List.of("times", "needs");
  }

  @Override
  public CostAlbpInstance readInstance(Fields fields) {
    List<Fields> entries = taskEntries(fields);
    List<Fields> models = fields.optionalObjects("models");
    if (models.isEmpty() || !models.stream().allMatch(model -> model.has("cycleTime"))) {
      require(fields, "cycleTime", "the cycle time", "60");
    }
    List<Fields> byModel =
        entries.stream()
            .filter(entry -> entry.has("times"))
            .map(entry -> entry.object("times"))
            .toList();
    List<BigDecimal> modelTimes =
        byModel.stream().flatMap(times -> times.keys().stream().map(times::amount)).toList();
    // No model's times add up to more than each task's longest does.
    BigDecimal longest =
        Units.sum(
            byModel.stream()
                .flatMap(
                    times ->
                        times.keys().stream()
                            .map(times::amount)
                            .max(BigDecimal::compareTo)
                            .stream())
                .toList());
    Units units =
        fields.units(
            "times",
            Stream.of(
                    amounts(List.of(fields), "cycleTime"),
                    amounts(models, "cycleTime"),
                    amounts(entries, "time"),
                    modelTimes)
                .flatMap(List::stream)
                .toList(),
            longest.add(Units.sum(amounts(entries, "time"))));
    Random random =
        new Random(fields.integer("generatorSeed", Integer.MIN_VALUE, Integer.MAX_VALUE, 1));
    List<CostAlbpInstance.Product> products = products(fields, entries, units, random);
    products.forEach(
        product ->
            requireSmallTotal(
                fields, product.times(), "times of model \"%s\"".formatted(product.id())));
    return withResources(fields, tasks(fields, products.get(0).times(), units), products, random);
  }

  @Override
  public void writeInstance(CostAlbpInstance instance, ObjectNode json) {
    Units units = instance.tasks().units();
    ArrayNode models =
        json.put("stationCost", instance.money().toUser(instance.stationCost())).putArray("models");
    instance
        .models()
        .forEach(
            model ->
                models
                    .addObject()
                    .put("id", model.id())
                    .put("cycleTime", units.toUser(model.cycleTime())));
    ArrayNode resources = json.putArray("resources");
    instance
        .resources()
        .forEach(
            resource ->
                resources
                    .addObject()
                    .put("id", resource.id())
                    .put("cost", instance.money().toUser(resource.cost())));
    writeTasks(
        instance.tasks(),
        json,
        (task, entry) -> {
          entry.remove("time");
          ObjectNode times = entry.putObject("times");
          instance
              .models()
              .forEach(model -> times.put(model.id(), units.toUser(model.times()[task])));
          IntStream.range(0, resources.size())
              .filter(resource -> instance.needs(task, resource))
              .forEach(
                  resource ->
                      entry
                          .withArrayProperty("needs")
                          .add(instance.resources().get(resource).id()));
        });
  }

  /** The first model has the given times, and each further one draws its own from them. */
  public static List<CostAlbpInstance.Product> drawModels(
      int[] times, int count, int cycleTime, Random random) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(
            model ->
                new CostAlbpInstance.Product(
                    Integer.toString(model),
                    cycleTime,
                    model == 1
                        ? times
                        : Arrays.stream(times)
                            .map(time -> times[random.nextInt(times.length)])
                            .toArray()))
        .toList();
  }

  public static long[] drawNeeds(int tasks, int resources, int percent, Random random) {
    long[] needs = new long[tasks];
    for (int resource = 0; resource < resources; resource++) {
      for (int task = 0; task < tasks; task++) {
        needs[task] |= random.nextInt(100) < percent ? 1L << resource : 0;
      }
    }
    return needs;
  }

  public static List<CostAlbpInstance.Resource> numberedResources(int count, int cost) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(number -> new CostAlbpInstance.Resource(Integer.toString(number), cost))
        .toList();
  }

  private static List<CostAlbpInstance.Product> products(
      Fields fields, List<Fields> entries, Units units, Random random) {
    int[] usual =
        entries.stream()
            .mapToInt(
                entry ->
                    entry.has("time") || !fields.has("models") ? time(entry, "time", units) : 0)
            .toArray();
    Catalogue ids =
        fields.has("models")
            ? fields.catalogue("model", "models", MAX_MODELS, "cycleTime")
            : new Catalogue("model", List.of());
    entries.stream()
        .filter(entry -> entry.has("times"))
        .forEach(
            entry -> entry.object("times").keys().forEach(id -> entry.require(ids, id, "times")));
    if (!fields.has("models")) {
      return drawModels(
          usual,
          fields.integer("modelCount", 1, MAX_MODELS, 1),
          positive(fields, "cycleTime", units),
          random);
    }
    if (ids.size() == 0) {
      throw fields.error("models", "the list is empty; give at least one.");
    }
    return fields.objects("models").stream()
        .map(
            model ->
                new CostAlbpInstance.Product(
                    model.id("id"),
                    positive(model.has("cycleTime") ? model : fields, "cycleTime", units),
                    IntStream.range(0, usual.length)
                        .map(
                            task -> {
                              Fields entry = entries.get(task);
                              return entry.has("times") && entry.object("times").has(model.id("id"))
                                  ? time(entry.object("times"), model.id("id"), units)
                                  : usual[task];
                            })
                        .toArray()))
        .toList();
  }

  private CostAlbpInstance withResources(
      Fields fields, Tasks tasks, List<CostAlbpInstance.Product> products, Random random) {
    List<Fields> given = fields.optionalObjects("resources");
    Units money =
        fields.units(
            "costs",
            Stream.of(
                    amounts(given, "cost"),
                    amounts(List.of(fields), "stationCost"),
                    amounts(List.of(fields), "resourceCost"))
                .flatMap(List::stream)
                .toList(),
            BigDecimal.ONE);
    ToIntFunction<String> costOrOne =
        key ->
            fields.has(key)
                ? time(fields, key, money)
                : money.scaled(BigDecimal.ONE).intValueExact();
    Catalogue ids =
        fields.has("resources")
            ? fields.catalogue("resource", "resources", CostAlbpInstance.MAX_RESOURCES, "cost")
            : new Catalogue("resource", List.of());
    long[] needs =
        taskEntries(fields).stream()
            .mapToLong(
                entry ->
                    entry.ids("needs").stream()
                        .mapToLong(id -> 1L << entry.require(ids, id, "needs"))
                        .reduce(0, (one, other) -> one | other))
            .toArray();
    if (fields.has("resources")) {
      return new CostAlbpInstance(
          tasks,
          products,
          given.stream()
              .map(
                  resource ->
                      new CostAlbpInstance.Resource(
                          resource.id("id"), time(resource, "cost", money)))
              .toList(),
          needs,
          costOrOne.applyAsInt("stationCost"),
          money);
    }
    int count = fields.integer("resourceCount", 0, CostAlbpInstance.MAX_RESOURCES, 0);
    return new CostAlbpInstance(
        tasks,
        products,
        numberedResources(count, costOrOne.applyAsInt("resourceCost")),
        drawNeeds(tasks.count(), count, fields.integer("resourcePercent", 0, 100, 0), random),
        costOrOne.applyAsInt("stationCost"),
        money);
  }

  @Override
  protected boolean isChosenBy(List<String> fields) {
    return fields.contains("stationCost") || fields.contains("resources");
  }
}
