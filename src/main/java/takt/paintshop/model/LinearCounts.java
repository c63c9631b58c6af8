package takt.paintshop.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import takt.core.LinearModel;
import takt.core.LinearModel.Sum;
import takt.paintshop.CarrierNeeds;
import takt.paintshop.Painting;
import takt.paintshop.Palette;
import takt.paintshop.Plant;
import takt.spec.Sense;

/**
 * A schedule as counts per round: carriers of each type, loads in each colour, and which colours
 * appear. Alone it is a relaxation; {@link LinearPainting} adds the order within the rounds.
 */
public final class LinearCounts {
  final Canvas canvas;
  final LinearModel model;
  private final Plant plant;

  /** The solution that the variables' hints come from, if any. */
  final @Nullable Painting hint;

  // By strip.
  final Sum[][] carriers;
  final Sum[] changes;
  final Sum[] colorCost;

  /** By strip and colour: it appears; the round ends in it; it has to be changed to. */
  final Sum[][] appears;

  final Sum[][] endsIn;
  final Sum[][] entered;

  /** The colour before the first strip; without a history any, at no cost. */
  final Sum[] startsFrom;

  /** By strip: the carriers of each useful configuration and colour. */
  private final List<Map<Integer, Integer>> made = new ArrayList<>();

  LinearCounts(Canvas canvas, boolean hinted) {
    this.canvas = canvas;
    plant = canvas.plant;
    hint = hinted ? canvas.base : null;
    model = new LinearModel(hint != null);
    int strips = canvas.strips.size();
    carriers = new Sum[strips][];
    changes = new Sum[strips];
    colorCost = new Sum[strips];
    appears = new Sum[strips][];
    endsIn = new Sum[strips][];
    entered = new Sum[strips][];
    Arrays.fill(colorCost, new Sum());
    int first =
        canvas.lastColor() != Palette.NONE
            ? canvas.lastColor()
            : hint == null ? 0 : hint.colors()[0][0];
    startsFrom =
        model.oneOf(
            "from",
            plant.colors(),
            canvas.lastColor() == Palette.NONE ? Canvas.allColors(plant) : new int[] {first},
            first);
    for (int strip = 0; strip < strips; strip++) {
      countCarriers(strip);
      boundChanges(strip);
    }
  }

  /** Carriers, loads and colours, in whole numbers. */
  public static LinearModel relaxation(Canvas canvas) {
    return new LinearCounts(canvas, false)
        .addColors()
        .minimise()
        .boundBy(canvas.plant.fixed() ? LinearModel.Emphasis.CORES : LinearModel.Emphasis.CUTS);
  }

  /** The carriers alone, as a linear program: it bounds their part of the cost. */
  public static LinearModel carrierProgram(Canvas canvas) {
    LinearModel model = new LinearCounts(canvas, false).supplyTypes().minimise();
    IntStream.range(0, model.variables().size()).forEach(model::markImplied);
    return model;
  }

  LinearCounts addColors() {
    List<Canvas.Need> needs = canvas.needs();
    for (int strip = 0; strip < carriers.length; strip++) {
      countLoads(strip, needs);
      boundColorCost(strip);
    }
    meetDemands(needs);
    return this;
  }

  LinearModel minimise() {
    Sum cost = new Sum();
    for (int strip = 0; strip < carriers.length; strip++) {
      cost.plus(
          1,
          plant.fixed()
              ? colorCost[strip]
              : square(colorCost[strip], colorCosts(strip))
                  .plus(
                      1,
                      square(
                          changes[strip],
                          LongStream.rangeClosed(0, model.maxOf(changes[strip])).toArray())));
    }
    model.atMost(cost, canvas.ceiling);
    model.optimise(Sense.MIN, cost);
    return model;
  }

  /** The carriers of a type in a colour that are loaded for some demand. */
  Sum loaded(int strip, int type, int color) {
    Sum loaded = new Sum();
    Arrays.stream(plant.loads().ofType(type))
        .forEach(load -> loaded.plus(1, made(strip, load, color)));
    return loaded;
  }

