package takt.solver.balancing.paper;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.core.Method;
import takt.core.Parameter;
import takt.core.Run;
import takt.core.Workers;
import takt.search.Bits;
import takt.solver.balancing.data.ProbedLine;
import takt.spec.balancing.LineBalance;

/**
 * Beam-ACO of Blum, Bautista and Pereira (2006): ants that try each station many ways, led by
 * pheromone on tasks and stations.
 */
final class BeamAco {
  private static final Parameter<Integer> EXTENSIONS =
      Parameter.integer("extensions", 50, 1, 1_000_000, "loads drawn per station");
  private static final Parameter<Integer> ANTS =
      Parameter.integer("ants", 5, 1, 1000, "ants per direction and round");

  /** The paper's half second of {@code rand}, counted in tasks placed so that runs repeat. */
  private static final int SAMPLED_TASKS = 100_000;

  private static final int MAX_SAMPLES = 500;
  private static final double LEAST = 0.01;
  private static final double MOST = 0.99;
  private static final double LEARNING = 0.1;
  private static final double CONVERGED = 0.05;

  private final Run<? extends ProbedLine, LineBalance> run;
  private final PriorityRules rules;
  private final Random random;
  private final double[][] pheromone;
  private PriorityRules.Construction best;

  private BeamAco(Run<? extends ProbedLine, LineBalance> run, long seed) {
    this.run = run;
    random = new Random(seed);
    rules = new PriorityRules(run);
    best = rules.sample(Math.min(MAX_SAMPLES, 1 + SAMPLED_TASKS / rules.target.tasks()), random);
    pheromone = new double[rules.target.tasks()][best.stations()];
    reset();
  }

  static <I extends ProbedLine> Method<I, LineBalance> method() {
    return new Method<>(
        "beam-aco",
        Method.Kind.CONSTRUCTIVE,
        "ant colony optimisation with a beam of width one",
        List.of(EXTENSIONS, ANTS, PriorityRules.STEPS),
        run ->
            Workers.start(run.threads(), thread -> new BeamAco(run, run.seed() + thread).search())
                .await());
  }

  private void search() {
    for (int left = run.get(PriorityRules.STEPS); left > 0 && !run.requested(); left--) {
      PriorityRules.Construction leader =
          IntStream.range(0, 2 * run.get(ANTS))
              .mapToObj(ant -> ant(ant % 2 == 1))
              .flatMap(Optional::stream)
              .min(PriorityRules.Construction.BEST_FIRST)
              .orElse(best);
      best = PriorityRules.Construction.BEST_FIRST.compare(leader, best) < 0 ? leader : best;
      if (learn(leader.forward()) < CONVERGED) {
        reset();
      }
    }
  }

  private Optional<PriorityRules.Construction> ant(boolean back) {
    double[] priority = rules.priorities(best.kappa(), back);
    double least = Arrays.stream(priority).min().orElse(0);
    double[] trail = new double[priority.length];
    IntToDoubleFunction weight = task -> trail[task] * (priority[task] - least + 1);
    StationFiller.Picker picker =
        (candidates, count, station) ->
            random.nextBoolean()
                ? rules.greedy(candidates, count, weight)
                : StationFiller.roulette(candidates, count, weight, random);
    StationFiller filler = rules.filler(back);
    int[] stationOf = new int[priority.length];
    long[] open = Bits.all(priority.length);
    for (int station = 0; !Bits.isEmpty(open); station++) {
      int column = back ? Math.max(0, best.stations() - 1 - station) : station;
      Arrays.setAll(trail, task -> trail[task] + pheromone[task][column]);
      double[] left = {work(open, 0), work(open, 1)};
      ToDoubleFunction<int[]> stationsLeft =
          load -> Math.max(left[0] - work(load, 0), left[1] - work(load, 1));
      int[] load =
          Stream.generate(() -> filler.fillStation(open, 0, picker))
              .limit(run.get(EXTENSIONS))
              .min(Comparator.comparingDouble(stationsLeft))
              .orElseThrow();
      for (int task : load) {
        stationOf[task] = station;
        Bits.clear(open, task);
      }
      if (run.requested()
          || station
                  + 1
                  + (Bits.isEmpty(open) ? 0 : Math.max(1, stationsLeft.applyAsDouble(load) - 1e-9))
              > best.stations()) {
        return Optional.empty();
      }
    }
    return Optional.of(rules.rate(stationOf, back, best.kappa()));
  }

  private double work(long[] open, int dimension) {
    return work(Bits.members(open), dimension);
  }

  private double work(int[] tasks, int dimension) {
    return Arrays.stream(tasks).mapToDouble(task -> rules.limit.share(dimension, task)).sum();
  }

  /** Returns the convergence factor: 1 for fresh pheromone, 0 when all of it is at a limit. */
  private double learn(int[] stationOf) {
    double distance = 0;
    for (int task = 0; task < stationOf.length; task++) {
      for (int station = 0; station < best.stations(); station++) {
        double old = pheromone[task][station];
        pheromone[task][station] =
            Math.max(
                LEAST,
                Math.min(MOST, old + LEARNING * ((stationOf[task] == station ? 1 : 0) - old)));
        distance += Math.min(MOST - pheromone[task][station], pheromone[task][station] - LEAST);
      }
    }
    return 2 * distance / ((double) stationOf.length * best.stations() * (MOST - LEAST));
  }

  private void reset() {
    Arrays.stream(pheromone).forEach(row -> Arrays.fill(row, 0.5));
  }
}
