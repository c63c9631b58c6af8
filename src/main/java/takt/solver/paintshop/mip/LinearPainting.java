package takt.solver.paintshop.mip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.core.LinearModel;
import takt.core.LinearModel.Sum;
import takt.core.Run;
import takt.engine.Formulation;
import takt.solver.paintshop.data.PaintFragment;
import takt.solver.paintshop.data.Paintings;
import takt.solver.paintshop.data.PlantData;
import takt.solver.paintshop.data.Pruning;
import takt.spec.paintshop.ColorRules;
import takt.spec.paintshop.PaintInstance;
import takt.spec.paintshop.Painting;

/** The linear model: the counts, and a type and a colour for every cell. */
public final class LinearPainting {
  private final LinearCounts counts;
  private final PaintFragment fragment;
  private final PlantData plant;
  private final ColorRules colorRules;
  private final LinearModel model;
  private final List<List<LinearCell>> cells = new ArrayList<>();

  private LinearPainting(LinearCounts counts) {
    this.counts = counts;
    fragment = counts.fragment;
    plant = fragment.plant;
    colorRules = plant.colorRules();
    model = counts.model;
  }

  /** Adds the cells of the line to some counts, with no rule and no cost. */
  static List<LinearCell> lineOf(LinearCounts counts) {
    LinearPainting painting = new LinearPainting(counts);
    IntStream.range(0, counts.fragment.rounds.size()).forEach(painting::addRound);
    return painting.line();
  }

  /** The model of a fragment, without a start solution. */
  public static Formulation<Painting> of(PaintFragment fragment) {
    return of(fragment, Set.of());
  }

  public static Formulation<Painting> of(PaintFragment fragment, Set<Pruning.OfLinear> off) {
    return formulation(fragment, false, off, painting -> painting);
  }

  /** The model of the whole problem, which starts from the run's best solution if it has one. */
  public static <S> Formulation<S> whole(
      Run<? extends PaintInstance<S>, S> run, PlantData plant, Set<Pruning.OfLinear> off) {
    return formulation(
        PaintFragment.whole(plant, Paintings.best(run).orElse(null)),
        true,
        off,
        run.instance()::solution);
  }

  private static <S> Formulation<S> formulation(
      PaintFragment fragment,
      boolean hinted,
      Set<Pruning.OfLinear> off,
      Function<Painting, S> decode) {
    LinearPainting painting = new LinearPainting(new LinearCounts(fragment, hinted).addColors(off));
    painting.addAll();
    return new Formulation<>(painting.model, values -> decode.apply(painting.decode(values)));
  }

  private void addAll() {
    for (int round = 0; round < fragment.rounds.size(); round++) {
      addRound(round);
      chargeColors(round);
      if (!plant.fixed()) {
        LinearAlignment.add(
            counts,
            round,
            round == 0 ? fixedCells(fragment.previousRound()) : cells.get(round - 1),
            cells.get(round));
      }
    }
    LinearRules.keepGaps(model, fragment, line());
    if (!fragment.typesFixed()) {
      LinearRules.keepBlocks(model, fragment, line());
    }
    counts.minimise();
  }

  private void addRound(int round) {
    cells.add(layCells(round));
    countCells(round);
  }

  private List<LinearCell> line() {
    return cells.stream().flatMap(List::stream).toList();
  }

  private List<LinearCell> layCells(int index) {
    PaintFragment.Round round = fragment.rounds.get(index);
    int[] types =
        counts.hint == null ? new int[] {0} : Paintings.types(plant, counts.hint, round.number());
    int[] colors = counts.hint == null ? new int[] {0} : counts.hint.colors()[round.number()];
    List<LinearCell> row = new ArrayList<>();
    for (int place = 0; place < round.cells(); place++) {
      String name = counts.name("", index, place);
      int hinted = Math.min(place, types.length - 1);
      LinearCell cell =
          new LinearCell(
              name,
              place < round.minSize()
                  ? Sum.constant(1)
                  : Sum.of(model.bool("used" + name, place == hinted)),
              plant.fixed()
                  ? givenType(round.type()[place])
                  : model.oneOf(
                      "type" + name, plant.types(), fragment.typesOf(round, place), types[hinted]),
              model.oneOf(
                  "color" + name, plant.colors(), fragment.colorsOf(round, place), colors[hinted]));
      if (place >= round.minSize()) {
        repeatIfUnused(row.get(place - 1), cell);
      }
      row.add(cell);
    }
    return row;
  }

  private Sum[] givenType(int type) {
    return model.oneOf("", plant.types(), new int[] {type}, type);
  }

  private List<LinearCell> fixedCells(int[] types) {
    return Arrays.stream(types)
        .mapToObj(type -> new LinearCell("", Sum.constant(1), givenType(type), new Sum[0]))
        .toList();
  }

