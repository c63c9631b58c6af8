package takt.sequence;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import takt.core.Run;
import takt.engine.ChocoFormulation;
import takt.engine.Formulation;
import takt.search.Draws;
import takt.search.Lns;

/**
 * LNS on an order: opens one stretch, two stretches that may trade units, or scattered positions.
 */
final class OrderWalk<I extends MixInstance> implements Lns.Walk<int[]> {
  /** Scattered positions lie within this many times their number. */
  private static final int SPREAD = 3;

  private final MixProblem<I> problem;
  private final Run<I, Sequence> run;
  private final Mix mix;
  private final Map<int[], Long> costs = new java.util.WeakHashMap<>();

  OrderWalk(MixProblem<I> problem, Run<I, Sequence> run) {
    this.problem = problem;
    this.run = run;
    mix = run.instance().mix();
  }

  @Override
  public int[] start() {
    return mix.order(run.bestSolution().orElseThrow());
  }

  @Override
  public long cost(int[] order) {
    return costs.computeIfAbsent(order, key -> problem.score(run.instance(), key));
  }

  @Override
  public void reached(int[] order) {
    if (cost(order) < run.bestOr(Long.MAX_VALUE)) {
      run.offer(mix.sequence(order));
    }
  }

  @Override
  public List<Lns.Neighbourhood<int[]>> neighbourhoods() {
    return List.of(
        (order, size, random) -> open(order, stretch(size, random)),
        (order, size, random) -> open(order, twoStretches(size, random)),
        (order, size, random) -> open(order, scattered(size, random)));
  }

  /** A stretch that would hang over an end is pushed inside, so that the ends are drawn often. */
  private BitSet stretch(int size, Random random) {
    int length = Math.min(size, mix.units());
    int from = random.nextInt(mix.units()) - length / 2;
    from = Math.max(0, Math.min(mix.units() - length, from));
    BitSet open = new BitSet();
    open.set(from, from + length);
    return open;
  }

  private BitSet twoStretches(int size, Random random) {
    BitSet open = stretch(2 * SPREAD * size, random);
    int from = open.nextSetBit(0) + size / 2;
    open.clear(from, Math.max(from, open.length() - size / 2));
    return open;
  }

  private BitSet scattered(int size, Random random) {
    int[] span = stretch(SPREAD * size, random).stream().toArray();
    BitSet open = new BitSet();
    Arrays.stream(Draws.permutation(span.length, random))
        .limit(size)
        .forEach(i -> open.set(span[i]));
    return open;
  }

  private Lns.Subproblem<int[]> open(int[] order, BitSet open) {
    Opening opening = new Opening(mix, order, open, true);
    return new Lns.Subproblem<>() {
      @Override
      public ChocoFormulation<int[]> choco() {
        return problem.choco(run.instance(), new ChocoOrder(opening));
      }

      @Override
      public Formulation<int[]> linear() {
        return problem.linear(run.instance(), opening);
      }
    };
  }
}
