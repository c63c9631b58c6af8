package takt.solver.carsequencing.cp;

import org.chocosolver.memory.IStateInt;
import org.chocosolver.memory.IStateLong;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;
import org.chocosolver.util.tools.ArrayUtils;
import takt.solver.carsequencing.bound.PathBound;

/**
 * Holds the weighted violations of some options above the {@link PathBound} of the decided prefix,
 * and takes from the next position each type whose reduced cost would lift that bound too far. It
 * is redundant: it holds for every sequence that keeps to the supply.
 */
final class PricedPathsPropagator extends Propagator<IntVar> {
  private final int length;
  private final IntVar cost;
  private final PathBound paths;
  private final IStateInt decided;
  private final IStateInt node;
  private final IStateLong balance;

  /** Every position holds a car. */
  PricedPathsPropagator(IntVar[] typeAt, IntVar cost, PathBound paths) {
    super(ArrayUtils.concat(typeAt, cost), PropagatorPriority.TERNARY, false);
    length = typeAt.length;
    this.cost = cost;
    this.paths = paths;
    decided = model.getEnvironment().makeInt(0);
    node = model.getEnvironment().makeInt(PathBound.START);
    balance = model.getEnvironment().makeLong(paths.firstBalance());
  }

  @Override
  public void propagate(int events) throws ContradictionException {
    long most = (long) cost.getUB() * paths.scale();
    for (; decided.get() < length; decided.add(1)) {
      IntVar next = vars[decided.get()];
      long least = Long.MAX_VALUE;
      for (int type = next.getLB(); type != Integer.MAX_VALUE; type = next.nextValue(type)) {
        long bound = scaledBoundWith(type);
        least = Math.min(least, bound);
        if (bound > most) {
          next.removeValue(type, this);
        }
      }
      cost.updateLowerBound((int) Math.max(0, -Math.floorDiv(-least, paths.scale())), this);
      if (!next.isInstantiated()) {
        return;
      }
      int arc = paths.arc(node.get(), next.getValue());
      node.set(paths.head(arc));
      balance.set(balance.get() + paths.length(arc));
    }
  }

  @Override
  public ESat isEntailed() {
    return isCompletelyInstantiated() ? ESat.TRUE : ESat.UNDEFINED;
  }

  private long scaledBoundWith(int type) {
    int arc = paths.arc(node.get(), type);
    return arc < 0
        ? Long.MAX_VALUE
        : balance.get()
            + paths.length(arc)
            + paths.completion(paths.head(arc), length - decided.get() - 1);
  }
}
