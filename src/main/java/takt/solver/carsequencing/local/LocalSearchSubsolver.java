package takt.solver.carsequencing.local;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import takt.core.Portfolio;
import takt.core.Run;
import takt.search.Effort;
import takt.search.ObjectiveProbing;
import takt.search.Stride;
import takt.solver.carsequencing.data.Goal;
import takt.solver.carsequencing.data.Goals;
import takt.spec.carsequencing.RatioRule;
import takt.spec.carsequencing.SequencingInstance;
import takt.spec.sequence.Sequence;

/**
 * Very fast local search as a subsolver. It keeps aiming at a goal just beyond the run's best
 * solution.
 *
 * <p>It shares its {@link Stride} with {@link ObjectiveProbing#descend} but not that loop, which
 * starts each call with a stride of 1 and takes a question that is cut off for a failure. This
 * search goes on with the same sequence and stride in its next turn.
 */
public final class LocalSearchSubsolver implements Portfolio.Subsolver {
  /** A temperature at which a few worse moves are made, in units of the lightest weight. */
  public static final double WARM = 0.09;

  private static final long STEPS_PER_TURN = 4_000_000;

  private static final int POLISH_MOVES_PER_CAR = 50;

  /** A stride that has failed for this many steps per car is shortened. */
  private static final long PATIENCE_PER_CAR = 1000;

  /**
   * A sequence under search. It serves every goal of the same length and rules, whatever the
   * budget.
   */
  private record Search(Goal goal, ViolationState state, RandomWalk walk) {
    boolean serves(Goal other) {
      return goal.length() == other.length()
          && goal.carTypes().rules().equals(other.carTypes().rules());
    }
  }

  private final Run<? extends SequencingInstance, Sequence> run;
  private final Goals goals;
  private final ObjectiveProbing probing;
  private final double temperature;
  private final SplittableRandom random;
  private final Stride stride = new Stride();
  private @Nullable Search search;
  private long stepsAtStride;

  /** The run must have a solution. The temperature is in units of the lightest weight. */
  public LocalSearchSubsolver(
      Run<? extends SequencingInstance, Sequence> run,
      double temperature,
      SplittableRandom random) {
    this.run = run;
    this.temperature = temperature;
    this.random = random;
    goals = Goals.of(run.instance());
    probing = goals.probing(run);
  }

  @Override
  public Portfolio.Step step() {
    boolean useful = improve(STEPS_PER_TURN);
    return new Portfolio.Step(STEPS_PER_TURN, useful, probing.open());
  }

  /** Searches for this many steps, and returns whether it improved the best solution. */
  boolean improve(long steps) {
    boolean improved = false;
    Effort effort = new Effort(steps, run);
    while (probing.open() && !effort.exhausted()) {
      Goal goal = goals.goal(Math.max(probing.low(), probing.high() - stride.length() + 1));
      long before = effort.spent();
      Search current = searchFor(goal, effort);
      current
          .walk()
          .setTemperature(
              temperature
                  * goal.carTypes().rules().stream().mapToInt(RatioRule::weight).min().orElse(1));
      if (current.walk().walk(goal.budget(), effort)) {
        // While the cost falls quickly, a short descent saves offering every small gain.
        current.walk().setTemperature(0);
        current.walk().walk(0, POLISH_MOVES_PER_CAR * goal.length());
        run.offer(current.state().sequence());
        improved = true;
        lengthenStride(goal);
      } else {
        shortenStride(goal, effort.spent() - before);
      }
    }
    return improved;
  }

  /** A long sequence grows by many cars at a time, since the walk repairs many places at once. */
  private void lengthenStride(Goal reached) {
    int cars = run.instance().orders().cars();
    stepsAtStride = 0;
    if (cars > RandomWalk.MANY_CARS && reached.length() < cars) {
      stride.lengthen(1 + reached.length() / 8);
    }
  }

  private void shortenStride(Goal missed, long steps) {
    stepsAtStride += steps;
    if (stepsAtStride > PATIENCE_PER_CAR * missed.length()) {
      stepsAtStride = 0;
      stride.shorten(stride.length());
    }
  }

  private Search searchFor(Goal goal, Effort effort) {
    if (search == null || !search.serves(goal)) {
      ViolationState state = ViolationState.toward(goal, run.bestSolution().orElseThrow());
      search =
          new Search(goal, state, new RandomWalk(state, RandomWalk.Shares.bestFor(state), random));
      effort.spend(10L * goal.length());
    }
    return search;
  }
}
