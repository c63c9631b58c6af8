package takt.solver.paintshop.mip;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import takt.core.LinearModel;
import takt.core.LinearModel.Sum;
import takt.solver.paintshop.data.PaintFragment;
import takt.solver.paintshop.data.PlantData;
import takt.spec.paintshop.CarrierType;
import takt.spec.paintshop.ColorRules;
import takt.spec.paintshop.Conveyor;
import takt.spec.paintshop.Lots;
import takt.spec.paintshop.Plant;

/**
 * The model that explains an infeasible plant. It starts from the plant without any order or rule,
 * and adds each under its own name. It has no costs.
 */
public final class LinearConflict {
  private final Plant plant;
  private final int rounds;
  private final LinearCounts counts;
  private final LinearModel model;

  private LinearConflict(Plant plant, int rounds) {
    this.plant = plant;
    this.rounds = rounds;
    counts = LinearCounts.ofLoads(only(List.of(), -1, CarrierType.unrestricted()));
    model = counts.model;
  }

  /** The orders and the limits on numbers of carriers in the first rounds, in no order. */
  public static LinearModel ofCounts(PlantData plant, int rounds) {
    return new LinearConflict(plant.stated(), rounds).limitCounts().model;
  }

  /** Every order and rule. */
  public static LinearModel ofAll(PlantData plant) {
    LinearConflict conflict = new LinearConflict(plant.stated(), plant.rounds()).limitCounts();
    List<LinearCell> line = LinearPainting.lineOf(conflict.counts);
    conflict.keepGaps(line);
    IntStream.range(0, plant.types()).forEach(type -> conflict.keepBlocks(type, line));
    return conflict.model;
  }

  private LinearConflict limitCounts() {
    Conveyor conveyor = plant.conveyor();
    model.given("a round holds at most %s".formatted(carriers(conveyor.maxCarriers())));
    if (conveyor.minCarriers() > 1) {
      model.rule(
          "a round holds at least %s".formatted(carriers(conveyor.minCarriers())),
          () ->
              IntStream.range(0, rounds)
                  .forEach(
                      round ->
                          model.limit(
                              Sum.total(counts.carriers[round]).negated(),
                              -conveyor.minCarriers())));
    }
    IntStream.range(0, plant.types()).forEach(this::limitType);
    Lots lots = new Lots(plant);
    lots.byRound().stream().filter(due -> lots.round(due) < rounds).forEach(due -> meet(lots, due));
    return this;
  }

  /** Neighbouring rounds with the same availability share a rule. */
  private void limitType(int type) {
    CarrierType rules = plant.conveyor().type(type);
    for (int from = 0, to = 1; from < rounds; to++) {
      int available = rules.availableIn(from);
      if (to == rounds || rules.availableIn(to) != available) {
        IntStream within = IntStream.range(from, to);
        model.rule(
            "type \"%s\" has %s in %s"
                .formatted(
                    typeId(type),
                    carriers(available),
                    to == from + 1 ? "round " + to : "rounds %d to %d".formatted(from + 1, to)),
            () -> within.forEach(round -> model.limit(counts.carriers[round][type], available)));
        from = to;
      }
    }
  }

  private void meet(Lots lots, int due) {
    int material = lots.material(due);
    Sum painted = new Sum();
    for (int round = 0; round <= lots.round(due); round++) {
      for (int load : plant.configurations().carrying(material)) {
        painted.plus(
            plant.configurations().get(load).piecesOf(material),
            counts.made(round, load, lots.color(due)));
      }
    }
    model.rule(
        plant.describeDue(material, lots.color(due), lots.round(due), lots.total(due)),
        () -> model.limit(painted.negated(), -lots.total(due)));
  }

  private void keepGaps(List<LinearCell> line) {
    ColorRules rules = plant.colorRules();
    for (ColorRules.Pair gap : rules.gaps()) {
      model.rule(
          "color \"%s\" needs %s between it and \"%s\" before it"
              .formatted(
                  rules.colors().id(gap.to()),
                  carriers(gap.amount()),
                  rules.colors().id(gap.from())),
          () ->
              LinearRules.keepGaps(
                  model, only(List.of(gap), -1, CarrierType.unrestricted()), line));
    }
  }

  private void keepBlocks(int type, List<LinearCell> line) {
    CarrierType rules = plant.conveyor().type(type);
    String block = "a block of type \"%s\" has at ".formatted(typeId(type));
    if (rules.minBlock() > 1) {
      keep(
          block + "least " + carriers(rules.minBlock()),
          type,
          rules.minBlock(),
          CarrierType.UNLIMITED,
          -1,
          line);
    }
    if (rules.maxBlock() < CarrierType.UNLIMITED) {
      keep(block + "most " + carriers(rules.maxBlock()), type, 1, rules.maxBlock(), -1, line);
    }
    for (int next : rules.forbiddenNext().stream().toArray()) {
      String words = "type \"%s\" may not follow type \"%s\"".formatted(typeId(next), typeId(type));
      keep(words, type, 1, CarrierType.UNLIMITED, next, line);
    }
  }

  /** Adds one rule of a type; {@code notNext} is a type that may not follow it, or -1. */
  private void keep(
      String words, int type, int least, int most, int notNext, List<LinearCell> line) {
    BitSet forbidden = new BitSet();
    if (notNext >= 0) {
      forbidden.set(notNext);
    }
    CarrierType rule = new CarrierType(new int[] {CarrierType.UNLIMITED}, least, most, forbidden);
    model.rule(words, () -> LinearRules.keepBlocks(model, only(List.of(), type, rule), line));
  }

  /**
   * The plant with no orders, and no rules but these gaps and those of one type, if it is not -1.
   */
  private PaintFragment only(List<ColorRules.Pair> gaps, int type, CarrierType rules) {
    Conveyor conveyor = plant.conveyor();
    List<CarrierType> types =
        new ArrayList<>(Collections.nCopies(plant.types(), CarrierType.unrestricted()));
    if (type >= 0) {
      types.set(type, rules);
    }
    Plant bare =
        new Plant(
            new Conveyor(
                rounds,
                1,
                conveyor.maxCarriers(),
                conveyor.ids(),
                types,
                conveyor.history(),
                conveyor.given()),
            new ColorRules(plant.colorRules().colors(), 1, List.of(), gaps),
            plant.configurations(),
            plant.historyColors(),
            List.of());
    return PaintFragment.whole(new PlantData(bare), null);
  }

  private String typeId(int type) {
    return plant.conveyor().ids().id(type);
  }

  private static String carriers(int count) {
    return count + (count == 1 ? " carrier" : " carriers");
  }
}
