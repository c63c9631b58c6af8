package takt.spec.balancing;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import takt.spec.BadInputException;
import takt.spec.Names;
import takt.spec.Units;

/**
 * The tasks of a line and the plant's rules for them. There is at least one task, the ids are
 * distinct, and the precedence relations form no loop.
 */
public final class Tasks {
  /** The precedence closure takes memory in the square of this. */
  public static final int MAX_COUNT = 20_000;

  /** The most for a cycle time or for all times together, so that the sum of two fits an int. */
  public static final int MAX_TIME = Units.MAX_TOTAL;

  private final List<Task> list;
  private final Units units;
  private final Map<String, Integer> numbers = new HashMap<>();
  private final int[] times;
  private final int total;
  private final Precedence precedence;
  private final CurrentStations current;
  private final List<LineRule> rules;
  private final int namedStations;

  public Tasks(List<Task> list, Units units) {
    this(list, units, CurrentStations.NONE, List.of());
  }

  public Tasks(List<Task> list, Units units, CurrentStations current, List<LineRule> rules) {
    this(list, units, current, rules, 0);
  }

  private Tasks(
      List<Task> list, Units units, CurrentStations current, List<LineRule> rules, int named) {
    this.current = current;
    this.rules = List.copyOf(rules);
    namedStations = rules.stream().mapToInt(LineRule::namedStations).reduce(named, Math::max);
    if (list.isEmpty() || list.size() > MAX_COUNT) {
      throw new BadInputException(
          "there are %d tasks; give from 1 to %d.".formatted(list.size(), MAX_COUNT));
    }
    this.list = List.copyOf(list);
    this.units = units;
    for (Task task : list) {
      if (numbers.putIfAbsent(task.id(), numbers.size()) != null) {
        throw new BadInputException(
            "two tasks have the id \"%s\"; rename one.".formatted(task.id()));
      }
    }
    times = list.stream().mapToInt(Task::time).toArray();
    long sum = Arrays.stream(times).asLongStream().sum();
    if (sum > MAX_TIME) {
      throw new BadInputException(
          "the task times add up to %s, but the most is %s; use a coarser unit."
              .formatted(units.format(sum), units.format(MAX_TIME)));
    }
    total = (int) sum;
    precedence = new Precedence(list.stream().map(this::predecessors).toArray(int[][]::new));
    requireNoLoop();
  }

  public List<Task> list() {
    return list;
  }

  public int count() {
    return times.length;
  }

  public CurrentStations current() {
    return current;
  }

  public List<LineRule> rules() {
    return rules;
  }

  public boolean hasRules() {
    return !rules.isEmpty();
  }

  /** The same tasks with other plant rules. */
  public Tasks under(List<LineRule> others) {
    return new Tasks(list, units, current, others);
  }

  /** The same tasks with other times, by task number. */
  public Tasks withTimes(IntUnaryOperator time) {
    List<Task> others =
        list.stream()
            .map(
                task ->
                    new Task(
                        task.id(),
                        time.applyAsInt(number(task.id())),
                        task.after(),
                        task.description()))
            .toList();
    return new Tasks(others, units, current, rules, namedStations);
  }

  /** The same tasks for a problem in which today's stations matter, as if a rule named them. */
  public Tasks namingCurrentStations() {
    return new Tasks(list, units, current, rules, current.count());
  }

  /** No line needs more: past those that the rules name, an empty station can be closed up. */
  public int usefulStations() {
    return count() + namedStations;
  }

  /**
   * The number of stations up to the last that a rule names. Only those after them can be closed up
   * when empty.
   */
  public int namedStations() {
    return namedStations;
  }

  public Units units() {
    return units;
  }

  /** The time of each task by number; shared, so it must not be changed. */
  public int[] times() {
    return times;
  }

  public int totalTime() {
    return total;
  }

  public int longestTime() {
    return Arrays.stream(times).max().orElseThrow();
  }

  public Precedence precedence() {
    return precedence;
  }

  public boolean has(String id) {
    return numbers.containsKey(id);
  }

  /** The place in {@link #list} of a task that exists. */
  public int number(String id) {
    return Objects.requireNonNull(numbers.get(id), id);
  }

  /** The numbers of those of the ids that exist. */
  public int[] numbers(List<String> ids) {
    return ids.stream().filter(this::has).mapToInt(this::number).toArray();
  }

  private void requireNoLoop() {
    List<String> loop = precedence.loop().stream().map(task -> list.get(task).id()).toList();
    if (!loop.isEmpty()) {
      throw new BadInputException(
          "the precedence relations form a loop: %s > %s; remove one of these relations."
              .formatted(String.join(" > ", loop), loop.get(0)));
    }
  }

  private int[] predecessors(Task task) {
    for (String id : task.after()) {
      if (!has(id)) {
        throw new BadInputException(
            "task \"%s\" comes after \"%s\", but there is no such task; %s"
                .formatted(task.id(), id, Names.advice(id, list.stream().map(Task::id).toList())));
      }
    }
    return task.after().stream().mapToInt(this::number).toArray();
  }
}