  Sum made(int strip, int load, int color) {
    Integer variable = made.get(strip).get(load * plant.colors() + color);
    return variable == null ? new Sum() : Sum.of(variable);
  }

  private int round(int strip) {
    return canvas.strips.get(strip).round();
  }

  private void countCarriers(int index) {
    Canvas.Strip strip = canvas.strips.get(index);
    int[] hinted = hint == null ? new int[0] : hint.types(plant, strip.round());
    carriers[index] =
        IntStream.range(0, plant.types())
            .mapToObj(
                type ->
                    strip.typesFixed()
                        ? Sum.constant(canvas.most(strip, type))
                        : Sum.of(
                            model.integer(
                                name("carriers", index, type),
                                0,
                                canvas.most(strip, type),
                                count(hinted, type))))
            .toArray(Sum[]::new);
    model.limit(Sum.total(carriers[index]), strip.cells());
    model.limit(Sum.total(carriers[index]).negated(), -strip.minSize());
  }

  /** Every carrier by which a type's count differs from the round before is put on or taken off. */
  private void boundChanges(int strip) {
    if (plant.fixed()) {
      changes[strip] = new Sum();
      return;
    }
    changes[strip] =
        Sum.of(
            model.integer(
                name("changes", strip, 0),
                0,
                canvas.mostChanges(strip),
                hint == null ? 0 : hint.carrierChanges(plant, round(strip))));
    int[] previous = canvas.previousRound();
    Sum differences = new Sum();
    for (int type = 0; type < plant.types(); type++) {
      Sum rise =
          carriers[strip][type].less(
              strip == 0 ? Sum.constant(count(previous, type)) : carriers[strip - 1][type]);
      differences.plus(1, model.above(name("moved", strip, type), 0, rise, rise.negated()));
    }
    model.limit(differences.less(changes[strip]), 0);
  }

  private LinearCounts supplyTypes() {
    long[][] needed = CarrierNeeds.byType(plant);
    for (int type = 0; type < plant.types(); type++) {
      Sum passed = new Sum();
      for (int strip = 0; strip < carriers.length; strip++) {
        passed.plus(1, carriers[strip][type]);
        if (needed[type][strip] > (strip == 0 ? 0 : needed[type][strip - 1])) {
          passed =
              model.below(
                  name("passed", strip, type),
                  needed[type][strip],
                  needed[type][carriers.length - 1],
                  passed);
        }
      }
    }
    return this;
  }

  private void countLoads(int strip, List<Canvas.Need> needs) {
    Map<Integer, Integer> variables = new HashMap<>();
    made.add(variables);
    int[] most =
        IntStream.range(0, plant.types())
            .map(type -> canvas.most(canvas.strips.get(strip), type))
            .toArray();
    for (Canvas.Need need : needs) {
      for (int load : need.strip() < strip ? new int[0] : plant.loads().carrying(need.material())) {
        if (most[plant.loads().typeOf(load)] > 0) {
          variables.computeIfAbsent(
              load * plant.colors() + need.color(),
              key ->
                  model.integer(
                      name("made", strip, key),
                      0,
                      most[plant.loads().typeOf(load)],
                      hintedLoads(strip, load, need.color())));
        }
      }
    }
    for (int type = 0; type < plant.types(); type++) {
      int each = type;
      model.limit(
          Sum.total(
                  IntStream.range(0, plant.colors())
                      .mapToObj(color -> loaded(strip, each, color))
                      .toArray(Sum[]::new))
              .less(carriers[strip][type]),
          0);
    }
  }

