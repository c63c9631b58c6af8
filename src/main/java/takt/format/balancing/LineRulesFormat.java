package takt.format.balancing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import takt.format.Fields;
import takt.spec.Catalogue;
import takt.spec.Names;
import takt.spec.balancing.AllowedStations;
import takt.spec.balancing.Apart;
import takt.spec.balancing.CurrentStations;
import takt.spec.balancing.LineRule;
import takt.spec.balancing.MoveLimit;
import takt.spec.balancing.TaskGroup;
import takt.spec.balancing.Tasks;
import takt.spec.balancing.Together;

/** Reads and writes the fields of the plant's rules. */
final class LineRulesFormat implements LineRule.Visitor {
  static final List<String> FIELDS =
      List.of("together", "apart", "maxMoves", "tasks.allowedStations", "tasks.currentStation");
  static final int MAX_STATION = 10_000;

  /** The searches keep every pair of tasks in a group, which takes memory in the square of this. */
  private static final int MAX_GROUP = 1000;

  private static final int ANY_MOVES = Integer.MAX_VALUE;

  private final ObjectNode json;

  private LineRulesFormat(ObjectNode json) {
    this.json = json;
  }

  static CurrentStations readCurrent(List<Fields> entries) {
    return new CurrentStations(
        entries.stream()
            .mapToInt(entry -> entry.integer("currentStation", 1, MAX_STATION, 0) - 1)
            .toArray());
  }

  static List<LineRule> read(Fields fields, List<Fields> entries, CurrentStations current) {
    Catalogue tasks = new Catalogue("task", entries.stream().map(entry -> entry.id("id")).toList());
    List<LineRule> rules = new ArrayList<>();
    for (int task = 0; task < entries.size(); task++) {
      Fields entry = entries.get(task);
      if (entry.has(AllowedStations.NAME)) {
        rules.add(new AllowedStations(task, entry.id("id"), allowed(entry)));
      }
    }
    groups(fields, Together.NAME, tasks).forEach(group -> rules.add(new Together(group)));
    groups(fields, Apart.NAME, tasks).forEach(group -> rules.add(new Apart(group)));
    int maxMoves = fields.integer(MoveLimit.NAME, 0, ANY_MOVES, ANY_MOVES);
    if (fields.has(MoveLimit.NAME) && current.placed().findAny().isEmpty()) {
      throw fields.error(
          MoveLimit.NAME,
          "no task has a current station to leave; give each its currentStation, or leave out maxMoves.");
    }
    if (maxMoves != ANY_MOVES) {
      rules.add(new MoveLimit(current, maxMoves));
    }
    return rules;
  }

  /** Adds the rules and the current stations to an instance whose tasks have been written. */
  static void write(Tasks tasks, ObjectNode json) {
    LineRulesFormat writer = new LineRulesFormat(json);
    tasks.rules().forEach(rule -> rule.accept(writer));
    tasks
        .current()
        .placed()
        .forEach(task -> writer.entry(task).put("currentStation", tasks.current().of(task) + 1));
  }

  @Override
  public void allowedStations(AllowedStations rule) {
    Arrays.stream(rule.stations())
        .map(station -> station + 1)
        .forEach(entry(rule.task()).putArray(rule.name())::add);
  }

  @Override
  public void together(Together rule) {
    rule.group().ids().forEach(json.withArrayProperty(rule.name()).addArray()::add);
  }

  @Override
  public void apart(Apart rule) {
    rule.group().ids().forEach(json.withArrayProperty(rule.name()).addArray()::add);
  }

  @Override
  public void moveLimit(MoveLimit rule) {
    json.put(rule.name(), rule.maxMoves());
  }

  private ObjectNode entry(int task) {
    return (ObjectNode) json.get("tasks").get(task);
  }

  private static int[] allowed(Fields entry) {

    int[] stations = entry.integers("allowedStations", 1, MAX_STATION);
    if (stations.length == 0) {
      throw entry.error(
          "allowedStations", "the list is empty; give a station, or leave it out to allow all.");
    }
    return Arrays.stream(stations).map(station -> station - 1).distinct().sorted().toArray();
  }

  private static List<TaskGroup> groups(Fields fields, String key, Catalogue tasks) {
    List<List<String>> groups = fields.has(key) ? fields.idLists(key) : List.of();
    for (List<String> group : groups) {
      if (group.size() < 2 || group.size() > MAX_GROUP || Set.copyOf(group).size() < group.size()) {
        throw fields.error(
            key,
            "found the list %s; give from 2 to %d different tasks in each."
                .formatted(Names.excerpt(group.toString()), MAX_GROUP));
      }
    }
    return groups.stream()
        .map(
            group ->
                new TaskGroup(
                    group.stream().mapToInt(id -> fields.require(tasks, id, key)).toArray(), group))
        .toList();
  }
}
