package takt.carsequencing.maxcsp;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import takt.carsequencing.Goal;
import takt.carsequencing.local.Layout;
import takt.core.Method;
import takt.core.Parameter;
import takt.core.Run;
import takt.core.Workers;
import takt.solver.sequence.local.Move;
import takt.spec.sequence.Sequence;

/**
 * The paper's iterated local search. Every sequence in it is valid: build at random, insert what
 * fits, and perturb the restart's best by removals or swaps.
 */
final class Ils {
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
    goal = run.instance().goal(0);
    random = new SplittableRandom(seed);
  }

  static Method<MaxCspInstance, Sequence> method() {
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
    Layout layout = construct();
    int[] best = layout.types();
    run.offer(layout.sequence());
    long patience = Math.round(run.get(PATIENCE) * goal.length());
    for (long idle = 0; idle < patience && !run.requested(); idle++) {
      insertWhatFits(layout);
      if (layout.length() > best.length) {
        best = layout.types();
        run.offer(layout.sequence());
        idle = 0;
      }
      layout.reset(best);
      perturb(layout);
    }
  }

  private Layout construct() {
    Layout layout = new Layout(goal, new int[0]);
    while (true) {
      int[] fitting =
          IntStream.range(0, goal.fleet().types())
              .filter(type -> fits(layout, layout.length(), type))
              .toArray();
      if (fitting.length == 0) {
        return layout;
      }
      layout.append(fitting[random.nextInt(fitting.length)]);
    }
  }

  /** One sweep over the positions, from a random one round to it again. */
  private void insertWhatFits(Layout layout) {
    int beginning = random.nextInt(layout.length() + 1);
    for (int position = beginning; position <= layout.length(); position++) {
      insertAt(layout, position);
    }
    for (int position = 0; position < beginning; position++) {
      beginning += insertAt(layout, position);
    }
  }

  private int insertAt(Layout layout, int position) {
    int inserted = 0;
    for (int type = 0; type < goal.fleet().types(); type++) {
      if (fits(layout, position, type)) {
        layout.insert(position, type);
        inserted++;
      }
    }
    return inserted;
  }

  private static boolean fits(Layout layout, int position, int type) {
    return layout.inPool(type) > 0 && layout.costWith(position, type) == 0;
  }

  private void perturb(Layout layout) {
    boolean removes = random.nextBoolean();
    int moves = Math.min(layout.length() / 2, goal.length() / 5);
    for (int move = 0; move < moves; move++) {
      if (removes) {
        removeOne(layout);
      } else {
        swapOne(layout);
      }
    }
  }

  /** The first and the last car can always go, so this ends. */
  private void removeOne(Layout layout) {
    int position = random.nextInt(layout.length());
    while (layout.costWithout(position) > 0) {
      position = random.nextInt(layout.length());
    }
    layout.remove(position);
  }

  private void swapOne(Layout layout) {
    int position = random.nextInt(layout.length());
    int offset = random.nextInt(layout.length());
    for (int tried = 0; tried < layout.length(); tried++) {
      int other = (offset + tried) % layout.length();
      int first = Math.min(position, other);
      int last = Math.max(position, other);
      if (layout.typeAt(first) != layout.typeAt(last)
          && layout.delta(Move.SWAP, first, last) == 0) {
        layout.apply(Move.SWAP, first, last, 0);
        return;
      }
    }
  }
}
