package takt.solver.paintshop.cp;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import takt.solver.paintshop.data.PaintFragment;
import takt.spec.paintshop.CarrierType;
import takt.spec.paintshop.ColorRules;

/** The paper's direct model: the rules are clauses on a copy of the line without gaps. */
public final class DirectModel extends PaperModel {

  /** The history, then every position; those past the last carrier hold 0. */
  private final IntVar[] types;

  private final IntVar[] colors;
  private final int history;
  private final Map<List<Object>, BoolVar> literals = new HashMap<>();

  /** The fragment must run to the last round. */
  public DirectModel(PaintFragment fragment) {
    super(fragment);
    history = fragment.typesBefore.length;
    IntVar[] start = new IntVar[variables.size.length + 1];
    start[0] = model.intVar(history);
    for (int round = 0; round < variables.size.length; round++) {
      start[round + 1] = model.intVar(history, history + fragment.cells(), true);
      model.arithm(start[round], "+", variables.size[round], "=", start[round + 1]).post();
    }
    types = line(fragment.typesBefore, variables.type, fragment.plant.types(), start);
    colors = line(fragment.colorsBefore, variables.color, fragment.plant.colors(), start);
    IntStream.range(0, fragment.plant.types()).forEach(this::rulesOfType);
    fragment.plant.colorRules().gaps().forEach(this::gap);
  }

  private IntVar[] line(int[] before, IntVar[][] cells, int values, IntVar[] start) {
    IntVar[] line =
        IntStream.rangeClosed(0, history + fragment.cells())
            .mapToObj(
                at -> at < history ? model.intVar(before[at] + 1) : model.intVar(0, values, false))
            .toArray(IntVar[]::new);
    IntStream.range(history, line.length)
        .forEach(
            at ->
                model
                    .arithm(line[at], ">", 0)
                    .reifyWith(model.arithm(start[cells.length], ">", at).reify()));
    for (int round = 0; round < cells.length; round++) {
      for (int place = 0; place < cells[round].length; place++) {
        IntVar cell = cells[round][place];
        IntVar at = model.intVar(history, line.length - 1, true);
        model.ifThenElse(
            model.arithm(cell, ">", 0),
            model.arithm(at, "=", start[round], "+", place),
            model.arithm(at, "=", line.length - 1));
        model.element(cell, line, at, 0).post();
      }
    }
    return line;
  }

  private void rulesOfType(int type) {
    CarrierType rules = fragment.plant.conveyor().type(type);
    for (int at = Math.max(0, history - 1); at < types.length - 1; at++) {
      BoolVar here = is(types, at, type);
      BoolVar next = is(types, at + 1, type);
      for (int forbidden : rules.forbiddenNext().stream().toArray()) {
        clause(here.not(), is(types, at + 1, forbidden).not());
      }
      for (int back = 1; back < rules.minBlock() && back <= at + 1; back++) {
        clause(here.not(), next, back > at ? model.boolVar(false) : is(types, at - back, type));
      }
      if (at >= history && at >= rules.maxBlock()) {
        clause(
            IntStream.rangeClosed(at - rules.maxBlock(), at)
                .mapToObj(place -> is(types, place, type).not())
                .toArray(BoolVar[]::new));
      }
    }
  }

  private void gap(ColorRules.Pair rule) {
    for (int at = history; at < colors.length; at++) {
      for (int earlier = Math.max(0, at - rule.amount()); earlier < at; earlier++) {
        clause(is(colors, earlier, rule.from()).not(), is(colors, at, rule.to()).not());
      }
    }
  }

  private BoolVar is(IntVar[] line, int at, int value) {
    return literals.computeIfAbsent(
        List.of(line[at].getId(), value), key -> model.arithm(line[at], "=", value + 1).reify());
  }

  private void clause(BoolVar... anyOf) {
    model.sum(anyOf, ">=", 1).post();
  }
}
