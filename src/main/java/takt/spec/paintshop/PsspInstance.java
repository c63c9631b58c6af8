package takt.spec.paintshop;

import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A plant whose carriers are to be chosen. */
public record PsspInstance(Plant plant) implements PaintInstance<Schedule> {
  @Override
  public Schedule solution(Painting painting) {
    return new Schedule(
        IntStream.range(0, painting.rounds())
            .mapToObj(
                round ->
                    IntStream.range(0, painting.colors()[round].length)
                        .mapToObj(
                            place ->
                                new Schedule.Carrier(
                                    plant
                                        .configurations()
                                        .ids()
                                        .id(painting.configurations()[round][place]),
                                    plant
                                        .colorRules()
                                        .colors()
                                        .id(painting.colors()[round][place])))
                        .toList())
            .toList());
  }

  @Override
  public Painting painting(Schedule schedule, Consumer<String> faults) {
    int[][] configurations = new int[schedule.rounds().size()][];
    int[][] colors = new int[configurations.length][];
    for (int round = 0; round < colors.length; round++) {
      IntStream.Builder loads = IntStream.builder();
      IntStream.Builder roundColors = IntStream.builder();
      int place = 0;
      for (Schedule.Carrier carrier : schedule.rounds().get(round)) {
        int load = plant.configurations().ids().find(carrier.configuration());
        int color = plant.colorRules().colors().find(carrier.color());
        place++;
        if (load < 0 || color < 0) {
          faults.accept(
              "round %d, position %d holds \"%s\", which is not a %s."
                  .formatted(
                      round + 1,
                      place,
                      load < 0 ? carrier.configuration() : carrier.color(),
                      load < 0 ? "configuration" : "color"));
        } else {
          loads.add(load);
          roundColors.add(color);
        }
      }
      configurations[round] = loads.build().toArray();
      colors[round] = roundColors.build().toArray();
    }
    return new Painting(configurations, colors);
  }
}
