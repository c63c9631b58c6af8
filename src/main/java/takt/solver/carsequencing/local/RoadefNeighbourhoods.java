package takt.solver.carsequencing.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import takt.core.Run;
import takt.search.Lns;
import takt.solver.carsequencing.cp.ChocoRoadef;
import takt.solver.carsequencing.data.RoadefDay;
import takt.solver.carsequencing.mip.LinearRoadef;
import takt.solver.sequence.data.SequenceFragment;
import takt.solver.sequence.local.Stretches;
import takt.spec.carsequencing.RoadefInstance;
import takt.spec.sequence.Sequence;

/** LNS on a day. Each subproblem minimises one criterion, without worsening those before it. */
public final class RoadefNeighbourhoods implements Lns.Neighbourhoods<int[]> {
  private static final int BITS_PER_RANK = 21;

  private final Run<RoadefInstance, Sequence> run;
  private final RoadefDay day;
  private final RoadefState state;

  public RoadefNeighbourhoods(Run<RoadefInstance, Sequence> run) {
    this.run = run;
    day = new RoadefDay(run.instance());
    state = new RoadefState(day);
  }

  @Override
  public int[] start() {
    return day.order(run.bestSolution().orElseThrow());
  }

  @Override
  public long cost(int[] order) {
    return Arrays.stream(state.load(order, day.ranks).cost)
        .asLongStream()
        .reduce(
            0, (total, next) -> total << BITS_PER_RANK | Math.min(next, (1 << BITS_PER_RANK) - 1));
  }

  @Override
  public void reached(int[] order) {
    if (state.load(order, day.ranks).score().compareTo(run.bestScore().orElseThrow()) < 0) {
      run.offer(day.sequence(order));
    }
  }

  @Override
  public List<Lns.Neighbourhood<int[]>> neighbourhoods() {
    List<Lns.Neighbourhood<int[]>> all = new ArrayList<>();
    for (int each = 0; each < day.ranks; each++) {
      int rank = each;
      all.add(
          (order, size, random) -> open(order, rank, Stretches.one(order.length, size, random)));
      all.add(
          (order, size, random) -> open(order, rank, Stretches.two(order.length, size, random)));
      all.add(
          (order, size, random) ->
              open(order, rank, sharing(order, type -> day.color[type], size, random)));
      all.add(
          (order, size, random) ->
              open(order, rank, sharing(order, this::leadingOptions, size, random)));
    }
    return all;
  }

  private long leadingOptions(int type) {
    return day.options[type] & day.leadingRules();
  }

  /** Some of the cars that agree with a random one. */
  private static BitSet sharing(int[] order, IntToLongFunction feature, int size, Random random) {
    long shared = feature.applyAsLong(order[random.nextInt(order.length)]);
    return Stretches.some(
        IntStream.range(0, order.length)
            .filter(position -> feature.applyAsLong(order[position]) == shared),
        size,
        random);
  }

  private Lns.Subproblem<int[]> open(int[] order, int rank, BitSet open) {
    SequenceFragment fragment = new SequenceFragment(day.types, order, open, true);
    return Lns.subproblem(
        () -> new ChocoRoadef(day, fragment).minimise(rank),
        () -> new LinearRoadef(day, fragment).minimise(rank));
  }
}
