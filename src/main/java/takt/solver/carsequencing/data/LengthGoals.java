package takt.solver.carsequencing.data;

import takt.spec.carsequencing.Orders;
import takt.spec.carsequencing.SequenceChecker;
import takt.spec.sequence.Sequence;

/**
 * The goals of {@code max-csp}. A step is the number of cars left over. Any start of a valid
 * sequence is valid, so a length that cannot be reached rules out every greater one.
 */
record LengthGoals(Orders orders, int cars) implements Goals {
  LengthGoals(Orders orders) {
    this(orders, orders.cars());
  }

  @Override
  public Goal goal(long step) {
    return Goal.flawless(CarTypes.of(orders), (int) score(step));
  }

  @Override
  public long lastStep() {
    return (long) cars - orders.frozen().size();
  }

  @Override
  public long score(long step) {
    return cars - step;
  }

  @Override
  public long step(long score) {
    return cars - score;
  }

  /** The cars before the first violation. */
  @Override
  public Sequence solutionFrom(Sequence all) {
    return new Sequence(all.cars().subList(0, new SequenceChecker(orders, all).validLength()));
  }
}
