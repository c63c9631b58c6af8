package takt.solver.paintshop.mip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import takt.core.LinearModel;
import takt.core.LinearModel.Sum;
import takt.solver.paintshop.data.PaintFragment;
import takt.solver.paintshop.data.Paintings;
import takt.solver.paintshop.data.PlantData;
import takt.solver.paintshop.data.Pruning;
import takt.spec.Sense;
import takt.spec.paintshop.CarrierNeeds;
import takt.spec.paintshop.ColorRules;
import takt.spec.paintshop.Painting;

/**
 * A schedule as counts per round: carriers of each type, loads in each colour, and which colours
 * appear. Alone it is a relaxation; {@link LinearPainting} adds the order within the rounds.
 */
public final class LinearCounts {
  final PaintFragment fragment;
  final LinearModel model;
  private final PlantData plant;

  /** The solution that the variables' hints come from, if any. */
  final @Nullable Painting hint;

  // By round.
  final Sum[][] carriers;
  final Sum[] changes;
  final Sum[] colorCost;

  /** By round and colour: whether it appears in the round. */
  final Sum[][] appears;

  /** By round and colour: whether the round ends in it. */
  final Sum[][] endsIn;

  /** By round and colour: whether the round must change to it. */
  final Sum[][] entered;

  /** The colour before the first round; without a history any, at no cost. */
  final Sum[] startsFrom;

  /** By round: the carriers of each useful configuration and colour. */
  private final List<Map<Integer, Integer>> made = new ArrayList<>();

  LinearCounts(PaintFragment fragment, boolean hinted) {
    this.fragment = fragment;
    plant = fragment.plant;
    hint = hinted ? fragment.base : null;
    model = new LinearModel(hint != null);
    int rounds = fragment.rounds.size();
    carriers = new Sum[rounds][];
    changes = new Sum[rounds];
    colorCost = new Sum[rounds];
    appears = new Sum[rounds][];
    endsIn = new Sum[rounds][];
    entered = new Sum[rounds][];
    Arrays.fill(colorCost, new Sum());
    int first =
        fragment.lastColor() != ColorRules.NONE
            ? fragment.lastColor()
            : hint == null ? 0 : hint.colors()[0][0];
    startsFrom =
        model.oneOf(
            "from",
            plant.colors(),
            fragment.lastColor() == ColorRules.NONE
                ? PaintFragment.allColors(plant)
                : new int[] {first},
            first);
    for (int round = 0; round < rounds; round++) {
      countCarriers(round);
      boundChanges(round);
    }
  }

  /** Carriers, loads and colours, in whole numbers. */
  public static LinearModel relaxation(PaintFragment fragment) {
    return new LinearCounts(fragment, false)
        .addColors(Set.of())
        .minimise()
        .boundBy(fragment.plant.fixed() ? LinearModel.Emphasis.CORES : LinearModel.Emphasis.CUTS);
  }

  /** The carriers alone, as a linear program: it bounds their part of the cost. */
  public static LinearModel carrierProgram(PaintFragment fragment) {
    LinearModel model = new LinearCounts(fragment, false).supplyTypes().minimise();
    IntStream.range(0, model.variables().size()).forEach(model::markImplied);
    return model;
  }

  /** The carriers and every load, with no demands, colour costs or objective. */
  static LinearCounts ofLoads(PaintFragment fragment) {
    LinearCounts counts = new LinearCounts(fragment, false);
    IntStream.range(0, counts.carriers.length)
        .forEach(round -> counts.countLoads(round, counts.everyLoad()));
    return counts;
  }

  LinearCounts addColors(Set<Pruning.OfLinear> off) {
    List<PaintFragment.Need> needs = fragment.needs();
    for (int round = 0; round < carriers.length; round++) {
      countLoads(
          round,
          off.contains(Pruning.OfLinear.USEFUL_LOADS) ? everyLoad() : usefulLoads(round, needs));
      boundColorCost(round);
    }
    meetDemands(needs);
    return this;
  }

