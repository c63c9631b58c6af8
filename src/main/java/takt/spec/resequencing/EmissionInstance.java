package takt.spec.resequencing;

import java.util.List;
import takt.spec.Catalogue;

/**
 * Cars that are painted in one order, cross a bank of lanes, and are assembled in another.
 *
 * @param capacities the most cars that ever pass through each lane; empty if there is no limit
 */
public record EmissionInstance(
    int lanes, List<Integer> capacities, Changeovers emissions, Catalogue ids, List<Car> cars) {
  /** A car that is due at an assembly position, counted from 1. */
  public record Car(String color, int due, int weight) {}

  public int capacity(int lane) {
    return capacities.isEmpty() ? cars.size() : capacities.get(lane);
  }
}
