package takt.solver.balancing.evidence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import takt.certificate.Evidence;
import takt.search.Effort;
import takt.solver.balancing.bound.LoadList;
import takt.solver.balancing.bound.PackingLp;
import takt.solver.balancing.bound.Probe;
import takt.solver.balancing.bound.WeightLp;
import takt.solver.balancing.data.LinePruningRule;
import takt.solver.balancing.data.Target;
import takt.solver.balancing.data.Weighting;

/**
 * The weightings that a certificate takes from the bounds. The verifier finds their capacities
 * itself, so they are made without windows and lifted times, which it does not use for that.
 */
final class WeightingChoice {
  private static final int MOST_PARTS = 20;
  private static final int MOST_QUICK = 3;

  /** A weighting that leaves more stations than this to spare seldom cuts a state. */
  private static final double USEFUL_SLACK = 3;

  private WeightingChoice() {}

  /** The strongest of the dual feasible functions, the strongest first. */
  static List<Evidence.Weighting> quick(Target target) {
    List<Weighting> all = new ArrayList<>(target.limit().weightings());
    List<Weighting> sizes = new ArrayList<>(target.limit().dimensions());
    sizes.add(Weighting.work(target));
    for (Weighting size : sizes) {
      Weighting threshold = Weighting.threshold(size);
      if (!Arrays.equals(threshold.weight(), size.weight())) {
        all.add(threshold);
      }
      IntStream.rangeClosed(1, MOST_PARTS).forEach(k -> all.add(Weighting.parts(size, k)));
    }
    all.add(longestTasks(target));
    return all.stream()
        .filter(weighting -> weighting.stations() > target.stations() - USEFUL_SLACK)
        .sorted(Comparator.comparingDouble(Weighting::stations).reversed())
        .limit(MOST_QUICK)
        .map(weighting -> new Evidence.Weighting(weighting.weight(), false))
        .toList();
  }

  /** The duals of the LP over loads where those can be listed, and otherwise over packings. */
  static Optional<Evidence.Weighting> priced(Target target, Effort effort) {
    if (!PackingLp.promising(target) && target.limit().timeOnly()) {
      return Optional.empty();
    }
    Probe plain = Probe.of(target, EnumSet.noneOf(LinePruningRule.class));
    Optional<LoadList> loads = LoadList.of(plain, effort.stop());
    Weighting weighting =
        loads
            .map(list -> list.weighting(plain.lengths(), effort))
            .or(
                () ->
                    WeightLp.of(target, effort)
                        .map(lp -> lp.solve(plain.limit().taskShares(), false)))
            .orElseGet(() -> new PackingLp(target, effort).solve(target.stations(), false));
    return Optional.of(new Evidence.Weighting(weighting.weight(), loads.isPresent()));
  }

  /** Counts the longest tasks, as many as make the most stations: the pigeonhole bound. */
  private static Weighting longestTasks(Target target) {
    int[] longest = target.longestFirst();
    int bestCount = 1;
    int bestHeld = 1;
    long work = 0;
    for (int count = 1, from = 0; count <= longest.length; count++) {
      // The shortest of them, from this one on, are the most that fit one station.
      work += target.time()[longest[count - 1]];
      while (work > target.cycle()) {
        work -= target.time()[longest[from++]];
      }
      if ((long) count * bestHeld > (long) bestCount * (count - from)) {
        bestCount = count;
        bestHeld = count - from;
      }
    }
    int[] weight = new int[longest.length];
    Arrays.stream(longest, 0, bestCount).forEach(task -> weight[task] = 1);
    return new Weighting(weight, bestHeld);
  }
}
