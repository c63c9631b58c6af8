package takt.solver.balancing.paper;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.core.Method;
import takt.core.Parameter;
import takt.core.Run;
import takt.core.Workers;
import takt.search.Bits;
import takt.solver.balancing.data.PrecedenceGraph;
import takt.solver.balancing.data.ProbedLine;
import takt.solver.balancing.data.Target;
import takt.solver.balancing.data.VectorLimit;
import takt.spec.balancing.LineBalance;

/**
 * The constructions of Blum, Bautista and Pereira (2006), for the fewest stations under time and,
 * if there is one, floor space.
 */
public final class PriorityRules {
  private static final List<Parameter<Double>> KAPPA =
      List.of(
          Parameter.number("kappa1", 1, -1, 1, "the weight of a task's time"),
          Parameter.number("kappa2", 1, -1, 1, "the weight of a task's area"),
          Parameter.number("kappa3", 1, -1, 1, "the weight of a task's successors"));
  static final Parameter<Integer> STEPS =
      Parameter.integer(
          "steps", Integer.MAX_VALUE, 1, Integer.MAX_VALUE, "the most rounds per thread");

  /**
   * A line, whose stations count from the end that it was built from. Fewer stations are better,
   * and then more room in the last. {@code kappa} holds the weights that gave it.
   */
  record Construction(int[] stationOf, boolean back, int stations, double room, double[] kappa) {
    static final Comparator<Construction> BEST_FIRST =
        Comparator.comparingInt(Construction::stations).thenComparingDouble(line -> -line.room);

    int[] forward() {
      return back
          ? Arrays.stream(stationOf).map(station -> stations - 1 - station).toArray()
          : stationOf;
    }
  }

  final Target target;
  final VectorLimit limit;
  final VectorLimit.RemainingRoom openStation;
  private final Run<? extends ProbedLine, LineBalance> run;

  PriorityRules(Run<? extends ProbedLine, LineBalance> run) {
    this.run = run;
    target = run.instance().target(run.instance().tasks().count());
    limit = VectorLimit.sumsOf(target);
    openStation = limit.openStation();
  }

  /** The methods {@code priority-rule}, {@code rand} and {@code beam-aco}. */
  public static <I extends ProbedLine> List<Method<I, LineBalance>> methods() {
    return List.of(
        new Method<>(
            "priority-rule",
            Method.Kind.CONSTRUCTIVE,
            "fills stations by one priority rule, from either end",
            List.copyOf(KAPPA),
            run -> new PriorityRules(run).bothWays(KAPPA.stream().mapToDouble(run::get).toArray())),
        new Method<>(
            "rand",
            Method.Kind.CONSTRUCTIVE,
            "the same with random weights, again and again",
            List.of(STEPS),
            run ->
                Workers.start(
                        run.threads(),
                        thread ->
                            new PriorityRules(run)
                                .sample(run.get(STEPS), new Random(run.seed() + thread)))
                    .await()),
        BeamAco.method());
  }

  /** The best of this many draws of the weights, and at least one. */
  Construction sample(int draws, Random random) {
    return IntStream.range(0, draws)
        .takeWhile(draw -> draw == 0 || !run.requested())
        .mapToObj(draw -> bothWays(random.doubles(3, -1, 1).toArray()))
        .min(Construction.BEST_FIRST)
        .orElseThrow();
  }

  StationFiller filler(boolean back) {
    return new StationFiller(graph(back), openStation);
  }

  double[] priorities(double[] kappa, boolean back) {
    PrecedenceGraph graph = graph(back);
    int[] followers =
        IntStream.range(0, graph.size()).map(task -> Bits.count(graph.descendants(task))).toArray();
    int most = Arrays.stream(followers).reduce(1, Math::max);
    return IntStream.range(0, graph.size())
        .mapToDouble(
            task ->
                kappa[0] * limit.share(0, task)
                    + kappa[1] * limit.share(1, task)
                    + kappa[2] * followers[task] / most)
        .toArray();
  }

  /** The highest priority, among the tasks that use up the time or the area if there are any. */
  int greedy(int[] candidates, int count, IntToDoubleFunction priority) {
    int[] fillers = Arrays.stream(candidates, 0, count).filter(openStation::filledBy).toArray();
    return fillers.length > 0
        ? StationFiller.greatest(fillers, fillers.length, priority)
        : StationFiller.greatest(candidates, count, priority);
  }

  /** Offers a line if it is the best, and rates it. */
  Construction rate(int[] stationOf, boolean back, double[] kappa) {
    int last = Arrays.stream(stationOf).max().orElseThrow();
    double used =
        IntStream.range(0, stationOf.length)
            .filter(task -> stationOf[task] == last)
            .mapToDouble(task -> limit.share(0, task) + limit.share(1, task))
            .sum();
    Construction line = new Construction(stationOf, back, last + 1, 2 - used, kappa);
    if (line.stations < run.bestOr(Long.MAX_VALUE)) {
      run.offer(run.instance().line(line.forward()));
    }
    return line;
  }

  private Construction bothWays(double[] kappa) {
    return Stream.of(false, true)
        .map(
            back -> {
              double[] priority = priorities(kappa, back);
              return rate(
                  filler(back)
                      .fillLine(
                          target.tasks(),
                          (candidates, count, station) ->
                              greedy(candidates, count, task -> priority[task]))
                      .orElseThrow(),
                  back,
                  kappa);
            })
        .min(Construction.BEST_FIRST)
        .orElseThrow();
  }

  private PrecedenceGraph graph(boolean back) {
    return target.graph().seenFrom(back);
  }
}
