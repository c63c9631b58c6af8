package takt.spec.mixedmodel;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import takt.spec.BadInputException;
import takt.spec.Units;
import takt.spec.sequence.Mix;
import takt.spec.sequence.MixInstance;

/**
 * An instance of level scheduling: {@code orv}, or {@code prv}, in which each model is its own
 * component.
 *
 * <p>A component's deviation is its use by a prefix, less its even share of the day's use. Its gap
 * is that times the number of units, U, which is a whole number. The score of a prefix is, by
 * measure:
 *
 * <ul>
 *   <li>absolute: the sum of the gaps' absolute values;
 *   <li>squared: the sum of their squares over U, each rounded down. What is rounded away depends
 *       only on the prefix's length, and is added back for the user;
 *   <li>euclidean: the length of the vector of deviations, in billionths.
 * </ul>
 */
public final class LevelInstance implements MixInstance {
  private static final int DECIMALS = 9;
  private static final double MAX_SCORE = 2e18;

  private final Mix mix;
  private final List<String> components;
  private final int[][] usage;
  private final Measure measure;
  private final long[] total;
  private final long[] remainders;

  /** The table has a row per model, and a column per component. */
  public LevelInstance(Mix mix, List<String> components, int[][] usage, Measure measure) {
    this.mix = mix;
    this.components = List.copyOf(components);
    this.usage = Arrays.stream(usage).map(int[]::clone).toArray(int[][]::new);
    this.measure = measure;
    total = new long[components.size()];
    Arrays.setAll(total, j -> mix.built().mapToLong(i -> (long) mix.demand(i) * usage[i][j]).sum());
    requireRange();
    long units = mix.units();
    remainders = new long[mix.units() + 1];
    for (long each : total) {
      for (int length = 0; length <= units; length++) {
        long rest = length * (each % units) % units;
        remainders[length] += rest * rest % units;
      }
    }
  }

  /** The instance in which each model is its own component. */
  public static LevelInstance ofOutput(Mix mix, Measure measure) {
    int[][] usage = new int[mix.models()][mix.models()];
    IntStream.range(0, usage.length).forEach(model -> usage[model][model] = 1);
    return new LevelInstance(
        mix, IntStream.range(0, usage.length).mapToObj(mix::id).toList(), usage, measure);
  }

  @Override
  public Mix mix() {
    return mix;
  }

  public List<String> components() {
    return components;
  }

  public Measure measure() {
    return measure;
  }

  public int usage(int model, int component) {
    return usage[model][component];
  }

  /** The day's use of a component. */
  public long total(int component) {
    return total[component];
  }

  /** What rounding takes from the sum of the squared gaps of any prefix of this length. */
  public long remainder(int length) {
    return remainders[length];
  }

  /** What it takes from all the prefixes of an order. */
  public long remainders() {
    return Arrays.stream(remainders).sum();
  }

  /** A score as the sum of the deviations themselves. */
  public BigDecimal toUser(long score) {
    BigDecimal units = BigDecimal.valueOf(mix.units());
    BigDecimal value = BigDecimal.valueOf(score);
    BigDecimal exact =
        switch (measure) {
          case ABSOLUTE -> value.divide(units, DECIMALS, RoundingMode.HALF_UP);
          case SQUARED ->
              value
                  .multiply(units)
                  .add(BigDecimal.valueOf(remainders()))
                  .divide(units.pow(2), DECIMALS, RoundingMode.HALF_UP);
          case EUCLIDEAN -> value.movePointLeft(DECIMALS);
        };
    return Units.plain(exact);
  }

  /** A gap is largest when all the units that raise it come first. */
  private void requireRange() {
    double squares = 0;
    for (int j = 0; j < total.length; j++) {
      int component = j;
      double widest =
          mix.built()
              .mapToDouble(
                  i ->
                      Math.max(
                              0.0,
                              (double) mix.units() * usage[i][component]
                                  - (double) total[component])
                          * mix.demand(i))
              .sum();
      squares += widest * widest;
    }
    if (squares > MAX_SCORE
        || (measure == Measure.EUCLIDEAN && Math.sqrt(squares) * 1e9 > MAX_SCORE)) {
      throw new BadInputException(
          "models: the deviations could overflow; give the usage in a coarser unit, or fewer units.");
    }
  }
}
