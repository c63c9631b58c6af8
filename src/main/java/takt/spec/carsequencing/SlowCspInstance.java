package takt.spec.carsequencing;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import takt.report.carsequencing.Features;
import takt.solver.carsequencing.data.CarTypes;
import takt.solver.carsequencing.data.Goal;
import takt.spec.BadInputException;

/**
 * Orders to be built on a line slowed by s, where a rule allows max (1 + s) cars. A score is s
 * times the common denominator. Only values at which some limit reaches a whole number can be
 * optimal; they are the steps.
 */
public final class SlowCspInstance implements SequencingInstance {
  private static final long MAX_DENOMINATOR = 1_000_000_000;

  private final Orders orders;
  private final long denominator;
  private final long[] scores;

  public SlowCspInstance(Orders orders) {
    this.orders = orders;
    List<RatioRule> binding =
        orders.rules().stream()
            .filter(rule -> rule.max() > 0 && rule.max() < fullest(rule))
            .toList();
    BigInteger common = Features.lcm(binding.stream().mapToInt(RatioRule::max));
    if (common.compareTo(BigInteger.valueOf(MAX_DENOMINATOR)) > 0) {
      throw new BadInputException(
          "options: the least common multiple of their max values is %s, but the most is %d; use rounder ones."
              .formatted(common, MAX_DENOMINATOR));
    }
    denominator = common.longValueExact();
    scores =
        LongStream.concat(
                LongStream.of(0),
                binding.stream()
                    .flatMapToLong(
                        rule ->
                            IntStream.rangeClosed(rule.max(), fullest(rule))
                                .mapToLong(cars -> scoreOf(cars, rule))))
            .distinct()
            .sorted()
            .toArray();
  }

  @Override
  public Orders orders() {
    return orders;
  }

  public long denominator() {
    return denominator;
  }

  /** The slowdown at which the rule allows this many cars; 0 for a rule that allows none. */
  long scoreOf(int cars, RatioRule rule) {
    return cars <= rule.max() || rule.max() == 0
        ? 0
        : denominator * cars / rule.max() - denominator;
  }

  @Override
  public Goal goal(long step) {
    List<RatioRule> relaxed =
        orders.rules().stream()
            .map(
                rule ->
                    rule.withMax(
                        (int)
                            Math.min(
                                rule.window(),
                                rule.max() * (1 + score(step) / denominator)
                                    + rule.max() * (score(step) % denominator) / denominator)))
            .toList();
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

  private int fullest(RatioRule rule) {
    return Math.min(rule.window(), orders.carsWith(rule));
  }
}
