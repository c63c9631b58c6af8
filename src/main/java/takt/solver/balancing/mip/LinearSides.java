package takt.solver.balancing.mip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import takt.core.LinearModel;
import takt.core.LinearModel.Sum;
import takt.solver.balancing.data.Placement;
import takt.solver.balancing.data.PrecedenceGraph;
import takt.solver.balancing.data.RelaxedLine;
import takt.spec.balancing.Models;
import takt.spec.balancing.Side;

/**
 * The rows of a two-sided line. Each task has a side and, for each model, a time at which it ends
 * in its station. Laying the stations end to end makes that a time on the whole line. Of two tasks
 * on the same side, one then starts after the other has ended, in whichever stations they are.
 */
final class LinearSides {
  /**
   * One timing of the tasks.
   *
   * @param horizon no task ends later in its station
   * @param end by task
   */
  private record Clock(int[] time, long horizon, Sum[] end) {}

  private final LinearGeneral general;
  private final LinearModel model;
  private final Models models;
  private final int[] tasks;
  private final List<Clock> clocks = new ArrayList<>();

  private LinearSides(LinearGeneral general) {
    this.general = general;
    model = general.model;
    models = general.instance.models();
    tasks = general.fragment.freeTasks();
  }

  static void add(LinearGeneral general) {
    LinearSides sides = new LinearSides(general);
    sides.chooseSides();
    sides.timeTasks();
    sides.orderTasks();
    sides.keepCycle();
    if (general.instance.countsOperators()) {
      IntStream.range(0, general.fragment.target().stations()).forEach(sides::countOperators);
    }
  }

  private void chooseSides() {
    for (int task : tasks) {
      Side side = general.instance.sides().get(task);
      general.side[task] =
          side == Side.EITHER
              ? Sum.of(model.bool("right_" + (task + 1), general.hint.side()[task] == 1))
              : Sum.constant(side == Side.RIGHT ? 1 : 0);
    }
  }

  /** Tasks that take no time could wait for one another in a circle, unless a clock counts them. */
  private void timeTasks() {
    int count = general.side.length;
    long[][] hinted = new long[models.count()][count];
    general.hintedWork.stream()
        .flatMap(work -> work.steps().stream())
        .forEach(
            step ->
                IntStream.range(0, models.count())
                    .forEach(own -> hinted[own][step.task()] = step.end()[own]));
    for (int own = 0; own < models.count(); own++) {
      long[] unit = new long[models.count()];
      unit[own] = 1;
      long horizon =
          Math.min(
              Arrays.stream(models.times(own)).sum(), general.fragment.need() / models.need(unit));
      addClock(models.times(own), horizon, hinted[own]);
    }
    if (Arrays.stream(tasks).anyMatch(task -> general.instance.tasks().times()[task] == 0)) {
      addClock(
          IntStream.generate(() -> 1).limit(count).toArray(),
          count,
          Arrays.stream(general.hint.place()).mapToLong(place -> place + 1L).toArray());
    }
    for (int task : tasks) {
      general.place[task] =
          Sum.total(clocks.stream().map(clock -> clock.end()[task]).toArray(Sum[]::new));
    }
  }

  private void addClock(int[] time, long horizon, long[] hinted) {
    Sum[] end = new Sum[time.length];
    for (int task : tasks) {
      end[task] =
          Sum.of(
              model.integer(
                  "end_" + (task + 1) + "_" + (clocks.size() + 1),
                  time[task],
                  horizon,
                  hinted[task]));
    }
    clocks.add(new Clock(time, horizon, end));
  }

  private void orderTasks() {
    PrecedenceGraph graph = general.fragment.data().graph();
    for (int task : tasks) {
      Arrays.stream(graph.predecessors(task))
          .filter(general.fragment::isFree)
          .forEach(earlier -> follow(earlier, task, Sum.constant(1)));
      for (int other : tasks) {
        if (other < task
            && general.mayMeet(task, other)
            && !graph.precedes(task, other)
            && !graph.precedes(other, task)) {
          separate(task, other);
        }
      }
    }
  }

  private void separate(int task, int other) {
    Sum onRight = Sum.total(general.side[task], general.side[other]);
    if (!onRight.terms().isEmpty() || onRight.constant() != 1) {
      Sum ordered = Sum.total(maybeFollow(task, other), maybeFollow(other, task));
      model.atLeast(Sum.total(ordered, onRight), 1);
      model.atLeast(ordered.less(onRight), -1);
    }
  }

  private Sum maybeFollow(int earlier, int later) {
    Placement hint = general.hint;
    int distance = hint.station()[later] - hint.station()[earlier];
    boolean hinted =
        hint.side()[earlier] == hint.side()[later]
            && (distance == 0 ? hint.place()[earlier] < hint.place()[later] : distance > 0);
    Sum chosen = Sum.of(model.bool("before_" + (earlier + 1) + "_" + (later + 1), hinted));
    follow(earlier, later, chosen);
    return chosen;
  }

  /** If a binary is 1, one task starts after another has ended. */
  private void follow(int earlier, int later, Sum chosen) {
    for (Clock clock : clocks) {
      Sum overlap =
          clock
              .end()[earlier]
              .less(clock.end()[later])
              .plusConstant(clock.time()[later])
              .plus(clock.horizon(), general.number(earlier).less(general.number(later)));
      long most = Math.max(0, model.maxOf(overlap));
      model.limit(overlap.plus(most, chosen), most);
    }
  }

  /** An operator's last task ends last for every model, so the need can be taken task by task. */
  private void keepCycle() {
    for (int task : tasks) {
      Sum byShares = new Sum();
      for (int own = 0; own < models.count(); own++) {
        general.keepCycle(models.worstFactor(), clocks.get(own).end()[task]);
        byShares.plus(models.share(own), clocks.get(own).end()[task]);
      }
      general.keepCycle(models.averageFactor(), byShares);
    }
  }

  private void countOperators(int station) {
    Sum both = new Sum();
    for (int side = 0; side < 2; side++) {
      int own = side;
      Sum[] uses =
          IntStream.range(0, general.side.length)
              .filter(task -> general.fragment.windows().allows(task, station))
              .mapToObj(
                  task ->
                      general
                          .line
                          .isIn(task, station)
                          .less(
                              own == 0
                                  ? general.side[task]
                                  : Sum.constant(1).less(general.side[task])))
              .toArray(Sum[]::new);
      both.plus(1, model.above("operator_" + (station + 1) + "_" + (side + 1), 0, 1, uses));
    }
    general.operators.plus(1, both);
    // Redundant: each operator holds one cycle of the work.
    RelaxedLine.Row row = general.fragment.data().relaxed().rows().get(0);
    model.limit(
        general
            .line
            .sum(station, row.weight())
            .plus(-row.capacity(general.fragment.need(), 1), both),
        0);
  }
}
