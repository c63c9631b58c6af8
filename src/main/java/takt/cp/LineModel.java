package takt.cp;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import takt.InputException;
import takt.solver.open.LineDecisions;
import takt.solver.open.UserView;

/** The model of a line: a station for each task. Any station may stay empty. */
public final class LineModel extends ChocoModel {
  private final LineDecisions line;
  private final Map<String, Integer> numbers = new HashMap<>();

  LineModel(UserView view, LineDecisions line) {
    super(view);
    this.line = line;
    line.tasks().forEach(id -> numbers.put(id, numbers.size()));
  }

  /** The ids of the tasks. */
  public List<String> tasks() {
    return line.tasks();
  }

  /**
   * The stations of the line. Where the problem is to find their number, this is the most that a
   * plan may have, and those after the last one in use are empty.
   */
  public int stations() {
    return line.stations();
  }

  /** The station of a task, from 1 to {@link #stations}. */
  public IntVar stationOf(String taskId) {
    return line.stationOf().get(number(taskId));
  }

  /**
   * 1 if a task is on this side of its station, and otherwise 0.
   *
   * @param side {@code left} or {@code right} on a two-sided line, and {@code front} or {@code
   *     back} on a U
   */
  public BoolVar isOn(String taskId, String side) {
    return takes(line.features().sideOf(), taskId, line.features().sides(), side, "side");
  }

  /** On a line with workers: 1 if this worker does a task, and otherwise 0. */
  public BoolVar isDoneBy(String taskId, String workerId) {
    return takes(line.features().workerOf(), taskId, line.features().workers(), workerId, "worker");
  }

  /** On a line with setups: the place of a task in its station's working order, from 1. */
  public IntVar placeOf(String taskId) {
    if (line.features().placeOf().isEmpty() || !line.features().sides().isEmpty()) {
      throw new InputException("only a line with setups has one working order in each station.");
    }
    return choco().offset(line.features().placeOf().get(number(taskId)), 1);
  }

  /**
   * The time of a station's tasks, in the units of {@link #toLoad}. That is their time for the
   * station's worker, or on its heaviest model, without setups and waiting.
   */
  public IntVar load(int station) {
    return line.load().apply(1 + indexOfNumber(station, stations(), "station"));
  }

  /** A time in the units of {@link #load}, rounded down. Whole times are their own units. */
  public int toLoad(Number time) {
    return inUnits(time, line.units()::toUser);
  }

  /**
   * The total of an amount in each station, from the first to the last.
   *
   * @param amounts by task id, none below 0; a task that is left out has 0
   */
  public List<IntVar> totals(Map<String, Integer> amounts) {
    int[] sizes = new int[numbers.size()];
    amounts.forEach((id, amount) -> sizes[number(id)] = amount);
    if (IntStream.of(sizes).anyMatch(size -> size < 0)
        || IntStream.of(sizes).asLongStream().sum() > IntVar.MAX_INT_BOUND) {
      throw new InputException(
          "the amounts must not be negative, and may add up to %d at most."
              .formatted(IntVar.MAX_INT_BOUND));
    }
    return line.totals().apply(sizes);
  }

  private BoolVar takes(
      List<IntVar> variables, String taskId, List<String> values, String value, String kind) {
    if (values.isEmpty()) {
      throw new InputException("this line has no %ss.".formatted(kind));
    }
    return choco().arithm(variables.get(number(taskId)), "=", indexIn(values, value, kind)).reify();
  }

  private int number(String taskId) {
    Integer number = numbers.get(taskId);
    return number == null ? indexIn(tasks(), taskId, "task") : number;
  }
}
