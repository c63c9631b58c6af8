package takt.io;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;

/** The power of ten between the user's decimals and the solver's integers. */
public record Units(int decimals) {
  public static final Units WHOLE = new Units(0);

  /** The coarsest units in which every value is whole. */
  public static Units fitting(Collection<BigDecimal> values) {
    int decimals =
        values.stream().mapToInt(value -> value.stripTrailingZeros().scale()).max().orElse(0);
    return new Units(Math.max(0, decimals));
  }

  /** The exact value in solver units. */
  public BigDecimal scaled(BigDecimal value) {
    return value.movePointRight(decimals);
  }

  /** The exact value in the user's units, without trailing zeros. */
  public BigDecimal toUser(long value) {
    return plain(BigDecimal.valueOf(value, decimals));
  }

  /** A number without trailing zeros after the point, and without an exponent before it. */
  public static BigDecimal plain(BigDecimal value) {
    BigDecimal plain = value.stripTrailingZeros();
    return plain.scale() < 0 ? plain.setScale(0, RoundingMode.UNNECESSARY) : plain;
  }

  public String format(long value) {
    return toUser(value).toPlainString();
  }
}
