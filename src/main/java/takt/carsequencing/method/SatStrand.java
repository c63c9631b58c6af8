package takt.carsequencing.method;

import takt.carsequencing.Goal;
import takt.carsequencing.SequencingInstance;
import takt.carsequencing.model.Frame;
import takt.carsequencing.model.LinearSequence;
import takt.core.Portfolio;
import takt.core.Run;
import takt.core.SearchStatus;
import takt.core.Stop;
import takt.engine.Budget;
import takt.engine.LinearEngine;
import takt.engine.Natives;
import takt.search.ObjectiveProbing;
import takt.spec.sequence.Sequence;

/**
 * Asks CP-SAT about the goal at the bound, for longer each round. It takes windows of any length.
 */
final class SatStrand implements Portfolio.Subsolver {
  private static final long STEPS_PER_NODE = 4000;

  private final Run<? extends SequencingInstance, Sequence> run;
  private final ObjectiveProbing bracket;
  private long nodes = 10_000;

  SatStrand(Run<? extends SequencingInstance, Sequence> run) {
    this.run = run;
    bracket = SequencingProblem.bracket(run);
  }

  @Override
  public Portfolio.Step step() {
    if (!bracket.open()
        || !Natives.available()
        || Frame.tooLarge(run.instance().goal(bracket.low())).isPresent()) {
      return new Portfolio.Step(0, false, false);
    }
    long before = bracket.low();
    bracket.climb(this::ask);
    bracket.descend(this::ask);
    nodes *= 2;
    return new Portfolio.Step(nodes * STEPS_PER_NODE, bracket.low() > before, bracket.open());
  }

  private SearchStatus ask(long step, Stop stop) {
    Goal goal = run.instance().goal(step);
    LinearSequence sequence =
        new LinearSequence(Frame.whole(goal), null).fillEveryPlace().nameOptions();
    if (goal.hard()) {
      sequence.forbidViolations();
    } else {
      sequence.minimiseViolations(0, goal.budget());
    }
    return LinearEngine.CPSAT.solve(
        sequence.formulation(goal.fleet()::sequence),
        Budget.slice(run, stop, run.seed(), nodes),
        run::offer,
        bound -> {});
  }
}
