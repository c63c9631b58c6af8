package takt.search;

/**
 * Steps along noisy subgradients, after Kingma and Ba, "Adam: a method for stochastic optimization"
 * (2015). Each coordinate moves by its recent mean over its recent magnitude, so by about 1 at
 * most, whatever its scale. The memory of magnitudes is short at first, since the first
 * subgradients are far larger than the later ones and would slow those down for long.
 */
public final class AdaptiveSteps {
  private static final double MOMENTUM = 0.9;
  private static final double FIRST_MEMORY = 5;
  private static final double MEMORY_PER_STEP = 0.05;

  private final double[] mean;
  private final double[] square;
  private final double noise;
  private int steps;
  private double forgetting = 1;

  /** A subgradient much smaller than {@code noise} counts as none. */
  public AdaptiveSteps(int coordinates, double noise) {
    mean = new double[coordinates];
    square = new double[coordinates];
    this.noise = noise;
  }

  /** Begins a step, in which each coordinate is moved once. */
  public void next() {
    forgetting = 1 / (FIRST_MEMORY + MEMORY_PER_STEP * ++steps);
  }

  /** The move of a coordinate with this subgradient. */
  public double move(int coordinate, double subgradient) {
    mean[coordinate] += (1 - MOMENTUM) * (subgradient - mean[coordinate]);
    square[coordinate] += forgetting * (subgradient * subgradient - square[coordinate]);
    return mean[coordinate] / magnitude(coordinate);
  }

  /** What the coordinate's last move was divided by. */
  public double magnitude(int coordinate) {
    return Math.sqrt(square[coordinate]) + noise;
  }
}
