package takt.solver.paintshop.cp;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;
import org.chocosolver.util.tools.ArrayUtils;

/**
 * Counts the cells of a round that have a given type and colour. A count lies between the cells
 * that must have the pair and those that may. At either end, that decides the others.
 */
final class PairCountPropagator extends Propagator<IntVar> {
  /** A pair of values, and how many cells have it. No two counts have the same pair. */
  record Count(int type, int color, IntVar cells) {}

  private final IntVar[] types;
  private final IntVar[] colors;
  private final List<Count> counts;

  /** The cells that may have each type, since most are fixed in a long round. */
  private final int[][] cellsOf;

  private PairCountPropagator(IntVar[] types, IntVar[] colors, List<Count> counts) {
    super(
        ArrayUtils.append(types, colors, counts.stream().map(Count::cells).toArray(IntVar[]::new)),
        PropagatorPriority.LINEAR,
        false);
    this.types = types;
    this.colors = colors;
    this.counts = counts;
    cellsOf = new int[1 + counts.stream().mapToInt(Count::type).max().orElse(0)][];
    Arrays.setAll(
        cellsOf,
        type ->
            IntStream.range(0, types.length).filter(cell -> types[cell].contains(type)).toArray());
  }

  static Constraint constraint(IntVar[] types, IntVar[] colors, List<Count> counts) {
    return new Constraint("pair counts", new PairCountPropagator(types, colors, counts));
  }

  @Override
  public void propagate(int events) throws ContradictionException {
    boolean pruned = true;
    while (pruned) {
      pruned = false;
      for (Count count : counts) {
        pruned |= filter(count);
      }
    }
  }

  @Override
  public ESat isEntailed() {
    return isCompletelyInstantiated()
        ? ESat.eval(
            counts.stream()
                .allMatch(
                    count ->
                        Arrays.stream(cellsOf[count.type]).filter(cell -> may(cell, count)).count()
                            == count.cells.getValue()))
        : ESat.UNDEFINED;
  }

  private boolean filter(Count count) throws ContradictionException {
    int least = 0;
    int most = 0;
    for (int cell : cellsOf[count.type]) {
      if (may(cell, count)) {
        most++;
        least += types[cell].isInstantiated() && colors[cell].isInstantiated() ? 1 : 0;
      }
    }
    count.cells.updateBounds(least, most, this);
    return least < most
        && ((count.cells.getLB() == most && giveToAll(count))
            || (count.cells.getUB() == least && takeFromOthers(count)));
  }

  private boolean giveToAll(Count count) throws ContradictionException {
    for (int cell : cellsOf[count.type]) {
      if (may(cell, count)) {
        types[cell].instantiateTo(count.type, this);
        colors[cell].instantiateTo(count.color, this);
      }
    }
    return true;
  }

  private boolean takeFromOthers(Count count) throws ContradictionException {
    boolean pruned = false;
    for (int cell : cellsOf[count.type]) {
      if (types[cell].isInstantiatedTo(count.type) && !colors[cell].isInstantiated()) {
        pruned |= colors[cell].removeValue(count.color, this);
      } else if (colors[cell].isInstantiatedTo(count.color) && !types[cell].isInstantiated()) {
        pruned |= types[cell].removeValue(count.type, this);
      }
    }
    return pruned;
  }

  private boolean may(int cell, Count count) {
    return types[cell].contains(count.type) && colors[cell].contains(count.color);
  }
}
