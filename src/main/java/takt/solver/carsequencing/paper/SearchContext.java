package takt.solver.carsequencing.paper;

import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import takt.core.Parameter;
import takt.core.Run;
import takt.core.Workers;
import takt.solver.carsequencing.local.OrderState;
import takt.spec.sequence.Sequence;

/**
 * What VNS, VFLS and VLNS need of a problem, so that they serve both csp and csp-roadef. Each
 * thread has its own.
 */
public abstract class SearchContext {
  public static final Parameter<Integer> STEPS =
      Parameter.integer(
          "steps", Integer.MAX_VALUE, 0, Integer.MAX_VALUE, "the most rounds per thread");

  private static final int GREEDY_RUNS = 10;

  private final Run<?, Sequence> run;
  private final SplittableRandom random;

  protected SearchContext(Run<?, Sequence> run, int thread) {
    this.run = run;
    random = new SplittableRandom(run.seed() + thread);
  }

  /** A state as near to this order of the types as the hard rules allow. */
  protected abstract OrderState arrange(int[] types);

  /** The types in the order in which the models are listed. */
  protected abstract int[] listed();

  protected abstract int[] greedy();

  /** Offers the state if it beats the run's best. */
  public abstract void offer(OrderState state);

  /** Permutes some cars at no more cost by C-ILP on SCIP, within the nodes. */
  protected abstract void permute(OrderState state, int[] positions, long nodes);

  /** Runs one independent search per thread. */
  static <I, T extends SearchContext> void onEachThread(
      Run<I, Sequence> run, BiFunction<Run<I, Sequence>, Integer, T> contexts, Consumer<T> search) {
    Workers.start(run.threads(), thread -> search.accept(contexts.apply(run, thread))).await();
  }

  public Run<?, Sequence> run() {
    return run;
  }

  public SplittableRandom random() {
    return random;
  }

  /** The best of ten greedy sequences. */
  OrderState greedyStart() {
    return Stream.generate(() -> arrange(greedy()))
        .limit(run.requested() ? 1 : GREEDY_RUNS)
        .min(Comparator.comparingLong(OrderState::cost))
        .orElseThrow();
  }

  /** Improves a state round by round, and offers it whenever it is the best. */
  void repeat(OrderState start, UnaryOperator<OrderState> round) {
    OrderState state = start;
    offer(state);
    for (int left = run.get(STEPS); left > 0 && state.cost() > 0 && !run.requested(); left--) {
      state = round.apply(state);
      offer(state);
    }
  }
}
