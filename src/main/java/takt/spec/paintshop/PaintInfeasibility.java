package takt.spec.paintshop;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Evident infeasibility: the reasons for which counting alone shows that there is no schedule. With
 * fixed carriers there are no others.
 */
public final class PaintInfeasibility {
  private static final int MOST_NAMED = 8;

  private final Plant plant;
  private final Lots lots;

  private PaintInfeasibility(Plant plant) {
    this.plant = plant;
    lots = new Lots(plant);
  }

  /** The reason that applies to the earliest round, if there is any. */
  public static Optional<String> find(Plant plant) {
    return new PaintInfeasibility(plant).earliest();
  }

  private Optional<String> earliest() {
    PlantCapacity capacity = new PlantCapacity(plant);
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
        long most = supply.computeIfAbsent(lots.material(due), capacity::supplyBefore)[round + 1];
        if (most < lots.total(due)) {
          return Optional.of(
              "%s, but at most %d can be painted by then.".formatted(describe(due), most));
        }
      }
      long available = 0;
      for (int type = 0; type < carriers.length; type++) {
        carriers[type] += capacity.most(type, round);
        available += capacity.most(type, round);
        if (needed[type][round] > carriers[type]) {
          return Optional.of(
              "the demands due by round %d take %d carriers of type \"%s\", but at most %d pass by then%s."
                  .formatted(
                      round + 1,
                      needed[type][round],
                      plant.conveyor().ids().id(type),
                      carriers[type],
                      orders(round, type)));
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
                .formatted(round + 1, neededInAll[round], carriersInAll, orders(round, -1)));
      }
    }
    return Optional.empty();
  }

  /**
   * Names the largest totals due by a round that the type could serve; a type of -1 stands for any.
   */
  private String orders(int round, int type) {
    List<Integer> dues =
        IntStream.range(0, lots.size())
            .flatMap(
                lot ->
                    IntStream.rangeClosed(lots.first(lot), lots.last(lot))
                        .filter(due -> lots.round(due) <= round)
                        .max()
                        .stream())
            .filter(
                due -> type < 0 || plant.configurations().fullest(type, lots.material(due)) >= 0)
            .boxed()
            .sorted(
                Comparator.comparingDouble(
                    due ->
                        -(double) lots.total(due)
                            / plant.configurations().fullLoad(lots.material(due))))
            .toList();
    return dues.stream()
            .limit(MOST_NAMED)
            .map(this::describe)
            .collect(Collectors.joining("; ", ": ", ""))
        + (dues.size() > MOST_NAMED
            ? "; and %d smaller orders".formatted(dues.size() - MOST_NAMED)
            : "");
  }

  private String describe(int due) {
    return plant.describeDue(lots.material(due), lots.color(due), lots.round(due), lots.total(due));
  }
}
