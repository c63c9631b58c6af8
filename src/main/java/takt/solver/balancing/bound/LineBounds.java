package takt.solver.balancing.bound;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import takt.core.Bound;
import takt.core.Stop;
import takt.search.Effort;
import takt.search.ObjectiveProbing;
import takt.solver.balancing.data.Compatibility;
import takt.solver.balancing.data.ProbedLine;
import takt.solver.balancing.data.Target;
import takt.solver.balancing.data.Weighting;
import takt.solver.balancing.data.Windows;
import takt.spec.Score;

/**
 * The named bounds. Each is a test that can refute a target; the bound is the objective just above
 * the highest that it refutes. The reason why each test is valid stands with its code.
 */
public final class LineBounds {
  /** A test that can prove that no line reaches a value. */
  @FunctionalInterface
  interface Refutation<I> {
    boolean refutes(I instance, long value, Stop stop);
  }

  private static final int MAX_PARTS = 20;

  private LineBounds() {}

  public static <I extends ProbedLine> List<Bound<I>> all() {
    return List.of(
        new Bound<>("lb1", true, (instance, stop) -> Score.of(instance.score(instance.floor()))),
        quick("lb2", target -> Weighting.parts(target, 1).refutes(target.stations())),
        quick("lb3", target -> Weighting.parts(target, 2).refutes(target.stations())),
        quick("pigeonhole", LineBounds::pigeonhole),
        quick("dual-feasible", LineBounds::dualFeasible),
        slow("lb4", (target, stop) -> Windows.of(target).refute(target)),
        slow("incompatibility", (target, stop) -> incompatibility(target)),
        slow("lifting", (target, stop) -> Probe.of(target).refuted()),
        slow("packing-lp", LineBounds::packingLp),
        slow("load-lp", LineBounds::loadLp));
  }

  /** A quick bound, which searches all values. */
  static <I extends ProbedLine> Bound<I> quickByValue(String name, Refutation<I> test) {
    return new Bound<>(
        name,
        true,
        (instance, stop) -> firstUnrefuted(instance, instance.least(), test, Stop.NEVER));
  }

  /** A slow bound. These all imply LB1, so they start from it. */
  static <I extends ProbedLine> Bound<I> slowByValue(String name, Refutation<I> test) {
    return new Bound<>(
        name, false, (instance, stop) -> firstUnrefuted(instance, instance.floor(), test, stop));
  }

  private static <I extends ProbedLine> Bound<I> quick(String name, Predicate<Target> refutes) {
    return quickByValue(name, (instance, value, stop) -> refutes.test(instance.target(value)));
  }

  private static <I extends ProbedLine> Bound<I> slow(
      String name, BiPredicate<Target, Stop> refutes) {
    return slowByValue(name, (instance, value, stop) -> refutes.test(instance.target(value), stop));
  }

  private static <I extends ProbedLine> Score firstUnrefuted(
      I instance, long from, Refutation<I> test, Stop stop) {
    return Score.of(
        instance.score(
            ObjectiveProbing.firstUnrefuted(
                from, instance.ceiling(), value -> test.refutes(instance, value, stop), stop)));
  }

  /** Some station holds k + 1 of the km + 1 longest tasks, so at least their k + 1 shortest. */
  private static boolean pigeonhole(Target target) {
    int[] longest = target.longestFirst();
    long[] timeBefore = new long[longest.length + 1];
    for (int i = 0; i < longest.length; i++) {
      timeBefore[i + 1] = timeBefore[i] + target.time()[longest[i]];
    }
    int m = target.stations();
    return IntStream.iterate(1, k -> k * m < longest.length, k -> k + 1)
        .anyMatch(k -> timeBefore[k * m + 1] - timeBefore[k * m - k] > target.cycle());
  }

  private static boolean dualFeasible(Target target) {
    return Weighting.threshold(target).refutes(target.stations())
        || IntStream.rangeClosed(1, MAX_PARTS)
            .anyMatch(k -> Weighting.parts(target, k).refutes(target.stations()));
  }

  private static boolean incompatibility(Target target) {
    Compatibility compatibility = new Compatibility(target, Windows.of(target));
    return compatibility.refutes(compatibility.clique(target.longestFirst()));
  }

  private static boolean loadLp(Target target, Stop stop) {
    Probe probe = Probe.of(target);
    return probe.refuted()
        || LoadList.of(probe, stop)
            .filter(
                loads ->
                    loads
                        .weighting(probe.lengths(), Effort.unlimited(stop))
                        .refutes(target.stations()))
            .isPresent();
  }

  /** On the station's whole limit where its loads can be priced, and otherwise on time. */
  public static boolean packingLp(Target target, Stop stop) {
    Effort effort = Effort.unlimited(stop);
    return WeightLp.of(target, effort)
        .map(lp -> lp.solve(Weighting.work(target).shares(), true))
        .orElseGet(() -> new PackingLp(target, effort).solve(target.stations(), true))
        .refutes(target.stations());
  }
}
