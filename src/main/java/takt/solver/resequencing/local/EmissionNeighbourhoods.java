package takt.solver.resequencing.local;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import takt.core.Run;
import takt.core.Snapshot;
import takt.search.Lns;
import takt.solver.resequencing.cp.EmissionChocoModel;
import takt.solver.resequencing.data.EmissionData;
import takt.solver.resequencing.data.EmissionFragment;
import takt.solver.resequencing.data.EmissionState;
import takt.solver.resequencing.mip.EmissionLinearModel;
import takt.solver.sequence.local.Stretches;
import takt.spec.resequencing.EmissionInstance;
import takt.spec.resequencing.EmissionPlan;

/**
 * LNS on a front: a random point gets better in one objective without getting worse in the other.
 */
public final class EmissionNeighbourhoods implements Lns.Neighbourhoods<EmissionState> {
  private final Run<EmissionInstance, EmissionPlan> run;
  private final EmissionData data;

  public EmissionNeighbourhoods(Run<EmissionInstance, EmissionPlan> run) {
    this.run = run;
    data = new EmissionData(run.instance());
  }

  @Override
  public EmissionState start() {
    return data.stateOf(run.bestSolution().orElseThrow());
  }

  /** The front decides what is kept, so every plan goes to it. */
  @Override
  public long cost(EmissionState plan) {
    return 0;
  }

  @Override
  public void reached(EmissionState plan) {
    data.offer(run, plan);
  }

  @Override
  public List<Lns.Neighbourhood<EmissionState>> neighbourhoods() {
    return List.of(
        freeing(
            (plan, size, random) ->
                Stretches.one(data.cars, size, random).stream().map(at -> plan.paint[at])),
        freeing(
            (plan, size, random) ->
                Stretches.one(data.cars, size, random).stream().map(at -> plan.assembly[at])),
        freeing((plan, size, random) -> sharing(data.color, size, random)),
        freeing((plan, size, random) -> sharing(plan.laneOf, size, random)));
  }

  /** Chooses the cars to free. */
  @FunctionalInterface
  private interface Choice {
    IntStream of(EmissionState plan, int size, Random random);
  }

  /** Some of the cars that agree with one of two random cars. */
  private IntStream sharing(int[] feature, int size, Random random) {
    List<Integer> shared = random.ints(2, 0, data.cars).mapToObj(car -> feature[car]).toList();
    return Stretches.some(
        IntStream.range(0, data.cars).filter(car -> shared.contains(feature[car])), size, random)
        .stream();
  }

  private Lns.Neighbourhood<EmissionState> freeing(Choice choice) {
    return (last, size, random) -> {
      List<Snapshot.Found<EmissionPlan>> front = run.front().points();
      Snapshot.Found<EmissionPlan> point = front.get(random.nextInt(front.size()));
      EmissionState plan = data.stateOf(point.solution());
      EmissionFragment fragment =
          new EmissionFragment(
              data,
              plan,
              choice.of(plan, size / 2, random).collect(BitSet::new, BitSet::set, BitSet::or),
              point.score(),
              true);
      boolean forEmission = random.nextBoolean();
      return Lns.subproblem(
          () -> new EmissionChocoModel(fragment).formulation(forEmission),
          () ->
              new EmissionLinearModel(fragment)
                  .formulation(forEmission ? 1 : 0, forEmission ? 0 : 1));
    };
  }
}
