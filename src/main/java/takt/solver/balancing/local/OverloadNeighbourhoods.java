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
import takt.solver.balancing.data.RepackingFragment;
import takt.solver.balancing.data.Target;
import takt.spec.Names;
import takt.spec.balancing.LineBalance;

/**
 * The LNS of both problems. Objectives that count stations or take the largest load are flat, so it
 * walks drafts that aim one unit below the best line, and minimises their total overload.
 */
public final class OverloadNeighbourhoods implements Lns.Neighbourhoods<LineState> {
  private final Run<? extends ProbedLine, LineBalance> run;

  public OverloadNeighbourhoods(Run<? extends ProbedLine, LineBalance> run) {
    this.run = run;
    Engine engine = run.get(Lns.ENGINE);
    Target target = run.instance().target(run.bestOr(run.instance().ceiling()));
    if (engine != Engine.CPSAT
        && Math.min(run.instance().tasks().totalTime(), (long) target.cycle() * target.stations())
            > RepackingFragment.MAX_TIME) {
      throw run.decline(
          "its times are too large for the engine " + Names.label(engine), "lns -P engine=cpsat");
    }
  }

  @Override
  public LineState start() {
    ProbedLine instance = run.instance();
    int[] stationOf = run.bestSolution().orElseThrow().stationOf(instance.tasks());
    return LineState.squeezed(
        instance.target(Math.max(instance.floor(), ProbedLine.probing(run).high())), stationOf);
  }

  @Override
  public long cost(LineState draft) {
    return draft.overload();
  }

  @Override
  public void reached(LineState draft) {
    if (draft.overload() == 0) {
      run.offer(run.instance().line(draft.stationOf()));
    }
  }

  @Override
  public List<Lns.Neighbourhood<LineState>> neighbourhoods() {
    return List.of(
        (draft, size, random) -> stretch(draft, overloadedStation(draft, random), size, random),
        (draft, size, random) ->
            stretch(draft, random.nextInt(draft.target().stations()), size, random),
        OverloadNeighbourhoods::withIdleStations);
  }

  /** Consecutive stations around one. */
  private static RepackingFragment stretch(LineState draft, int centre, int size, Random random) {
    double middle = centre + random.nextGaussian();
    return nearest(
        draft, station -> station == centre ? -1 : Math.abs(station - middle), size, random);
  }

  /** An overloaded station and others anywhere, the idle and the near being likelier. */
  private static RepackingFragment withIdleStations(LineState draft, int size, Random random) {
    int centre = overloadedStation(draft, random);
    int[] load = draft.loads();
    return nearest(
        draft,
        station ->
            Math.sqrt(Math.abs(station - centre))
                * random.nextDouble(0.01, 1)
                * (load[station] < draft.target().cycle() ? 1 : 2),
        size,
        random);
  }

  /** Frees stations in order of distance until they are two or more and hold {@code size} tasks. */
  private static RepackingFragment nearest(
      LineState draft, IntToDoubleFunction distance, int size, Random random) {
    int count = draft.target().stations();
    double[] distances = IntStream.range(0, count).mapToDouble(distance).toArray();
    int[] tasksIn = new int[count];
    Arrays.stream(draft.stationOf()).forEach(station -> tasksIn[station]++);
    List<Integer> order =
        IntStream.range(0, count)
            .boxed()
            .sorted(Comparator.comparingDouble(station -> distances[station]))
            .toList();
    int freed = 0;
    for (int tasks = 0; freed < count && (freed < 2 || tasks < size); freed++) {
      tasks += tasksIn[order.get(freed)];
    }
    return new RepackingFragment(
        draft, order.stream().limit(freed).mapToInt(Integer::intValue).sorted().toArray(), random);
  }

  private static int overloadedStation(LineState draft, Random random) {
    int[] load = draft.loads();
    int[] overloaded =
        IntStream.range(0, load.length)
            .filter(station -> load[station] > draft.target().cycle())
            .toArray();
    return overloaded.length == 0 ? 0 : overloaded[random.nextInt(overloaded.length)];
  }
}
