package takt.spec.resequencing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import takt.spec.Catalogue;
import takt.spec.sequence.Sequence;

/** What the problems with named cars do alike: checking an order of them, and numbering it. */
public final class Cars {
  private Cars() {}

  /** Each car that is unknown, missing or repeated in a list that errors call by this name. */
  public static List<String> violations(Catalogue cars, List<String> listed, String name) {
    List<String> violations = new ArrayList<>();
    int[] times = new int[cars.size()];
    for (String id : listed) {
      if (cars.find(id) < 0) {
        violations.add("%s holds \"%s\", which is not a car.".formatted(name, id));
      } else {
        times[cars.find(id)]++;
      }
    }
    IntStream.range(0, times.length)
        .filter(car -> times[car] != 1)
        .forEach(
            car ->
                violations.add(
                    "%s holds car \"%s\" %d times, not once."
                        .formatted(name, cars.id(car), times[car])));
    return violations;
  }

  /** The cars' numbers, without unknown and repeated ones. */
  public static int[] order(Catalogue cars, List<String> listed) {
    return listed.stream().mapToInt(cars::find).filter(car -> car >= 0).distinct().toArray();
  }

  public static Sequence sequence(Catalogue cars, int[] order) {
    return new Sequence(Arrays.stream(order).mapToObj(cars::id).toList());
  }

  /** Each car's place in an order of some of them; -1 if it has none. */
  public static int[] places(int[] order, int count) {
    int[] places = new int[count];
    Arrays.fill(places, -1);
    IntStream.range(0, order.length).forEach(place -> places[order[place]] = place);
    return places;
  }
}
