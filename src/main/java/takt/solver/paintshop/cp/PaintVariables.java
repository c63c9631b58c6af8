package takt.solver.paintshop.cp;

import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import takt.engine.Choco;
import takt.solver.paintshop.data.PaintFragment;
import takt.solver.paintshop.data.PlantData;

/**
 * The variables that every Choco model of a fragment has. Types and colours count from 1, and 0 is
 * an unused cell.
 */
final class PaintVariables {
  final Model model = Choco.model("paint shop");
  final PaintFragment fragment;
  final PlantData plant;
  final int rounds;

  // By round and cell.
  final IntVar[][] type;
  final IntVar[][] color;

  // By round.
  final IntVar[] size;
  final IntVar[][] ofType;
  final IntVar[] colorCost;
  final IntVar[] changes;

  final IntVar cost;

  /** The fragment's ceiling must fit Choco's integers. */
  PaintVariables(PaintFragment fragment) {
    this.fragment = fragment;
    plant = fragment.plant;
    rounds = fragment.rounds.size();
    type = cells("type", fragment::typesOf);
    color = cells("color", fragment::colorsOf);
    size =
        byRound(
            round -> model.intVar("size" + round, round(round).minSize(), round(round).cells()));
    ofType = fragment.rounds.stream().map(this::typeCounts).toArray(IntVar[][]::new);
    colorCost =
        byRound(
            round ->
                model.intVar(
                    "colorCost" + round, 0, (int) fragment.mostColorCost(round(round)), true));
    changes =
        byRound(round -> model.intVar("changes" + round, 0, fragment.mostChanges(round), true));
    cost = model.intVar("cost", 0, (int) fragment.ceiling, true);
    IntStream.range(0, rounds).forEach(this::useFirstCells);
    IntStream.range(0, rounds)
        .filter(round -> !round(round).typesFixed())
        .forEach(this::countTypes);
  }

  static IntVar[] flat(IntVar[][] rounds) {
    return Arrays.stream(rounds).flatMap(Arrays::stream).toArray(IntVar[]::new);
  }

  /** The values of a round's used cells, counted from 0. */
  static int[] carriers(IntVar[] cells) {
    return Arrays.stream(cells)
        .mapToInt(cell -> cell.getValue() - 1)
        .filter(value -> value >= 0)
        .toArray();
  }

  IntVar[] byRound(IntFunction<IntVar> variable) {
    return IntStream.range(0, rounds).mapToObj(variable).toArray(IntVar[]::new);
  }

  /** A variable per cell, for the values of a round and a place, which count from 0. */
  IntVar[][] cells(String name, BiFunction<PaintFragment.Round, Integer, int[]> values) {
    return fragment.rounds.stream()
        .map(
            round ->
                IntStream.range(0, round.cells())
                    .mapToObj(
                        place ->
                            cell(
                                name + round.number() + "_" + place,
                                place >= round.minSize(),
                                values.apply(round, place)))
                    .toArray(IntVar[]::new))
        .toArray(IntVar[][]::new);
  }

  /** The types of the round before this one. */
  IntVar[] typesBefore(int round) {
    return round > 0
        ? type[round - 1]
        : Arrays.stream(fragment.previousRound())
            .mapToObj(each -> model.intVar(each + 1))
            .toArray(IntVar[]::new);
  }

  /** A function of a variable that is never negative. */
  IntVar mapped(IntVar value, IntUnaryOperator rising) {
    IntVar image = model.intVar(0, rising.applyAsInt(value.getUB()), true);
    model
        .element(image, IntStream.rangeClosed(0, value.getUB()).map(rising).toArray(), value)
        .post();
    return image;
  }

  IntVar sumOfSquares(IntVar[] values) {
    IntVar total = model.intVar(0, cost.getUB(), true);
    model.sum(byRound(round -> mapped(values[round], root -> root * root)), "=", total).post();
    return total;
  }

  private PaintFragment.Round round(int index) {
    return fragment.rounds.get(index);
  }

  private IntVar cell(String name, boolean optional, int[] values) {
    return model.intVar(
        name,
        IntStream.concat(
                optional ? IntStream.of(0) : IntStream.empty(),
                Arrays.stream(values).map(value -> value + 1))
            .toArray());
  }

  /** Their domains keep a round within the carriers that are available. */
  private IntVar[] typeCounts(PaintFragment.Round round) {
    return IntStream.range(0, plant.types())
        .map(each -> fragment.most(round, each))
        .mapToObj(most -> model.intVar(round.typesFixed() ? most : 0, most, true))
        .toArray(IntVar[]::new);
  }

  /** The cells up to a round's size have a type and a colour, and the others have neither. */
  private void useFirstCells(int round) {
    for (int place = round(round).minSize(); place < type[round].length; place++) {
      BoolVar used = model.arithm(size[round], ">", place).reify();
      model.arithm(type[round][place], ">", 0).reifyWith(used);
      model.arithm(color[round][place], ">", 0).reifyWith(used);
    }
  }

  private void countTypes(int round) {
    for (int each = 0; each < plant.types(); each++) {
      model.count(each + 1, type[round], ofType[round][each]).post();
    }
    model.sum(ofType[round], "=", size[round]).post();
  }
}