  LinearModel minimise() {
    Sum cost = new Sum();
    for (int round = 0; round < carriers.length; round++) {
      cost.plus(
          1,
          plant.fixed()
              ? colorCost[round]
              : square(colorCost[round], colorCosts(round))
                  .plus(
                      1,
                      square(
                          changes[round],
                          LongStream.rangeClosed(0, model.maxOf(changes[round])).toArray())));
    }
    model.atMost(cost, fragment.ceiling);
    model.optimise(Sense.MIN, cost);
    return model;
  }

  /** The carriers of a type in a colour that are loaded for some demand. */
  Sum loaded(int round, int type, int color) {
    Sum loaded = new Sum();
    Arrays.stream(plant.configurations().ofType(type))
        .forEach(load -> loaded.plus(1, made(round, load, color)));
    return loaded;
  }

  Sum made(int round, int load, int color) {
    Integer variable = made.get(round).get(load * plant.colors() + color);
    return variable == null ? new Sum() : Sum.of(variable);
  }

  private int number(int round) {
    return fragment.rounds.get(round).number();
  }

  private void countCarriers(int index) {
    PaintFragment.Round round = fragment.rounds.get(index);
    int[] hinted = hint == null ? new int[0] : Paintings.types(plant, hint, round.number());
    carriers[index] =
        IntStream.range(0, plant.types())
            .mapToObj(
                type ->
                    round.typesFixed()
                        ? Sum.constant(fragment.most(round, type))
                        : Sum.of(
                            model.integer(
                                name("carriers", index, type),
                                0,
                                fragment.most(round, type),
                                count(hinted, type))))
            .toArray(Sum[]::new);
    model.limit(Sum.total(carriers[index]), round.cells());
    model.limit(Sum.total(carriers[index]).negated(), -round.minSize());
  }

  /** Every carrier by which a type's count differs from the round before is put on or taken off. */
  private void boundChanges(int round) {
    if (plant.fixed()) {
      changes[round] = new Sum();
      return;
    }
    changes[round] =
        Sum.of(
            model.integer(
                name("changes", round, 0),
                0,
                fragment.mostChanges(round),
                hint == null ? 0 : Paintings.carrierChanges(plant, hint, number(round))));
    int[] previous = fragment.previousRound();
    Sum differences = new Sum();
    for (int type = 0; type < plant.types(); type++) {
      Sum rise =
          carriers[round][type].less(
              round == 0 ? Sum.constant(count(previous, type)) : carriers[round - 1][type]);
      differences.plus(1, model.above(name("moved", round, type), 0, rise, rise.negated()));
    }
    model.limit(differences.less(changes[round]), 0);
  }

  private LinearCounts supplyTypes() {
    long[][] needed = CarrierNeeds.byType(plant.stated());
    for (int type = 0; type < plant.types(); type++) {
      Sum passed = new Sum();
      for (int round = 0; round < carriers.length; round++) {
        passed.plus(1, carriers[round][type]);
        if (needed[type][round] > (round == 0 ? 0 : needed[type][round - 1])) {
          passed =
              model.below(
                  name("passed", round, type),
                  needed[type][round],
                  needed[type][carriers.length - 1],
                  passed);
        }
      }
    }
    return this;
  }

  /** The keys of the configurations and colours that serve a need when made in this round. */
  private IntStream usefulLoads(int round, List<PaintFragment.Need> needs) {
    return needs.stream()
        .filter(need -> need.round() >= round)
        .flatMapToInt(
            need ->
                Arrays.stream(plant.configurations().carrying(need.material()))
                    .map(load -> load * plant.colors() + need.color()));
  }

  private IntStream everyLoad() {
    return IntStream.range(0, plant.configurations().size() * plant.colors());
  }

