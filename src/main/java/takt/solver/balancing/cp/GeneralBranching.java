package takt.solver.balancing.cp;

import java.util.Random;
import java.util.stream.IntStream;
import org.chocosolver.solver.search.strategy.decision.Decision;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.tools.ArrayUtils;
import org.jspecify.annotations.Nullable;
import takt.search.Bits;
import takt.solver.balancing.data.PrecedenceGraph;
import takt.solver.balancing.data.StationScheduler;
import takt.spec.balancing.LineKind;

/**
 * Branches on a general line station by station: first the worker, then the tasks, each followed by
 * its leg. Once every task has a station, the sides and places follow the scheduler's advice.
 */
final class GeneralBranching extends AbstractStrategy<IntVar> {
  private final ChocoGeneral general;
  private final @Nullable SchedulePropagator schedules;
  private final StationBranching stations;
  private final double[] luck;

  GeneralBranching(ChocoGeneral general, @Nullable SchedulePropagator schedules, Random random) {
    super(ArrayUtils.append(general.station, general.side, general.worker, general.place));
    this.general = general;
    this.schedules = schedules;
    stations =
        new StationBranching(
            general.station,
            general.line.stations(),
            StationBranching.shaken(priorities(), random));
    luck = random.doubles(general.instance.workers().count(), 1, 1.3).toArray();
  }

  @Override
  public boolean init() {
    return stations.init();
  }

  @Override
  public @Nullable Decision<IntVar> getDecision() {
    for (int task = 0;
        general.instance.kind() == LineKind.U_LINE && task < general.side.length;
        task++) {
      if (general.station[task].isInstantiated() && !general.side[task].isInstantiated()) {
        return makeIntDecision(general.side[task], 0);
      }
    }
    int next = ChocoStations.nextStation(general.station, general.line.stations());
    if (next < general.workerAt.length && !general.workerAt[next].isInstantiated()) {
      return makeIntDecision(general.workerAt[next], quickestWorker(next));
    }
    if (next < general.line.stations()) {
      return stations.getDecision();
    }
    Decision<IntVar> decision = lowest(general.worker);
    for (int station = 0; decision == null && schedules != null && station < next; station++) {
      decision = advised(station, schedules.advice(station));
    }
    return decision == null ? lowest(vars) : decision;
  }

  /**
   * The longest tasks first. On a U, which has no windows, those nearest to either end of the
   * graph.
   */
  private double[] priorities() {
    int[] time = general.fragment.target().time();
    PrecedenceGraph graph = general.fragment.data().graph();
    return IntStream.range(0, time.length)
        .mapToDouble(
            task ->
                general.instance.kind() == LineKind.U_LINE
                    ? (time[task] + 1.0)
                        / (1
                            + time[task]
                            + Math.min(
                                Bits.sum(graph.ancestors(task), time),
                                Bits.sum(graph.descendants(task), time)))
                    : time[task])
        .toArray();
  }

  /** The worker who comes nearest to the least times of the tasks that the station could have. */
  private int quickestWorker(int station) {
    IntVar variable = general.workerAt[station];
    int[] least = general.instance.tasks().times();
    int best = variable.getLB();
    double bestSkill = -1;
    for (int worker = variable.getLB(); worker < luck.length; worker = variable.nextValue(worker)) {
      double skill = 0;
      for (int task = 0; task < least.length; task++) {
        if (general.station[task].contains(station) && general.worker[task].contains(worker)) {
          skill +=
              luck[worker] * (least[task] + 1.0) / (general.instance.time(task, 0, worker) + 1.0);
        }
      }
      best = skill > bestSkill ? worker : best;
      bestSkill = Math.max(skill, bestSkill);
    }
    return best;
  }

  private @Nullable Decision<IntVar> advised(int station, int[] order) {
    for (int at = 0;
        at < order.length
            && general.station[StationScheduler.taskOf(order[at])].isInstantiatedTo(station);
        at++) {
      IntVar side = general.side[StationScheduler.taskOf(order[at])];
      IntVar place = general.place[StationScheduler.taskOf(order[at])];
      if (!side.isInstantiated()) {
        return makeIntDecision(side, StationScheduler.sideOf(order[at]));
      }
      if (!place.isInstantiated()) {
        return makeIntDecision(place, place.contains(at) ? at : place.getLB());
      }
    }
    return null;
  }

  private @Nullable Decision<IntVar> lowest(IntVar[] variables) {
    for (IntVar variable : variables) {
      if (!variable.isInstantiated()) {
        return makeIntDecision(variable, variable.getLB());
      }
    }
    return null;
  }
}
