package takt.solver.balancing.exact;

import takt.solver.balancing.bound.Probe;
import takt.solver.balancing.bound.SideBounds;
import takt.solver.balancing.data.GeneralData;
import takt.solver.balancing.data.LinePruningRule;
import takt.solver.balancing.data.Windows;
import takt.spec.balancing.LineKind;

/**
 * Whether a general line reaches a value, prepared for one search.
 *
 * @param probe that of the relaxed line
 * @param exhaustive whether the search is for a proof, and so must not skip loads that seldom help
 */
record GeneralQuestion(
    GeneralData data, long value, Probe probe, Windows windows, boolean exhaustive) {
  static GeneralQuestion of(GeneralData data, long value, Probe probe, boolean exhaustive) {
    boolean narrows = data.kind() == LineKind.TWO_SIDED && probe.uses(LinePruningRule.WINDOWS);
    Windows windows =
        narrows
            ? SideBounds.narrowed(data, data.need(value), data.stations(value), probe.windows())
            : probe.windows();
    return new GeneralQuestion(data, value, probe, windows, exhaustive);
  }

  /** Whether the bounds show that the answer is no. */
  boolean refuted() {
    if (probe.refuted() || windows.anyEmpty()) {
      return true;
    }
    return data.kind() == LineKind.TWO_SIDED
        && probe.uses(LinePruningRule.WEIGHTS)
        && (SideBounds.refute(data, data.first(value))
            || SideBounds.operators(data, data.need(value))
                > data.operators(value).orElse(Integer.MAX_VALUE));
  }
}
