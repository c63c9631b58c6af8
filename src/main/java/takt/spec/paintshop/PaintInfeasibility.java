package takt.spec.paintshop;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import takt.spec.Catalogue;

/** Reasons for infeasibility that counting shows. With fixed carriers there are no others. */
public final class PaintInfeasibility {
  private PaintInfeasibility() {}

  /** The obstacle of the earliest round. */
  public static Optional<String> find(Plant plant) {
    Lots lots = plant.lots();
    Map<Integer, List<Integer>> duesIn =
        IntStream.range(0, lots.dues()).boxed().collect(Collectors.groupingBy(lots::round));
    Map<Integer, long[]> supply = new HashMap<>();
    long[][] needed = CarrierNeeds.byType(plant);
    long[] neededInAll = CarrierNeeds.inAll(plant);
    long[] carriers = new long[plant.types()];
    long carriersInAll = 0;
    for (int round = 0; round < plant.rounds(); round++) {
      List<Integer> dues = duesIn.getOrDefault(round, List.of());
      for (int due : dues) {
        long most = supply.computeIfAbsent(lots.material(due), plant::supplyBefore)[round + 1];
        if (most < lots.total(due)) {
          return Optional.of(
              "%s, but at most %d can be painted by then.".formatted(describe(plant, due), most));
        }
      }
      long available = 0;
      for (int type = 0; type < carriers.length; type++) {
        carriers[type] += plant.most(type, round);
        available += plant.most(type, round);
        if (needed[type][round] > carriers[type]) {
          return Optional.of(
              "the demands due by round %d take %d carriers of type \"%s\", but at most %d pass by then%s."
                  .formatted(
                      round + 1,
                      needed[type][round],
                      plant.conveyor().ids().id(type),
                      carriers[type],
                      example(plant, dues, type)));
        }
      }
      if (available < plant.conveyor().minCarriers()) {
        return Optional.of(
            "round %d must have %d carriers, but only %d are available and have a configuration."
                .formatted(round + 1, plant.conveyor().minCarriers(), available));
      }
      carriersInAll += Math.min(available, plant.conveyor().maxCarriers());
      if (neededInAll[round] > carriersInAll) {
        return Optional.of(
            "the demands due by round %d take %d carriers, but at most %d pass by then%s."
                .formatted(round + 1, neededInAll[round], carriersInAll, example(plant, dues, -1)));
      }
    }
    return Optional.empty();
  }

  static String describe(Plant plant, int due) {
    Lots lots = plant.lots();
    Catalogue materials = plant.configurations().materials();
    return "%d of %s \"%s\" in color \"%s\" are due by round %d"
        .formatted(
            lots.total(due),
            materials.kind(),
            materials.id(lots.material(due)),
            plant.colorRules().colors().id(lots.color(due)),
            lots.round(due) + 1);
  }

  private static String example(Plant plant, List<Integer> dues, int type) {
    return dues.stream()
        .filter(
            due ->
                type < 0 || plant.configurations().fullest(type, plant.lots().material(due)) >= 0)
        .findFirst()
        .map(due -> "; among them, " + describe(plant, due))
        .orElse("");
  }
}
