package takt.solver.balancing.mip;

import java.util.Arrays;
import java.util.stream.IntStream;
import takt.core.LinearModel;
import takt.core.LinearModel.Sum;
import takt.engine.Formulation;
import takt.solver.balancing.data.GeneralFragment;
import takt.solver.balancing.data.Placement;
import takt.solver.balancing.data.PrecedenceGraph;
import takt.spec.Sense;
import takt.spec.balancing.GeneralInstance;
import takt.spec.balancing.LineKind;

/**
 * The model of a straight line with workers and without plant rules, after Borba and Ritt (2014).
 * It has no stations: it gives each task a worker, and orders the workers. Two further binaries say
 * whether a task is done no later than a worker's station, and whether no earlier.
 */
final class LinearWorkerOrder {
  private final GeneralFragment fragment;
  private final LinearModel model;
  private final int workers;
  private final Placement hint;

  /** By worker, their place in the hint; those without a task come last. */
  private final int[] hintedPlace;

  /** By task and worker. */
  private final Sum[][] does;

  /** By two workers, 1 if the first stands before the second. */
  private final Sum[][] before;

  private LinearWorkerOrder(GeneralFragment fragment) {
    this.fragment = fragment;
    model = new LinearModel(fragment.current() != null);
    workers = fragment.instance().workers().count();
    hint = fragment.known();
    hintedPlace =
        IntStream.range(0, workers).map(worker -> fragment.target().stations() + worker).toArray();
    IntStream.range(0, hint.worker().length)
        .forEach(task -> hintedPlace[hint.worker()[task]] = hint.station()[task]);
    does =
        IntStream.range(0, hint.worker().length).mapToObj(this::chooseWorker).toArray(Sum[][]::new);
    before = new Sum[workers][workers];
    orderWorkers();
    IntStream.range(0, workers).forEach(this::respectPrecedence);
  }

  /** Whether the fragment is the whole of such a line. */
  static boolean suits(GeneralFragment fragment) {
    GeneralInstance instance = fragment.instance();
    return instance.kind() == LineKind.WORKER
        && !instance.tasks().hasRules()
        && fragment.drained() < 0
        && fragment.freeTasks().length == instance.tasks().count()
        && fragment.stations().count() == fragment.target().stations();
  }

  static Formulation<Placement> of(GeneralFragment fragment, long lowest) {
    LinearWorkerOrder order = new LinearWorkerOrder(fragment);
    order.minimise(lowest);
    return new Formulation<>(order.model, order::placement);
  }

  private Sum[] chooseWorker(int task) {
    int[] able =
        IntStream.range(0, workers).filter(worker -> fragment.allows(worker, task)).toArray();
    return model.oneOf("does_" + (task + 1), workers, able, hint.worker()[task]);
  }

  /** Of any two workers one is the earlier, and no three form a circle. */
  private void orderWorkers() {
    for (int late = 0; late < workers; late++) {
      for (int middle = 0; middle < late; middle++) {
        before[middle][late] =
            Sum.of(
                model.bool(
                    "before_" + (middle + 1) + "_" + (late + 1),
                    hintedPlace[middle] < hintedPlace[late]));
        before[late][middle] = Sum.constant(1).less(before[middle][late]);
        for (int early = 0; early < middle; early++) {
          model.atMost(
              Sum.total(before[early][middle], before[middle][late], before[late][early]), 2);
          model.atMost(
              Sum.total(before[early][late], before[late][middle], before[middle][early]), 2);
        }
      }
    }
  }

  private void respectPrecedence(int worker) {
    PrecedenceGraph graph = fragment.data().graph();
    Sum[] noLater = new Sum[does.length];
    Sum[] noEarlier = new Sum[does.length];
    for (int task : graph.order()) {
      String name = "_" + (task + 1) + "_" + (worker + 1);
      noLater[task] = Sum.of(model.bool("by" + name, hint.station()[task] <= hintedPlace[worker]));
      noEarlier[task] =
          Sum.of(model.bool("from" + name, hint.station()[task] >= hintedPlace[worker]));
      model.equal(Sum.total(noLater[task], noEarlier[task]).less(does[task][worker]), 1);
      for (int earlier : graph.predecessors(task)) {
        model.atMost(noLater[task].less(noLater[earlier]), 0);
        model.atMost(noEarlier[earlier].less(noEarlier[task]), 0);
      }
      for (int other = 0; other < workers; other++) {
        if (other != worker) {
          model.limit(Sum.total(does[task][other], before[other][worker], noEarlier[task]), 2);
          model.limit(Sum.total(does[task][other], before[worker][other], noLater[task]), 2);
        }
      }
    }
  }

  private void minimise(long lowest) {
    GeneralInstance instance = fragment.instance();
    long need = fragment.need();
    Sum cycle =
        instance.givesStations()
            ? Sum.of(model.integer("cycle", lowest, need, need))
            : Sum.constant(need);
    int stations = fragment.target().stations();
    Sum staffed = new Sum();
    for (int worker = 0; worker < workers; worker++) {
      int own = worker;
      Sum load = new Sum();
      IntStream.range(0, does.length)
          .forEach(task -> load.plus(instance.time(task, 0, own), does[task][own]));
      model.limit(load.less(cycle), 0);
      if (!instance.givesStations() || stations < workers) {
        Sum works =
            model.above(
                "works_" + (worker + 1),
                0,
                Arrays.stream(does).map(row -> row[own]).toArray(Sum[]::new));
        model.limit(load.plus(-need, works), 0);
        staffed.plus(1, works);
      }
    }
    model.limit(staffed, stations);
    model.optimise(
        Sense.MIN,
        instance.givesStations()
            ? cycle
            : model.above("stations", Math.min(lowest, stations), stations, staffed));
  }

  /** A task's station is the number of workers with a task who stand before its own. */
  private Placement placement(long[] values) {
    int[] workerOf = LinearModel.chosen(does, values);
    int[] busy = Arrays.stream(workerOf).distinct().toArray();
    int[] stationOf =
        Arrays.stream(workerOf)
            .map(
                own ->
                    (int)
                        Arrays.stream(busy)
                            .filter(
                                other -> other != own && before[other][own].valueAt(values) == 1)
                            .count())
            .toArray();
    return new Placement(stationOf, new int[does.length], workerOf, new int[does.length]);
  }
}
