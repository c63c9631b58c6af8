package takt.solver.paintshop.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.solver.paintshop.data.DemandBalance;
import takt.solver.paintshop.data.PlantData;
import takt.spec.paintshop.CarrierType;
import takt.spec.paintshop.Configuration;
import takt.spec.paintshop.Configurations;
import takt.spec.paintshop.Conveyor;
import takt.spec.paintshop.Demand;
import takt.spec.paintshop.Lots;
import takt.spec.paintshop.Painting;
import takt.spec.paintshop.Plant;

/**
 * A choice of configurations that meets the demands, made before any schedule. It lists, for each
 * type and colour, the loaded carriers in the order in which they fall due. That turns the demands
 * for materials into demands for carriers, which a search handles much faster.
 */
final class Loading {
  /** A type's use is measured against its carriers in the history and this many more. */
  private static final int MORE_THAN_HISTORY = 3;

  /** The factor on the use of a type that has no carriers left. */
  private static final double OVERUSE = 1e6;

  /** Some carriers of one configuration. */
  private record Batch(int configuration, long carriers) {}

  private final PlantData plant;
  private final double[] preference;
  private final List<Demand> demands = new ArrayList<>();

  /** By type and colour. */
  private final List<List<Batch>> batches;

  /**
   * Serves the demands in due order, each on the type that this leaves the least used.
   *
   * @param preference by configuration: a factor on how readily it is chosen
   */
  Loading(PlantData plant, double[] preference) {
    this.preference = preference;
    this.plant = plant;
    batches =
        Stream.<List<Batch>>generate(ArrayList::new)
            .limit((long) plant.types() * plant.colors())
            .toList();
    long[][] capacity = capacity(plant, Conveyor.MAX_CARRIERS);
    long[][] usual = capacity(plant, MORE_THAN_HISTORY);
    Lots lots = plant.lots();
    DemandBalance balance = new DemandBalance(plant);
    long[] used = new long[plant.types()];
    for (int due : lots.byRound()) {
      int round = lots.round(due);
      while (balance.missing(due) > 0) {
        int chosen =
            choose(
                due,
                balance,
                type ->
                    (used[type] + 1.0)
                        / usual[type][round]
                        * (used[type] < capacity[type][round] ? 1 : OVERUSE));
        int type = plant.configurations().typeOf(chosen);
        int carriers = (int) Math.max(1, balance.missingLoads(due) / 4);
        balance.add(chosen, lots.color(due), round, carriers);
        used[type] += carriers;
        demands.add(new Demand(type, lots.color(due), carriers, round));
        batches.get(type * plant.colors() + lots.color(due)).add(new Batch(chosen, carriers));
      }
    }
  }

  /** Whether several types hold one material. If not, preferring a type changes nothing. */
  static boolean hasChoiceOfType(PlantData plant) {
    Configurations all = plant.configurations();
    return IntStream.range(0, all.materials().size())
        .anyMatch(
            material -> Arrays.stream(all.typesOf(all.carrying(material))).distinct().count() > 1);
  }

  /** The plant whose demands are for carriers, and whose configurations are its types. */
  PlantData forCarriers() {
    Plant stated = plant.stated();
    return new PlantData(
        new Plant(
            withoutUnloadableTypes(stated.conveyor()),
            stated.colorRules(),
            Configurations.bare(stated.conveyor().ids()),
            stated.historyColors(),
            demands));
  }

  /** Gives a painting of {@link #forCarriers} its configurations. */
  Painting load(Painting bare) {
    int[] batch = new int[batches.size()];
    long[] taken = new long[batches.size()];
    int[][] configurations = new int[bare.rounds()][];
    for (int round = 0; round < configurations.length; round++) {
      configurations[round] = bare.configurations()[round].clone();
      for (int place = 0; place < configurations[round].length; place++) {
        int type = configurations[round][place];
        int lot = type * plant.colors() + bare.colors()[round][place];
        List<Batch> list = batches.get(lot);
        if (batch[lot] < list.size() && taken[lot]++ == list.get(batch[lot]).carriers) {
          batch[lot]++;
          taken[lot] = 1;
        }
        configurations[round][place] =
            batch[lot] < list.size()
                ? list.get(batch[lot]).configuration
                : plant.configurations().ofType(type)[0];
      }
    }
    return new Painting(configurations, bare.colors());
  }

  /** A type without a configuration cannot be scheduled, so none of it is available. */
  private Conveyor withoutUnloadableTypes(Conveyor conveyor) {
    List<CarrierType> types = new ArrayList<>(conveyor.types());
    for (int type = 0; type < types.size(); type++) {
      if (plant.configurations().ofType(type).length == 0) {
        types.set(type, types.get(type).with(new int[] {0}));
      }
    }
    return conveyor.with(conveyor.rounds(), types, conveyor.history());
  }

  /**
   * The configuration that serves the most of a due for the use of its type. Among equals it is the
   * one that serves the most of the colour's other dues.
   */
  private int choose(int due, DemandBalance balance, IntToDoubleFunction use) {
    Lots lots = plant.lots();
    int best = -1;
    double most = -1;
    for (int candidate : plant.configurations().carrying(lots.material(due))) {
      Configuration load = plant.configurations().get(candidate);
      double served = Math.min(balance.missing(due), load.piecesOf(lots.material(due)));
      double rating =
          preference[candidate]
              * served
              / use.applyAsDouble(load.type())
              * (1 + 1e-3 * stillWanted(load, due, balance));
      if (rating > most) {
        most = rating;
        best = candidate;
      }
    }
    return best;
  }

  /** The full loads on such a carrier that any due of the colour still wants. */
  private double stillWanted(Configuration load, int due, DemandBalance balance) {
    double wanted = 0;
    for (int part = 0; part < load.materials().length; part++) {
      int lot = plant.lots().of(load.materials()[part], plant.lots().color(due));
      if (lot != Lots.UNWANTED) {
        wanted +=
            (double) Math.min(load.pieces()[part], balance.missing(plant.lots().last(lot)))
                / plant.configurations().fullLoad(load.materials()[part]);
      }
    }
    return wanted;
  }

  /**
   * By type and round: the most carriers up to that round, with this many more than the history.
   */
  private static long[][] capacity(PlantData plant, int more) {
    long[][] capacity = new long[plant.types()][plant.rounds()];
    for (int type = 0; type < capacity.length; type++) {
      for (int round = 0; round < plant.rounds(); round++) {
        capacity[type][round] = Math.min(plant.most(type, round), plant.inHistory(type) + more);
      }
      Arrays.parallelPrefix(capacity[type], Long::sum);
    }
    return capacity;
  }
}
