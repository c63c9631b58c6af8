package takt.solver.resequencing.data;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import takt.spec.resequencing.ColoredSequence;
import takt.spec.resequencing.RfapInstance;

/** A stretch of positions whose cars an engine orders and colours anew. */
public final class RfapFragment {
  public final RfapInstance instance;
  public final RfapState state;
  public final int from;
  public final int to;
  public final boolean hinted;
  public final int[] colors;

  /** The colours on either side, or -1. */
  public final int before;

  public final int after;

  public RfapFragment(RfapInstance instance, RfapState state, int from, int to, boolean hinted) {
    this.instance = instance;
    this.state = state;
    this.from = from;
    this.to = to;
    this.hinted = hinted;
    colors =
        Arrays.stream(state.cars, from, to)
            .flatMap(car -> Arrays.stream(instance.colorsOf(car)))
            .distinct()
            .sorted()
            .toArray();
    before = from == 0 ? -1 : state.colors[from - 1];
    after = to == state.cars.length ? -1 : state.colors[to];
  }

  public static RfapFragment whole(RfapInstance instance, Optional<ColoredSequence> start) {
    RfapState state =
        start
            .map(solution -> RfapState.of(instance, solution))
            .orElseGet(() -> RfapState.byPlantRule(instance));
    return new RfapFragment(instance, state, 0, state.cars.length, start.isPresent());
  }

  /** The stretch's cars, by their places in it, that have arrived in time for a position. */
  public int[] candidates(int at) {
    return IntStream.range(0, to - from)
        .filter(slot -> state.cars[from + slot] - from - at <= instance.tables())
        .toArray();
  }

  public RfapState filled(IntUnaryOperator slotAt, IntUnaryOperator colorAt) {
    RfapState filled = new RfapState(state.cars.clone(), state.colors.clone());
    for (int at = 0; at < to - from; at++) {
      filled.cars[from + at] = state.cars[from + slotAt.applyAsInt(at)];
      filled.colors[from + at] = colorAt.applyAsInt(at);
    }
    return filled;
  }
}
