package takt.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** Random choices that local searches share. */
public final class Draws {
  private Draws() {}

  /** A number from 1 to {@code most}, each order of magnitude about as likely as another. */
  public static int extent(int most, SplittableRandom random) {
    long word = random.nextLong();
    int magnitudes = Integer.SIZE + 1 - Integer.numberOfLeadingZeros(most - 1);
    int bits = (int) (((word & 0xffff) * magnitudes) >>> 16);
    return 1 + (int) (((word >>> 32) * Math.min(most, 1L << bits)) >>> 32);
  }

  /** An index, drawn in proportion to its weight. */
  public static int weighted(double[] weights, RandomGenerator random) {
    double point = random.nextDouble() * Arrays.stream(weights).sum();
    int chosen = 0;
    while (chosen < weights.length - 1 && point >= weights[chosen]) {
      point -= weights[chosen++];
    }
    return chosen;
  }

  /** The numbers below {@code count} in a random order. */
  public static int[] permutation(int count, RandomGenerator random) {
    int[] order = new int[count];
    for (int i = 0; i < count; i++) {
      int other = random.nextInt(i + 1);
      order[i] = order[other];
      order[other] = i;
    }
    return order;
  }
}
