package takt.solver.carsequencing.paper;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import takt.core.Method;
import takt.core.Parameter;
import takt.core.Run;
import takt.solver.carsequencing.data.Scenarios;
import takt.solver.carsequencing.local.ViolationState;
import takt.solver.sequence.local.Move;
import takt.spec.carsequencing.PlanSequences;
import takt.spec.carsequencing.RobustInstance;

/**
 * The four methods of Moya, Chica and Bautista. They search the reference plan alone, and rank what
 * they find by the best of some random variants for each other plan.
 */
public final class SampledSearch {
  private static final Parameter<Integer> SAMPLES =
      Parameter.integer("samples", 30, 1, 100_000, "the variants drawn for each plan");
  private static final Parameter<Double> SHARE =
      Parameter.number("share", 0.15, 0, 1, "the part of the best models that a car is drawn from");
  private static final int SEARCH_STEPS = 10_000;
  private static final int CYCLE_STEPS = 2000;
  private static final int FINAL_STEPS = 2_000_000;
  private static final int MOST_INSERTIONS = 400;

  private final Run<RobustInstance, PlanSequences> run;
  private final Scenarios scenarios;
  private final SplittableRandom random;
  private int[] best = new int[0];
  private long bestFitness = Long.MAX_VALUE;

  private SampledSearch(Run<RobustInstance, PlanSequences> run) {
    this.run = run;
    scenarios = new Scenarios(run.instance());
    random = new SplittableRandom(run.seed());
  }

  public static List<Method<RobustInstance, PlanSequences>> methods() {
    return List.of(
        method(
            "grasp",
            "randomised greedy orders, each with local search",
            400,
            List.of(SHARE),
            SampledSearch::grasp),
        method(
                "aco",
                "an ant colony with a trail per pair of models and distance",
                266_666,
                List.of(),
                (search, rounds) -> search.colony(rounds, 0, 0))
            .admitting(SampledSearch::requireTrails),
        method(
                "aco-ls",
                "the same, with local search on each cycle's best ant",
                992,
                List.of(),
                (search, rounds) -> search.colony(rounds, CYCLE_STEPS, FINAL_STEPS))
            .admitting(SampledSearch::requireTrails),
        method(
            "vns-insert",
            "shakes by more and more insertions, then local search",
            400,
            List.of(),
            SampledSearch::vns));
  }

  private static Method<RobustInstance, PlanSequences> method(
      String name,
      String description,
      int rounds,
      List<Parameter<?>> more,
      BiConsumer<SampledSearch, Integer> body) {
    Parameter<Integer> steps =
        Parameter.integer("steps", rounds, 1, Integer.MAX_VALUE, "the rounds or cycles");
    return new Method<>(
        name,
        Method.Kind.CONSTRUCTIVE,
        description,
        Stream.concat(Stream.of(steps, SAMPLES), more.stream()).toList(),
        run -> body.accept(new SampledSearch(run), run.get(steps)));
  }

  private static void requireTrails(Run<RobustInstance, PlanSequences> run) {
    if (!AntColony.takes(run.instance())) {
      throw run.decline("its models and windows need too many trails", "grasp");
    }
  }

  private void grasp(int rounds) {
    for (int round = 0; goesOn(round, rounds); round++) {
      rank(descend(ReferencePrefix.greedy(scenarios, run.get(SHARE), random), SEARCH_STEPS));
    }
  }

  private void colony(int cycles, int cycleSteps, int finalSteps) {
    AntColony colony = new AntColony(scenarios, random);
    for (int cycle = 0; goesOn(cycle, cycles); cycle++) {
      int[] order = descend(colony.cycle(run), cycleSteps);
      colony.reinforce(order);
      rank(order);
    }
    rank(descend(best.clone(), finalSteps));
  }

  private void vns(int rounds) {
    rank(descend(ReferencePrefix.greedy(scenarios, 0, random), SEARCH_STEPS));
    for (int round = 1, insertions = 1; goesOn(round, rounds); round++) {
      int[] shaken = best.clone();
      for (int i = 0; i < insertions; i++) {
        int from = random.nextInt(shaken.length);
        int to = random.nextInt(shaken.length);
        (from < to ? Move.FORWARD : Move.BACKWARD)
            .apply(shaken, 1, Math.min(from, to), Math.max(from, to));
      }
      insertions = rank(descend(shaken, SEARCH_STEPS)) ? 1 : insertions % MOST_INSERTIONS + 1;
    }
  }

  private boolean goesOn(int round, int rounds) {
    return round == 0 || (round < rounds && !run.requested());
  }

  /** Random swaps and then random reversals, each kept only if it is strictly better. */
  private int[] descend(int[] order, int steps) {
    ViolationState state = ViolationState.of(scenarios, 0, order);
    for (int step = 0;
        step < steps && state.cost() > 0 && (step % 1024 > 0 || !run.requested());
        step++) {
      Move move = step < steps / 2 ? Move.SWAP : Move.REVERSE;
      int one = random.nextInt(order.length);
      int other = random.nextInt(order.length);
      int first = Math.min(one, other);
      int last = Math.max(one, other);
      long delta = first == last ? 0 : state.delta(move, first, last);
      if (delta < 0) {
        state.apply(move, first, last, delta);
        move.apply(order, 1, first, last);
      }
    }
    return order;
  }

  /** Offers an order with its best variants, and says whether it is the best so far. */
  private boolean rank(int[] order) {
    int[][] orders = new int[scenarios.count][];
    long fitness = 0;
    for (int scenario = 0; scenario < orders.length; scenario++) {
      long fewest = Long.MAX_VALUE;
      for (int left = scenario == 0 ? 1 : run.get(SAMPLES);
          left > 0;
          left = run.requested() ? 0 : left - 1) {
        int[] variant = scenarios.variant(scenario, order, random);
        long violations = scenarios.cost(scenario, variant);
        orders[scenario] = violations < fewest ? variant : orders[scenario];
        fewest = Math.min(fewest, violations);
      }
      fitness += scenarios.weight[scenario] * fewest;
    }
    if (fitness >= bestFitness) {
      return false;
    }
    best = order;
    bestFitness = fitness;
    run.offer(scenarios.solution(orders));
    return true;
  }
}
