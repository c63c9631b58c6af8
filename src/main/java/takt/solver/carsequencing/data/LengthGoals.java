package takt.solver.carsequencing.data;

import takt.spec.carsequencing.Orders;
import takt.spec.carsequencing.SequenceChecker;
import takt.spec.sequence.Sequence;

/**
 * The goals of {@code max-csp}. A step is the number of cars left over. Any start of a valid
 * sequence is valid, so a length that cannot be reached rules out every greater one.
 */
record LengthGoals(Orders orders) implements Goals {
  @Override
  public Goal goal(long step) {
    return Goal.flawless(CarTypes.of(orders), (int) score(step));
  }

  @Override
  public long lastStep() {
    return (long) orders.cars() - orders.frozen().size();
  }

  @Override
  public long score(long step) {
    return orders.cars() - step;
  }

  @Override
  public long step(long score) {
    return orders.cars() - score;
  }

  /** The cars before the first violation. */
  @Override
  public Sequence solutionFrom(Sequence cars) {
    return new Sequence(cars.cars().subList(0, new SequenceChecker(orders, cars).validLength()));
  }
}
