package takt.solver.balancing.paper;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.core.Method;
import takt.core.Parameter;
import takt.core.Run;
import takt.core.Workers;
import takt.search.Bits;
import takt.solver.balancing.data.CostAlbpData;
import takt.solver.balancing.data.PrecedenceGraph;
import takt.solver.balancing.local.FirstLine;
import takt.spec.balancing.CostAlbpInstance;
import takt.spec.balancing.LineBalance;

/**
 * The construction of Pereira (2018): some stations from one end and the rest from the other, each
 * the best of a few thousand loads under a weighted score. Its settings are drawn uniformly, or
 * learnt.
 */
public final class CostHoffmann {
  private static final Parameter<Integer> LOADS =
      Parameter.integer("loads", 2500, 1, 1_000_000, "loads compared per station");
  private static final Parameter<Integer> RUNS =
      Parameter.integer("runs", 50_000, 1, Integer.MAX_VALUE, "constructions per thread");
  private static final Parameter<Integer> POPULATION =
      Parameter.integer("population", 50, 1, 100_000, "constructions per generation");
  private static final Parameter<Integer> ELITE =
      Parameter.integer("elite", 5, 1, 100_000, "the best of them, which the means follow");
  private static final Parameter<Double> RATE =
      Parameter.number("rate", 0.025, 0, 1, "how far the means move");
  private static final double FIRST_SPREAD = 0.5;
  private static final double LAST_SPREAD = 0.025;

  /** Settings from 0 to 1, and the cost of their line. */
  private record Trial(double[] settings, long cost) {}

  private final Run<CostAlbpData, LineBalance> run;
  private final CostAlbpData instance;
  private final Random random;
  private final int tasks;
  private final int models;
  private final int resources;

  // The settings are a weight per model, a weight and a threshold per resource, and then these.
  private final int successorWeight;
  private final int firstStations;
  private final int direction;

  private CostHoffmann(Run<CostAlbpData, LineBalance> run, long seed) {
    this.run = run;
    instance = run.instance();
    random = new Random(seed);
    tasks = instance.tasks().count();
    models = instance.models().size();
    resources = instance.resources().size();
    successorWeight = models + 2 * resources;
    firstStations = successorWeight + 1;
    direction = firstStations + 1;
  }

  public static Method<CostAlbpData, LineBalance> multiStart() {
    return new Method<>(
        "hoffmann",
        Method.Kind.CONSTRUCTIVE,
        "Hoffmann's heuristic with random weights, again and again",
        List.of(LOADS, RUNS),
        run -> onEachThread(run, CostHoffmann::sample));
  }

  public static Method<CostAlbpData, LineBalance> eda() {
    return new Method<>(
        "eda",
        Method.Kind.CONSTRUCTIVE,
        "the same, with weights that an estimation of distribution learns",
        List.of(LOADS, RUNS, POPULATION, ELITE, RATE),
        run -> onEachThread(run, CostHoffmann::learn));
  }

  private static void onEachThread(
      Run<CostAlbpData, LineBalance> run, Consumer<CostHoffmann> search) {
    FirstLine.offerAtAnyCost(run);
    Workers.start(
            run.threads(), thread -> search.accept(new CostHoffmann(run, run.seed() + thread)))
        .await();
  }

  private void sample() {
    for (int left = run.get(RUNS); left > 0 && !run.requested(); left--) {
      construct(random.doubles(direction + 1L).toArray());
    }
  }

  private void learn() {
    double[] mean = DoubleStream.generate(() -> 0.5).limit(direction + 1L).toArray();
    int generations = Math.max(1, run.get(RUNS) / run.get(POPULATION));
    for (int generation = 0; generation < generations && !run.requested(); generation++) {
      double progress = (double) generation / generations;
      List<Trial> elite =
          Stream.generate(() -> construct(draw(mean, progress)))
              .limit(run.get(POPULATION))
              .sorted(Comparator.comparingLong(Trial::cost))
              .limit(run.get(ELITE))
              .toList();
      Arrays.setAll(
          mean,
          setting ->
              mean[setting]
                  + run.get(RATE)
                      * (elite.stream()
                              .mapToDouble(trial -> trial.settings[setting])
                              .average()
                              .orElseThrow()
                          - mean[setting]));
    }
  }

