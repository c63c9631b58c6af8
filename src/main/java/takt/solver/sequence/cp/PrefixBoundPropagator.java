package takt.solver.sequence.cp;

import java.util.Arrays;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;

/** Raises an objective to a bound from the decided prefix, which is exact for a whole order. */
final class PrefixBoundPropagator extends Propagator<IntVar> {
  private final ChocoOrder order;
  private final IntVar objective;
  private final ToLongFunction<int[]> bound;
  private int[] lastPrefix = {-1};
  private long lastBound;

  PrefixBoundPropagator(ChocoOrder order, IntVar objective, ToLongFunction<int[]> bound) {
    super(
        Stream.concat(Stream.of(order.positions()), Stream.of(objective)).toArray(IntVar[]::new),
        PropagatorPriority.VERY_SLOW,
        false);
    this.order = order;
    this.objective = objective;
    this.bound = bound;
  }

  @Override
  public void propagate(int events) throws ContradictionException {
    int least = (int) Math.min(objective.getUB() + 1L, currentBound());
    objective.updateLowerBound(least, this);
    if (lastPrefix.length == order.fragment().mix().units()) {
      objective.instantiateTo(least, this);
    }
  }

  @Override
  public ESat isEntailed() {
    return isCompletelyInstantiated()
        ? ESat.eval(objective.getValue() == currentBound())
        : ESat.UNDEFINED;
  }

  private boolean withinDemand(int[] prefix) {
    int[] left = order.fragment().mix().demands();
    return Arrays.stream(prefix).allMatch(model -> left[model]-- > 0);
  }

  private long currentBound() {
    int[] prefix = order.decidedPrefix();
    if (!Arrays.equals(prefix, lastPrefix)) {
      lastPrefix = prefix;
      // A prefix may use a model too often before the demands' own constraint has failed.
      lastBound = withinDemand(prefix) ? bound.applyAsLong(prefix) : Long.MAX_VALUE;
    }
    return lastBound;
  }
}
