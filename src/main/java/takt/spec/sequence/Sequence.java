package takt.spec.sequence;

import java.util.List;

/** A solution: the model of each car, in line order. */
public record Sequence(List<String> cars) {
  public Sequence {
    cars = List.copyOf(cars);
  }

  public int length() {
    return cars.size();
  }
}
