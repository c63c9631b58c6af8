package takt.solver.balancing.paper;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import takt.search.Bits;
import takt.solver.balancing.data.LbAlbpData;
import takt.solver.balancing.data.PrecedenceGraph;
import takt.solver.balancing.data.Profiles;
import takt.solver.balancing.data.TimeLimit;

/**
 * How Pastor et al. (2015) build lines: raise the cycle time until filling stations by a priority
 * rule needs few enough.
 */
final class ProfileConstructions {
  static final int RULES = 12;

  /** Rules from this one on prefer the least value. */
  static final int FIRST_LEAST = 8;

  private static final int RETRIES = 10;

  /** Past this many cycle times the step doubles, so that fine units do not take for ever. */
  private static final int UNIT_STEPS = 200;

  private final PrecedenceGraph graph;
  private final int[] time;
  private final int stations;
  private final long[] before;
  private final long[] after;

  ProfileConstructions(PrecedenceGraph graph, int[] time, int stations) {
    this.graph = graph;
    this.time = time;
    this.stations = stations;
    before =
        IntStream.range(0, time.length)
            .mapToLong(task -> time[task] + Bits.sum(graph.ancestors(task), time))
            .toArray();
    after =
        IntStream.range(0, time.length)
            .mapToLong(task -> time[task] + Bits.sum(graph.descendants(task), time))
            .toArray();
  }

  static ProfileConstructions of(LbAlbpData instance) {
    return new ProfileConstructions(
        instance.graph(), instance.tasks().times(), instance.stations());
  }

  /**
   * A line by a picker, which is made for the rule's values at each cycle time. With {@code
   * retries}, a success is followed by tries below it.
   */
  int[] build(int rule, Function<double[], StationFiller.Picker> picker, boolean retries) {
    long total = Arrays.stream(time).asLongStream().sum();
    long least =
        Math.max(
            1, Math.max((total + stations - 1) / stations, Arrays.stream(time).max().orElse(0)));
    Optional<int[]> line = Optional.empty();
    for (long cycle = least, tried = 0;
        line.isEmpty();
        cycle += 1L << Math.min(30, tried++ / UNIT_STEPS)) {
      line = fill(rule, picker, Math.min(cycle, Math.max(1, total)));
    }
    int[] best = line.get();
    for (int left = retries ? RETRIES : 0;
        left > 0 && Profiles.of(time, best, stations)[0] > least;
        left--) {
      Optional<int[]> tighter = fill(rule, picker, Profiles.of(time, best, stations)[0] - 1);
      best = tighter.orElse(best);
      left = tighter.isPresent() ? RETRIES + 1 : left;
    }
    return best;
  }

  /** The line of the rule's best task at every step. */
  int[] greedy(int rule) {
    return build(
        rule,
        value ->
            (candidates, count, station) ->
                StationFiller.greatest(candidates, count, task -> merit(rule, value[task])),
        false);
  }

  /** A value of a rule, signed so that more is better. */
  static double merit(int rule, double value) {
    return rule < FIRST_LEAST ? value : -value;
  }

  private Optional<int[]> fill(
      int rule, Function<double[], StationFiller.Picker> picker, long cycle) {
    double[] values =
        IntStream.range(0, time.length).mapToDouble(task -> value(rule, task, cycle)).toArray();
    return new StationFiller(graph, new TimeLimit(time, (int) cycle).openStation())
        .fillLine(stations, picker.apply(values));
  }

  private double value(int rule, int task, long cycle) {
    double followers = Bits.count(graph.descendants(task));
    double first = Math.ceil((double) before[task] / cycle);
    double last = Math.max(1, stations + 1 - Math.ceil((double) after[task] / cycle));
    return switch (rule) {
      case 1 -> (double) after[task];
      case 2 -> time[task];
      case 3 -> followers;
      case 4 -> graph.successors(task).length;
      case 5 -> after[task] / (followers + 1);
      case 6 -> time[task] / last;
      case 7 -> followers / Math.max(1, last - first);
      case 8 -> first;
      case 9 -> last;
      case 10 -> last - first;
      case 11 -> task + 1;
      default -> last / (followers + 1);
    };
  }
}
