package takt.solver.carsequencing.bound;

import java.util.Set;
import takt.core.Run;
import takt.solver.carsequencing.data.Goal;

/**
 * What the relaxations and their searches may use.
 *
 * @param memory the bytes of the run, of which each table takes a share
 * @param off the pruning rules that are switched off
 */
public record RelaxationSettings(long memory, Set<Pruning> off) {
  public static RelaxationSettings of(Run<?, ?> run) {
    return new RelaxationSettings(run.memory(), run.get(Pruning.OFF));
  }

  boolean uses(Pruning rule) {
    return !off.contains(rule);
  }

  /** The goal as it is searched, which has a type per model if equal models are not merged. */
  public Goal searched(Goal goal) {
    return uses(Pruning.EQUAL_MODELS) ? goal : goal.with(goal.carTypes().unmerged());
  }
}
