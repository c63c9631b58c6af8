package takt.solver.balancing.paper;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.core.Method;
import takt.core.Stop;
import takt.solver.balancing.data.LbAlbpData;
import takt.solver.balancing.data.Profiles;
import takt.solver.balancing.local.ProfileState;
import takt.spec.balancing.LineBalance;

/**
 * V-LSPa: balance by the best of the twelve rules, fix the heaviest station, do the same on each
 * side of it, and then search locally.
 */
public final class Vlspa {
  private Vlspa() {}

  public static Method<LbAlbpData, LineBalance> method() {
    return new Method<>(
        "v-lspa",
        Method.Kind.CONSTRUCTIVE,
        "fixes the heaviest station and rebalances each side of it",
        List.of(),
        run -> {
          LbAlbpData instance = run.instance();
          int[] line = new int[instance.tasks().count()];
          for (boolean improved = true; improved; ) {
            run.offer(instance.line(line));
            long[] before = instance.profile(line);
            rebalance(instance, line, 0, instance.stations(), run);
            line = new ProfileState(instance, line).improve(run);
            improved = Arrays.compare(instance.profile(line), before) < 0;
          }
        });
  }

  /** Improves the stations from {@code from} up to {@code to} in place. */
  private static void rebalance(LbAlbpData instance, int[] stationOf, int from, int to, Stop stop) {
    int[] tasks =
        IntStream.range(0, stationOf.length)
            .filter(task -> stationOf[task] >= from && stationOf[task] < to)
            .toArray();
    if (to - from < 2 || tasks.length < 2 || stop.requested()) {
      return;
    }
    int[] time = Arrays.stream(tasks).map(task -> instance.tasks().times()[task]).toArray();
    ProfileConstructions constructions =
        new ProfileConstructions(instance.graph().among(tasks), time, to - from);
    int[] best =
        Stream.concat(
                Stream.of(Arrays.stream(tasks).map(task -> stationOf[task] - from).toArray()),
                IntStream.rangeClosed(1, ProfileConstructions.RULES)
                    .takeWhile(rule -> !stop.requested())
                    .mapToObj(constructions::greedy))
            .min(Comparator.comparing(line -> Profiles.of(time, line, to - from), Arrays::compare))
            .orElseThrow();
    IntStream.range(0, tasks.length).forEach(index -> stationOf[tasks[index]] = from + best[index]);
    ProfileState state = new ProfileState(instance, stationOf);
    int heaviest =
        IntStream.range(from, to).boxed().max(Comparator.comparingLong(state::load)).orElseThrow();
    rebalance(instance, stationOf, from, heaviest, stop);
    rebalance(instance, stationOf, heaviest + 1, to, stop);
  }
}
