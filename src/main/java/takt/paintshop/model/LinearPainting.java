package takt.paintshop.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.core.LinearModel;
import takt.core.LinearModel.Sum;
import takt.engine.Formulation;
import takt.paintshop.Painting;
import takt.paintshop.Palette;
import takt.paintshop.Plant;

/** The linear model: the counts, and a type and a colour for every cell. */
public final class LinearPainting {
  private final LinearCounts counts;
  private final Canvas canvas;
  private final Plant plant;
  private final Palette palette;
  private final LinearModel model;
  private final List<List<LinearCell>> cells = new ArrayList<>();

  private LinearPainting(Canvas canvas, boolean hinted) {
    this.canvas = canvas;
    plant = canvas.plant;
    palette = plant.palette();
    counts = new LinearCounts(canvas, hinted).addColors();
    model = counts.model;
    for (int strip = 0; strip < canvas.strips.size(); strip++) {
      cells.add(layCells(strip));
      countCells(strip);
      chargeColors(strip);
      if (!plant.fixed()) {
        LinearAlignment.add(
            counts,
            strip,
            strip == 0 ? fixedCells(canvas.previousRound()) : cells.get(strip - 1),
            cells.get(strip));
      }
    }
    List<LinearCell> line = cells.stream().flatMap(List::stream).toList();
    model.given("the demands and their due rounds, with the carriers that are available");
    model.rule(
        "the gaps that some colours need after others",
        () -> LinearRules.keepGaps(model, canvas, line));
    if (!canvas.typesFixed()) {
      model.rule(
          "the block lengths and forbidden neighbours of the carrier types",
          () -> LinearRules.keepBlocks(model, canvas, line));
    }
    counts.minimise();
  }

  /** If {@code hinted}, the canvas's base is the start solution, where it has one. */
  public static <S> Formulation<S> formulation(
      Canvas canvas, boolean hinted, Function<Painting, S> decode) {
    LinearPainting painting = new LinearPainting(canvas, hinted);
    return new Formulation<>(painting.model, values -> decode.apply(painting.decode(values)));
  }

  private List<LinearCell> layCells(int index) {
    Canvas.Strip strip = canvas.strips.get(index);
    int[] types = counts.hint == null ? new int[] {0} : counts.hint.types(plant, strip.round());
    int[] colors = counts.hint == null ? new int[] {0} : counts.hint.colors()[strip.round()];
    List<LinearCell> row = new ArrayList<>();
    for (int place = 0; place < strip.cells(); place++) {
      String name = counts.name("", index, place);
      int hinted = Math.min(place, types.length - 1);
      LinearCell cell =
          new LinearCell(
              name,
              place < strip.minSize()
                  ? Sum.constant(1)
                  : Sum.of(model.bool("used" + name, place == hinted)),
              plant.fixed()
                  ? givenType(strip.type()[place])
                  : model.oneOf(
                      "type" + name, plant.types(), canvas.typesOf(strip, place), types[hinted]),
              model.oneOf(
                  "color" + name, plant.colors(), canvas.colorsOf(strip, place), colors[hinted]));
      if (place >= strip.minSize()) {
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
    Canvas.Strip strip = canvas.strips.get(index);
    Sum[][] painted =
        Stream.generate(() -> Stream.generate(Sum::new).limit(plant.colors()).toArray(Sum[]::new))
            .limit(plant.types())
            .toArray(Sum[][]::new);
    for (int place = 0; place < strip.cells(); place++) {
      LinearCell cell = cells.get(index).get(place);
      if (strip.typesFixed()) {
        for (int color : canvas.colorsOf(strip, place)) {
          painted[strip.type()[place]][color].plus(1, cell.color()[color]);
        }
      } else {
        pairTypeAndColor(
            cell, canvas.typesOf(strip, place), canvas.colorsOf(strip, place), painted);
      }
    }
    for (int type = 0; type < plant.types(); type++) {
      if (!strip.typesFixed()) {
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
  private void chargeColors(int strip) {
    Sum cost = new Sum();
    List<LinearCell> row = cells.get(strip);
    for (int color = 0; color < plant.colors(); color++) {
      Sum[] before = strip == 0 ? counts.startsFrom : counts.endsIn[strip - 1];
      Sum starts = new Sum();
      for (LinearCell cell : row) {
        starts.plus(
            1,
            model.above(
                "start" + cell.name() + "_" + (color + 1),
                0,
                cell.color()[color].less(before[color])));
        cost.plus(1, surcharge(before, cell, color));
        model.limit(cell.color()[color].less(counts.appears[strip][color]), 0);
        before = cell.color();
      }
      model.equal(before[color].less(counts.endsIn[strip][color]), 0);
      model.limit(counts.entered[strip][color].less(starts), 0);
      cost.plus(palette.cheapestEntry(color), starts);
    }
    model.limit(cost.less(counts.colorCost[strip]), 0);
  }

  private Sum surcharge(Sum[] before, LinearCell cell, int color) {
    Sum extra = new Sum();
    long dearest = 0;
    for (int from = 0; from < before.length && model.maxOf(cell.color()[color]) > 0; from++) {
      long more = Math.max(0, palette.cost(from, color) - palette.cheapestEntry(color));
      extra.plus(more, before[from]);
      dearest = Math.max(dearest, more);
    }
    return model.above(
        "extra" + cell.name() + "_" + (color + 1),
        0,
        extra.plus(dearest, cell.color()[color]).plusConstant(-dearest));
  }

  private Painting decode(long[] values) {
    int[][] configurations = new int[cells.size()][];
    int[][] colors = new int[cells.size()][];
    for (int strip = 0; strip < colors.length; strip++) {
      int index = strip;
      List<LinearCell> used =
          cells.get(strip).stream().filter(cell -> cell.used().valueAt(values) == 1).toList();
      colors[strip] = used.stream().mapToInt(cell -> chosen(cell.color(), values)).toArray();
      configurations[strip] =
          canvas.deal(
              used.stream().mapToInt(cell -> chosen(cell.type(), values)).toArray(),
              colors[strip],
              (load, color) -> (int) counts.made(index, load, color).valueAt(values));
    }
    return canvas.filled(configurations, colors);
  }

  private static int chosen(Sum[] choices, long[] values) {
    return IntStream.range(0, choices.length)
        .filter(choice -> choices[choice].valueAt(values) == 1)
        .findFirst()
        .orElseThrow();
  }
}
