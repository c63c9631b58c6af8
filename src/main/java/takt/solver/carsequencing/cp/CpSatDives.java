package takt.solver.carsequencing.cp;

import java.util.Random;
import takt.core.Portfolio;
import takt.core.Run;
import takt.core.SearchStatus;
import takt.core.Stop;
import takt.engine.Budget;
import takt.engine.CpSat;
import takt.search.ObjectiveProbing;
import takt.solver.carsequencing.data.Goal;
import takt.solver.carsequencing.data.GoalFragment;
import takt.solver.carsequencing.data.Goals;
import takt.spec.carsequencing.SequencingInstance;
import takt.spec.sequence.Sequence;

/**
 * The first phase of the method {@code cpsat}: short searches of {@link CpSatSequence}, at the
 * bound and then by bisection. They settle the days that are not tight sooner than the linear model
 * is presolved.
 */
public final class CpSatDives implements Portfolio.Subsolver {
  private static final long NODES = 2000;
  private static final long NODES_PER_POSITION = 4;

  /** A thread gives up after so many searches without an answer. */
  private static final int MOST_FAILURES = 12;

  private final Run<? extends SequencingInstance, Sequence> run;
  private final Goals goals;
  private final ObjectiveProbing probing;
  private final Random random;
  private int failures;

  private CpSatDives(Run<? extends SequencingInstance, Sequence> run, long seed) {
    this.run = run;
    goals = Goals.of(run.instance());
    probing = goals.probing(run);
    random = new Random(seed);
  }

  /** Returns whether the run is still open. */
  public static boolean tryOn(Run<? extends SequencingInstance, Sequence> run) {
    Goals goals = Goals.of(run.instance());
    ObjectiveProbing probing = goals.probing(run);
    GoalFragment.requireBuildable(run, goals.goal(probing.low()));
    Portfolio portfolio = new Portfolio();
    for (int thread = 0; thread < run.threads(); thread++) {
      portfolio.add(new CpSatDives(run, run.seed() + thread), 1);
    }
    portfolio.run(run.threads(), run);
    return probing.open();
  }

  @Override
  public Portfolio.Step step() {
    if (probing.open()) {
      probing.ask(probing.low(), this::ask);
    }
    probing.bisect(this::ask);
    boolean goesOn = failures < MOST_FAILURES && probing.open() && goals.goal(probing.low()).hard();
    return new Portfolio.Step(NODES, false, goesOn);
  }

  private SearchStatus ask(long step, Stop stop) {
    Goal goal = goals.goal(step);
    if (!goal.hard()) {
      return SearchStatus.UNKNOWN;
    }
    SearchStatus status =
        CpSat.solve(
            new CpSatSequence(goal).formulation(random),
            Budget.slice(run, stop, random.nextLong(), NODES + NODES_PER_POSITION * goal.length()),
            types -> run.offer(goal.carTypes().sequence(types)),
            bound -> {});
    failures += status == SearchStatus.UNKNOWN ? 1 : 0;
    return status;
  }
}