  private void repeatIfUnused(LinearCell before, LinearCell cell) {
    model.limit(cell.used().less(before.used()), 0);
    IntStream.range(0, plant.types())
        .forEach(
            type -> model.limit(cell.type()[type].less(before.type()[type]).less(cell.used()), 0));
    IntStream.range(0, plant.colors())
        .forEach(
            color ->
                model.limit(cell.color()[color].less(before.color()[color]).less(cell.used()), 0));
  }

  /** Ties the counts of each type, and of each type in each colour, to the cells. */
  private void countCells(int index) {
    PaintFragment.Round round = fragment.rounds.get(index);
    Sum[][] painted =
        Stream.generate(() -> Stream.generate(Sum::new).limit(plant.colors()).toArray(Sum[]::new))
            .limit(plant.types())
            .toArray(Sum[][]::new);
    for (int place = 0; place < round.cells(); place++) {
      LinearCell cell = cells.get(index).get(place);
      if (round.typesFixed()) {
        for (int color : fragment.colorsOf(round, place)) {
          painted[round.type()[place]][color].plus(1, cell.color()[color]);
        }
      } else {
        pairTypeAndColor(
            cell, fragment.typesOf(round, place), fragment.colorsOf(round, place), painted);
      }
    }
    for (int type = 0; type < plant.types(); type++) {
      if (!round.typesFixed()) {
        model.equal(Sum.total(painted[type]).less(counts.carriers[index][type]), 0);
      }
      for (int color = 0; color < plant.colors(); color++) {
        model.limit(counts.loaded(index, type, color).less(painted[type][color]), 0);
      }
    }
  }

  private void pairTypeAndColor(LinearCell cell, int[] types, int[] colors, Sum[][] painted) {
    Sum[] ofColor = Stream.generate(Sum::new).limit(plant.colors()).toArray(Sum[]::new);
    for (int type : types) {
      Sum ofType = new Sum();
      for (int color : colors) {
        int both =
            model.bool(
                "both%s_%d_%d".formatted(cell.name(), type + 1, color + 1),
                model.hintOf(cell.used())
                        * model.hintOf(cell.type()[type])
                        * model.hintOf(cell.color()[color])
                    == 1);
        Stream.of(ofType, ofColor[color], painted[type][color]).forEach(sum -> sum.plus(1, both));
      }
      model.limit(ofType.less(cell.type()[type]), 0);
    }
    Arrays.stream(colors)
        .forEach(color -> model.limit(ofColor[color].less(cell.color()[color]), 0));
    model.equal(Sum.total(ofColor).less(cell.used()), 0);
  }

  /**
   * Each run that starts pays its colour's cheapest entry, and the rest where it follows a dearer
   * colour.
   */
  private void chargeColors(int round) {
    Sum cost = new Sum();
    List<LinearCell> row = cells.get(round);
    for (int color = 0; color < plant.colors(); color++) {
      Sum[] before = round == 0 ? counts.startsFrom : counts.endsIn[round - 1];
      Sum starts = new Sum();
      for (LinearCell cell : row) {
        starts.plus(
            1,
            model.above(
                "start" + cell.name() + "_" + (color + 1),
                0,
                cell.color()[color].less(before[color])));
        cost.plus(1, surcharge(before, cell, color));
        model.limit(cell.color()[color].less(counts.appears[round][color]), 0);
        before = cell.color();
      }
      model.equal(before[color].less(counts.endsIn[round][color]), 0);
      model.limit(counts.entered[round][color].less(starts), 0);
      cost.plus(plant.colorCosts().cheapestEntry(color), starts);
    }
    model.limit(cost.less(counts.colorCost[round]), 0);
  }

  private Sum surcharge(Sum[] before, LinearCell cell, int color) {
    Sum extra = new Sum();
    long highest = 0;
    for (int from = 0; from < before.length && model.maxOf(cell.color()[color]) > 0; from++) {
      long more =
          Math.max(0, colorRules.cost(from, color) - plant.colorCosts().cheapestEntry(color));
      extra.plus(more, before[from]);
      highest = Math.max(highest, more);
    }
    return model.above(
        "extra" + cell.name() + "_" + (color + 1),
        0,
        extra.plus(highest, cell.color()[color]).plusConstant(-highest));
  }

  private Painting decode(long[] values) {
    int[][] configurations = new int[cells.size()][];
    int[][] colors = new int[cells.size()][];
    for (int round = 0; round < colors.length; round++) {
      int index = round;
      List<LinearCell> used =
          cells.get(round).stream().filter(cell -> cell.used().valueAt(values) == 1).toList();
      colors[round] = used.stream().mapToInt(cell -> chosen(cell.color(), values)).toArray();
      configurations[round] =
          fragment.assignConfigurations(
              used.stream().mapToInt(cell -> chosen(cell.type(), values)).toArray(),
              colors[round],
              (load, color) -> (int) counts.made(index, load, color).valueAt(values));
    }
    return fragment.filled(configurations, colors);
  }

  private static int chosen(Sum[] choices, long[] values) {
    return IntStream.range(0, choices.length)
        .filter(choice -> choices[choice].valueAt(values) == 1)
        .findFirst()
        .orElseThrow();
  }
}
