package takt.solver.carsequencing.data;

import takt.spec.carsequencing.CspChecker;
import takt.spec.carsequencing.CspInstance;

/** The goals of {@code csp}. A step is a budget of weighted violations. */
record ViolationGoals(CspInstance instance) implements Goals {
  @Override
  public Goal goal(long step) {
    return new Goal(
        CarTypes.of(instance.orders()), instance.orders().cars(), instance.counting(), step);
  }

  @Override
  public long lastStep() {
    return CspChecker.check(instance, instance.orders().inListedOrder()).score().value();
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
