package takt.solver.carsequencing.paper;

import java.util.List;
import java.util.function.BiFunction;
import takt.core.Method;
import takt.core.Run;
import takt.solver.carsequencing.local.AssignmentMove;
import takt.solver.carsequencing.local.OrderState;
import takt.solver.carsequencing.local.RandomWalk;
import takt.spec.sequence.Sequence;

/** Very fast local search, and its two hybrids with the assignment move. */
public final class Vfls {
  /** Which assignment moves are made. */
  public enum Hybrid {
    NONE,
    EQUAL_OR_BETTER,
    STRICTLY_BETTER
  }

  /** One move in this many is an assignment move in the hybrids: the paper's 0.2%. */
  private static final int MOVES_PER_ROUND = 500;

  private Vfls() {}

  public static <I> Method<I, Sequence> method(
      String name,
      String description,
      Hybrid hybrid,
      BiFunction<Run<I, Sequence>, Integer, SearchContext> contexts) {
    return new Method<>(
        name,
        Method.Kind.CONSTRUCTIVE,
        description + "; a round is " + MOVES_PER_ROUND + " moves",
        List.of(SearchContext.STEPS),
        run -> SearchContext.onEachThread(run, contexts, context -> search(context, hybrid)));
  }

  private static void search(SearchContext context, Hybrid hybrid) {
    OrderState start = context.greedyStart();
    RandomWalk walk = new RandomWalk(start, RandomWalk.Shares.PAPER, context.random());
    context.repeat(
        start,
        state -> {
          walk.walk(0, hybrid == Hybrid.NONE ? MOVES_PER_ROUND : MOVES_PER_ROUND - 1);
          if (hybrid != Hybrid.NONE) {
            AssignmentMove.make(state, hybrid == Hybrid.STRICTLY_BETTER, context.random());
          }
          return state;
        });
  }
}
