package takt.carsequencing.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import takt.carsequencing.local.Arrangement;
import takt.core.Method;
import takt.core.Parameter;
import takt.core.Run;
import takt.search.Draws;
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

  private final Searcher searcher;
  private final SplittableRandom random;
  private final boolean takesNext;

  /** Each improves a layout, and says whether it did. */
  private final List<Predicate<Arrangement>> neighbourhoods = new ArrayList<>();

  private int swaps = 1;

  private Vns(Searcher searcher, boolean withIlp) {
    this.searcher = searcher;
    random = searcher.random();
    takesNext = searcher.run().get(IMPROVEMENT) == Improvement.NEXT;
    for (int count : new int[] {1, 5, 20}) {
      neighbourhoods.add(layout -> improve(layout, costliest(layout, count), true, ANY_DIFFERENCE));
      neighbourhoods.add(
          layout -> improve(layout, costliest(layout, count), false, ANY_DIFFERENCE));
    }
    for (boolean swap : new boolean[] {true, false}) {
      neighbourhoods.add(layout -> improve(layout, shuffled(layout.length()), swap, SIMILAR));
      neighbourhoods.add(
          layout -> improve(layout, shuffled(layout.length()), swap, ANY_DIFFERENCE));
    }
    for (int count : withIlp ? new int[] {65, 130} : new int[0]) {
      neighbourhoods.add(
          layout ->
              exchange(layout, Arrays.stream(shuffled(layout.length())).limit(count).toArray()));
      neighbourhoods.add(layout -> exchange(layout, costliest(layout, count)));
    }
  }

  public static <I> Method<I, Sequence> method(
      String name,
      String description,
      boolean withIlp,
      BiFunction<Run<I, Sequence>, Integer, Searcher> searchers) {
    List<Parameter<?>> parameters =
        withIlp
            ? List.of(START, IMPROVEMENT, NODES, Searcher.STEPS)
            : List.of(START, IMPROVEMENT, Searcher.STEPS);
    return new Method<>(
        name,
        Method.Kind.CONSTRUCTIVE,
        description,
        parameters,
        run ->
            Searcher.onEachThread(
                run,
                searchers,
                searcher -> {
                  Vns vns = new Vns(searcher, withIlp);
                  searcher.repeat(vns.start(), vns::round);
                }));
  }

  private Arrangement start() {
    int[] sorted = searcher.listed();
    return searcher.arrange(
        searcher.run().get(START) == Start.SORTED
            ? sorted
            : Arrays.stream(shuffled(sorted.length)).map(car -> sorted[car]).toArray());
  }

  private Arrangement round(Arrangement best) {
    Arrangement shaken = searcher.arrange(best.types());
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

  private void descend(Arrangement layout) {
    int level = 0;
    while (level < neighbourhoods.size() && layout.cost() > 0 && !searcher.run().requested()) {
      level = neighbourhoods.get(level).test(layout) ? 0 : level + 1;
    }
  }

  /**
   * Swaps or shifts a car from one of {@code sources} with a car that differs in few enough
   * options.
   */
  private boolean improve(Arrangement layout, int[] sources, boolean swap, int maxDifference) {
    long best = 0;
    int bestFrom = 0;
    int bestTo = 0;
    for (int i = 0;
        i < sources.length && !(takesNext && best < 0) && !searcher.run().requested();
        i++) {
      int from = sources[i];
      for (int to = 0; to < layout.length() && !(takesNext && best < 0); to++) {
        int difference = Long.bitCount(layout.optionsAt(from) ^ layout.optionsAt(to));
        boolean allowed =
            to != from
                && difference <= maxDifference
                && (difference > 0 || maxDifference == ANY_DIFFERENCE);
        long delta =
            allowed
                ? layout.delta(move(swap, from, to), Math.min(from, to), Math.max(from, to))
                : 0;
        if (delta < best) {
          best = delta;
          bestFrom = from;
          bestTo = to;
        }
      }
    }
    layout.make(
        move(swap, bestFrom, bestTo), Math.min(bestFrom, bestTo), Math.max(bestFrom, bestTo));
    return best < 0;
  }

  private static Move move(boolean swap, int from, int to) {
    return swap ? Move.SWAP : from < to ? Move.FORWARD : Move.BACKWARD;
  }

  private boolean exchange(Arrangement layout, int[] positions) {
    searcher.offer(layout);
    long before = layout.cost();
    searcher.permute(layout, positions, searcher.run().get(NODES));
    return layout.cost() < before;
  }

  /** The positions with the most blame; ties at random. */
  private int[] costliest(Arrangement layout, int count) {
    long[] blame = IntStream.range(0, layout.length()).mapToLong(layout::blame).toArray();
    return Arrays.stream(shuffled(layout.length()))
        .boxed()
        .sorted(Comparator.comparingLong(position -> -blame[position]))
        .limit(count)
        .mapToInt(position -> position)
        .toArray();
  }

  private int[] shuffled(int count) {
    return Draws.permutation(count, random);
  }
}
