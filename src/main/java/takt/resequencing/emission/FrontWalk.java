package takt.resequencing.emission;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import takt.core.Run;
import takt.core.Snapshot;
import takt.search.Lns;
import takt.solver.sequence.local.Stretches;

/**
 * LNS on a front: a random point gets better in one objective without getting worse in the other.
 */
final class FrontWalk implements Lns.Neighbourhoods<Crossing> {
  private final Run<EmissionInstance, EmissionPlan> run;
  private final Bank bank;

  FrontWalk(Run<EmissionInstance, EmissionPlan> run) {
    this.run = run;
    bank = new Bank(run.instance());
  }

  @Override
  public Crossing start() {
    return bank.crossing(run.bestSolution().orElseThrow());
  }

  /** The front decides what is kept, so every plan goes to it. */
  @Override
  public long cost(Crossing plan) {
    return 0;
  }

  @Override
  public void reached(Crossing plan) {
    bank.offer(run, plan);
  }

  @Override
  public List<Lns.Neighbourhood<Crossing>> neighbourhoods() {
    return List.of(
        freeing(
            (plan, size, random) ->
                Stretches.one(bank.cars, size, random).stream().map(at -> plan.paint[at])),
        freeing(
            (plan, size, random) ->
                Stretches.one(bank.cars, size, random).stream().map(at -> plan.assembly[at])),
        freeing((plan, size, random) -> sharing(bank.color, size, random)),
        freeing((plan, size, random) -> sharing(plan.laneOf, size, random)));
  }

  /** Chooses the cars to free. */
  @FunctionalInterface
  private interface Choice {
    IntStream of(Crossing plan, int size, Random random);
  }

  /** Some of the cars that agree with one of two random cars. */
  private IntStream sharing(int[] feature, int size, Random random) {
    List<Integer> shared = random.ints(2, 0, bank.cars).mapToObj(car -> feature[car]).toList();
    return Stretches.some(
        IntStream.range(0, bank.cars).filter(car -> shared.contains(feature[car])), size, random)
        .stream();
  }

  private Lns.Neighbourhood<Crossing> freeing(Choice choice) {
    return (last, size, random) -> {
      List<Snapshot.Found<EmissionPlan>> front = run.front().points();
      Snapshot.Found<EmissionPlan> point = front.get(random.nextInt(front.size()));
      Crossing plan = bank.crossing(point.solution());
      BankModels fragment =
          new BankModels(
              bank,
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
