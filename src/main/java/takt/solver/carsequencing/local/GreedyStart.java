package takt.solver.carsequencing.local;

import java.util.List;
import java.util.SplittableRandom;
import takt.core.Method;
import takt.core.Parameter;
import takt.core.Run;
import takt.solver.carsequencing.data.CarTypes;
import takt.solver.carsequencing.data.Goals;
import takt.spec.carsequencing.SequencingInstance;
import takt.spec.sequence.Sequence;

/**
 * The {@code greedy} method, and {@code heuristic}, which improves one greedy sequence by a short
 * local search.
 */
public final class GreedyStart {
  private static final long STEPS_PER_CAR = 8000;
  private static final long MAX_STEPS = 20_000_000;
  private static final Parameter<Integer> RUNS =
      Parameter.integer("runs", 10, 1, 1_000_000, "sequences built");

  /** Offers a number of greedy sequences to a run. */
  @FunctionalInterface
  public interface Construction<I> {
    void offer(Run<I, Sequence> run, int runs, SplittableRandom random);
  }

  private GreedyStart() {}

  /** The {@code greedy} method. */
  public static <I> Method<I, Sequence> bestOfSeveral(Construction<I> construction) {
    return new Method<>(
        "greedy",
        Method.Kind.CONSTRUCTIVE,
        "the best of several greedy sequences",
        List.of(RUNS),
        run -> construction.offer(run, run.get(RUNS), new SplittableRandom(run.seed())));
  }

  public static <I extends SequencingInstance> Method<I, Sequence> method() {
    return new Method<I, Sequence>(
            Method.HEURISTIC,
            Method.Kind.CONSTRUCTIVE,
            "a greedy sequence and a short local search; the warm start",
            List.of(),
            run -> {
              SplittableRandom random = new SplittableRandom(run.seed());
              offerGreedy(run, 1, random);
              new LocalSearchSubsolver(run, 0, random).improve(quickSteps(run.instance()));
            })
        .keepingPlantRules();
  }

  private static long quickSteps(SequencingInstance instance) {
    return Math.min(MAX_STEPS, STEPS_PER_CAR * instance.orders().cars());
  }

  /** Offers this many greedy sequences, and at least one. */
  public static void offerGreedy(
      Run<? extends SequencingInstance, Sequence> run, int runs, SplittableRandom random) {
    Goals goals = Goals.of(run.instance());
    CarTypes carTypes = goals.goal(0).carTypes();
    for (int done = 0; done == 0 || (done < runs && !run.requested()); done++) {
      run.offer(goals.solutionFrom(carTypes.sequence(Greedy.build(carTypes, random))));
    }
  }
}
