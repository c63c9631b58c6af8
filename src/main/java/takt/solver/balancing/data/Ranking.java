package takt.solver.balancing.data;

import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Orders tasks or stations by a key. */
public final class Ranking {
  private Ranking() {}

  /** The items by falling key; those with equal keys keep their order. */
  public static int[] falling(IntStream items, IntToDoubleFunction key) {
    return items
        .boxed()
        .sorted(Comparator.comparingDouble(item -> -key.applyAsDouble(item)))
        .mapToInt(item -> item)
        .toArray();
  }

  /** The same for the numbers below {@code count}. */
  public static int[] falling(int count, IntToDoubleFunction key) {
    return falling(IntStream.range(0, count), key);
  }
}
