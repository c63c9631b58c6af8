package takt.solver.mixedmodel.cp;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.tools.ArrayUtils;
import takt.engine.Choco;
import takt.solver.mixedmodel.data.PacedLine;
import takt.solver.sequence.cp.ChocoOrder;
import takt.solver.sequence.data.SequenceFragment;

/**
 * The paper's M4U3 in Choco: a start and an amount of work for each cell of an order's fragment.
 * Times count from the instant at which the unit is due at the station. {@link MmspwChocoSearch}
 * adds the redundant bound and the branching.
 */
final class MmspwChocoModel {
  final IntVar overload;

  private final PacedLine line;
  private final ChocoOrder order;
  private final Model model;

  // By position from the fragment's first, and by station.
  private final IntVar[][] start;
  private final IntVar[][] work;
  private final IntVar[][] end;
  private final IntVar[][] unfinished;

  MmspwChocoModel(PacedLine line, ChocoOrder order) {
    this.line = line;
    this.order = order;
    model = order.model();
    SequenceFragment fragment = order.fragment();
    overload =
        model.intVar(
            "overload",
            0,
            fragment.hinted()
                ? (int) line.checker.schedule(fragment.order()).overload()
                : Choco.LARGEST_NUMBER,
            true);
    start = cells(line::window);
    work = cells(line::window);
    end = cells(line::window);
    unfinished = cells(line::longest);
    splitTimes();
    endWithinWindows();
    awaitPreviousUnit();
    awaitPreviousStation();
    sumOverload();
    takeBestSchedule();
  }

  /** A job's time is the work that is done and the work that is left unfinished. */
  private void splitTimes() {
    forEachCell(
        (at, k) -> {
          IntVar time =
              order.amountAt(order.fragment().from() + at, number -> line.times[number][k]);
          model.arithm(work[at][k], "+", unfinished[at][k], "=", time).post();
        });
  }

  /** The domain of an end is the station's window. */
  private void endWithinWindows() {
    forEachCell((at, k) -> model.arithm(start[at][k], "+", work[at][k], "=", end[at][k]).post());
  }

  private void awaitPreviousUnit() {
    forEachCell(
        (at, k) -> {
          if (at > 0) {
            model.arithm(end[at - 1][k], "-", start[at][k], "<=", line.cycle).post();
          }
        });
  }

  private void awaitPreviousStation() {
    forEachCell(
        (at, k) -> {
          if (line.isFed(k)) {
            model.arithm(end[at][k - 1], "-", start[at][k], "<=", line.cycle).post();
          }
        });
  }

  /** Units outside the fragment can only add to it. */
  private void sumOverload() {
    IntVar[] terms = ArrayUtils.flatten(unfinished);
    int[] processors =
        IntStream.range(0, terms.length).map(cell -> line.weight[cell % line.stations]).toArray();
    model.scalar(terms, processors, start.length == line.mix.units() ? "=" : "<=", overload).post();
  }

  private void takeBestSchedule() {
    new Constraint("best schedule", new BestSchedulePropagator(line, order, overload, start, work))
        .post();
  }

  private IntVar[][] cells(IntUnaryOperator mostAtStation) {
    int[] most = IntStream.range(0, line.stations).map(mostAtStation).toArray();
    return IntStream.range(order.fragment().from(), order.fragment().to())
        .mapToObj(
            position ->
                IntStream.of(most)
                    .mapToObj(each -> model.intVar(0, each, true))
                    .toArray(IntVar[]::new))
        .toArray(IntVar[][]::new);
  }

  private void forEachCell(Cell constraint) {
    for (int at = 0; at < start.length; at++) {
      for (int station = 0; station < line.stations; station++) {
        constraint.post(at, station);
      }
    }
  }

  @FunctionalInterface
  private interface Cell {
    void post(int at, int station);
  }
}
