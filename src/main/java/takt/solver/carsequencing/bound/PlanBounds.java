package takt.solver.carsequencing.bound;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import takt.core.Bound;
import takt.core.Limits;
import takt.core.Portfolio;
import takt.core.Run;
import takt.spec.Score;
import takt.spec.carsequencing.CspInstance;
import takt.spec.carsequencing.PlanSequences;
import takt.spec.carsequencing.RobustChecker;
import takt.spec.carsequencing.RobustInstance;

/**
 * Each plan by itself is plain car sequencing, so the weighted sum of their bounds is one for all.
 */
public final class PlanBounds implements Portfolio.Subsolver {
  /**
   * The bounds that {@code auto} tries, and how often one may ask whether to stop in the first
   * turn.
   */
  private static final List<String> IN_AUTO = List.of("two-options", "path-lp");

  private static final long FIRST_POLLS = 300;
  private static final long STEPS_PER_POLL = 20_000;

  private final Run<RobustInstance, PlanSequences> run;
  private final List<Bound<CspInstance>> bounds;
  private final long[] best;
  private final boolean[] finished;
  private int turn;

  public PlanBounds(Run<RobustInstance, PlanSequences> run) {
    this.run = run;
    bounds =
        SequencingBounds.<CspInstance>all().stream()
            .filter(bound -> IN_AUTO.contains(bound.name()))
            .toList();
    best =
        run.instance().scenarios().stream()
            .mapToLong(scenario -> SequencingBounds.oneOption(run.instance().alone(scenario)))
            .toArray();
    finished = new boolean[bounds.size() * best.length];
  }

  public static List<Bound<RobustInstance>> all() {
    return SequencingBounds.<CspInstance>all().stream()
        .map(
            bound ->
                new Bound<RobustInstance>(
                    bound.name(),
                    bound.quick(),
                    (instance, stop) ->
                        Score.of(
                            instance.scenarios().stream()
                                .takeWhile(scenario -> !stop.requested())
                                .mapToLong(
                                    scenario ->
                                        scenario.weight()
                                            * bound
                                                .computation()
                                                .compute(instance.alone(scenario), stop)
                                                .value())
                                .sum())))
        .toList();
  }

  /** One bound of one plan. Those that are cut short come again with more work. */
  @Override
  public Portfolio.Step step() {
    int job = turn % finished.length;
    int scenario = job % best.length;
    long allowed = FIRST_POLLS << Math.min(40, 2 * (turn++ / finished.length));
    AtomicLong polls = new AtomicLong();
    RobustInstance instance = run.instance();
    boolean met =
        run.bestSolution()
            .map(
                solution ->
                    RobustChecker.violations(instance, solution, scenario) == best[scenario])
            .orElse(false);
    long before = best[scenario];
    if (!finished[job] && !met) {
      Limits stop =
          run.limits()
              .part(Double.POSITIVE_INFINITY, run.or(() -> polls.incrementAndGet() > allowed));
      best[scenario] =
          Math.max(
              before,
              bounds
                  .get(job / best.length)
                  .computation()
                  .compute(instance.alone(instance.scenarios().get(scenario)), stop)
                  .value());
      run.offerBound(
          IntStream.range(0, best.length)
              .mapToLong(each -> instance.scenarios().get(each).weight() * best[each])
              .sum());
    }
    finished[job] = polls.get() <= allowed;
    boolean goesOn = IntStream.range(0, finished.length).anyMatch(each -> !finished[each]);
    return new Portfolio.Step(STEPS_PER_POLL * polls.get(), false, goesOn);
  }
}
