package takt.solver.carsequencing.paper;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import takt.core.Method;
import takt.core.Parameter;
import takt.core.Run;
import takt.core.Workers;
import takt.solver.carsequencing.data.Goal;
import takt.solver.carsequencing.data.Goals;
import takt.solver.carsequencing.local.ViolationState;
import takt.solver.sequence.local.Move;
import takt.spec.carsequencing.MaxCspInstance;
import takt.spec.sequence.Sequence;

/**
 * The paper's iterated local search. Every sequence in it is valid: build at random, insert what
 * fits, and perturb the restart's best by removals or swaps.
 */
public final class Ils {
  private static final Parameter<Integer> RESTARTS =
      Parameter.integer(
          "restarts", 25, 1, Integer.MAX_VALUE, "constructions, shared among the threads");
  private static final Parameter<Double> PATIENCE =
      Parameter.number("patience", 2, 0, 1e6, "rounds without gain that end a restart, per car");

  private final Run<MaxCspInstance, Sequence> run;
  private final Goal goal;
  private final SplittableRandom random;

  private Ils(Run<MaxCspInstance, Sequence> run, long seed) {
    this.run = run;
    goal = Goals.of(run.instance()).goal(0);
    random = new SplittableRandom(seed);
  }

  public static Method<MaxCspInstance, Sequence> method() {
    return new Method<>(
        "ils",
        Method.Kind.CONSTRUCTIVE,
        "iterated local search on valid sequences (Pontes)",
        List.of(RESTARTS, PATIENCE),
        run -> {
          AtomicInteger restarts = new AtomicInteger(run.get(RESTARTS));
          Workers.start(
                  run.threads(),
                  thread -> {
                    Ils ils = new Ils(run, run.seed() + thread);
                    while (restarts.getAndDecrement() > 0
                        && (run.bestSolution().isEmpty() || !run.requested())) {
                      ils.restart();
                    }
                  })
              .await();
        });
  }

  private void restart() {
    ViolationState state = construct();
    int[] best = state.types();
    run.offer(state.sequence());
    long patience = Math.round(run.get(PATIENCE) * goal.length());
    for (long idle = 0; idle < patience && !run.requested(); idle++) {
      insertWhatFits(state);
      if (state.length() > best.length) {
        best = state.types();
        run.offer(state.sequence());
        idle = 0;
      }
      state.reset(best);
      perturb(state);
    }
  }

  private ViolationState construct() {
    ViolationState state = new ViolationState(goal, new int[0]);
    while (true) {
      int[] fitting =
          IntStream.range(0, goal.carTypes().count())
              .filter(type -> fits(state, state.length(), type))
              .toArray();
      if (fitting.length == 0) {
        return state;
      }
      state.append(fitting[random.nextInt(fitting.length)]);
    }
  }

  /** One sweep over the positions, from a random one round to it again. */
  private void insertWhatFits(ViolationState state) {
    int beginning = random.nextInt(state.length() + 1);
    for (int position = beginning; position <= state.length(); position++) {
      insertAt(state, position);
    }
    for (int position = 0; position < beginning; position++) {
      beginning += insertAt(state, position);
    }
  }

  private int insertAt(ViolationState state, int position) {
    int inserted = 0;
    for (int type = 0; type < goal.carTypes().count(); type++) {
      if (fits(state, position, type)) {
        state.insert(position, type);
        inserted++;
      }
    }
    return inserted;
  }

  private static boolean fits(ViolationState state, int position, int type) {
    return state.inPool(type) > 0 && state.costWith(position, type) == 0;
  }

  private void perturb(ViolationState state) {
    boolean removes = random.nextBoolean();
    int moves = Math.min(state.length() / 2, goal.length() / 5);
    for (int move = 0; move < moves; move++) {
      if (removes) {
        removeOne(state);
      } else {
        swapOne(state);
      }
    }
  }

  /** The first and the last car can always go, so this ends. */
  private void removeOne(ViolationState state) {
    int position = random.nextInt(state.length());
    while (state.costWithout(position) > 0) {
      position = random.nextInt(state.length());
    }
    state.remove(position);
  }

  private void swapOne(ViolationState state) {
    int position = random.nextInt(state.length());
    int offset = random.nextInt(state.length());
    for (int tried = 0; tried < state.length(); tried++) {
      int other = (offset + tried) % state.length();
      int first = Math.min(position, other);
      int last = Math.max(position, other);
      if (state.typeAt(first) != state.typeAt(last) && state.delta(Move.SWAP, first, last) == 0) {
        state.apply(Move.SWAP, first, last, 0);
        return;
      }
    }
  }
}
