package takt.solver.balancing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import takt.core.Bound;
import takt.core.Certification;
import takt.core.Engine;
import takt.core.Limits;
import takt.core.LinearModel;
import takt.core.Method;
import takt.core.Run;
import takt.engine.Choco;
import takt.engine.LinearEngine;
import takt.search.Cooling;
import takt.search.Engines;
import takt.search.Lns;
import takt.solver.balancing.bound.LineBounds;
import takt.solver.balancing.cp.ChocoLine;
import takt.solver.balancing.cp.CpSatLine;
import takt.solver.balancing.cp.OpenLine;
import takt.solver.balancing.data.Compatibility;
import takt.solver.balancing.data.ProbedLine;
import takt.solver.balancing.data.Target;
import takt.solver.balancing.data.Windows;
import takt.solver.balancing.evidence.LineCertifier;
import takt.solver.balancing.exact.Bbr;
import takt.solver.balancing.exact.LineRepair;
import takt.solver.balancing.exact.NarrowBeams;
import takt.solver.balancing.local.LimitNeighbourhoods;
import takt.solver.balancing.local.RuledDescent;
import takt.solver.balancing.mip.LineConflictModel;
import takt.solver.balancing.mip.LinearLine;
import takt.solver.balancing.mip.LinearObjective;
import takt.solver.balancing.mip.LinearStations;
import takt.solver.open.OpenModel;
import takt.spec.Names;
import takt.spec.Score;
import takt.spec.balancing.Apart;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.LineInstance;
import takt.spec.balancing.LineRule;
import takt.spec.balancing.TaskGroup;

/** The methods and bounds of every problem that is solved by objective probing. */
abstract class ProbedLineProblem<I extends LineInstance<I>, D extends ProbedLine>
    extends PartlyRuledLineProblem<I, D> {

  @Override
  Optional<OpenModel<LineBalance>> openData(D instance, @Nullable Score limit, Random random) {
    return OpenLine.of(instance, limit, random);
  }

  @Override
  Optional<LineBalance> repairData(D instance, LineBalance broken, Limits limits) {
    return LineRepair.near(instance, broken, limits);
  }

  @Override
  boolean givesStations(D instance) {
    return instance.givenStations().isPresent();
  }

  @Override
  List<Bound<D>> boundsOnData() {
    return LineBounds.all();
  }

  @Override
  List<Method<D, LineBalance>> methodsOnData() {
    List<Method<D, LineBalance>> methods =
        new ArrayList<>(
            List.of(
                Bbr.auto(),
                ChocoLine.method(),
                cpSat(),
                mip(),
                NarrowBeams.method(),
                lns(),
                Bbr.method()));
    methods.addAll(papersMethods());
    return methods;
  }

  @Override
  void searchDataWithinRules(
      Run<D, LineBalance> run, Cooling.Allowance time, SplittableRandom random) {
    RuledDescent.descend(run, time, random);
  }

  /** A pair that is too long for any station in the loosest target needs no rule. */
  @Override
  public Optional<Function<List<int[]>, I>> keepingApart(I instance) {
    return Optional.of(
        pairs -> {
          D data = data(instance);
          Target loosest = data.target(data.ceiling());
          Compatibility compatibility = new Compatibility(loosest, Windows.open(loosest));
          List<LineRule> rules = new ArrayList<>(instance.tasks().rules());
          for (int[] pair : pairs) {
            if (compatibility.mayShare(pair[0], pair[1])) {
              List<String> ids =
                  Arrays.stream(pair)
                      .mapToObj(task -> instance.tasks().list().get(task).id())
                      .toList();
              rules.add(new Apart(new TaskGroup(pair, ids)));
            }
          }
          return instance.under(rules);
        });
  }

  @Override
  public Optional<LinearModel> conflictModel(I instance) {
    D data = data(instance);
    return LineConflictModel.of(instance.tasks(), data.target(data.ceiling()));
  }

  @Override
  public void certify(Certification<I, LineBalance> certification) {
    new LineCertifier(certification, data(certification.instance().withoutPlantRules())).run();
  }

  abstract List<Method<D, LineBalance>> papersMethods();

  Method<D, LineBalance> lns() {
    return Lns.<D, LineBalance, int[]>method(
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

  @Override
  public LinearModel linearModel(I instance) {
    return LinearLine.export(data(instance), objective());
  }

  abstract LinearObjective<D> objective();

  final Method<D, LineBalance> mip() {
    return LinearLine.method(LinearEngine.MIP, "the assignment model on SCIP", objective());
  }

  /** Asking for a form of the precedence rows asks for the linear model. */
  private Method<D, LineBalance> cpSat() {
    Method<D, LineBalance> linear = LinearLine.method(LinearEngine.CPSAT, "", objective());
    return Method.of(
        Engine.CPSAT,
        "integer stations with a search strategy, or the assignment model, on CP-SAT",
        List.of(Engines.MODEL, LinearStations.PRECEDENCE),
        run -> {
          if (run.get(Engines.MODEL) == Engines.CpSatModel.NATIVE
              && run.get(LinearStations.PRECEDENCE) == LinearStations.Precedence.BY_SIZE
              && CpSatLine.takes(run.instance())) {
            CpSatLine.solve(run);
          } else {
            linear.body().accept(run);
          }
        });
  }
}
