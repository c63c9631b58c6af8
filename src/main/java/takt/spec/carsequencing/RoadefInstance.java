package takt.spec.carsequencing;

import java.util.List;
import java.util.Set;

/**
 * A day of Renault's problem.
 *
 * @param lowPriority the options whose rules have low priority
 * @param colors the colour of each model, in the order of the models
 * @param previous yesterday's last cars, the oldest first
 * @param batchLimit the longest run of one colour; {@link #NO_LIMIT} if there is none
 */
public record RoadefInstance(
    Orders orders,
    Set<String> lowPriority,
    List<String> colors,
    List<Car> previous,
    List<Criterion> objectives,
    int batchLimit,
    boolean batchCarriesOver) {
  public static final int NO_LIMIT = Integer.MAX_VALUE / 2;

  /** A car by what the criteria see of it. */
  public record Car(String color, List<String> options) {}

  public Criterion criterionOf(RatioRule rule) {
    return lowPriority.contains(rule.option()) ? Criterion.LOW : Criterion.HIGH;
  }

  public Car car(int model) {
    return new Car(colors.get(model), orders.models().get(model).options());
  }

  /** The cars of yesterday that count towards today's first run, if that has their colour. */
  public int carried() {
    int run = 0;
    while (batchCarriesOver
        && run < previous.size()
        && previous
            .get(previous.size() - 1 - run)
            .color()
            .equals(previous.get(previous.size() - 1).color())) {
      run++;
    }
    return run;
  }
}
