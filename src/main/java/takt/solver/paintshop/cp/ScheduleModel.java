package takt.solver.paintshop.cp;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.tools.ArrayUtils;
import takt.solver.paintshop.data.PaintFragment;
import takt.solver.paintshop.data.Pruning;

/** Takt's Choco model of {@code pssp}: a type and a colour per cell, and the loads as counts. */
final class ScheduleModel extends ChocoPainting {
  private final IntVar colorPart;
  private final IntVar carrierPart;

  ScheduleModel(PaintFragment fragment, Set<Pruning.OfChoco> off) {
    super(fragment);
    colorPart = variables.sumOfSquares(variables.colorCost);
    carrierPart = variables.sumOfSquares(variables.changes);
    loads.countCarriers();
    loads.chooseConfigurations();
    loads.meetDemands();
    keepBlocks();
    keepGaps();
    chargeColors();
    chargeCarriers();
    sumSquares();
    if (!off.contains(Pruning.OfChoco.RUNNING_TOTALS)) {
      loads.shareCarriers();
    }
    if (!off.contains(Pruning.OfChoco.COLOR_ENTRIES)) {
      enterColors(colorPart);
    }
    if (!off.contains(Pruning.OfChoco.TYPE_COUNTS) && !fragment.typesFixed()) {
      balanceTypes();
    }
  }

  private void keepBlocks() {
    if (!variables.fragment.typesFixed()) {
      new LineAutomata(variables).allBlockRules();
    }
  }

  private void keepGaps() {
    plant.colorRules().gaps().forEach(new LineAutomata(variables)::gap);
  }

  private void chargeCarriers() {
    for (int round = 0; round < variables.rounds; round++) {
      EditDistancePropagator.constraint(
              variables.typesBefore(round), variables.type[round], variables.changes[round])
          .post();
    }
  }

  private void sumSquares() {
    model.arithm(colorPart, "+", carrierPart, "=", variables.cost).post();
  }

  /**
   * Redundant: each change puts a carrier of some type on or takes one off, and a type's count
   * moves by nothing else. It is stated for the running totals too. A square is at least its root,
   * so what is left of the cost limits how far the counts of all later rounds can move.
   */
  private void balanceTypes() {
    int[] previous = variables.fragment.previousRound();
    IntVar[][] moves = new IntVar[variables.rounds][];
    IntVar[] soFar = model.intVarArray(2 * plant.types(), 0, 0);
    IntVar[] start =
        IntStream.range(0, plant.types())
            .mapToObj(
                type ->
                    model.intVar(
                        (int) Arrays.stream(previous).filter(each -> each == type).count()))
            .toArray(IntVar[]::new);
    IntVar allChanges = model.intVar(0);
    for (int round = 0; round < variables.rounds; round++) {
      moves[round] =
          model.intVarArray(2 * plant.types(), 0, variables.changes[round].getUB(), true);
      balance(
          round == 0 ? start : variables.ofType[round - 1],
          moves[round],
          variables.ofType[round],
          variables.changes[round]);
      for (int move = 0; move < soFar.length; move++) {
        soFar[move] = plus(soFar[move], moves[round][move]);
      }
      allChanges = plus(allChanges, variables.changes[round]);
      balance(start, soFar.clone(), variables.ofType[round], allChanges);
    }
    IntVar[] beyondRoots =
        variables.byRound(
            round -> variables.mapped(variables.changes[round], root -> root * root - root));
    model.sum(ArrayUtils.concat(beyondRoots, allChanges), "=", carrierPart).post();
  }

  /** The moves are the carriers of each type that are put on, and then those that are taken off. */
  private void balance(IntVar[] before, IntVar[] moves, IntVar[] after, IntVar changes) {
    for (int type = 0; type < before.length; type++) {
      model
          .scalar(
              new IntVar[] {before[type], moves[type], moves[before.length + type], after[type]},
              new int[] {1, 1, -1, -1},
              "=",
              0)
          .post();
    }
    model.sum(moves, "=", changes).post();
  }

  private IntVar plus(IntVar one, IntVar other) {
    IntVar total =
        model.intVar(0, Math.min(carrierPart.getUB(), one.getUB() + other.getUB()), true);
    model.arithm(one, "+", other, "=", total).post();
    return total;
  }
}
