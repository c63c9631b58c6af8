package takt.solver.balancing.cp;

import java.util.Arrays;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.events.IntEventType;
import org.chocosolver.util.ESat;
import takt.solver.balancing.data.Profiles;

/**
 * The loads, from the heaviest down, are lexicographically at most a given profile. No entry of a
 * profile falls when a load rises, so the least loads decide. While they match the given profile in
 * its first entries, no other load may exceed the next entry.
 */
final class ProfilePropagator extends Propagator<IntVar> {
  private final long[] limit;

  /** The limit has an entry for each load. */
  ProfilePropagator(IntVar[] load, long[] limit) {
    super(load, PropagatorPriority.LINEAR, false);
    this.limit = limit;
  }

  @Override
  public int getPropagationConditions(int station) {
    return IntEventType.lowerBoundAndInst();
  }

  @Override
  public void propagate(int events) throws ContradictionException {
    long[] least = leastProfile();
    if (Arrays.compare(least, limit) > 0) {
      fails();
    }
    int matched = Arrays.mismatch(least, limit);
    long next = matched < 0 ? -1 : limit[matched];
    for (IntVar load : vars) {
      load.updateUpperBound((int) Math.max(next, load.getLB()), this);
    }
  }

  @Override
  public ESat isEntailed() {
    return Arrays.compare(leastProfile(), limit) > 0
        ? ESat.FALSE
        : isCompletelyInstantiated() ? ESat.TRUE : ESat.UNDEFINED;
  }

  private long[] leastProfile() {
    return Profiles.falling(Arrays.stream(vars).mapToLong(IntVar::getLB).toArray());
  }
}
