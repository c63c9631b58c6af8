package takt.solver.balancing;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The optimum of a tiny general line, by trying every set of tasks, side, worker and working order
 * at one station after another. It works from the JSON, and shares no code with Takt.
 */
public final class GeneralEnumeration {
  private static final long NONE = Long.MAX_VALUE / 4;

  /** A line of fewer stations is better whatever its operators. */
  private static final long STATION = 100;

  /**
   * A station, counted from 1. The sets are of task numbers, and the worker is -1 if there are
   * none.
   */
  public record Station(int number, int tasks, int opposite, int worker) {
    public boolean has(int task) {
      return (tasks >> task & 1) == 1;
    }
  }

  private final JsonNode json;
  private final String problem;
  private final List<JsonNode> tasks;
  private final List<String> ids;
  private final List<String> models;
  private final List<String> workers;
  private final int[] after;
  private final long demand;
  private final long stretch;
  private final Predicate<Station> wanted;
  private final Map<List<Integer>, Long> needs = new HashMap<>();
  private final Map<List<Integer>, Long> best = new HashMap<>();

  /** Every station of a line must be {@code wanted}, as far as the line goes. */
  public GeneralEnumeration(JsonNode json, Predicate<Station> wanted) {
    this.json = json;
    this.wanted = wanted;
    problem = json.get("problem").asText();
    tasks = json.get("tasks").valueStream().toList();
    ids = idsIn(json.get("tasks"));
    models = json.has("models") ? idsIn(json.get("models")) : List.of("");
    workers = idsIn(json.path("workers"));
    after = tasks.stream().mapToInt(task -> setOf(task.path("after"))).toArray();
    demand = IntStream.range(0, models.size()).mapToLong(this::demandOf).sum();
    stretch = 100 + json.path("tolerancePercent").asLong();
  }

  public Optional<List<BigDecimal>> optimum() {
    long value = complete(1, 0, 0, 0, 0);
    if (value >= NONE) {
      return Optional.empty();
    }
    if (!json.has("cycleTime")) {
      BigDecimal need = BigDecimal.valueOf(value);
      BigDecimal divisor = BigDecimal.valueOf(demand * stretch);
      BigDecimal fine = need.divide(divisor, MathContext.DECIMAL128);
      BigDecimal shown =
          fine.multiply(divisor).compareTo(need) == 0 ? fine : fine.round(new MathContext(15));
      return Optional.of(List.of(new BigDecimal(shown.stripTrailingZeros().toPlainString())));
    }
    boolean both =
        problem.equals("two-sided-albp") && !json.path("minimize").asText().equals("stations");
    return Optional.of(
        Stream.of(value / STATION, value % STATION)
            .limit(both ? 2 : 1)
            .map(BigDecimal::valueOf)
            .toList());
  }

  /**
   * The best value of the stations from one on. Of the tasks that are done, {@code back} are on the
   * back of a U.
   */
  private long complete(int number, int done, int back, int busy, int moves) {
    int open = (1 << tasks.size()) - 1 - done;
    if (moves > json.path("maxMoves").asInt(0)
        || (open != 0 && number > json.path("stations").asInt(tasks.size() + 3))) {
      return NONE;
    }
    List<Integer> state = List.of(number, done, back, busy, moves);
    if (open == 0 || best.containsKey(state)) {
      return best.getOrDefault(state, 0L);
    }
    long least = NONE;
    for (Station station : stationsOf(number, open, busy)) {
      if (keepsOrder(station, done, back) && keepsRules(station) && wanted.test(station)) {
        long own = valueOf(station);
        long rest =
            own >= least
                ? NONE
                : complete(
                    number + 1,
                    done | station.tasks,
                    problem.equals("u-line") ? back | station.opposite : 0,
                    station.worker < 0 ? 0 : busy | 1 << station.worker,
                    moves + movesOf(station));
        least = Math.min(least, json.has("cycleTime") ? own + rest : Math.max(own, rest));
      }
    }
    best.put(state, least);
    return least;
  }

  private List<Station> stationsOf(int number, int open, int busy) {
    List<Station> stations = new ArrayList<>();
    for (int load : subsets(open)) {
      for (int opposite : subsets(problem.matches("u-line|two-sided-albp") ? load : 0)) {
        for (int worker = workers.isEmpty() ? -1 : 0; worker < workers.size(); worker++) {
          if (worker < 0 || (busy >> worker & 1) == 0) {
            stations.add(new Station(number, load, opposite, worker));
          }
        }
      }
    }
    return stations;
  }

  /**
   * On a U, what precedes a front task is in front no later, and what follows a back task is at the
   * back no later.
   */
  private boolean keepsOrder(Station station, int done, int back) {
    int onBack = problem.equals("u-line") ? back | station.opposite : 0;
    int inFront = (done | station.tasks) & ~onBack;
    for (int task = 0; task < after.length; task++) {
      if ((inFront >> task & 1) == 1
          ? (after[task] & ~inFront) != 0
          : (onBack >> task & 1) == 0 && (after[task] & onBack) != 0) {
        return false;
      }
    }
    return true;
  }

