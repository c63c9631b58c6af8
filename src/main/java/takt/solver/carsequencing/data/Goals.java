package takt.solver.carsequencing.data;

import takt.core.Axis;
import takt.core.Run;
import takt.search.ObjectiveProbing;
import takt.spec.carsequencing.CspInstance;
import takt.spec.carsequencing.SequencingInstance;
import takt.spec.carsequencing.SlowCspInstance;
import takt.spec.sequence.Sequence;

/**
 * An objective as a series of goals that get easier step by step: a growing budget, a shrinking
 * length, or rising limits. Step 0 is the hardest. Objective probing asks about these steps, so
 * csp, max-csp and slow-csp share their methods and bounds.
 */
public interface Goals extends Axis {
  static Goals of(SequencingInstance instance) {
    if (instance instanceof CspInstance csp) {
      return new ViolationGoals(csp);
    }
    if (instance instanceof SlowCspInstance slow) {
      return new SlowdownGoals(slow);
    }
    return new LengthGoals(instance.orders());
  }

  Goal goal(long step);

  /** A step whose goal is sure to be met. */
  long lastStep();

  /** The solution that a complete order of the cars gives, whatever rules it breaks. */
  default Sequence solutionFrom(Sequence allCars) {
    return allCars;
  }

  /** The steps that a run still has to decide. */
  default ObjectiveProbing probing(Run<?, Sequence> run) {
    return new ObjectiveProbing(run, this, 0, lastStep());
  }
}
