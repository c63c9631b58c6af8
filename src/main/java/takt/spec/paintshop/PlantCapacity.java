package takt.spec.paintshop;

import java.util.Arrays;
import java.util.Comparator;

/** The most that the rounds of a plant can carry, whatever the order and the colours. */
public final class PlantCapacity {
  private final Plant plant;
  private final int[][] most;

  public PlantCapacity(Plant plant) {
    this.plant = plant;
    Conveyor conveyor = plant.conveyor();
    most = new int[plant.types()][plant.rounds()];
    for (int round = 0; round < plant.rounds(); round++) {
      if (plant.fixed()) {
        for (int type : conveyor.given()[round]) {
          most[type][round]++;
        }
      } else {
        for (int type = 0; type < most.length; type++) {
          most[type][round] =
              plant.configurations().ofType(type).length == 0
                  ? 0
                  : Math.min(conveyor.maxCarriers(), conveyor.type(type).availableIn(round));
        }
      }
    }
  }

  /** The most carriers of a type that a round can hold. */
  public int most(int type, int round) {
    return most[type][round];
  }

  /**
   * By round: the most pieces of a material that the rounds before it can paint. One more entry at
   * the end covers all rounds.
   */
  public long[] supplyBefore(int material) {
    Configurations configurations = plant.configurations();
    int[] fullestFirst =
        Arrays.stream(configurations.carrying(material))
            .boxed()
            .filter(
                configuration ->
                    configurations.fullest(configurations.typeOf(configuration), material)
                        == configuration)
            .sorted(
                Comparator.comparingInt(
                    configuration -> -configurations.get(configuration).piecesOf(material)))
            .mapToInt(configuration -> configuration)
            .toArray();
    long[] supply = new long[plant.rounds() + 1];
    for (int round = 0; round < plant.rounds(); round++) {
      supply[round + 1] = supply[round];
      int room = plant.conveyor().maxCarriers();
      for (int configuration : fullestFirst) {
        int carriers = Math.min(room, most(configurations.typeOf(configuration), round));
        room -= carriers;
        supply[round + 1] += (long) carriers * configurations.get(configuration).piecesOf(material);
      }
    }
    return supply;
  }
}
