package takt.solver.resequencing.local;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import takt.core.Run;
import takt.search.Lns;
import takt.solver.resequencing.cp.CrpChocoModel;
import takt.solver.resequencing.data.CrpFragment;
import takt.solver.resequencing.mip.CrpRunModel;
import takt.solver.sequence.local.Stretches;
import takt.spec.resequencing.Cars;
import takt.spec.resequencing.CrpInstance;
import takt.spec.sequence.Sequence;

/**
 * LNS on an order: a stretch is merged anew from its lanes, or from a few of them and the rest as
 * one.
 */
public final class CrpNeighbourhoods implements Lns.Neighbourhoods<int[]> {
  private static final int MOST_FREE_LANES = 3;

  private final Run<CrpInstance, Sequence> run;
  private final CrpInstance instance;

  public CrpNeighbourhoods(Run<CrpInstance, Sequence> run) {
    this.run = run;
    instance = run.instance();
  }

  @Override
  public int[] start() {
    return Cars.order(instance.cars(), run.bestSolution().orElseThrow().cars());
  }

  @Override
  public long cost(int[] order) {
    return instance.changeovers().total(Arrays.stream(order).map(instance::colorOf).toArray());
  }

  @Override
  public void reached(int[] order) {
    if (cost(order) < run.bestOr(Long.MAX_VALUE)) {
      run.offer(Cars.sequence(instance.cars(), order));
    }
  }

  @Override
  public List<Lns.Neighbourhood<int[]>> neighbourhoods() {
    return List.of(
        (order, size, random) -> open(order, size, instance.lanes()::get, random),
        (order, size, random) -> {
          List<String> free =
              random
                  .ints(1L + random.nextInt(MOST_FREE_LANES), 0, order.length)
                  .mapToObj(instance.lanes()::get)
                  .toList();
          return open(order, size, car -> free.indexOf(instance.lanes().get(car)), random);
        });
  }

  private Lns.Subproblem<int[]> open(
      int[] order, int size, IntFunction<Object> chainOf, Random random) {
    BitSet stretch = Stretches.one(order.length, size, random);
    CrpFragment fragment =
        new CrpFragment(instance, order, stretch.nextSetBit(0), stretch.length(), chainOf, true);
    return Lns.subproblem(
        () -> new CrpChocoModel(fragment, true).formulation(),
        () -> new CrpRunModel(fragment).formulation());
  }
}
