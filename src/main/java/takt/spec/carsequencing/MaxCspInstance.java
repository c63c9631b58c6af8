package takt.spec.carsequencing;

import takt.solver.carsequencing.data.CarTypes;
import takt.solver.carsequencing.data.Goal;
import takt.spec.sequence.Sequence;

/**
 * Orders whose rules are hard. A step is the number of cars left over: any start of a valid
 * sequence is valid, so a length that cannot be reached rules out every greater one.
 */
public record MaxCspInstance(Orders orders) implements SequencingInstance {
  @Override
  public Goal goal(long step) {
    return Goal.flawless(new CarTypes(orders, orders.rules()), (int) score(step));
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
