package takt.solver.carsequencing.data;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import takt.spec.carsequencing.Orders;
import takt.spec.carsequencing.RatioRule;
import takt.spec.carsequencing.SlowCspInstance;

/**
 * The goals of {@code slow-csp}. Only a slowdown at which some rule's limit reaches a whole number
 * of cars can be optimal, so those slowdowns are the steps.
 */
final class SlowdownGoals implements Goals {
  private final Orders orders;
  private final long denominator;
  private final long[] scores;

  SlowdownGoals(SlowCspInstance instance) {
    orders = instance.orders();
    denominator = instance.denominator();
    LongStream ofRules =
        orders.rules().stream().filter(rule -> rule.max() > 0).flatMapToLong(this::scoresOf);
    scores = LongStream.concat(LongStream.of(0), ofRules).sorted().distinct().toArray();
  }

  @Override
  public Goal goal(long step) {
    List<RatioRule> relaxed =
        orders.rules().stream().map(rule -> slowed(rule, score(step))).toList();
    return Goal.flawless(new CarTypes(orders, relaxed), orders.cars());
  }

  @Override
  public long lastStep() {
    return scores.length - 1L;
  }

  @Override
  public long score(long step) {
    return scores[(int) step];
  }

  @Override
  public long step(long score) {
    int found = Arrays.binarySearch(scores, score);
    return found >= 0 ? found : -found - 1;
  }

  /** The slowdowns at which the rule allows one car more, up to the most that a window can hold. */
  private LongStream scoresOf(RatioRule rule) {
    return LongStream.rangeClosed(rule.max(), Math.min(rule.window(), orders.carsWith(rule)))
        .map(cars -> denominator * cars / rule.max() - denominator);
  }

  /**
   * The rule with the limit max (1 + s), which is computed in two parts so that it cannot overflow.
   */
  private RatioRule slowed(RatioRule rule, long score) {
    long limit =
        rule.max() * (1 + score / denominator) + rule.max() * (score % denominator) / denominator;
    return rule.withMax((int) Math.min(rule.window(), limit));
  }
}
