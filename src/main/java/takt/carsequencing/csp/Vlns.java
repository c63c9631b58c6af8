package takt.carsequencing.csp;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import takt.carsequencing.local.Arrangement;
import takt.carsequencing.local.AssignmentMove;
import takt.carsequencing.method.RefillWalk;
import takt.carsequencing.method.Searcher;
import takt.core.Method;
import takt.core.Parameter;
import takt.spec.sequence.Sequence;

/**
 * Very large neighbourhood search (Estellon, Gardi and Nouioua 2006): an ILP permutes some cars, in
 * turn with the assignment move. Their number grows from 10 to 50, or until a solve is cut off.
 */
final class Vlns {
  private static final int FIRST_SIZE = 10;
  private static final int LAST_SIZE = 50;
  private static final int BLOCK = 4;
  private static final Parameter<Integer> NODES =
      Parameter.integer(
          "nodes",
          20_000,
          1,
          1_000_000_000,
          "the work for one ILP; the default is about the paper's second");

  private final CspSearcher searcher;
  private int size = FIRST_SIZE;
  private boolean growing = true;

  private Vlns(CspSearcher searcher) {
    this.searcher = searcher;
  }

  static Method<CspInstance, Sequence> method() {
    return new Method<>(
        "vlns",
        Method.Kind.CONSTRUCTIVE,
        "very large neighbourhood search on SCIP",
        List.of(NODES, Searcher.STEPS),
        run ->
            Searcher.onEachThread(
                run,
                CspSearcher::new,
                searcher -> searcher.repeat(searcher.greedyStart(), new Vlns(searcher)::round)));
  }

  private Arrangement round(Arrangement layout) {
    boolean solved =
        searcher.permute(
            layout,
            movable(layout),
            sequence -> sequence.branchOnOptions().slideWindows(),
            searcher.run().get(NODES));
    growing &= solved;
    size = Math.max(FIRST_SIZE, Math.min(LAST_SIZE, size + (growing ? 1 : solved ? 0 : -1)));
    AssignmentMove.make(layout, false, searcher.random());
    return layout;
  }

  /** Half the positions at random, and the rest in small blocks, at random or at violations. */
  private int[] movable(Arrangement layout) {
    SplittableRandom random = searcher.random();
    IntStream blocks =
        IntStream.range(0, size / 2 / BLOCK)
            .map(
                block ->
                    block % 2 == 0
                        ? RefillWalk.violatedPosition(layout, random)
                        : random.nextInt(layout.length()))
            .flatMap(centre -> RefillWalk.stretch(layout, centre, BLOCK));
    return IntStream.concat(blocks, random.ints(size, 0, layout.length()))
        .distinct()
        .limit(size)
        .toArray();
  }
}
