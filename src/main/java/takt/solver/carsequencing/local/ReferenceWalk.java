package takt.solver.carsequencing.local;

import java.util.SplittableRandom;
import takt.core.Portfolio;
import takt.core.Run;
import takt.search.Cooling;
import takt.search.Effort;
import takt.solver.carsequencing.data.Scenarios;
import takt.spec.carsequencing.PlanSequences;
import takt.spec.carsequencing.RobustChecker;
import takt.spec.carsequencing.RobustInstance;

/**
 * A random walk among the reference plan's best orders, where moves are cheap. In each turn it
 * anneals all plans from the order that it has reached. This finds orders that annealing alone
 * would not, since that stays near its start.
 */
public final class ReferenceWalk implements Portfolio.Subsolver {
  private static final long STEPS_PER_TURN = 4_000_000;
  private static final long FITTING_MOVES = 3000;
  private static final double TEMPERATURE = 0.12;

  /** It gives up after this many turns without a gain. */
  private static final int PATIENCE = 12;

  private final Run<RobustInstance, PlanSequences> run;
  private final Scenarios scenarios;
  private final SplittableRandom random;
  private final ViolationState state;
  private final RandomWalk walk;

  private int stalls;

  /** The run must have a solution. */
  public ReferenceWalk(
      Run<RobustInstance, PlanSequences> run, Scenarios scenarios, SplittableRandom random) {
    this.run = run;
    this.scenarios = scenarios;
    this.random = random;
    state = ViolationState.of(scenarios, 0, scenarios.orders(run.bestSolution().orElseThrow())[0]);
    walk = new RandomWalk(state, RandomWalk.Shares.bestFor(state), random);
    walk.setTemperature(TEMPERATURE);
  }

  @Override
  public Portfolio.Step step() {
    long before = run.bestOr(0);
    walk.walk(-1, new Effort(STEPS_PER_TURN / 10, run));
    long fewest = RobustChecker.violations(run.instance(), run.bestSolution().orElseThrow(), 0);
    boolean gained = false;
    if (walk.walk(fewest, new Effort(STEPS_PER_TURN, run))) {
      int[][] orders = scenarios.variants(scenarios.mixes[0].order(state.sequence()), random);
      Cooling cooling =
          Cooling.counted(FITTING_MOVES * Math.min(scenarios.cars, 500), run).share(1);
      gained =
          run.offer(
                  scenarios.solution(
                      new RobustAnnealer(scenarios, orders, random)
                          .anneal(cooling, () -> run.boundOr(0))))
              < before;
    }
    stalls = gained ? 0 : stalls + 1;
    return new Portfolio.Step(STEPS_PER_TURN, gained, scenarios.cars > 1 && stalls < PATIENCE);
  }
}
