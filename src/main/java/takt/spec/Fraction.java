package takt.spec;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Optional;

/** A decimal as a fraction: as it is written, or as the formula that left it meant it. */
record Fraction(BigInteger numerator, BigInteger denominator) {
  /** Binary arithmetic, and the 15 digits of a spreadsheet, stay within this share of a value. */
  private static final BigDecimal NOISE = new BigDecimal("1e-13");

  /** A value with fewer digits than this was typed, and means exactly what it says. */
  private static final int FEWEST_COMPUTED_DIGITS = 7;

  private static final MathContext TYPED_DIGITS = new MathContext(10);

  /** About one value in a thousand lies this near to so simple a fraction by chance. */
  private static final double CHANCE = 1e-3;

  /** The digits over a power of ten. */
  static Fraction of(BigDecimal value) {
    BigDecimal plain = Units.plain(value);
    return new Fraction(plain.unscaledValue(), BigInteger.TEN.pow(plain.scale()));
  }

  /** 2/3 for 0.6666666666666666 or 0.666666667, and 0.22962 for 0.22962000000000002. */
  static Fraction behind(BigDecimal value) {
    BigDecimal plain = value.stripTrailingZeros();
    if (plain.precision() < FEWEST_COMPUTED_DIGITS || plain.scale() <= 0) {
      return of(plain);
    }
    BigDecimal shorter = plain.round(TYPED_DIGITS);
    return simplest(plain).orElseGet(() -> of(isNoise(plain, shorter) ? shorter : plain));
  }

  /** Whether two values differ by no more than the noise of a formula. */
  static boolean isNoise(BigDecimal value, BigDecimal other) {
    return value.subtract(other).abs().compareTo(value.multiply(NOISE)) <= 0;
  }

  /** The first convergent of the value's continued fraction that would be written as the value. */
  private static Optional<Fraction> simplest(BigDecimal value) {
    BigDecimal tolerance = value.ulp().divide(BigDecimal.valueOf(2)).max(value.multiply(NOISE));
    double largestDenominator = Math.sqrt(CHANCE / tolerance.doubleValue());
    Fraction rest = of(value);
    Fraction previous = new Fraction(BigInteger.ZERO, BigInteger.ONE);
    Fraction current = new Fraction(BigInteger.ONE, BigInteger.ZERO);
    // The last convergent is the value itself, so the loop ends before a division by zero.
    do {
      BigInteger[] division = rest.numerator.divideAndRemainder(rest.denominator);
      Fraction next =
          new Fraction(
              division[0].multiply(current.numerator).add(previous.numerator),
              division[0].multiply(current.denominator).add(previous.denominator));
      if (next.denominator.doubleValue() > largestDenominator) {
        return Optional.empty();
      }
      rest = new Fraction(rest.denominator, division[1]);
      previous = current;
      current = next;
    } while (!current.isWithin(tolerance, value));
    return Optional.of(current);
  }

  private boolean isWithin(BigDecimal tolerance, BigDecimal value) {
    BigDecimal divisor = new BigDecimal(denominator);
    BigDecimal error = value.multiply(divisor).subtract(new BigDecimal(numerator)).abs();
    return error.compareTo(tolerance.multiply(divisor)) <= 0;
  }
}
