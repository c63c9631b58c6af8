package takt.solver.carsequencing.bound;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.solver.carsequencing.data.RoadefDay;
import takt.spec.carsequencing.CarModel;
import takt.spec.carsequencing.Criterion;
import takt.spec.carsequencing.Orders;
import takt.spec.carsequencing.RatioRule;
import takt.spec.carsequencing.RoadefChecker;
import takt.spec.carsequencing.RoadefInstance;
import takt.spec.sequence.Mix;
import takt.spec.sequence.Sequence;

/**
 * A bound on each criterion by itself. Together they bound the vector in any order of the criteria.
 */
public final class RoadefBounds {
  private RoadefBounds() {}

  public static long[] all(RoadefDay day) {
    long[] bounds = byOptions(day);
    if (day.colorRank != RoadefDay.NONE) {
      bounds[day.colorRank] = byColor(day)[day.colorRank];
    }
    return bounds;
  }

  public static long[] byColor(RoadefDay day) {
    return withFrozen(day, RoadefBounds::ofColors);
  }

  public static long[] byOptions(RoadefDay day) {
    return withFrozen(day, RoadefBounds::ofOptions);
  }

  /**
   * The stronger of a bound on the day without its frozen start, and of the frozen cars' own cost
   * plus a bound on the day that follows them. Each window and colour change counts in one of those
   * two parts: the windows that hang over the last frozen car belong to the rest.
   */
  private static long[] withFrozen(RoadefDay day, Function<RoadefDay, long[]> bound) {
    long[] bounds = bound.apply(day);
    RoadefInstance instance = day.instance;
    int frozen = Math.min(day.types.frozenCount(), day.cars() - 1);
    if (frozen > 0) {
      RoadefInstance rest = after(instance, frozen);
      RoadefChecker start =
          new RoadefChecker(instance, new Sequence(instance.orders().frozen().subList(0, frozen)));
      RoadefChecker overhang = new RoadefChecker(rest, new Sequence(List.of()));
      long[] ofRest = bound.apply(new RoadefDay(rest));
      for (int rank = 0; rank < bounds.length; rank++) {
        Criterion criterion = instance.objectives().get(rank);
        bounds[rank] =
            Math.max(
                bounds[rank], start.value(criterion) - overhang.value(criterion) + ofRest[rank]);
      }
    }
    return bounds;
  }

  /**
   * The day that follows some frozen cars, which become yesterday's. Their last batch counts
   * towards the limit, unless it might reach back into cars that do not.
   */
  private static RoadefInstance after(RoadefInstance instance, int frozen) {
    Mix mix = instance.orders().mix();
    int[] start = Arrays.copyOf(mix.frozenOrder(), frozen);
    int[] left = mix.demands();
    Arrays.stream(start).forEach(model -> left[model]--);
    List<CarModel> models =
        IntStream.range(0, left.length)
            .mapToObj(
                model -> new CarModel(mix.id(model), left[model], instance.car(model).options()))
            .toList();
    List<RoadefInstance.Car> cars = Arrays.stream(start).mapToObj(instance::car).toList();
    boolean changesColor = cars.stream().map(RoadefInstance.Car::color).distinct().count() > 1;
    return new RoadefInstance(
        new Orders(instance.orders().rules(), models),
        instance.lowPriority(),
        instance.colors(),
        Stream.concat(instance.previous().stream(), cars.stream()).toList(),
        instance.objectives(),
        instance.batchLimit(),
        instance.batchCarriesOver() || changesColor);
  }

  private static long[] ofColors(RoadefDay day) {
    long[] bounds = new long[day.ranks];
    Arrays.setAll(bounds, rank -> rank == day.colorRank ? colorChanges(day) : 0);
    return bounds;
  }

  private static long[] ofOptions(RoadefDay day) {
    long[] bounds = new long[day.ranks];
    IntStream.range(0, day.rules.size())
        .forEach(rule -> bounds[day.rankOf[rule]] += tilings(day, rule));
    return bounds;
  }

  /**
   * Each colour needs enough batches for its cars, and those of one colour need others between
   * them. Every batch starts with a change, but for a first one that goes on with yesterday's
   * colour.
   */
  private static long colorChanges(RoadefDay day) {
    if (day.lastColor == RoadefDay.NONE) {
      return batches(day, false) - 1;
    }
    boolean canGoOn = day.carsOfColor[day.lastColor] > 0 && day.carried < day.limit;
    return Math.min(batches(day, false), canGoOn ? batches(day, true) - 1 : Long.MAX_VALUE);
  }

  private static long batches(RoadefDay day, boolean goesOn) {
    long total = 0;
    long apart = 0;
    for (int color = 0; color < day.carsOfColor.length; color++) {
      long cars = day.carsOfColor[color] + (goesOn && color == day.lastColor ? day.carried : 0L);
      long needed = (cars + day.limit - 1) / day.limit;
      // A colour that is not the first has one more batch in front of it.
      boolean mayLead = day.lastColor == RoadefDay.NONE || goesOn == (color == day.lastColor);
      total += needed;
      apart = Math.max(apart, 2 * needed - (mayLead ? 1 : 0));
    }
    return Math.max(total, apart);
  }

  /**
   * The windows whose starts agree modulo their length tile the day. In each tiling, the cars
   * beyond what its windows can take for free are violations, and no window is in two tilings.
   */
  private static long tilings(RoadefDay day, int rule) {
    RatioRule ratio = day.rules.get(rule);
    int cars = day.carsWith(rule);
    long total = 0;
    for (int back = 0, before = 0; back < ratio.window(); back++) {
      before += back == 0 ? 0 : day.hasOutside(-back, rule);
      int inFirst = Math.min(day.cars(), ratio.window() - back);
      int free =
          Math.min(inFirst, Math.max(0, ratio.max() - before))
              + ratio.capacity(day.cars() - inFirst);
      total += Math.max(0, before - ratio.max()) + Math.max(0, cars - free);
    }

    return total;
  }
}
