package takt.format.balancing;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import takt.format.Fields;
import takt.format.instance.Source;
import takt.spec.balancing.StabilityInstance;
import takt.spec.balancing.Tasks;

/**
 * The fields of a stability instance, the paper's recipe for what is uncertain, and its authors'
 * files.
 */
public final class StabilityFormat extends LineFormat<StabilityInstance> {
  private static final Pattern TRAILER = Pattern.compile("(?s).*?-1\\s*,\\s*-1\\s([\\s\\d]+)");

  @Override
  public List<String> fields() {
    return List.of(
        "cycleTime",
        "stations",
        "uncertainStations",
        "uncertainTaskPercent",
        "uncertainStationPercent",
        "uncertainStationPlacement",
        "uncertaintySeed",
        "taskOrder",
        "stationOrder",
        "tasks");
  }

  @Override
  protected List<String> taskFields() {
    return List.of("uncertain");
  }

  /**
   * The authors' files go on after the end mark: an order of the tasks, the cycle time, the
   * stations and their order.
   */
  @Override
  public ObjectNode readLegacy(Source source) {
    ObjectNode json = super.readLegacy(source);
    Matcher trailer = TRAILER.matcher(source.text());
    if (!trailer.matches() || trailer.group(1).isBlank()) {
      return json;
    }
    List<BigDecimal> numbers =
        Arrays.stream(trailer.group(1).strip().split("\\s+")).map(BigDecimal::new).toList();
    int tasks = json.get("tasks").size();
    if (numbers.size() < tasks + 2
        || numbers.get(tasks + 1).compareTo(BigDecimal.valueOf(numbers.size() - tasks - 2L)) != 0) {
      source.warn(
          "the numbers after -1,-1 are ignored: they are not an order of the tasks, a cycle time, a station count and an order of the stations.");
      return json;
    }
    numbers.subList(0, tasks).forEach(json.putArray("taskOrder")::add);
    numbers.subList(tasks + 2, numbers.size()).forEach(json.putArray("stationOrder")::add);
    return json.put("cycleTime", numbers.get(tasks)).put("stations", numbers.get(tasks + 1));
  }

  @Override
  public StabilityInstance readInstance(Fields fields) {
    require(fields, "cycleTime", "the cycle time", "60");
    require(fields, "stations", "the number of stations", "5");
    Tasks tasks = readTasks(fields, List.of(fields.amount("cycleTime")));
    int stations = fields.integer("stations", 1, StabilityInstance.MAX_STATIONS);
    Random random =
        new Random(fields.integer("uncertaintySeed", Integer.MIN_VALUE, Integer.MAX_VALUE, 1));
    BitSet uncertain =
        first(
            order(fields, "taskOrder", tasks.count(), random),
            fields.integer("uncertainTaskPercent", 0, 100, 0));
    List<Fields> entries = taskEntries(fields);
    IntStream.range(0, tasks.count())
        .filter(task -> entries.get(task).has("uncertain"))
        .forEach(task -> uncertain.set(task, entries.get(task).flag("uncertain")));
    return new StabilityInstance(
        tasks,
        positive(fields, "cycleTime", tasks.units()),
        stations,
        uncertain,
        uncertainStations(fields, stations, random));
  }

  @Override
  public void writeInstance(StabilityInstance instance, ObjectNode json) {
    ArrayNode uncertain =
        json.put("cycleTime", instance.tasks().units().toUser(instance.cycleTime()))
            .put("stations", instance.stations())
            .putArray("uncertainStations");
    IntStream.range(0, instance.stations())
        .filter(instance::uncertainStation)
        .forEach(station -> uncertain.add(station + 1));
    writeTasks(
        instance.tasks(),
        json,
        (task, entry) -> entry.put("uncertain", instance.uncertainTask(task)));
  }

  /** The numbers below {@code count}, as the recipe shuffles them. */
  public static List<Integer> shuffled(int count, Random random) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, count).boxed().toList());
    Collections.shuffle(order, random);
    return order;
  }

  public static BitSet first(List<Integer> order, int percent) {
    return order.stream()
        .limit(((long) order.size() * percent + 99) / 100)
        .collect(BitSet::new, BitSet::set, BitSet::or);
  }

  private static BitSet uncertainStations(Fields fields, int stations, Random random) {
    if (fields.has("uncertainStations")) {
      return Arrays.stream(fields.integers("uncertainStations", 1, stations))
          .map(number -> number - 1)
          .collect(BitSet::new, BitSet::set, BitSet::or);
    }
    String placement = fields.oneOf("uncertainStationPlacement", "random", "front", "end");
    List<Integer> order =
        placement.equals("random")
            ? order(fields, "stationOrder", stations, random)
            : IntStream.range(0, stations)
                .mapToObj(station -> placement.equals("front") ? station : stations - 1 - station)
                .toList();
    return first(order, fields.integer("uncertainStationPercent", 0, 100, 0));
  }

  /** A given order stands in for the shuffle while it is of the right length. */
  private static List<Integer> order(Fields fields, String key, int count, Random random) {
    List<Integer> shuffled = shuffled(count, random);
    int[] given = fields.has(key) ? fields.integers(key, 1, Integer.MAX_VALUE) : new int[0];
    if (!Arrays.equals(
        Arrays.stream(given).sorted().toArray(),
        IntStream.rangeClosed(1, given.length).toArray())) {
      throw fields.error(key, "give each number from 1 to %d once.".formatted(given.length));
    }
    return given.length == count
        ? Arrays.stream(given).mapToObj(number -> number - 1).toList()
        : shuffled;
  }

  @Override
  protected boolean isChosenBy(List<String> fields) {
    return fields.stream().anyMatch(field -> field.startsWith("uncertain"));
  }
}
