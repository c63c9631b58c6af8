package takt.solver.carsequencing.exact;

import takt.core.Portfolio;
import takt.core.Run;
import takt.core.SearchStatus;
import takt.core.Stop;
import takt.engine.Budget;
import takt.engine.LinearEngine;
import takt.engine.Natives;
import takt.search.ObjectiveProbing;
import takt.solver.carsequencing.data.Goal;
import takt.solver.carsequencing.data.GoalFragment;
import takt.solver.carsequencing.data.Goals;
import takt.solver.carsequencing.mip.LinearSequence;
import takt.spec.carsequencing.SequencingInstance;
import takt.spec.sequence.Sequence;

/**
 * Asks CP-SAT about the goal at the bound, for longer each round. It takes windows of any length.
 */
final class CpSatProbing implements Portfolio.Subsolver {
  private static final long STEPS_PER_NODE = 4000;

  private final Run<? extends SequencingInstance, Sequence> run;
  private final Goals goals;
  private final ObjectiveProbing probing;
  private long nodes = 10_000;

  CpSatProbing(Run<? extends SequencingInstance, Sequence> run) {
    this.run = run;
    goals = Goals.of(run.instance());
    probing = goals.probing(run);
  }

  @Override
  public Portfolio.Step step() {
    if (!probing.open()
        || !Natives.available()
        || GoalFragment.tooLarge(goals.goal(probing.low())).isPresent()) {
      return new Portfolio.Step(0, false, false);
    }
    long before = probing.low();
    probing.climb(this::ask);
    probing.descend(this::ask);
    nodes *= 2;
    return new Portfolio.Step(nodes * STEPS_PER_NODE, probing.low() > before, probing.open());
  }

  private SearchStatus ask(long step, Stop stop) {
    Goal goal = goals.goal(step);
    LinearSequence sequence =
        new LinearSequence(GoalFragment.whole(goal), null).fillEveryPlace().nameOptions();
    if (goal.hard()) {
      sequence.forbidViolations();
    } else {
      sequence.minimiseViolations(0, goal.budget());
    }
    return LinearEngine.CPSAT.solve(
        sequence.formulation(goal.carTypes()::sequence),
        Budget.slice(run, stop, run.seed(), nodes),
        run::offer,
        bound -> {});
  }
}
