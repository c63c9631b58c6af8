package takt.solver.balancing.local;

import java.util.Arrays;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import takt.core.LinearModel.Sum;
import takt.core.Run;
import takt.engine.ChocoFormulation;
import takt.engine.Formulation;
import takt.search.Draws;
import takt.search.Lns;
import takt.solver.balancing.cp.ChocoStations;
import takt.solver.balancing.data.ModelledLimit;
import takt.solver.balancing.data.ProbedLine;
import takt.solver.balancing.data.Target;
import takt.solver.balancing.data.VectorLimit;
import takt.solver.balancing.mip.LinearStations;
import takt.spec.Sense;
import takt.spec.balancing.LineBalance;

/**
 * The LNS under a station limit. It aims one step beyond the best line, where some stations are
 * overloaded. In a subproblem as many stations as before are exempt from the limit, not always the
 * same ones, and they are given as little work as possible.
 */
public final class LimitNeighbourhoods extends StationRangeNeighbourhoods {
  private static final int WEIGHT_UNIT = 200;

  private final Run<? extends ProbedLine, LineBalance> run;
  private Target target;

  public LimitNeighbourhoods(Run<? extends ProbedLine, LineBalance> run) {
    this.run = run;
    target = aim();
  }

  @Override
  public int[] start() {
    target = aim();
    int[] best = run.instance().stationOf(run.bestSolution().orElseThrow());
    // Under plant rules the last stations are merged, which leaves the numbers of the others.
    return target.rules().bind()
        ? Arrays.stream(best).map(station -> Math.min(station, target.stations() - 1)).toArray()
        : LineState.squeezed(target, best).stationOf();
  }

  @Override
  public long cost(int[] stationOf) {
    return (long) Math.ceil(Arrays.stream(overloads(stationOf)).sum())
        + (long) target.cycle() * target.rules().violations(stationOf).size();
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
  protected Lns.Subproblem<int[]> subproblem(int[] stationOf, Stretch stretch, Random random) {
    double[] overloads = overloads(stationOf);
    boolean wanders = random.nextInt(3) == 0;
    long overloaded =
        IntStream.rangeClosed(stretch.from(), stretch.to())
            .filter(station -> overloads[station] > 0)
            .count();
    Set<Integer> exempt =
        Arrays.stream(Draws.permutation(overloads.length, random))
            .filter(
                station ->
                    stretch.holds(station)
                        && (wanders || overloaded == 0 || overloads[station] > 0))
            .limit(Math.max(1, overloaded))
            .boxed()
            .collect(Collectors.toSet());
    IntPredicate limited = station -> stretch.holds(station) && !exempt.contains(station);
    int[] work =
        Arrays.stream(limit().taskShares())
            .mapToInt(share -> 1 + (int) (WEIGHT_UNIT * share * random.nextDouble(0.8, 1.2)))
            .toArray();
    return Lns.subproblem(
        () -> choco(stretch, limited, exempt, work), () -> linear(stretch, limited, exempt, work));
  }

  private ChocoFormulation<int[]> choco(
      Stretch stretch, IntPredicate limited, Set<Integer> exempt, int[] work) {
    ChocoStations line = new ChocoStations(target.unlimited(), stretch.windows());
    IntStream.range(0, target.stations())
        .filter(limited)
        .forEach(station -> line.model().arithm(line.load(station), "<=", target.cycle()).post());
    limit().post(line, limited);
    IntVar[] loads = line.pack(work, 0, station -> false);
    IntVar cost = line.model().intVar(0, Arrays.stream(work).sum(), true);
    line.model()
        .sum(exempt.stream().map(station -> loads[station]).toArray(IntVar[]::new), "=", cost)
        .post();
    line.model().setObjective(Model.MINIMIZE, cost);
    return line.formulation(Arrays.stream(work).asDoubleStream().toArray(), stationOf -> stationOf);
  }

  private Formulation<int[]> linear(
      Stretch stretch, IntPredicate limited, Set<Integer> exempt, int[] work) {
    LinearStations line =
        new LinearStations(target, stretch.windows(), null, LinearStations.Precedence.AGGREGATED);
    IntStream.range(0, target.stations())
        .filter(limited)
        .forEach(station -> line.limitStation(station, Sum.constant(target.cycle())));
    line.model()
        .optimise(
            Sense.MIN,
            Sum.total(exempt.stream().map(station -> line.sum(station, work)).toArray(Sum[]::new)));
    return new Formulation<>(line.model(), line::stationOf);
  }

  private Target aim() {
    return run.instance().target(Math.max(run.instance().floor(), ProbedLine.probing(run).high()));
  }

  private ModelledLimit limit() {
    return target.test() instanceof ModelledLimit limit ? limit : VectorLimit.ofTime(target);
  }

  private double[] overloads(int[] stationOf) {
    ShiftAnnealer.StationCost overload = limit()::overload;
    return IntStream.range(0, target.stations())
        .mapToDouble(
            station -> {
              int[] load =
                  IntStream.range(0, stationOf.length)
                      .filter(task -> stationOf[task] == station)
                      .toArray();
              return overload.of(station, load, load.length);
            })
        .toArray();
  }
}