  /** A colour that appears in a round is changed to in it, unless the round before ends in it. */
  private void boundColorCost(int strip) {
    int[] hinted = hint == null ? new int[] {0} : hint.colors()[round(strip)];
    endsIn[strip] =
        model.oneOf(
            name("ends", strip, 0),
            plant.colors(),
            Canvas.allColors(plant),
            hinted[hinted.length - 1]);
    appears[strip] = new Sum[plant.colors()];
    entered[strip] = new Sum[plant.colors()];
    Sum entries = new Sum();
    for (int color = 0; color < plant.colors(); color++) {
      appears[strip][color] =
          Sum.of(model.bool(name("appears", strip, color), count(hinted, color) > 0));
      model.limit(endsIn[strip][color].less(appears[strip][color]), 0);
      for (int type = 0; type < plant.types(); type++) {
        model.limit(
            loaded(strip, type, color)
                .plus(-model.maxOf(carriers[strip][type]), appears[strip][color]),
            0);
      }
      entered[strip][color] =
          model.above(
              name("entered", strip, color),
              0,
              appears[strip][color].less((strip == 0 ? startsFrom : endsIn[strip - 1])[color]));
      entries.plus(plant.palette().cheapestEntry(color), entered[strip][color]);
    }
    colorCost[strip] =
        Sum.of(
            model.integer(
                name("colorCost", strip, 0),
                0,
                canvas.mostColorCost(canvas.strips.get(strip)),
                hint == null ? 0 : hint.colorCost(plant, round(strip))));
    model.limit(entries.less(colorCost[strip]), 0);
  }

  /**
   * One running total per need keeps the rows short. A colour that is needed must be entered by
   * then.
   */
  private void meetDemands(List<Canvas.Need> needs) {
    for (List<Canvas.Need> lot :
        needs.stream()
            .collect(Collectors.groupingBy(Canvas.Need::lot, TreeMap::new, Collectors.toList()))
            .values()) {
      Sum painted = new Sum();
      int strip = 0;
      for (Canvas.Need need : lot) {
        for (; strip <= need.strip(); strip++) {
          for (int load : plant.loads().carrying(need.material())) {
            painted.plus(
                plant.loads().get(load).piecesOf(need.material()), made(strip, load, need.color()));
          }
        }
        painted =
            model.below(
                name("painted", need.strip(), need.lot()) + "_" + need.pieces(),
                need.pieces(),
                lot.get(lot.size() - 1).pieces(),
                painted);
      }
      int color = lot.get(0).color();
      model.limit(
          Sum.total(
                  IntStream.rangeClosed(0, lot.get(0).strip())
                      .mapToObj(early -> entered[early][color])
                      .toArray(Sum[]::new))
              .plus(1, startsFrom[color])
              .negated(),
          -1);
    }
  }

  /** What the colour changes of a strip can cost together, rising. */
  private long[] colorCosts(int strip) {
    return plant.palette().totals(canvas.strips.get(strip).cells(), model.maxOf(colorCost[strip]));
  }

  /**
   * The lines through neighbouring points of the parabola give its value at each of them. The
   * points must hold every value that a schedule can give.
   */
  private Sum square(Sum value, long[] points) {
    long most = model.maxOf(value);
    long hinted = model.hintOf(value);
    Sum square =
        Sum.of(
            model.integer("square_" + model.variables().size(), 0, most * most, hinted * hinted));
    for (int next = 1; next < points.length; next++) {
      long from = points[next - 1];
      long to = points[next];
      model.limit(square.negated().plus(from + to, value), from * to);
    }
    return square;
  }

  private long hintedLoads(int strip, int load, int color) {
    Painting painting = hint;
    return painting == null
        ? 0
        : IntStream.range(0, painting.colors()[round(strip)].length)
            .filter(
                place ->
                    painting.configurations()[round(strip)][place] == load
                        && painting.colors()[round(strip)][place] == color)
            .count();
  }

  private static long count(int[] values, int wanted) {
    return Arrays.stream(values).filter(value -> value == wanted).count();
  }

  String name(String what, int strip, int item) {
    return what + "_" + (round(strip) + 1) + "_" + (item + 1);
  }
}
