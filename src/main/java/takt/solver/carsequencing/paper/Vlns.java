package takt.solver.carsequencing.paper;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import takt.core.Method;
import takt.core.Parameter;
import takt.solver.carsequencing.local.AssignmentMove;
import takt.solver.carsequencing.local.GoalNeighbourhoods;
import takt.solver.carsequencing.local.OrderState;
import takt.spec.carsequencing.CspInstance;
import takt.spec.sequence.Sequence;

/**
 * Very large neighbourhood search (Estellon, Gardi and Nouioua 2006): an ILP permutes some cars, in
 * turn with the assignment move. Their number grows from 10 to 50, or until a solve is cut off.
 */
public final class Vlns {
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

  private final CspSearchContext context;
  private int size = FIRST_SIZE;
  private boolean growing = true;

  private Vlns(CspSearchContext context) {
    this.context = context;
  }

  public static Method<CspInstance, Sequence> method() {
    return new Method<>(
        "vlns",
        Method.Kind.CONSTRUCTIVE,
        "very large neighbourhood search on SCIP",
        List.of(NODES, SearchContext.STEPS),
        run ->
            SearchContext.onEachThread(
                run,
                CspSearchContext::new,
                context -> context.repeat(context.greedyStart(), new Vlns(context)::round)));
  }

  private OrderState round(OrderState state) {
    boolean solved =
        context.permute(
            state,
            movable(state),
            sequence -> sequence.branchOnOptions().slideWindows(),
            context.run().get(NODES));
    growing &= solved;
    size = Math.max(FIRST_SIZE, Math.min(LAST_SIZE, size + (growing ? 1 : solved ? 0 : -1)));
    AssignmentMove.make(state, false, context.random());
    return state;
  }

  /** Half the positions at random, and the rest in small blocks, at random or at violations. */
  private int[] movable(OrderState state) {
    SplittableRandom random = context.random();
    IntStream blocks =
        IntStream.range(0, size / 2 / BLOCK)
            .map(
                block ->
                    block % 2 == 0
                        ? GoalNeighbourhoods.violatedPosition(state, random)
                        : random.nextInt(state.length()))
            .flatMap(centre -> GoalNeighbourhoods.stretch(state, centre, BLOCK));
    return IntStream.concat(blocks, random.ints(size, 0, state.length()))
        .distinct()
        .limit(size)
        .toArray();
  }
}
