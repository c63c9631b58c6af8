package takt.solver.balancing.mip;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.core.LinearModel;
import takt.core.LinearModel.Sum;
import takt.spec.balancing.StationWork;
import takt.spec.balancing.Workforce;

/**
 * The rows of the workers. Each has a place in one row of all workers, whose first places are the
 * stations.
 */
final class LinearWorkers {
  private LinearWorkers() {}

  static void add(LinearGeneral general) {
    LinearModel model = general.model;
    Workforce workers = general.instance.workers();
    int count = workers.count();
    Sum[] placeOf = lineUp(general);
    Sum[] load = Stream.generate(Sum::new).limit(count).toArray(Sum[]::new);
    for (int task = 0; task < general.time.length; task++) {
      int own = task;
      int[] able =
          IntStream.range(0, count)
              .filter(worker -> general.fragment.allows(worker, own))
              .toArray();
      Sum[] does = model.oneOf("does_" + (task + 1), count, able, general.hint.worker()[task]);
      general.worker[task] = LinearModel.number(does);
      general.time[task] = new Sum();
      for (int worker : able) {
        general.equalIf(does[worker], general.number(task), placeOf[worker], count);
        general.time[task].plus(workers.times()[worker][task], does[worker]);
        load[worker].plus(
            general.fragment.isFree(task) ? workers.times()[worker][task] : 0, does[worker]);
      }
    }
    Arrays.stream(load).forEach(work -> general.keepCycle(1, work));
  }

  /** Gives each worker a place of their own, and returns its number. */
  private static Sum[] lineUp(LinearGeneral general) {
    int count = general.instance.workers().count();
    List<Integer> hinted =
        IntStream.concat(
                general.hintedWork.stream().mapToInt(StationWork::worker),
                IntStream.range(0, count))
            .distinct()
            .boxed()
            .toList();
    Sum[][] stands = new Sum[count][];
    Arrays.setAll(
        stands,
        worker ->
            general.model.oneOf(
                "stands_" + (worker + 1),
                count,
                IntStream.range(0, count).toArray(),
                hinted.indexOf(worker)));
    IntStream.range(0, count)
        .forEach(place -> general.model.limit(LinearModel.column(stands, place), 1));
    return IntStream.range(0, count)
        .mapToObj(
            worker ->
                Sum.of(
                    general.model.define(
                        "place_" + (worker + 1),
                        0,
                        count - 1L,
                        LinearModel.number(stands[worker]))))
        .toArray(Sum[]::new);
  }
}
