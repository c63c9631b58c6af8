package takt.solver.balancing.mip;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.core.LinearModel;
import takt.core.LinearModel.Sum;
import takt.solver.balancing.data.StabilityData;
import takt.spec.Sense;
import takt.spec.balancing.Radius;

/**
 * The compact model of Rossi et al. (2016), in whole units that are finer than the distance between
 * any two radii.
 */
public final class RadiusObjective implements LinearObjective<StabilityData> {
  @Override
  public void add(StabilityData instance, LinearStations line, long lowest) {
    LinearModel model = line.model();
    long scale = scale(instance);
    long most = scale * instance.radius(lowest).numerator() / instance.radius(lowest).denominator();
    long hint = Math.min(most, hintedRadius(instance, line));
    int radius = model.integer("radius_times_" + scale, 0, most, hint);
    Sum[] delays = Stream.generate(Sum::new).limit(instance.tasks().count()).toArray(Sum[]::new);
    for (int station = 0; station < line.target().stations(); station++) {
      Sum load = new Sum().plus(scale, line.sum(station, instance.tasks().times()));
      for (int task = 0; task < delays.length; task++) {
        Sum delay = new Sum().plus(most, line.isIn(task, station));
        if (instance.stated().exposed(task, station) && model.maxOf(delay) > 0) {
          int own =
              model.integer(
                  "xi_" + (task + 1) + "_" + (station + 1),
                  0,
                  most,
                  line.hintedStation(task) == station ? hint : 0);
          model.atMost(Sum.of(own).less(delay), 0);
          delay = Sum.of(own);
          load.plus(1, own);
        }
        delays[task].plus(1, delay);
      }
      model.atMost(load, scale * instance.cycleTime());
    }
    Arrays.stream(delays).forEach(delay -> model.atMost(Sum.of(radius).less(delay), 0));
    model.optimise(Sense.MAX, Sum.of(radius));
  }

  /** The radius is below one unit more than the model's bound. */
  @Override
  public long scoreBound(StabilityData instance, long bound) {
    long step = instance.step(new Radius(bound + 1, (int) scale(instance)).score());
    Radius radius = instance.radius(step);
    boolean reachesLimit =
        radius.numerator() * scale(instance) >= (bound + 1) * radius.denominator();
    return instance.score(Math.min(instance.ceiling(), reachesLimit ? step + 1 : step));
  }

  /** The units of the objective in one unit of time. */
  public static long scale(StabilityData instance) {
    return (long) instance.mostExposed() * instance.mostExposed();
  }

  /** The radius of the model's hint, in the units of the objective. */
  private static long hintedRadius(StabilityData instance, LinearStations line) {
    long[] load = new long[line.target().stations()];
    int[] exposed = new int[load.length];
    for (int task = 0; task < instance.tasks().count(); task++) {
      int station = line.hintedStation(task);
      load[station] += instance.tasks().times()[task];
      exposed[station] += instance.stated().exposed(task, station) ? 1 : 0;
    }
    return IntStream.range(0, load.length)
        .filter(station -> exposed[station] > 0)
        .mapToLong(
            station -> scale(instance) * (instance.cycleTime() - load[station]) / exposed[station])
        .min()
        .orElse(scale(instance) * instance.cycleTime());
  }
}