  private double[] draw(double[] mean, double progress) {
    return IntStream.rangeClosed(0, direction)
        .mapToDouble(
            setting -> {
              double spread =
                  FIRST_SPREAD
                      * Math.pow(
                          (setting == firstStations ? 1.0 / tasks : LAST_SPREAD) / FIRST_SPREAD,
                          progress);
              return setting == direction
                  ? (random.nextDouble() < mean[setting] ? 1 : 0)
                  : DoubleStream.generate(() -> mean[setting] + spread * random.nextGaussian())
                      .filter(value -> value >= 0 && value <= 1)
                      .findFirst()
                      .orElseThrow();
            })
        .toArray();
  }

  private Trial construct(double[] settings) {
    double[] order = random.doubles(tasks).toArray();
    long[] open = Bits.all(tasks);
    int[] stationOf = new int[tasks];
    boolean startsAtBack = settings[direction] >= 0.5;
    for (boolean back : new boolean[] {startsAtBack, !startsAtBack}) {
      BestLoad chooser = new BestLoad(instance.target(tasks), back, order, run.get(LOADS));
      BestLoad.Rating rating = rating(settings, back);
      long most = back == startsAtBack ? Math.round(settings[firstStations] * tasks) : tasks;
      for (int closed = 0; closed < most && !Bits.isEmpty(open); closed++) {
        if (run.requested()) {
          return new Trial(settings, Long.MAX_VALUE);
        }
        for (int task : chooser.take(open, rating)) {
          stationOf[task] = back ? tasks - 1 - closed : closed;
        }
      }
    }
    long cost = instance.cost(stationOf);
    if (cost < run.bestOr(Long.MAX_VALUE)) {
      run.offer(instance.line(stationOf));
    }
    return new Trial(settings, cost);
  }

  /** Eqs. 15 to 22. All but the resources' thresholds is a sum over the load's tasks. */
  private BestLoad.Rating rating(double[] settings, boolean back) {
    PrecedenceGraph graph = instance.graph().seenFrom(back);
    int mostRelatives =
        IntStream.range(0, tasks)
            .map(
                task ->
                    Math.max(
                        Bits.count(graph.ancestors(task)), Bits.count(graph.descendants(task))))
            .reduce(1, Math::max);
    double allCycles =
        instance.models().stream().mapToDouble(CostAlbpInstance.Product::cycleTime).sum();
    double[] merit =
        IntStream.range(0, tasks)
            .mapToDouble(
                task ->
                    IntStream.range(0, models)
                            .mapToDouble(
                                model ->
                                    settings[model]
                                        * instance.models().get(model).times()[task]
                                        / instance.models().get(model).cycleTime())
                            .sum()
                        + weightOf(instance.needs(task), resource -> settings[models + resource])
                            * instance.models().stream()
                                .mapToDouble(model -> model.times()[task])
                                .sum()
                            / allCycles
                        + settings[successorWeight]
                            * Bits.count(graph.descendants(task))
                            / mostRelatives)
            .toArray();
    IntToDoubleFunction threshold =
        resource -> settings[models + resource] * settings[models + resources + resource];
    return (load, size) ->
        BestLoad.total(merit, load, size) - weightOf(instance.needsOf(load, size), threshold);
  }

  private static double weightOf(long equipment, IntToDoubleFunction weight) {
    double total = 0;
    for (long left = equipment; left != 0; left &= left - 1) {
      total += weight.applyAsDouble(Long.numberOfTrailingZeros(left));
    }
    return total;
  }
}
