package peers;

import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.Instance;
import takt.Plan;

/**
 * CP-SAT with its default search. Lines have the assignment model of Patterson and Albracht (1975)
 * with windows and a hint. Days have a binary per model and position, as in Gravel, Gagné and Price
 * (2005), and for {@code max-csp} the formulation F1 of Pontes (2024).
 */
final class TextbookCpSat implements Peer {
  TextbookCpSat() {
    Loader.loadNativeLibraries();
  }

  @Override
  public String name() {
    return "CP-SAT";
  }

  @Override
  public boolean takes(String problem) {
    return true;
  }

  @Override
  public Outcome solve(Instance instance, int seconds) {
    long start = System.nanoTime();
    CpModel model = new CpModel();
    Optional<LineData> line =
        Optional.of(instance)
            .filter(any -> instance.problem().startsWith("salbp"))
            .map(LineData::new);
    Function<CpSolver, Plan> plan =
        line.isPresent() ? line(line.get(), model) : day(new DayData(instance), model);
    CpSolver solver = new CpSolver();
    solver
        .getParameters()
        .setNumWorkers(1)
        .setMaxTimeInSeconds(seconds)
        .setCatchSigintSignal(false);
    CpSolverStatus status = solver.solve(model);
    boolean proved = status == CpSolverStatus.OPTIMAL;
    Optional<Plan> best =
        proved || status == CpSolverStatus.FEASIBLE
            ? Optional.of(plan.apply(solver))
            : line.map(data -> data.plan(data.first));
    return Outcome.of(instance, best, proved, start);
  }

  private static Function<CpSolver, Plan> line(LineData line, CpModel model) {
    IntVar cycle = model.newIntVar(line.shortestCycle, line.longestCycle, "");
    IntVar used = model.newIntVar(line.fewestStations(), line.stations, "");
    IntVar[] station = new IntVar[line.tasks()];
    LinearExprBuilder[] loads =
        Stream.generate(LinearExpr::newBuilder)
            .limit(line.stations)
            .toArray(LinearExprBuilder[]::new);
    for (int task = 0; task < line.tasks(); task++) {
      int[] window = IntStream.rangeClosed(line.earliest(task), line.latest(task)).toArray();
      BoolVar[] isAt = binaries(model, window.length);
      station[task] = model.newIntVar(line.earliest(task), line.latest(task), "");
      model.addExactlyOne(isAt);
      model.addEquality(
          station[task],
          LinearExpr.weightedSum(isAt, IntStream.of(window).asLongStream().toArray()));
      model.addLessOrEqual(LinearExpr.affine(station[task], 1, line.stationsFrom(task)), used);
      model.addHint(station[task], line.first[task]);
      for (int at = 0; at < window.length; at++) {
        loads[window[at]].addTerm(isAt[at], line.time[task]);
        model.addHint(isAt[at], window[at] == line.first[task]);
      }
    }
    line.arcs.forEach(arc -> model.addLessOrEqual(station[arc[0]], station[arc[1]]));
    Stream.of(loads).forEach(load -> model.addLessOrEqual(load, cycle));
    model.addHint(cycle, line.longestCycle);
    model.addHint(used, line.stations);
    model.minimize(line.seeksCycle ? cycle : used);
    return solver ->
        line.plan(Stream.of(station).mapToInt(each -> (int) solver.value(each)).toArray());
  }

  private static Function<CpSolver, Plan> day(DayData day, CpModel model) {
    BoolVar[][] holds =
        Stream.generate(() -> binaries(model, day.models()))
            .limit(day.cars())
            .toArray(BoolVar[][]::new);
    BoolVar[] filled = binaries(model, day.cars());
    for (int position = 0; position < day.cars(); position++) {
      model.addEquality(LinearExpr.sum(holds[position]), filled[position]);
      model.addImplication(
          day.seeksLength ? filled[Math.min(position + 1, day.cars() - 1)] : model.trueLiteral(),
          filled[position]);
    }
    for (int each = 0; each < day.models(); each++) {
      int kind = each;
      BoolVar[] uses = Stream.of(holds).map(position -> position[kind]).toArray(BoolVar[]::new);
      model.addLinearConstraint(
          LinearExpr.sum(uses), day.seeksLength ? 0 : day.demand[kind], day.demand[kind]);
    }
    LinearExprBuilder violations = LinearExpr.newBuilder();
    IntStream.range(0, day.options())
        .forEach(option -> keepRatio(day, option, holds, violations, model));
    if (day.seeksLength) {
      model.maximize(LinearExpr.sum(filled));
    } else {
      model.minimize(violations);
    }
    return solver ->
        day.plan(
            Stream.of(holds)
                .mapToInt(
                    position ->
                        IntStream.range(0, day.models())
                            .filter(each -> solver.booleanValue(position[each]))
                            .findFirst()
                            .orElse(-1))
                .toArray());
  }

  private static void keepRatio(
      DayData day, int option, BoolVar[][] holds, LinearExprBuilder violations, CpModel model) {
    long[] needs = Stream.of(day.needs).mapToLong(options -> options[option]).toArray();
    BoolVar[] has = binaries(model, day.cars());
    for (int position = 0; position < day.cars(); position++) {
      model.addEquality(LinearExpr.weightedSum(holds[position], needs), has[position]);
    }
    for (int end = 1; end < day.cars() + day.window[option]; end++) {
      BoolVar[] window =
          Arrays.copyOfRange(has, Math.max(0, end - day.window[option]), Math.min(end, day.cars()));
      IntVar excess =
          model.newIntVar(
              0, day.seeksLength ? 0 : Math.max(0, window.length - day.max[option]), "");
      model.addLessOrEqual(LinearExpr.sum(window), LinearExpr.affine(excess, 1, day.max[option]));
      violations.add(excess);
    }
  }

  private static BoolVar[] binaries(CpModel model, int count) {
    return Stream.generate(() -> model.newBoolVar("")).limit(count).toArray(BoolVar[]::new);
  }
}
