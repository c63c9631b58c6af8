package takt.spec.carsequencing;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import takt.spec.Units;
import takt.spec.sequence.Mix;
import takt.spec.sequence.MixInstance;

/**
 * Orders whose rules are hard, and whose models should each be spaced evenly.
 *
 * @param scale the score of one position of distance. It is twice the least common multiple of the
 *     demands, which makes every distance whole, or 10^9 if that is less; the ideal positions are
 *     then rounded to nine decimals.
 */
public record CspLevelInstance(Orders orders, Mix mix, long scale) implements MixInstance {
  private static final long FINEST_SCALE = 1_000_000_000;

  public static CspLevelInstance of(Orders orders) {
    Mix mix = orders.mix();
    BigInteger exact = Multiples.lcm(mix.built().map(model -> 2 * mix.demand(model)));
    return new CspLevelInstance(
        orders, mix, exact.min(BigInteger.valueOf(FINEST_SCALE)).longValueExact());
  }

  public boolean has(int model, RatioRule rule) {
    return orders.models().get(model).has(rule);
  }

  /** A score in positions. */
  public BigDecimal toUser(long score) {
    return Units.plain(
        BigDecimal.valueOf(score).divide(BigDecimal.valueOf(scale), 9, RoundingMode.HALF_UP));
  }
}
