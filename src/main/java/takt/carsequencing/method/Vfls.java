package takt.carsequencing.method;

import java.util.List;
import java.util.function.BiFunction;
import takt.carsequencing.local.Arrangement;
import takt.carsequencing.local.AssignmentMove;
import takt.carsequencing.local.RandomWalk;
import takt.core.Method;
import takt.core.Run;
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
      BiFunction<Run<I, Sequence>, Integer, Searcher> searchers) {
    return new Method<>(
        name,
        Method.Kind.CONSTRUCTIVE,
        description + "; a round is " + MOVES_PER_ROUND + " moves",
        List.of(Searcher.STEPS),
        run -> Searcher.onEachThread(run, searchers, searcher -> search(searcher, hybrid)));
  }

  private static void search(Searcher searcher, Hybrid hybrid) {
    Arrangement start = searcher.greedyStart();
    RandomWalk walk = new RandomWalk(start, RandomWalk.Shares.PAPER, searcher.random());
    searcher.repeat(
        start,
        layout -> {
          walk.walk(0, hybrid == Hybrid.NONE ? MOVES_PER_ROUND : MOVES_PER_ROUND - 1);
          if (hybrid != Hybrid.NONE) {
            AssignmentMove.make(layout, hybrid == Hybrid.STRICTLY_BETTER, searcher.random());
          }
          return layout;
        });
  }
}
