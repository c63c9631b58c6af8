package takt.solver.paintshop.cp;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import takt.solver.paintshop.data.PaintFragment;
import takt.spec.paintshop.CarrierType;
import takt.spec.paintshop.ColorRules;

/**
 * The paper's direct constraints: clauses on a copy of the line without gaps, and lists of kept
 * carriers.
 */
final class ChocoClauses {
  private final Model model;
  private final PaintFragment fragment;

  /** The history, then every position; those past the last carrier hold 0. */
  private final IntVar[] types;

  private final IntVar[] colors;
  private final int history;
  private final Map<List<Object>, BoolVar> literals = new HashMap<>();

  private ChocoClauses(ChocoPainting painting) {
    model = painting.model;
    fragment = painting.fragment;
    history = fragment.typesBefore.length;
    IntVar[] start = new IntVar[painting.size.length + 1];
    start[0] = model.intVar(history);
    for (int round = 0; round < painting.size.length; round++) {
      start[round + 1] = model.intVar(history, history + fragment.cells(), true);
      model.arithm(start[round], "+", painting.size[round], "=", start[round + 1]).post();
    }
    types = line(fragment.typesBefore, painting.type, fragment.plant.types(), start);
    colors = line(fragment.colorsBefore, painting.color, fragment.plant.colors(), start);
  }

  /** For a fragment that runs to the last round. */
  static void post(ChocoPainting painting) {
    ChocoClauses clauses = new ChocoClauses(painting);
    IntStream.range(0, painting.fragment.plant.types()).forEach(clauses::rulesOfType);
    painting.fragment.plant.colorRules().gaps().forEach(clauses::gap);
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
