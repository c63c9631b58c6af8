package takt.solver.carsequencing.local;

import java.util.List;
import java.util.SplittableRandom;
import takt.core.Method;
import takt.core.Run;
import takt.solver.carsequencing.data.CarTypes;
import takt.spec.carsequencing.SequencingInstance;
import takt.spec.sequence.Sequence;

/** The {@code heuristic} method: the greedy sequence, then a short random walk. */
public final class GreedyStart {
  private static final long STEPS_PER_CAR = 8000;
  private static final long MAX_STEPS = 20_000_000;

  private GreedyStart() {}

  public static <I extends SequencingInstance> Method<I, Sequence> method() {
    return new Method<>(
        "heuristic",
        Method.Kind.CONSTRUCTIVE,
        "a greedy sequence and a short local search; the warm start",
        List.of(),
        run -> {
          SplittableRandom random = new SplittableRandom(run.seed());
          offerGreedy(run, 1, random);
          new LocalSearchSubsolver(run, 0, random).improve(quickSteps(run.instance()));
        });
  }

  public static long quickSteps(SequencingInstance instance) {
    return Math.min(MAX_STEPS, STEPS_PER_CAR * instance.orders().cars());
  }

  /** Offers this many greedy sequences, and at least one. */
  public static void offerGreedy(
      Run<? extends SequencingInstance, Sequence> run, int runs, SplittableRandom random) {
    CarTypes carTypes = run.instance().goal(0).carTypes();
    for (int done = 0; done == 0 || (done < runs && !run.requested()); done++) {
      run.offer(run.instance().solutionFrom(carTypes.sequence(Greedy.build(carTypes, random))));
    }
  }
}
