package takt.spec.balancing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * One station of a general line at work, with each task started as early as it can be. Side 0 is
 * the left side, the front leg or the whole station, and side 1 is the right side or the back leg.
 */
public final class StationWork {
  /** A task as it is done, with its start and its end by model, and the setup before it. */
  public record Step(int task, int side, int setup, long[] start, long[] end) {}

  private final GeneralInstance instance;
  private final int worker;
  private final List<Deque<Integer>> lists = List.of(new ArrayDeque<>(), new ArrayDeque<>());
  private final Set<Integer> toDo = new HashSet<>();
  private final Map<Integer, Step> done = new LinkedHashMap<>();
  private final List<String> outOfOrder = new ArrayList<>();
  private final long[][] finish;
  private int backwardSetup;

  private StationWork(GeneralInstance instance, LineBalance line, int station) {
    this.instance = instance;
    worker =
        station < line.workers().size()
            ? instance.workers().ids().indexOf(line.workers().get(station))
            : -1;
    finish = new long[2][instance.models().count()];
    for (int side = 0; side < 2; side++) {
      Arrays.stream(instance.tasks().numbers(line.side(station, side)))
          .filter(toDo::add)
          .forEach(lists.get(side)::add);
    }
    work(station);
  }

  /** Every station of a line, which need not be valid. An unknown task takes no time. */
  public static List<StationWork> of(GeneralInstance instance, LineBalance line) {
    return IntStream.range(0, line.stations().size())
        .mapToObj(station -> new StationWork(instance, line, station))
        .toList();
  }

  /** The tasks of both sides, each after those that it waits for. */
  public List<Step> steps() {
    return List.copyOf(done.values());
  }

  /** The number of the station's worker, or -1. */
  public int worker() {
    return worker;
  }

  /** When a side has finished with a unit of a model, setups and waiting included. */
  public long finish(int side, int model) {
    return finish[side][model];
  }

  /** The setup from the last task to the first one on the next unit. */
  public int backwardSetup() {
    return backwardSetup;
  }

  /** The shortest cycle time that the station keeps, in {@link GeneralInstance#needUnits}. */
  public long need() {
    Models models = instance.models();
    return instance.kind() == LineKind.U_LINE
        ? models.need(finish[0], finish[1])
        : Math.max(models.need(finish[0]), models.need(finish[1]));
  }

  /** The sides that have a task. */
  public long sidesInUse() {
    return done.values().stream().map(Step::side).distinct().count();
  }

  /** Each task that its list reaches while it still waits for a predecessor, in a sentence. */
  List<String> outOfOrder() {
    return outOfOrder;
  }

  private void work(int station) {
    int first = Objects.requireNonNullElse(lists.get(0).peek(), -1);
    int previous = -1;
    boolean setsUp = instance.kind() == LineKind.SETUP;
    while (!toDo.isEmpty()) {
      int side = nextSide();
      int task = lists.get(side).remove();
      for (int earlier : awaited(task).limit(1).toArray()) {
        outOfOrder.add(
            "in station %d, task \"%s\" must come after \"%s\", which the working order does not allow."
                .formatted(station + 1, idOf(task), idOf(earlier)));
      }
      perform(
          task, side, setsUp && previous >= 0 ? instance.setups().forward()[previous][task] : 0);
      previous = task;
    }
    if (setsUp && first >= 0) {
      backwardSetup = instance.setups().backward()[previous][first];
      finish[0][0] += backwardSetup;
    }
  }

  /** A side whose next task can start, or else any that has a task left. */
  private int nextSide() {
    int[] busy = IntStream.of(0, 1).filter(side -> !lists.get(side).isEmpty()).toArray();
    return Arrays.stream(busy)
        .filter(side -> awaited(lists.get(side).element()).findAny().isEmpty())
        .findFirst()
        .orElse(busy[0]);
  }

  private IntStream awaited(int task) {
    return predecessors(task).filter(toDo::contains);
  }

  /** Where the order within a station is free, no task waits for another. */
  private IntStream predecessors(int task) {
    return instance.kind().isScheduled()
        ? Arrays.stream(instance.tasks().precedence().after()[task])
        : IntStream.empty();
  }

  private void perform(int task, int side, int setup) {
    long[] start = Arrays.stream(finish[side]).map(free -> free + setup).toArray();
    predecessors(task)
        .mapToObj(done::get)
        .filter(Objects::nonNull)
        .forEach(
            earlier -> Arrays.setAll(start, model -> Math.max(start[model], earlier.end()[model])));
    Arrays.setAll(finish[side], model -> start[model] + instance.time(task, model, worker));
    done.put(task, new Step(task, side, setup, start, finish[side].clone()));
    toDo.remove(task);
  }

  private String idOf(int task) {
    return instance.tasks().list().get(task).id();
  }
}
