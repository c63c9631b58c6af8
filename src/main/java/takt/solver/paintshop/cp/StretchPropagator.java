package takt.solver.paintshop.cp;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;
import takt.solver.paintshop.bound.StretchBound;
import takt.solver.paintshop.data.PlantData;
import takt.spec.paintshop.ColorRules;

/**
 * The {@link StretchBound} on the present domains, as a redundant constraint on the colours' part
 * of the cost. A colour appears in a stretch of rounds if a running total of it must grow there.
 * All such colours are changed to within the stretch, but for one that it may start in. That costs
 * least when it is spread evenly, and stretches that do not overlap add up.
 */
final class StretchPropagator extends Propagator<IntVar> {
  private static final int NEVER = Integer.MAX_VALUE;

  private final PaintVariables variables;
  private final PlantData plant;
  private final List<Loads.Tally> tallies;
  private final IntVar[] endColor;
  private final IntVar colorPart;

  /** By colour: the first round in which one of its demands is due. */
  private final int[] firstDue;

  /** By first round and colour: the round by which the colour must have appeared since. */
  private final int[][] deadline;

  /** By round: a bound on what it and the later rounds cost. */
  private final long[] least;

  StretchPropagator(PaintVariables variables, Loads loads, IntVar[] endColor, IntVar colorPart) {
    super(scope(variables, loads, endColor, colorPart), PropagatorPriority.VERY_SLOW, false);
    this.variables = variables;
    this.endColor = endColor;
    this.colorPart = colorPart;
    plant = variables.plant;
    tallies = List.copyOf(loads.tallies());
    firstDue = new int[plant.colors()];
    Arrays.fill(firstDue, NEVER);
    loads.needs.forEach(
        need -> firstDue[need.color()] = Math.min(firstDue[need.color()], need.round()));
    deadline = new int[variables.rounds][plant.colors()];
    least = new long[variables.rounds + 1];
  }

  private static IntVar[] scope(
      PaintVariables variables, Loads loads, IntVar[] endColor, IntVar colorPart) {
    return Stream.concat(
            loads.tallies().stream().map(tally -> tally.total),
            Stream.of(variables.colorCost, endColor, new IntVar[] {colorPart}))
        .flatMap(Arrays::stream)
        .toArray(IntVar[]::new);
  }

  @Override
  public void propagate(int events) throws ContradictionException {
    findDeadlines();
    for (int first = variables.rounds - 1; first >= 0; first--) {
      least[first] = plant.charge(variables.colorCost[first].getLB()) + least[first + 1];
      for (int last : deadline[first]) {
        if (last != NEVER) {
          least[first] = Math.max(least[first], stretchCost(first, last) + least[last + 1]);
        }
      }
    }
    colorPart.updateLowerBound((int) Math.min(colorPart.getUB() + 1L, least[0]), this);
  }

  @Override
  public ESat isEntailed() {
    return ESat.TRUE;
  }

  private void findDeadlines() {
    for (int[] ofRound : deadline) {
      Arrays.fill(ofRound, NEVER);
    }
    System.arraycopy(firstDue, 0, deadline[0], 0, firstDue.length);
    for (Loads.Tally tally : tallies) {
      int last = 0;
      for (int first = 0; first < deadline.length && last < deadline.length; first++) {
        int before = first == 0 ? 0 : tally.total[first - 1].getUB();
        last = Math.max(last, first);
        while (last < deadline.length && tally.total[last].getLB() <= before) {
          last++;
        }
        if (last < deadline.length) {
          deadline[first][tally.color] = Math.min(deadline[first][tally.color], last);
        }
      }
    }
  }

  private long stretchCost(int first, int last) {
    long entries = 0;
    int saved = 0;
    for (int color = 0; color < firstDue.length; color++) {
      if (deadline[first][color] <= last) {
        int entry = plant.colorCosts().cheapestEntry(color);
        entries += entry;
        saved = mayStartIn(first, color) ? Math.max(saved, entry) : saved;
      }
    }
    return plant.fixed()
        ? entries - saved
        : StretchBound.evenSplit(entries - saved, last - first + 1);
  }

  private boolean mayStartIn(int round, int color) {
    int start = variables.fragment.lastColor();
    return round > 0
        ? endColor[round - 1].contains(color + 1)
        : start == color || start == ColorRules.NONE;
  }
}
