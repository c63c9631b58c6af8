package takt.solver.balancing.local;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import takt.core.Engine;
import takt.core.Run;
import takt.search.Lns;
import takt.solver.balancing.data.ProbedLine;
import takt.solver.balancing.data.Target;
import takt.spec.Names;
import takt.spec.balancing.LineBalance;

/**
 * The LNS of SALBP-1 and SALBP-2. Objectives that count stations or take the largest load are flat,
 * so it aims one unit below the best line and minimises the total overload.
 */
public final class OverloadNeighbourhoods implements Lns.Neighbourhoods<LineState> {
  private final Run<? extends ProbedLine, LineBalance> run;

  public OverloadNeighbourhoods(Run<? extends ProbedLine, LineBalance> run) {
    this.run = run;
    Engine engine = run.get(Lns.ENGINE);
    Target target = run.instance().target(run.bestOr(run.instance().ceiling()));
    if (engine != Engine.CPSAT
        && Math.min(run.instance().tasks().totalTime(), (long) target.cycle() * target.stations())
            > Repacking.MAX_TIME) {
      throw run.decline(
          "its times are too large for the engine " + Names.label(engine), "lns -P engine=cpsat");
    }
  }

  @Override
  public LineState start() {
    ProbedLine instance = run.instance();
    int[] stationOf = run.bestSolution().orElseThrow().stationOf(instance.tasks());
    return LineState.mergedToFit(
        instance.target(Math.max(instance.floor(), ProbedLine.probing(run).high())), stationOf);
  }

  @Override
  public long cost(LineState state) {
    return state.overload();
  }

  @Override
  public void reached(LineState state) {
    if (state.overload() == 0) {
      run.offer(run.instance().line(state.stationOf()));
    }
  }

  @Override
  public List<Lns.Neighbourhood<LineState>> neighbourhoods() {
    return List.of(
        (state, size, random) -> around(state, overloadedStation(state, random), size, random),
        (state, size, random) ->
            around(state, random.nextInt(state.target().stations()), size, random),
        OverloadNeighbourhoods::withIdleStations);
  }

  /** Consecutive stations around one. */
  private static Repacking around(LineState state, int centre, int size, Random random) {
    double middle = centre + random.nextGaussian();
    return nearest(
        state, station -> station == centre ? -1 : Math.abs(station - middle), size, random);
  }

  /** An overloaded station and others anywhere, the idle and the near being likelier. */
  private static Repacking withIdleStations(LineState state, int size, Random random) {
    int centre = overloadedStation(state, random);
    int[] load = state.loads();
    return nearest(
        state,
        station ->
            Math.sqrt(Math.abs(station - centre))
                * random.nextDouble(0.01, 1)
                * (load[station] < state.target().cycle() ? 1 : 2),
        size,
        random);
  }

  /** Frees stations in order of distance until they are two or more and hold {@code size} tasks. */
  private static Repacking nearest(
      LineState state, IntToDoubleFunction distance, int size, Random random) {
    int count = state.target().stations();
    double[] distances = IntStream.range(0, count).mapToDouble(distance).toArray();
    int[] tasksIn = new int[count];
    Arrays.stream(state.stationOf()).forEach(station -> tasksIn[station]++);
    List<Integer> order =
        IntStream.range(0, count)
            .boxed()
            .sorted(Comparator.comparingDouble(station -> distances[station]))
            .toList();
    int freed = 0;
    for (int tasks = 0; freed < count && (freed < 2 || tasks < size); freed++) {
      tasks += tasksIn[order.get(freed)];
    }
    return new Repacking(
        state, order.stream().limit(freed).mapToInt(Integer::intValue).sorted().toArray(), random);
  }

  private static int overloadedStation(LineState state, Random random) {
    int[] load = state.loads();
    int[] overloaded =
        IntStream.range(0, load.length)
            .filter(station -> load[station] > state.target().cycle())
            .toArray();
    return overloaded.length == 0 ? 0 : overloaded[random.nextInt(overloaded.length)];
  }
}