  private boolean keepsRules(Station station) {
    return json.path("together")
            .valueStream()
            .map(this::setOf)
            .allMatch(group -> (group & station.tasks) == 0 || (group & ~station.tasks) == 0)
        && json.path("apart")
            .valueStream()
            .map(this::setOf)
            .allMatch(group -> Integer.bitCount(group & station.tasks) < 2)
        && members(station.tasks)
            .mapToObj(task -> tasks.get(task).path("allowedStations"))
            .allMatch(
                allowed ->
                    allowed.isMissingNode()
                        || allowed.valueStream().anyMatch(each -> each.asInt() == station.number));
  }

  private int movesOf(Station station) {
    return json.has("maxMoves")
        ? (int)
            members(station.tasks)
                .filter(
                    task ->
                        tasks.get(task).path("currentStation").asInt(station.number)
                            != station.number)
                .count()
        : 0;
  }

  private long valueOf(Station station) {
    long need =
        needs.computeIfAbsent(
            List.of(station.tasks, station.opposite, station.worker), key -> needOf(station));
    if (!json.has("cycleTime")) {
      return need;
    }
    long cycle = json.get("cycleTime").asLong();
    long longest =
        members(station.tasks).mapToLong(task -> time(task, 0, station.worker)).max().orElse(0);
    long copies =
        json.path("parallelStations").asBoolean() ? Math.max(1, (longest + cycle - 1) / cycle) : 1;
    int operators =
        Integer.signum(station.opposite) + Integer.signum(station.tasks - station.opposite);
    return need > copies * cycle * demand * stretch ? NONE : copies * STATION + operators;
  }

  /** In parts of a unit of time, as many as the total demand times the stretch. */
  private long needOf(Station station) {
    for (int task : members(station.tasks).toArray()) {
      String wrongSide = (station.opposite >> task & 1) == 1 ? "left" : "right";
      if (time(task, 0, station.worker) < 0
          || tasks.get(task).path("side").asText().equals(wrongSide)) {
        return NONE;
      }
    }
    return leastNeed(station, new ArrayList<>(), station.tasks);
  }

  private long leastNeed(Station station, List<Integer> order, int left) {
    long least = left == 0 ? needIn(station, order) : NONE;
    for (int task :
        members(left)
            .filter(each -> (after[each] & left) == 0)
            .limit(problem.matches("setup.*|two.*") ? 99 : 1)
            .toArray()) {
      order.add(task);
      least = Math.min(least, leastNeed(station, order, left - (1 << task)));
      order.remove(order.size() - 1);
    }
    return least;
  }

  private long needIn(Station station, List<Integer> order) {
    long[][] finish = new long[2][models.size()];
    for (int model = 0; model < models.size(); model++) {
      long[] end = new long[tasks.size()];
      for (int at = 0; at < order.size(); at++) {
        int task = order.get(at);
        int side = station.opposite >> task & 1;
        long waits =
            problem.equals("two-sided-albp")
                ? members(after[task]).mapToLong(earlier -> end[earlier]).max().orElse(0)
                : 0;
        String next = ids.get(order.get((at + 1) % order.size()));
        long setup =
            tasks
                .get(task)
                .path(at + 1 < order.size() ? "forwardSetups" : "backwardSetups")
                .path(next)
                .asLong();
        end[task] =
            Math.max(finish[side][model], waits) + time(task, model, station.worker) + setup;
        finish[side][model] = end[task];
      }
    }
    long[] average =
        Arrays.stream(finish)
            .mapToLong(
                loads ->
                    IntStream.range(0, loads.length)
                        .mapToLong(model -> demandOf(model) * loads[model] * stretch)
                        .sum())
            .toArray();
    long[] worst =
        Arrays.stream(finish)
            .mapToLong(loads -> Arrays.stream(loads).max().orElse(0) * 100 * demand)
            .toArray();
    ToLongFunction<long[]> both =
        sides -> problem.equals("u-line") ? sides[0] + sides[1] : Math.max(sides[0], sides[1]);
    return switch (json.path("loadRule").asText("both")) {
      case "average" -> both.applyAsLong(average);
      case "each-model" -> both.applyAsLong(worst);
      default -> Math.max(both.applyAsLong(average), both.applyAsLong(worst));
    };
  }

  /** The time of a task, or -1 if the worker cannot do it. */
  public long time(int task, int model, int worker) {
    JsonNode entry = tasks.get(task);
    if (worker >= 0
        && entry
            .path("cannot")
            .valueStream()
            .anyMatch(id -> id.asText().equals(workers.get(worker)))) {
      return -1;
    }
    return (worker < 0
            ? entry.path("times").path(models.get(model))
            : entry.path("workerTimes").path(workers.get(worker)))
        .asLong(entry.path("time").asLong());
  }

  private long demandOf(int model) {
    return json.path("models").path(model).path("demand").asLong(1);
  }

  private int setOf(JsonNode list) {
    return list.valueStream()
        .mapToInt(id -> 1 << ids.indexOf(id.asText()))
        .reduce(0, (one, other) -> one | other);
  }

  private IntStream members(int set) {
    return IntStream.range(0, tasks.size()).filter(task -> (set >> task & 1) == 1);
  }

  private static int[] subsets(int set) {
    return IntStream.rangeClosed(0, set).filter(part -> (part & ~set) == 0).toArray();
  }

  private static List<String> idsIn(JsonNode list) {
    return list.valueStream().map(entry -> entry.get("id").asText()).toList();
  }
}
