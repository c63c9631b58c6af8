package takt.solver.balancing.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.core.Method;
import takt.core.Parameter;
import takt.core.Run;
import takt.core.Stop;
import takt.search.ObjectiveProbing;
import takt.solver.balancing.data.LbAlbpData;
import takt.spec.balancing.LineBalance;

/**
 * Scatter search of Pastor et al. (2015). A child's task order is cut into stations by bisection on
 * the cycle time, where the paper halves it.
 */
public final class ScatterSearch {
  private static final Parameter<Integer> SIZE =
      Parameter.integer("bs", 18, 2, 1000, "lines in the reference set");

  private final Run<LbAlbpData, LineBalance> run;
  private final LbAlbpData instance;
  private final Grasp grasp;
  private final Random random;
  private final int size;
  private List<int[]> reference = List.of();

  private ScatterSearch(Run<LbAlbpData, LineBalance> run, Random random) {
    this.run = run;
    this.random = random;
    instance = run.instance();
    grasp = new Grasp(run, random);
    size = run.get(SIZE);
  }

  public static Method<LbAlbpData, LineBalance> method() {
    return new Method<>(
        "scatter",
        Method.Kind.CONSTRUCTIVE,
        "scatter search that combines task orders",
        List.of(SIZE, Grasp.STEPS),
        run -> Grasp.repeat(run, random -> new ScatterSearch(run, random)::round));
  }

  private void round() {
    Stream<int[]> fresh =
        reference.isEmpty()
            ? Stream.generate(grasp::construct).limit((long) size * size)
            : reference.stream()
                .flatMap(
                    one ->
                        reference.stream()
                            .filter(other -> other != one)
                            .map(other -> combine(one, other)));
    List<int[]> pool = bestFirst(fresh.takeWhile(line -> !run.requested()));
    IntStream.range(0, Math.min(pool.size(), size / 2))
        .forEach(index -> pool.set(index, grasp.improved(pool.get(index))));
    List<int[]> all = bestFirst(Stream.concat(pool.stream(), reference.stream()));
    List<int[]> chosen = new ArrayList<>(all.subList(0, Math.min(all.size(), size / 2)));
    chosen.stream().findFirst().ifPresent(best -> run.offer(instance.line(best)));
    while (chosen.size() < Math.min(size, all.size())) {
      chosen.add(
          Collections.max(
              all,
              Comparator.comparingInt(
                  line ->
                      chosen.stream().mapToInt(member -> distance(line, member)).min().orElse(0))));
    }
    reference = chosen.size() > 1 ? chosen : List.of();
  }

  private List<int[]> bestFirst(Stream<int[]> lines) {
    Set<List<Integer>> seen = new HashSet<>();
    return lines
        .filter(line -> seen.add(Arrays.stream(line).boxed().toList()))
        .map(line -> Map.entry(instance.profile(line), line))
        .sorted(Map.Entry.comparingByKey(Arrays::compare))
        .map(Map.Entry::getValue)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /**
   * A fragment of the first order is rearranged as in the second; both respect precedence, so the
   * result does.
   */
  private int[] combine(int[] one, int[] other) {
    List<Integer> order = order(one);
    int[] placeInOther = new int[one.length];
    List<Integer> second = order(other);
    IntStream.range(0, one.length).forEach(place -> placeInOther[second.get(place)] = place);
    int[] ends = random.ints(2, 0, one.length + 1).sorted().toArray();
    order.subList(ends[0], ends[1]).sort(Comparator.comparingInt(task -> placeInOther[task]));
    long cycle =
        ObjectiveProbing.firstUnrefuted(
            instance.bottleneck().floor(),
            instance.bottleneck().ceiling(),
            value -> cut(order, value)[order.get(order.size() - 1)] >= instance.stations(),
            Stop.NEVER);
    return cut(order, cycle);
  }

  private int[] cut(List<Integer> order, long cycle) {
    int[] stationOf = new int[order.size()];
    int station = 0;
    long load = 0;
    for (int task : order) {
      load += instance.tasks().times()[task];
      if (load > cycle) {
        station++;
        load = instance.tasks().times()[task];
      }
      stationOf[task] = station;
    }
    return stationOf;
  }

  private List<Integer> order(int[] stationOf) {
    return Arrays.stream(instance.graph().order())
        .boxed()
        .sorted(Comparator.comparingInt(task -> stationOf[task]))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static int distance(int[] one, int[] other) {
    return IntStream.range(0, one.length).map(task -> Math.abs(one[task] - other[task])).sum();
  }
}
