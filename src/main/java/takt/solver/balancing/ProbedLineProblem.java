package takt.solver.balancing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import takt.core.Bound;
import takt.core.Engine;
import takt.core.LinearModel;
import takt.core.Method;
import takt.core.Run;
import takt.engine.Choco;
import takt.engine.Formulation;
import takt.engine.LinearEngine;
import takt.search.Cooling;
import takt.search.Lns;
import takt.search.RuledProblem;
import takt.solver.balancing.bound.LineBounds;
import takt.solver.balancing.cp.ChocoLine;
import takt.solver.balancing.data.ProbedLine;
import takt.solver.balancing.data.Target;
import takt.solver.balancing.data.Windows;
import takt.solver.balancing.exact.Bbr;
import takt.solver.balancing.exact.NarrowBeams;
import takt.solver.balancing.local.LimitNeighbourhoods;
import takt.solver.balancing.local.RuledAnnealer;
import takt.solver.balancing.mip.LineConflictModel;
import takt.solver.balancing.mip.LinearStations;
import takt.spec.BadInputException;
import takt.spec.Names;
import takt.spec.Sense;
import takt.spec.balancing.LineBalance;

/** What the problems whose objective is a ladder of targets have in common. */
public abstract class ProbedLineProblem<I extends ProbedLine>
    implements RuledProblem<I, LineBalance> {
  @Override
  public Sense sense() {
    return Sense.MIN;
  }

  @Override
  public List<Bound<I>> bounds() {
    return LineBounds.all();
  }

  @Override
  public List<Method<I, LineBalance>> methods() {
    List<Method<I, LineBalance>> methods =
        new ArrayList<>(
            List.of(
                Bbr.auto(),
                ChocoLine.method(),
                linear(LinearEngine.CPSAT, "the assignment model on CP-SAT"),
                linear(LinearEngine.MIP, "the assignment model on SCIP"),
                NarrowBeams.method(),
                lns(),
                Bbr.method()));
    methods.addAll(papersMethods());
    return methods;
  }

  @Override
  public boolean hasPlantRules(I instance) {
    return instance.tasks().rules().bind();
  }

  @Override
  public long quickMoves(I instance) {
    return RuledAnnealer.quickMoves(instance.tasks());
  }

  @Override
  public void searchWithinRules(
      Run<I, LineBalance> run, Cooling.Allowance time, SplittableRandom random) {
    RuledAnnealer.descend(run, time, random);
  }

  @Override
  public Optional<LinearModel> conflictModel(I instance) {
    return LineConflictModel.of(instance.tasks(), instance.target(instance.ceiling()));
  }

  protected abstract List<Method<I, LineBalance>> papersMethods();

  protected Method<I, LineBalance> lns() {
    return Lns.<I, LineBalance, int[]>method(
            "relieves overloaded stations, a few stations at a time", LimitNeighbourhoods::new)
        .admitting(
            run -> {
              if (run.get(Lns.ENGINE) != Engine.CPSAT
                  && run.instance().largestTotal() > Choco.LARGEST_NUMBER / 2) {
                throw run.decline(
                    "its times are too large for the engine " + Names.label(run.get(Lns.ENGINE)),
                    "lns -P engine=cpsat");
              }
            });
  }

  /** The bound on the score that a bound on the linear model's objective gives. */
  protected long boundFromModel(I instance, long bound) {
    return bound;
  }

  @Override
  public LinearModel linearModel(I instance) {
    Target target = instance.target(instance.ceiling());
    Windows narrowed = Windows.of(target);
    Windows windows = narrowed.anyEmpty() ? Windows.open(target) : narrowed;
    if (windows.cells() > LinearStations.MAX_CELLS) {
      throw new BadInputException(tooLarge(windows) + "; solve it with --method auto.");
    }
    LinearStations stations =
        new LinearStations(target, windows, null, LinearStations.Precedence.BY_SIZE);
    addObjective(instance, stations, instance.floor());
    return stations.model();
  }

  /** Adds the capacity rows and the objective, which is known to be at least {@code lowest}. */
  protected abstract void addObjective(I instance, LinearStations stations, long lowest);

  /** The model admits the best line so far, which is its hint, and everything better. */
  private Method<I, LineBalance> linear(LinearEngine engine, String description) {
    return Method.of(
        engine.engine(),
        description,
        List.of(LinearStations.PRECEDENCE),
        run -> {
          I instance = run.instance();
          Target target =
              instance.target(
                  run.bestScore()
                      .map(score -> instance.step(score.value()))
                      .orElse(instance.ceiling()));
          Windows windows = Windows.of(target);
          if (windows.anyEmpty()) {
            run.incumbent()
                .proveInfeasible("the precedence relations leave some task no station.", run.by());
            return;
          }
          if (windows.cells() > LinearStations.MAX_CELLS) {
            throw run.decline(tooLarge(windows), "lns or auto");
          }
          int[] hint = run.bestSolution().map(instance::stationOf).orElse(null);
          LinearStations stations =
              new LinearStations(target, windows, hint, run.get(LinearStations.PRECEDENCE));
          addObjective(instance, stations, ProbedLine.probing(run).low());
          engine.solve(
              new Formulation<>(
                  stations.model(), values -> instance.line(stations.stationOf(values))),
              run,
              bound -> boundFromModel(instance, bound));
        });
  }

  private static String tooLarge(Windows windows) {
    return "the model would have %d assignment variables, and the most is %d"
        .formatted(windows.cells(), LinearStations.MAX_CELLS);
  }
}
