package takt.solver.carsequencing.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import takt.core.Method;
import takt.core.Parameter;
import takt.core.Run;
import takt.search.Draws;
import takt.solver.carsequencing.local.OrderState;
import takt.solver.sequence.local.Move;
import takt.spec.sequence.Sequence;

/**
 * General variable neighbourhood search (Prandtstetter and Raidl 2008): shake a copy of the best
 * sequence with u random swaps, descend through the neighbourhoods in order of cost, and raise u
 * unless that was an improvement.
 */
public final class Vns {
  /** The first sequence. */
  enum Start {
    RANDOM,
    SORTED
  }

  /** Which improving move of a neighbourhood is made. */
  enum Improvement {
    NEXT,
    BEST
  }

  private static final Parameter<Start> START =
      Parameter.choice("start", Start.RANDOM, "a random order (RA) or one sorted by model (NA)");
  private static final Parameter<Improvement> IMPROVEMENT =
      Parameter.choice("improvement", Improvement.NEXT, "the move that a neighbourhood makes");
  private static final Parameter<Integer> NODES =
      Parameter.integer("nodes", 2000, 1, 1_000_000_000, "the work for one ILP");
  private static final int ANY_DIFFERENCE = Long.SIZE;
  private static final int SIMILAR = 2;

  private final SearchContext context;
  private final SplittableRandom random;
  private final boolean takesNext;

  /** Each improves a state, and says whether it did. */
  private final List<Predicate<OrderState>> neighbourhoods = new ArrayList<>();

  private int swaps = 1;

  private Vns(SearchContext context, boolean withIlp) {
    this.context = context;
    random = context.random();
    takesNext = context.run().get(IMPROVEMENT) == Improvement.NEXT;
    for (int count : new int[] {1, 5, 20}) {
      neighbourhoods.add(state -> improve(state, costliest(state, count), true, ANY_DIFFERENCE));
      neighbourhoods.add(state -> improve(state, costliest(state, count), false, ANY_DIFFERENCE));
    }
    for (boolean swap : new boolean[] {true, false}) {
      neighbourhoods.add(state -> improve(state, shuffled(state.length()), swap, SIMILAR));
      neighbourhoods.add(state -> improve(state, shuffled(state.length()), swap, ANY_DIFFERENCE));
    }
    for (int count : withIlp ? new int[] {65, 130} : new int[0]) {
      neighbourhoods.add(
          state -> exchange(state, Arrays.stream(shuffled(state.length())).limit(count).toArray()));
      neighbourhoods.add(state -> exchange(state, costliest(state, count)));
    }
  }

  public static <I> Method<I, Sequence> method(
      String name,
      String description,
      boolean withIlp,
      BiFunction<Run<I, Sequence>, Integer, SearchContext> contexts) {
    List<Parameter<?>> parameters =
        withIlp
            ? List.of(START, IMPROVEMENT, NODES, SearchContext.STEPS)
            : List.of(START, IMPROVEMENT, SearchContext.STEPS);
    return new Method<>(
        name,
        Method.Kind.CONSTRUCTIVE,
        description,
        parameters,
        run ->
            SearchContext.onEachThread(
                run,
                contexts,
                context -> {
                  Vns vns = new Vns(context, withIlp);
                  context.repeat(vns.start(), vns::round);
                }));
  }

  private OrderState start() {
    int[] sorted = context.listed();
    return context.arrange(
        context.run().get(START) == Start.SORTED
            ? sorted
            : Arrays.stream(shuffled(sorted.length)).map(car -> sorted[car]).toArray());
  }

  private OrderState round(OrderState best) {
    OrderState shaken = context.arrange(best.types());
    for (int swap = 0; swap < swaps; swap++) {
      int first = random.nextInt(shaken.length());
      int second = random.nextInt(shaken.length());
      shaken.make(Move.SWAP, Math.min(first, second), Math.max(first, second));
    }
    descend(shaken);
    boolean better = shaken.cost() < best.cost();
    swaps = better || swaps >= 3 * shaken.length() / 4 ? 1 : swaps + 1;
    return better ? shaken : best;
  }

  private void descend(OrderState state) {
    int level = 0;
    while (level < neighbourhoods.size() && state.cost() > 0 && !context.run().requested()) {
      level = neighbourhoods.get(level).test(state) ? 0 : level + 1;
    }
  }

  /**
   * Swaps or shifts a car from one of {@code sources} with a car that differs in few enough
   * options.
   */
  private boolean improve(OrderState state, int[] sources, boolean swap, int maxDifference) {
    long best = 0;
    int bestFrom = 0;
    int bestTo = 0;
    for (int i = 0;
        i < sources.length && !(takesNext && best < 0) && !context.run().requested();
        i++) {
      int from = sources[i];
      for (int to = 0; to < state.length() && !(takesNext && best < 0); to++) {
        int difference = Long.bitCount(state.optionsAt(from) ^ state.optionsAt(to));
        boolean allowed =
            to != from
                && difference <= maxDifference
                && (difference > 0 || maxDifference == ANY_DIFFERENCE);
        long delta =
            allowed ? state.delta(move(swap, from, to), Math.min(from, to), Math.max(from, to)) : 0;
        if (delta < best) {
          best = delta;
          bestFrom = from;
          bestTo = to;
        }
      }
    }
    state.make(
        move(swap, bestFrom, bestTo), Math.min(bestFrom, bestTo), Math.max(bestFrom, bestTo));
    return best < 0;
  }

  private static Move move(boolean swap, int from, int to) {
    return swap ? Move.SWAP : from < to ? Move.FORWARD : Move.BACKWARD;
  }

  private boolean exchange(OrderState state, int[] positions) {
    context.offer(state);
    long before = state.cost();
    context.permute(state, positions, context.run().get(NODES));
    return state.cost() < before;
  }

  /** The positions with the highest cost around them; ties are broken at random. */
  private int[] costliest(OrderState state, int count) {
    long[] costAround = IntStream.range(0, state.length()).mapToLong(state::costAround).toArray();
    return Arrays.stream(shuffled(state.length()))
        .boxed()
        .sorted(Comparator.comparingLong(position -> -costAround[position]))
        .limit(count)
        .mapToInt(position -> position)
        .toArray();
  }

  private int[] shuffled(int count) {
    return Draws.permutation(count, random);
  }
}
