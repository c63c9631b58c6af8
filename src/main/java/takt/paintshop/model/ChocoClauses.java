package takt.paintshop.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import takt.paintshop.CarrierType;
import takt.paintshop.Palette;

/**
 * The paper's direct constraints: clauses on a copy of the line without gaps, and lists of kept
 * carriers.
 */
final class ChocoClauses {
  private final Model model;
  private final Canvas canvas;

  /** The history, then every position; those past the last carrier hold 0. */
  private final IntVar[] types;

  private final IntVar[] colors;
  private final int history;
  private final Map<List<Object>, BoolVar> literals = new HashMap<>();

  private ChocoClauses(ChocoPainting painting) {
    model = painting.model;
    canvas = painting.canvas;
    history = canvas.typesBefore.length;
    IntVar[] start = new IntVar[painting.size.length + 1];
    start[0] = model.intVar(history);
    for (int strip = 0; strip < painting.size.length; strip++) {
      start[strip + 1] = model.intVar(history, history + canvas.cells(), true);
      model.arithm(start[strip], "+", painting.size[strip], "=", start[strip + 1]).post();
    }
    types = line(canvas.typesBefore, painting.type, canvas.plant.types(), start);
    colors = line(canvas.colorsBefore, painting.color, canvas.plant.colors(), start);
  }

  /** For a canvas that runs to the last round. */
  static void post(ChocoPainting painting) {
    ChocoClauses clauses = new ChocoClauses(painting);
    IntStream.range(0, painting.canvas.plant.types()).forEach(clauses::rulesOfType);
    painting.canvas.plant.palette().gaps().forEach(clauses::gap);
  }

  /** Two lists name the places of the kept carriers in rising order, with the zeros last. */
  static void keepInOrder(
      Model model,
      IntVar[] before,
      IntVar[] after,
      IntVar sizeBefore,
      IntVar sizeAfter,
      IntVar changes) {
    int most = Math.min(before.length, after.length);
    IntVar kept = model.intVar(0, most, true);
    IntVar[] keptType =
        model.intVarArray(
            most,
            0,
            Stream.of(before, after)
                .flatMap(Arrays::stream)
                .mapToInt(IntVar::getUB)
                .max()
                .orElse(0),
            false);
    for (IntVar[] round : List.of(before, after)) {
      IntVar[] place = model.intVarArray(most, 0, round.length, false);
      IntVar[] cells =
          Stream.concat(Stream.of(model.intVar(0)), Arrays.stream(round)).toArray(IntVar[]::new);
      for (int entry = 0; entry < most; entry++) {
        BoolVar used = model.arithm(kept, ">", entry).reify();
        model.arithm(place[entry], ">", 0).reifyWith(used);
        model.arithm(keptType[entry], ">", 0).reifyWith(used);
        model.element(keptType[entry], cells, place[entry], 0).post();
        if (entry > 0) {
          model.ifThen(used, model.arithm(place[entry], ">", place[entry - 1]));
        }
      }
    }
    model
        .scalar(
            new IntVar[] {sizeBefore, sizeAfter, kept, changes}, new int[] {1, 1, -2, -1}, "=", 0)
        .post();
  }

  private IntVar[] line(int[] before, IntVar[][] cells, int values, IntVar[] start) {
    IntVar[] line =
        IntStream.rangeClosed(0, history + canvas.cells())
            .mapToObj(
                at -> at < history ? model.intVar(before[at] + 1) : model.intVar(0, values, false))
            .toArray(IntVar[]::new);
    IntStream.range(history, line.length)
        .forEach(
            at ->
                model
                    .arithm(line[at], ">", 0)
                    .reifyWith(model.arithm(start[cells.length], ">", at).reify()));
    for (int strip = 0; strip < cells.length; strip++) {
      for (int place = 0; place < cells[strip].length; place++) {
        IntVar cell = cells[strip][place];
        IntVar at = model.intVar(history, line.length - 1, true);
        model.ifThenElse(
            model.arithm(cell, ">", 0),
            model.arithm(at, "=", start[strip], "+", place),
            model.arithm(at, "=", line.length - 1));
        model.element(cell, line, at, 0).post();
      }
    }
    return line;
  }

  private void rulesOfType(int type) {
    CarrierType rules = canvas.plant.conveyor().type(type);
    for (int at = Math.max(0, history - 1); at < types.length - 1; at++) {
      BoolVar here = is(types, at, type);
      BoolVar next = is(types, at + 1, type);
      for (int barred : rules.barredNext().stream().toArray()) {
        clause(here.not(), is(types, at + 1, barred).not());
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

  private void gap(Palette.Pair rule) {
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
