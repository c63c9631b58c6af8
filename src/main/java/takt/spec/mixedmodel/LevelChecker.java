package takt.spec.mixedmodel;

/** The deviations of an order, straight from the definition in {@link LevelInstance}. */
public final class LevelChecker {
  private LevelChecker() {}

  /** The sum of the scores of all prefixes. */
  public static long score(LevelInstance instance, int[] order) {
    long[] used = new long[instance.components().size()];
    long units = instance.mix().units();
    long score = 0;
    for (int length = 1; length <= order.length; length++) {
      long absolute = 0;
      long squares = 0;
      for (int j = 0; j < used.length; j++) {
        used[j] += instance.usage(order[length - 1], j);
        long gap = used[j] * units - length * instance.total(j);
        absolute += Math.abs(gap);
        squares += gap * gap;
      }
      score +=
          switch (instance.measure()) {
            case ABSOLUTE -> absolute;
            case SQUARED -> (squares - instance.remainder(length)) / units;
            case EUCLIDEAN -> Math.round(Math.sqrt((double) squares) / units * 1e9);
          };
    }
    return score;
  }
}
