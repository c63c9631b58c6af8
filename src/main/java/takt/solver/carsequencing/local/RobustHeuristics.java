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

  private RobustHeuristics() {}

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

  public static void anneal(
      Run<RobustInstance, PlanSequences> run,
      Scenarios scenarios,
      Cooling.Allowance time,
      SplittableRandom random) {
    RobustAnnealer search =
        new RobustAnnealer(scenarios, scenarios.orders(run.bestSolution().orElseThrow()), random);
    run.offer(scenarios.solution(search.anneal(time.share(1), () -> run.boundOr(0))));
  }
}
