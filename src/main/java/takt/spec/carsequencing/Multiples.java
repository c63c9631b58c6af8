package takt.spec.carsequencing;

import java.math.BigInteger;
import java.util.stream.IntStream;

/** Common multiples, by which fractions of cars become whole scores. */
public final class Multiples {
  private Multiples() {}

  /** The least common multiple; 1 if there is no number. */
  public static BigInteger lcm(IntStream numbers) {
    return numbers
        .mapToObj(BigInteger::valueOf)
        .reduce(BigInteger.ONE, (a, b) -> a.divide(a.gcd(b)).multiply(b));
  }
}
