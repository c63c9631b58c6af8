package takt.solver.balancing.local;

import java.util.Arrays;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import takt.core.Run;
import takt.search.Draws;
import takt.search.Lns;
import takt.solver.balancing.cp.ChocoOverload;
import takt.solver.balancing.data.ProbedLine;
import takt.solver.balancing.data.ReliefFragment;
import takt.solver.balancing.data.RuleTables;
import takt.solver.balancing.data.StationRangeFragment;
import takt.solver.balancing.data.Target;
import takt.solver.balancing.mip.LinearOverload;
import takt.spec.balancing.LineBalance;

/**
 * The LNS for any limit on a station, and under plant rules. It aims one step beyond the best line,
 * where some stations are overloaded. In a subproblem as many stations as before are exempt from
 * the limit, not always the same ones, and they are given as little work as possible.
 */
public final class LimitNeighbourhoods extends StationRangeNeighbourhoods {
  private static final int WEIGHT_UNIT = 200;

  private final Run<? extends ProbedLine, LineBalance> run;
  private final RuleTables rules;
  private Target target;

  public LimitNeighbourhoods(Run<? extends ProbedLine, LineBalance> run) {
    this.run = run;
    target = nextTarget();
    rules = new RuleTables(target);
  }

  @Override
  public int[] start() {
    target = nextTarget();
    int[] best = run.instance().stationOf(run.bestSolution().orElseThrow());
    // Under plant rules the last stations are merged, which leaves the numbers of the others.
    return target.hasRules()
        ? Arrays.stream(best).map(station -> Math.min(station, target.stations() - 1)).toArray()
        : LineState.mergedToFit(target, best).stationOf();
  }

  @Override
  public long cost(int[] stationOf) {
    return (long) Math.ceil(Arrays.stream(overloads(stationOf)).sum())
        + (long) target.cycle() * rules.broken(stationOf);
  }

  @Override
  public void reached(int[] stationOf) {
    if (cost(stationOf) == 0) {
      run.offer(run.instance().line(stationOf));
    }
  }

  @Override
  protected int stations(int[] stationOf) {
    return target.stations();
  }

  @Override
  protected int worstStation(int[] stationOf, Random random) {
    double[] overloads = overloads(stationOf);
    return Arrays.stream(Draws.permutation(overloads.length, random))
        .filter(station -> overloads[station] > 0)
        .findFirst()
        .orElse(overloads.length - 1);
  }

  @Override
  protected Lns.Subproblem<int[]> subproblem(
      int[] stationOf, StationRangeFragment range, Random random) {
    double[] overloads = overloads(stationOf);
    boolean exemptsAny = random.nextInt(3) == 0;
    long overloaded =
        IntStream.rangeClosed(range.from(), range.to())
            .filter(station -> overloads[station] > 0)
            .count();
    Set<Integer> exempt =
        Arrays.stream(Draws.permutation(overloads.length, random))
            .filter(
                station ->
                    range.holds(station)
                        && (exemptsAny || overloaded == 0 || overloads[station] > 0))
            .limit(Math.max(1, overloaded))
            .boxed()
            .collect(Collectors.toSet());

    int[] work =
        Arrays.stream(target.limit().taskShares())
            .mapToInt(share -> 1 + (int) (WEIGHT_UNIT * share * random.nextDouble(0.8, 1.2)))
            .toArray();
    ReliefFragment fragment = new ReliefFragment(target, range, exempt, work);
    return Lns.subproblem(
        () -> ChocoOverload.relief(fragment), () -> LinearOverload.relief(fragment));
  }

  private Target nextTarget() {
    return run.instance().target(Math.max(run.instance().floor(), ProbedLine.probing(run).high()));
  }

  private double[] overloads(int[] stationOf) {

    return IntStream.range(0, target.stations())
        .mapToDouble(
            station -> {
              int[] load =
                  IntStream.range(0, stationOf.length)
                      .filter(task -> stationOf[task] == station)
                      .toArray();
              return target.limit().overload(station, load, load.length);
            })
        .toArray();
  }
}
