package takt.spec.carsequencing;

import java.math.BigInteger;
import takt.spec.BadInputException;

/**
 * Orders to be built on a line slowed by s, where a rule allows max (1 + s) cars in a window.
 *
 * @param denominator the unit of the score, which is s times this
 */
public record SlowCspInstance(Orders orders, long denominator) implements SequencingInstance {
  private static final long MAX_DENOMINATOR = 1_000_000_000;

  public SlowCspInstance(Orders orders) {
    this(orders, denominatorOf(orders));
  }

  /** A rule asks for a multiple of 1 / max, and only if its cars can overfill a window. */
  private static long denominatorOf(Orders orders) {
    BigInteger common =
        Multiples.lcm(
            orders.rules().stream()
                .filter(
                    rule ->
                        rule.max() > 0
                            && rule.max() < Math.min(rule.window(), orders.carsWith(rule)))
                .mapToInt(RatioRule::max));
    if (common.compareTo(BigInteger.valueOf(MAX_DENOMINATOR)) > 0) {
      throw new BadInputException(
          "options: the least common multiple of their max values is %s, but the most is %d; use rounder ones."
              .formatted(common, MAX_DENOMINATOR));
    }
    return common.longValueExact();
  }
}