  /** Gives each key a variable, unless the round can hold no carrier of its type. */
  private void countLoads(int round, IntStream keys) {
    Map<Integer, Integer> variables = new HashMap<>();
    made.add(variables);
    int[] most =
        IntStream.range(0, plant.types())
            .map(type -> fragment.most(fragment.rounds.get(round), type))
            .toArray();
    for (int key : keys.toArray()) {
      int load = key / plant.colors();
      int limit = most[plant.configurations().typeOf(load)];
      if (limit > 0 && !variables.containsKey(key)) {
        variables.put(
            key,
            model.integer(
                name("made", round, key),
                0,
                limit,
                hintedLoads(round, load, key % plant.colors())));
      }
    }
    for (int type = 0; type < plant.types(); type++) {
      int each = type;
      model.limit(
          Sum.total(
                  IntStream.range(0, plant.colors())
                      .mapToObj(color -> loaded(round, each, color))
                      .toArray(Sum[]::new))
              .less(carriers[round][type]),
          0);
    }
  }

  /** A colour that appears in a round is changed to in it, unless the round before ends in it. */
  private void boundColorCost(int round) {
    int[] hinted = hint == null ? new int[] {0} : hint.colors()[number(round)];
    endsIn[round] =
        model.oneOf(
            name("ends", round, 0),
            plant.colors(),
            PaintFragment.allColors(plant),
            hinted[hinted.length - 1]);
    appears[round] = new Sum[plant.colors()];
    entered[round] = new Sum[plant.colors()];
    Sum entries = new Sum();
    for (int color = 0; color < plant.colors(); color++) {
      appears[round][color] =
          Sum.of(model.bool(name("appears", round, color), count(hinted, color) > 0));
      model.limit(endsIn[round][color].less(appears[round][color]), 0);
      for (int type = 0; type < plant.types(); type++) {
        model.limit(
            loaded(round, type, color)
                .plus(-model.maxOf(carriers[round][type]), appears[round][color]),
            0);
      }
      entered[round][color] =
          model.above(
              name("entered", round, color),
              0,
              appears[round][color].less((round == 0 ? startsFrom : endsIn[round - 1])[color]));
      entries.plus(plant.colorCosts().cheapestEntry(color), entered[round][color]);
    }
    colorCost[round] =
        Sum.of(
            model.integer(
                name("colorCost", round, 0),
                0,
                fragment.mostColorCost(fragment.rounds.get(round)),
                hint == null ? 0 : Paintings.colorCost(plant, hint, number(round))));
    model.limit(entries.less(colorCost[round]), 0);
  }

  /**
   * One running total per need keeps the rows short. A colour that is needed must be entered by
   * then.
   */
  private void meetDemands(List<PaintFragment.Need> needs) {
    for (List<PaintFragment.Need> lot :
        needs.stream()
            .collect(
                Collectors.groupingBy(PaintFragment.Need::lot, TreeMap::new, Collectors.toList()))
            .values()) {
      Sum painted = new Sum();
      int round = 0;
      for (PaintFragment.Need need : lot) {
        for (; round <= need.round(); round++) {
          for (int load : plant.configurations().carrying(need.material())) {
            painted.plus(
                plant.configurations().get(load).piecesOf(need.material()),
                made(round, load, need.color()));
          }
        }
        painted =
            model.below(
                name("painted", need.round(), need.lot()) + "_" + need.pieces(),
                need.pieces(),
                lot.get(lot.size() - 1).pieces(),
                painted);
      }
      int color = lot.get(0).color();
      model.limit(
          Sum.total(
                  IntStream.rangeClosed(0, lot.get(0).round())
                      .mapToObj(early -> entered[early][color])
                      .toArray(Sum[]::new))
              .plus(1, startsFrom[color])
              .negated(),
          -1);
    }
  }

  /** What the colour changes of a round can cost together, rising. */
  private long[] colorCosts(int round) {
    return plant
        .colorCosts()
        .totals(fragment.rounds.get(round).cells(), model.maxOf(colorCost[round]));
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

  private long hintedLoads(int round, int load, int color) {
    Painting painting = hint;
    return painting == null
        ? 0
        : IntStream.range(0, painting.colors()[number(round)].length)
            .filter(
                place ->
                    painting.configurations()[number(round)][place] == load
                        && painting.colors()[number(round)][place] == color)
            .count();
  }

  private static long count(int[] values, int wanted) {
    return Arrays.stream(values).filter(value -> value == wanted).count();
  }

  String name(String what, int round, int item) {
    return what + "_" + (number(round) + 1) + "_" + (item + 1);
  }
}
