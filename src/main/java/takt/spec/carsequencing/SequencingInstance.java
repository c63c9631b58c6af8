package takt.spec.carsequencing;

import takt.core.Axis;
import takt.solver.carsequencing.data.Goal;
import takt.spec.sequence.Sequence;

/**
 * An instance whose objective is a ladder of goals: a growing budget, a shrinking length, or rising
 * limits. Step 0 is the most ambitious. The shared methods and bounds are written against this.
 */
public interface SequencingInstance extends Axis {
  Orders orders();

  Goal goal(long step);

  /** A step whose goal is sure to be met. */
  long lastStep();

  /** The solution that a complete order of the cars gives, whatever rules it breaks. */
  default Sequence solutionFrom(Sequence allCars) {
    return allCars;
  }
}
