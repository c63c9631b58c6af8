package takt.solver.mixedmodel.bound;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongBiFunction;
import java.util.stream.IntStream;
import takt.core.Bound;
import takt.search.Effort;
import takt.solver.mixedmodel.data.PacedLine;
import takt.spec.Score;
import takt.spec.mixedmodel.MmspwInstance;
import takt.spec.sequence.Mix;

/** The paper's bounds on the overload of the units that are left, on an empty line. */
public final class MmspwBounds {
  private final PacedLine line;
  private final long[] alone;

  public MmspwBounds(PacedLine line) {
    this.line = line;
    alone = new long[line.mix.models()];
    Arrays.setAll(alone, model -> line.checker.overloadOfPrefix(new int[] {model}));
  }

  public static List<Bound<MmspwInstance>> all() {
    return List.of(
        new Bound<>(
            "station-load",
            true,
            (instance, stop) ->
                Score.of(new MmspwBounds(new PacedLine(instance)).ofDay(MmspwBounds::byLoad))),
        new Bound<>(
            "unit-alone",
            true,
            (instance, stop) ->
                Score.of(new MmspwBounds(new PacedLine(instance)).ofDay(MmspwBounds::byUnit))),
        new Bound<>(
            "blocks",
            false,
            (instance, stop) ->
                Score.of(
                    OverloadCompletionBound.build(
                            new PacedLine(instance),
                            OverloadCompletionBound.MOST_WORK,
                            Effort.unlimited(stop))
                        .bound())));
  }

  /**
   * The overload of a prefix plus a bound for the rest. It is valid because scheduling the two
   * apart only drops the constraints between them.
   */
  public long after(int[] prefix) {
    int[] left = line.mix.demands();
    Arrays.stream(prefix).forEach(model -> left[model]--);
    return line.checker.overloadOfPrefix(prefix) + Math.max(byLoad(left), byUnit(left));
  }

  /**
   * A bound on all units, or on those after the frozen start, which adds up as in {@link #after}.
   */
  private long ofDay(ToLongBiFunction<MmspwBounds, int[]> bound) {
    Mix mix = line.mix;
    long frozen = mix.frozenCount() == 0 ? 0 : line.checker.overloadOfPrefix(mix.frozenOrder());
    return Math.max(
        bound.applyAsLong(this, mix.demands()),
        frozen + bound.applyAsLong(this, mix.openDemands()));
  }

  /** LB1: no station can do more work than it has time. */
  private long byLoad(int[] left) {
    int units = Arrays.stream(left).sum();
    long total = 0;
    for (int k = 0; k < line.stations; k++) {
      long load = 0;
      for (int model = 0; model < left.length; model++) {
        load += (long) left[model] * line.times[model][k];
      }
      total += line.excess(k, 0, load, units);
    }
    return total;
  }

  /** LB3: other units can only add constraints to a unit's own. */
  private long byUnit(int[] left) {
    return IntStream.range(0, left.length).mapToLong(model -> left[model] * alone[model]).sum();
  }
}
