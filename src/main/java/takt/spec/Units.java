package takt.spec;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The factor between the user's numbers and the solver's integers.
 *
 * @param parts how many solver units make one unit of the user: 100 for hundredths, and 60 for
 *     minutes that are whole seconds
 */
public record Units(long parts) {
  public static final Units WHOLE = new Units(1);

  /** The most for any number or sum in solver units, so that the sum of two fits an int. */
  public static final int MAX_TOTAL = 1_000_000_000;

  private static final int ROOM_FOR_ROUNDING = 2_000_000;
  private static final int MAX_DECIMALS = 12;
  private static final BigDecimal MAX_PARTS = BigDecimal.TEN.pow(MAX_DECIMALS);

  /** With this many digits, a fraction that is written out reads back as the same fraction. */
  private static final MathContext WRITTEN = new MathContext(15);

  private static final MathContext SHOWN = new MathContext(6);

  /**
   * The coarsest units in which every value is whole. Values with too many decimals for that are
   * taken as the fractions that they stand for. If those do not fit either, the units are the
   * finest power of ten that does. A change to any value gives a warning.
   *
   * @param total the largest number or sum that the solver must hold, in the user's units
   * @param what the values' name in a warning, such as "times"
   */
  public static Units fitting(
      Collection<BigDecimal> values, BigDecimal total, String what, Consumer<String> warnings) {
    Units units =
        common(values, Fraction::of, total)
            .or(() -> common(values, Fraction::behind, total))
            .orElseGet(() -> finest(total));
    values.stream()
        .filter(value -> !Fraction.isNoise(value, units.toUser(units.scaled(value))))
        .findFirst()
        .ifPresent(
            value ->
                warnings.accept(
                    "the %s cannot all be held exactly, and are rounded to multiples of 1/%d; %s is read as %s."
                        .formatted(
                            what,
                            units.parts,
                            Names.excerpt(value.toPlainString()),
                            units.toUser(units.scaled(value)).toPlainString())));
    return units;
  }

  /** The sum of some values. */
  public static BigDecimal sum(Collection<BigDecimal> values) {
    return values.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** The nearest whole number of solver units. */
  public BigDecimal scaled(BigDecimal value) {
    return value.multiply(BigDecimal.valueOf(parts)).setScale(0, RoundingMode.HALF_EVEN);
  }

  /** The value in the user's units: exact if a decimal can be, and otherwise with 15 digits. */
  public BigDecimal toUser(long value) {
    return toUser(BigDecimal.valueOf(value));
  }

  /** The same for a value that need not be whole. */
  public BigDecimal toUser(BigDecimal value) {
    return quotient(value, WRITTEN);
  }

  /** A number without trailing zeros after the point, and without an exponent before it. */
  public static BigDecimal plain(BigDecimal value) {
    BigDecimal plain = value.stripTrailingZeros();
    return plain.scale() < 0 ? plain.setScale(0, RoundingMode.UNNECESSARY) : plain;
  }

  /** The value for a message or a chart, where an endless decimal has six digits. */
  public String format(long value) {
    return quotient(BigDecimal.valueOf(value), SHOWN).toPlainString();
  }

  private BigDecimal quotient(BigDecimal value, MathContext ifEndless) {
    BigDecimal divisor = BigDecimal.valueOf(parts);
    BigDecimal quotient = value.divide(divisor, MathContext.DECIMAL128);
    boolean exact = quotient.multiply(divisor).compareTo(value) == 0;
    return plain(exact ? quotient : quotient.round(ifEndless));
  }

  /** The units of the values' least common denominator, if the total fits them. */
  private static Optional<Units> common(
      Collection<BigDecimal> values, Function<BigDecimal, Fraction> reading, BigDecimal total) {
    BigInteger parts = BigInteger.ONE;
    for (BigDecimal value : values) {
      BigInteger denominator = reading.apply(value).denominator();
      parts = parts.divide(parts.gcd(denominator)).multiply(denominator);
      if (new BigDecimal(parts).compareTo(MAX_PARTS) > 0) {
        return Optional.empty();
      }
    }
    Units units = new Units(parts.longValueExact());
    return Optional.of(units).filter(each -> each.holds(total, 0));
  }

  /**
   * Each term of the total may be rounded up, and no instance has more terms than there is room.
   */
  private static Units finest(BigDecimal total) {
    long parts = MAX_PARTS.longValueExact();
    while (parts > 1 && !new Units(parts).holds(total, ROOM_FOR_ROUNDING)) {
      parts /= 10;
    }
    return new Units(parts);
  }

  private boolean holds(BigDecimal total, int room) {
    return scaled(total).compareTo(BigDecimal.valueOf((long) MAX_TOTAL - room)) <= 0;
  }
}
