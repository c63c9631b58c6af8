package takt.carsequencing.csp;

import takt.carsequencing.Counting;
import takt.carsequencing.Fleet;
import takt.carsequencing.Goal;
import takt.carsequencing.Orders;
import takt.carsequencing.SequenceChecker;
import takt.carsequencing.SequencingInstance;

/** Orders whose rules are soft. A step is a budget of weighted violations. */
public record CspInstance(Orders orders, Counting counting) implements SequencingInstance {
  @Override
  public Goal goal(long step) {
    return new Goal(new Fleet(orders, orders.rules()), orders.cars(), counting, step);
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
