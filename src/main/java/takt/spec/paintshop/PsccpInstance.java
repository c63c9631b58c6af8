package takt.spec.paintshop;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A plant whose carriers are given. */
public record PsccpInstance(Plant plant) implements PaintInstance<Coloring> {
  @Override
  public Coloring solution(Painting painting) {
    return new Coloring(
        Arrays.stream(painting.colors())
            .map(round -> Arrays.stream(round).mapToObj(plant.colorRules().colors()::id).toList())
            .toList());
  }

  @Override
  public Painting painting(Coloring coloring, Consumer<String> faults) {
    int[][] given = plant.conveyor().given();
    int[][] types = new int[coloring.rounds().size()][];
    int[][] colors = new int[types.length][];
    for (int round = 0; round < types.length; round++) {
      int[] carriers = round < given.length ? given[round] : new int[0];
      List<String> ids = coloring.rounds().get(round);
      if (ids.size() != carriers.length && round < given.length) {
        faults.accept(
            "round %d has %d colors for its %d carriers."
                .formatted(round + 1, ids.size(), carriers.length));
      }
      int[] numbers = ids.stream().mapToInt(plant.colorRules().colors()::find).toArray();
      for (int place = 0; place < numbers.length; place++) {
        if (numbers[place] < 0) {
          faults.accept(
              "round %d, position %d holds \"%s\", which is not a color."
                  .formatted(round + 1, place + 1, ids.get(place)));
        }
      }
      int[] read =
          IntStream.range(0, Math.min(numbers.length, carriers.length))
              .filter(place -> numbers[place] >= 0)
              .toArray();
      types[round] = Arrays.stream(read).map(place -> carriers[place]).toArray();
      colors[round] = Arrays.stream(read).map(place -> numbers[place]).toArray();
    }
    return new Painting(types, colors);
  }
}
