package takt.spec.carsequencing;

import takt.solver.carsequencing.data.CarTypes;
import takt.solver.carsequencing.data.Goal;

/** Orders whose rules are soft. A step is a budget of weighted violations. */
public record CspInstance(Orders orders, Counting counting) implements SequencingInstance {
  @Override
  public Goal goal(long step) {
    return new Goal(new CarTypes(orders, orders.rules()), orders.cars(), counting, step);
  }

  @Override
  public long lastStep() {
    return new SequenceChecker(orders, orders.inListedOrder()).cost(counting);
  }

  @Override
  public long score(long step) {
    return step;
  }

  @Override
  public long step(long score) {
    return score;
  }
}
