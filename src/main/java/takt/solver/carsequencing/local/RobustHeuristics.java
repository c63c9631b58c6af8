package takt.solver.carsequencing.local;

import java.util.SplittableRandom;
import takt.core.Run;
import takt.search.Cooling;
import takt.search.Effort;
import takt.solver.carsequencing.data.CarTypes;
import takt.solver.carsequencing.data.Goal;
import takt.solver.carsequencing.data.Scenarios;
import takt.spec.carsequencing.PlanSequences;
import takt.spec.carsequencing.RobustInstance;

/** The quick search of {@code robust-csp}, and the annealing of a run's best solution. */
public final class RobustHeuristics {
  private static final long QUICK_MOVES = 500;

  private static final long REFERENCE_STEPS = 30_000_000;

  private static final int BATCH = 256;

  /** Temperatures, in violations of the lightest plan. */
  private static final double HOT = 2.5;

  private static final double WARM = 1.3;
  private static final double COLD = 0.15;

  /** Swaps within one plan are never hotter than this. */
  private static final double OWN = 0.25;

  /** In violations of the lightest plan. */
  private static final double SMALL_GAP = 40;

  private RobustHeuristics() {}

  /** Whether the run's best solution is within a few violations of its bound. */
  public static boolean hasSmallGap(Run<?, ?> run, Scenarios scenarios) {
    return run.bestOr(Long.MAX_VALUE) - run.boundOr(0)
        <= SMALL_GAP * scenarios.lightest * scenarios.meanRuleWeight;
  }

  /** The annealing moves of the {@code heuristic} method. */
  private static long quickMoves(RobustInstance instance) {
    return QUICK_MOVES * Math.min(instance.reference().cars(), 500);
  }

  /** The reference plan is first searched alone, where moves are cheap. */
  public static void heuristic(Run<RobustInstance, PlanSequences> run) {
    Scenarios scenarios = new Scenarios(run.instance());
    SplittableRandom random = new SplittableRandom(run.seed());
    CarTypes carTypes = scenarios.carTypes(0);
    // This counting prices reversals quickly, and is 0 only where every other is.
    ViolationState state =
        new ViolationState(Goal.flawless(carTypes, scenarios.cars), Greedy.build(carTypes, random));
    new RandomWalk(state, RandomWalk.Shares.bestFor(state), random)
        .walk(
            0,
            new Effort(
                Math.min(REFERENCE_STEPS, 30L * scenarios.cars * scenarios.cars * scenarios.cars),
                run));
    run.offer(
        scenarios.solution(scenarios.variants(scenarios.mixes[0].order(state.sequence()), random)));
    anneal(run, scenarios, Cooling.counted(quickMoves(run.instance()), run), random);
  }

  /** Cools all plans together once, and offers the best orders seen. */
  public static void anneal(
      Run<RobustInstance, PlanSequences> run,
      Scenarios scenarios,
      Cooling.Allowance time,
      SplittableRandom random) {
    int[][] best = scenarios.orders(run.bestSolution().orElseThrow());
    RobustState state = new RobustState(scenarios, best);
    RobustWalk walk = new RobustWalk(scenarios, state, 0, random);
    long bestCost = state.cost();
    double unit = scenarios.lightest * scenarios.meanRuleWeight;
    double hot = hasSmallGap(run, scenarios) ? WARM : HOT;
    Cooling cooling = time.share(1);
    while (bestCost > run.boundOr(0) && cooling.spend(BATCH)) {
      double joint = unit * cooling.between(hot, COLD);
      for (int move = 0; move < BATCH; move++) {
        walk.step(joint, Math.min(joint, unit * OWN));
      }
      if (state.cost() < bestCost) {
        best = state.orders();
        bestCost = state.cost();
      }
    }
    run.offer(scenarios.solution(best));
  }
}
