package takt.solver.balancing.data;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import takt.spec.balancing.GeneralInstance;
import takt.spec.balancing.Workforce;

/**
 * What a model of a general line decides: the lines of at most a value in which the tasks of a
 * range of stations are placed anew.
 *
 * @param current a line of at most that value, which the other tasks keep and which is the hint;
 *     null only if the range is the whole line
 * @param drained the station that LNS tries to empty, or -1 to minimise the problem's own objective
 */
public record GeneralFragment(
    GeneralData data,
    long value,
    Target target,
    StationRangeFragment range,
    @Nullable Placement current,
    int drained) {
  /** What an operator counts for beside the work in the drained station. */
  public static final int OPERATOR_WEIGHT = 1000;

  private static final int STATION_WORK = 200;

  /** The whole line. If its windows show that there is none, a model is left to find that out. */
  public static GeneralFragment whole(GeneralData data, long value, @Nullable Placement hint) {
    Target target = data.relaxed().target(data.first(value));
    Windows windows = Windows.of(target);
    return whole(data, value, target, windows.anyEmpty() ? Windows.open(target) : windows, hint);
  }

  /** The same for a target of the relaxed line, with windows of which none is empty. */
  public static GeneralFragment whole(
      GeneralData data, long value, Target target, Windows windows, @Nullable Placement hint) {
    return new GeneralFragment(
        data, value, target, new StationRangeFragment(0, target.stations() - 1, windows), hint, -1);
  }

  public GeneralInstance instance() {
    return data.instance();
  }

  public long need() {
    return data.need(value);
  }

  public Windows windows() {
    return range.windows();
  }

  /** The stations of the range. */
  public IntStream stations() {
    return IntStream.rangeClosed(range.from(), range.to());
  }

  public boolean isFree(int task) {
    return range.holds(windows().first()[task]);
  }

  public int[] freeTasks() {
    return IntStream.range(0, target.tasks()).filter(this::isFree).toArray();
  }

  /** The current line, or zeros without one. */
  public Placement known() {
    return current == null ? Placement.blank(target.tasks()) : current;
  }

  /** Whether a worker may get a task: one that is free and that they do in time, or their own. */
  public boolean allows(int worker, int task) {
    Workforce workers = instance().workers();
    return isFree(task)
        ? workers.can(worker, task) && workers.times()[worker][task] <= need()
        : known().worker()[task] == worker;
  }

  /** What each task counts for in the drained station. */
  public int[] work() {
    return Arrays.stream(Weighting.work(target).shares())
        .mapToInt(share -> 1 + (int) (STATION_WORK * share))
        .toArray();
  }
}
