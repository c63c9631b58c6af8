package takt.solver.balancing.cp;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.DecisionStrategyProto.DomainReductionStrategy;
import com.google.ortools.sat.DecisionStrategyProto.VariableSelectionStrategy;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.util.Domain;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import takt.engine.CpSat;
import takt.engine.CpSatFormulation;
import takt.solver.balancing.bound.Probe;
import takt.solver.balancing.data.Compatibility;
import takt.solver.balancing.data.ExposureLimit;
import takt.solver.balancing.data.Ranking;
import takt.solver.balancing.data.RobustLimit;
import takt.solver.balancing.data.StationLimit;
import takt.solver.balancing.data.Target;
import takt.solver.balancing.data.VectorLimit;
import takt.solver.balancing.data.Weighting;
import takt.solver.balancing.data.Windows;

/**
 * The station formulation in CP-SAT's own terms: the lines that meet a probe, with an integer for
 * the station of each task and a literal for each of its values. It has no plant rules.
 */
final class CpSatStations implements StationLimit.Visitor {
  private static final int MAX_WEIGHTINGS = 2;

  private final CpModel model = CpSat.model();
  private final Target target;
  private final Windows windows;
  private final IntVar[] station;
  private final BoolVar[][] isIn;

  /** The stations count from the back of the line, or else from its front. */
  CpSatStations(Probe probe, boolean back) {
    target = back ? probe.target().reversed() : probe.target();
    windows = back ? probe.windows().reversed(target.stations()) : probe.windows();
    station = new IntVar[target.tasks()];
    isIn = new BoolVar[target.tasks()][];
    placeTasks();
    respectPrecedence();
    pack(Weighting.work(target));
    target.limit().accept(this);
    probe.weightings().stream().limit(MAX_WEIGHTINGS).forEach(this::pack);
  }

  /** Fills the lowest open station first, and gives it the task of the highest priority first. */
  <S> CpSatFormulation<S> formulation(double[] priority, Function<int[], S> decode) {
    model.addDecisionStrategy(
        Arrays.stream(Ranking.falling(station.length, task -> priority[task]))
            .mapToObj(task -> station[task])
            .toArray(IntVar[]::new),
        VariableSelectionStrategy.CHOOSE_LOWEST_MIN,
        DomainReductionStrategy.SELECT_MIN_VALUE);
    return new CpSatFormulation<>(
        model,
        CpSatFormulation.Search.STRATEGY_ALONE,
        values -> decode.apply(Arrays.stream(station).mapToInt(values::intOf).toArray()));
  }

  @Override
  public void sums(VectorLimit limit) {
    limit.dimensions().forEach(this::pack);
  }

  @Override
  public void worstCase(RobustLimit limit) {
    for (int number = 0; number < target.stations(); number++) {
      model.addLessOrEqual(worstLoad(number, limit), target.cycle());
    }
  }

  @Override
  public void exposure(ExposureLimit limit) {
    for (int number = 0; number < target.stations(); number++) {
      int[] time = limit.times(limit.isUncertain(number));
      model.addLessOrEqual(sum(number, task -> time[task]), target.cycle());
    }
  }

  private void placeTasks() {
    for (int task = 0; task < station.length; task++) {
      int first = windows.first()[task];
      station[task] = model.newIntVar(first, windows.last()[task], "");
      isIn[task] = new BoolVar[windows.last()[task] - first + 1];
      for (int place = 0; place < isIn[task].length; place++) {
        isIn[task][place] = model.newBoolVar("");
        model.addEquality(station[task], first + place).onlyEnforceIf(isIn[task][place]);
        model.addDifferent(station[task], first + place).onlyEnforceIf(isIn[task][place].not());
      }
    }
  }

  /** A task stands strictly after a predecessor that it cannot share a station with. */
  private void respectPrecedence() {
    Compatibility compatibility = new Compatibility(target, windows);
    for (int task = 0; task < station.length; task++) {
      for (int earlier : target.graph().predecessors(task)) {
        int distance = compatibility.mayShare(earlier, task) ? 0 : 1;
        model.addLessOrEqual(LinearExpr.affine(station[earlier], 1, distance), station[task]);
      }
    }
  }

  /** The loads add up to the whole, so no station may leave more unused than the line can. */
  private void pack(Weighting weighting) {
    int[] weight = weighting.weight();
    long total = Arrays.stream(weight).asLongStream().sum();
    long spare = Math.max(0, weighting.holds(0, target.stations()) - total);
    IntVar[] loads = new IntVar[target.stations()];
    for (int number = 0; number < loads.length; number++) {
      long capacity = weighting.holds(number, 1);
      loads[number] = model.newIntVar(Math.max(0, capacity - spare), capacity, "");
      model.addEquality(sum(number, task -> weight[task]), loads[number]);
    }
    model.addEquality(LinearExpr.sum(loads), total);
  }

  /**
   * The largest deviations are the least, over a threshold, of that many thresholds and all that
   * exceeds it. The least is reached at a deviation or at 0.
   */
  private LinearExprBuilder worstLoad(int number, RobustLimit limit) {
    int[] time = limit.time();
    int[] deviation = limit.deviation();
    int[] tasks = tasksOf(number);
    if (limit.allOverrun(tasks)) {
      return sum(number, task -> time[task] + deviation[task]);
    }
    LongStream deviations = Arrays.stream(tasks).mapToLong(task -> deviation[task]);
    IntVar threshold =
        model.newIntVarFromDomain(
            Domain.fromValues(LongStream.concat(LongStream.of(0), deviations).toArray()), "");
    LinearExprBuilder worst =
        sum(number, task -> time[task]).addTerm(threshold, limit.protection());
    for (int task : tasks) {
      // With one task to overrun, the threshold can be the largest deviation itself.
      IntVar excess = model.newIntVar(0, limit.protection() == 1 ? 0 : deviation[task], "");
      model
          .addGreaterOrEqual(LinearExpr.sum(new IntVar[] {excess, threshold}), deviation[task])
          .onlyEnforceIf(isIn(task, number));
      worst.add(excess);
    }
    return worst;
  }

  private int[] tasksOf(int number) {
    return IntStream.range(0, station.length)
        .filter(task -> windows.allows(task, number))
        .toArray();
  }

  private BoolVar isIn(int task, int number) {
    return isIn[task][number - windows.first()[task]];
  }

  private LinearExprBuilder sum(int number, IntUnaryOperator amount) {
    LinearExprBuilder sum = LinearExpr.newBuilder();
    for (int task : tasksOf(number)) {
      sum.addTerm(isIn(task, number), amount.applyAsInt(task));
    }
    return sum;
  }
}
