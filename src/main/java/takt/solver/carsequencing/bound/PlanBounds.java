package takt.solver.carsequencing.bound;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import takt.core.Bound;
import takt.core.Limits;
import takt.core.Portfolio;
import takt.core.Run;
import takt.solver.carsequencing.data.Goals;
import takt.spec.Score;
import takt.spec.carsequencing.CspInstance;
import takt.spec.carsequencing.PlanSequences;
import takt.spec.carsequencing.RobustChecker;
import takt.spec.carsequencing.RobustInstance;

/**
 * The bounds of {@code robust-csp}. Without the tie to the others each plan is plain car
 * sequencing, so the weighted sum of the plans' bounds is a bound on the whole.
 */
public final class PlanBounds implements Portfolio.Subsolver {
  /**
   * The bounds that {@code auto} computes for each plan: that of the pairs of options, and the path
   * LP.
   */
  private static final int BOUNDS = 2;

  /**
   * The work of a bound is limited by how often it may ask whether to stop; this many times in the
   * first turn.
   */
  private static final long FIRST_POLLS = 300;

  private static final long STEPS_PER_POLL = 20_000;

  private final Run<RobustInstance, PlanSequences> run;
  private final RelaxationSettings settings;
  private final long[] best;
  private final boolean[] finished;
  private int turn;

  public PlanBounds(Run<RobustInstance, PlanSequences> run) {
    this.run = run;
    settings = RelaxationSettings.of(run);
    best =
        run.instance().scenarios().stream()
            .mapToLong(
                scenario -> SequencingBounds.oneOption(Goals.of(run.instance().alone(scenario))))
            .toArray();
    finished = new boolean[BOUNDS * best.length];
  }

  public static List<Bound<RobustInstance>> all() {
    return SequencingBounds.<CspInstance>all().stream()
        .map(
            bound ->
                new Bound<RobustInstance>(
                    bound.name(),
                    bound.quick(),
                    bound.engine(),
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

  /**
   * Computes one bound of one plan. A bound that is cut short comes again with four times the work.
   */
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
    if (!finished[job] && !met) {
      Limits stop =
          run.limits()
              .part(Double.POSITIVE_INFINITY, run.or(() -> polls.incrementAndGet() > allowed));
      Goals goals = Goals.of(instance.alone(instance.scenarios().get(scenario)));
      long bound =
          job < best.length
              ? SequencingBounds.exactGroups(goals, 2, settings, stop)
              : SequencingBounds.pathLp(goals, settings, stop);
      best[scenario] = Math.max(best[scenario], bound);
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
