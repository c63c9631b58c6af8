package takt.solver.balancing.mip;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.core.LinearModel;
import takt.core.LinearModel.Sum;
import takt.solver.balancing.data.Placement;
import takt.solver.balancing.data.SetupTables;
import takt.spec.balancing.Setups;
import takt.spec.balancing.StationWork;

/**
 * The rows of the setups. The tasks of each station form one round trip: a binary for each pair
 * says that one follows the other on the same unit, and another that it does on the next unit.
 */
final class LinearSetups {
  private final LinearGeneral general;
  private final LinearModel model;
  private final int[] tasks;

  /** By task, the one that is done next in the hint, on this unit or on the next. */
  private final int[] hintedNext;

  // By task: the binaries that enter it and that leave it, those that make it the first of its
  // station, and its time with the setup before it.
  private final Sum[] entering;
  private final Sum[] leaving;
  private final Sum[] first;
  private final Sum[] cost;

  private LinearSetups(LinearGeneral general) {
    this.general = general;
    model = general.model;
    tasks = general.fragment.freeTasks();
    int count = general.time.length;
    hintedNext = new int[count];
    for (StationWork work : general.hintedWork) {
      List<StationWork.Step> steps = work.steps();
      IntStream.range(0, steps.size())
          .forEach(
              at -> hintedNext[steps.get(at).task()] = steps.get((at + 1) % steps.size()).task());
    }
    entering = Stream.generate(Sum::new).limit(count).toArray(Sum[]::new);
    leaving = Stream.generate(Sum::new).limit(count).toArray(Sum[]::new);
    first = Stream.generate(Sum::new).limit(count).toArray(Sum[]::new);
    cost = Arrays.stream(general.time).map(Sum::copy).toArray(Sum[]::new);
  }

  static void add(LinearGeneral general) {
    LinearSetups setups = new LinearSetups(general);
    setups.rankTasks();
    setups.linkTasks();
    setups.keepCycle();
  }

  /**
   * The ranks order all tasks. They rule out a round trip on one unit, and one against precedence.
   */
  private void rankTasks() {
    Placement hint = general.hint;
    List<Integer> hinted =
        Arrays.stream(tasks)
            .boxed()
            .sorted(
                Comparator.<Integer>comparingInt(task -> hint.station()[task])
                    .thenComparingInt(task -> hint.place()[task]))
            .toList();
    for (int task : tasks) {
      general.place[task] =
          Sum.of(model.integer("rank_" + (task + 1), 0, tasks.length - 1L, hinted.indexOf(task)));
    }
    for (int task : tasks) {
      Arrays.stream(general.fragment.data().graph().predecessors(task))
          .filter(general.fragment::isFree)
          .forEach(earlier -> model.atMost(general.place[earlier].less(general.place[task]), -1));
    }
  }

  private void linkTasks() {
    SetupTables tables = SetupTables.of(general.instance);
    Setups setups = general.instance.setups();
    for (int from : tasks) {
      for (int to : Arrays.stream(tasks).filter(other -> general.mayMeet(from, other)).toArray()) {
        boolean hinted = hintedNext[from] == to;
        boolean returns = general.hint.place()[to] == 0;
        if (tables.canFollow(from, to)) {
          Sum follows = link("forward", from, to, setups.forward(), hinted && !returns);
          model.atMost(
              general.place[from].less(general.place[to]).plus(tasks.length, follows),
              tasks.length - 1L);
        }
        if (tables.canReturn(from, to)) {
          first[to].plus(1, link("backward", from, to, setups.backward(), hinted && returns));
        }
      }
    }
    for (int task : tasks) {
      model.equal(entering[task], 1);
      model.equal(leaving[task], 1);
    }
  }

  private Sum link(String name, int from, int to, int[][] setup, boolean hinted) {
    Sum chosen = Sum.of(model.bool(name + "_" + (from + 1) + "_" + (to + 1), hinted));
    leaving[from].plus(1, chosen);
    entering[to].plus(1, chosen);
    cost[to].plus(setup[from][to], chosen);
    general.equalIf(
        chosen, general.number(from), general.number(to), general.fragment.target().stations());
    return chosen;
  }

  /** Each station has one first task, and holds the times and setups of its tasks. */
  private void keepCycle() {
    long need = general.fragment.need();
    Sum total = new Sum();
    long[] most = new long[cost.length];
    for (int task : tasks) {
      most[task] = Math.min(need, model.maxOf(cost[task]));
      cost[task] = Sum.of(model.define("cost_" + (task + 1), 0, most[task], cost[task]));
      first[task] = Sum.of(model.define("first_" + (task + 1), 0, 1, first[task]));
      total.plus(1, cost[task]);
    }
    for (int station : general.fragment.stations().toArray()) {
      Sum firsts = new Sum();
      Sum load = new Sum();
      for (int task :
          Arrays.stream(tasks)
              .filter(own -> general.fragment.windows().allows(own, station))
              .toArray()) {
        Sum away = Sum.constant(1).less(general.line.isIn(task, station));
        String name = "_" + (task + 1) + "_" + (station + 1);
        firsts.plus(1, model.above("starts" + name, 0, 1, first[task].less(away)));
        load.plus(
            1,
            model.above("takes" + name, 0, most[task], cost[task].copy().plus(-most[task], away)));
      }
      model.limit(firsts, 1);
      general.keepCycle(1, load);
    }
    // Redundant: the stations together hold all of it.
    model.limit(total.plus(-general.fragment.stations().count(), general.cycle), 0);
  }
}
