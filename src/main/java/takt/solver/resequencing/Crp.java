package takt.solver.resequencing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import takt.core.Bound;
import takt.core.Engine;
import takt.core.Generator;
import takt.core.LinearModel;
import takt.core.Method;
import takt.core.Parameter;
import takt.core.Problem;
import takt.core.Stop;
import takt.engine.Formulation;
import takt.engine.LinearEngine;
import takt.format.instance.Format;
import takt.format.resequencing.CrpFormat;
import takt.generator.CrpGenerator;
import takt.report.PlanView;
import takt.report.resequencing.CrpView;
import takt.search.Engines;
import takt.solver.resequencing.bound.ColorBounds;
import takt.solver.resequencing.bound.CrpCompletionBound;
import takt.solver.resequencing.cp.CrpChocoModel;
import takt.solver.resequencing.data.CrpData;
import takt.solver.resequencing.data.CrpFragment;
import takt.solver.resequencing.exact.CrpSearch;
import takt.solver.resequencing.local.CrpNeighbourhoods;
import takt.solver.resequencing.mip.CrpRunModel;
import takt.solver.resequencing.mip.CrpTourModel;
import takt.solver.resequencing.paper.CrpPaperMethods;
import takt.spec.Names;
import takt.spec.Score;
import takt.spec.Sense;
import takt.spec.Verdict;
import takt.spec.resequencing.Cars;
import takt.spec.resequencing.Changeovers;
import takt.spec.resequencing.CrpChecker;
import takt.spec.resequencing.CrpInstance;
import takt.spec.sequence.Sequence;

/** The problem {@code crp}. */
public final class Crp implements Problem<CrpInstance, Sequence> {

  private static final Parameter<Set<CrpChocoModel.Rule>> CHOCO_OFF =
      Parameter.off(CrpChocoModel.Rule.class);

  private static final int MAX_MODELLED = 300;
  private static final int MAX_RELAXED = 120;

  @Override
  public String id() {
    return "crp";
  }

  @Override
  public String title() {
    return "Car resequencing: empty a buffer of lanes with the cheapest colour changes";
  }

  @Override
  public Sense sense() {
    return Sense.MIN;
  }

  @Override
  public String objectiveName() {
    return "changeover cost";
  }

  @Override
  public Format<CrpInstance, Sequence> format() {
    return new CrpFormat();
  }

  @Override
  public Verdict check(CrpInstance instance, Sequence sequence) {
    return CrpChecker.check(instance, sequence);
  }

  @Override
  public ObjectNode details(CrpInstance instance, Sequence sequence) {
    return CrpView.details(instance, sequence);
  }

  @Override
  public PlanView view(CrpInstance instance, Sequence sequence) {
    return CrpView.view(instance, sequence);
  }

  @Override
  public List<Bound<CrpInstance>> bounds() {
    List<Bound<CrpInstance>> bounds = new ArrayList<>();
    for (ColorBounds.Kind kind : ColorBounds.Kind.values()) {
      bounds.add(
          atStart(Names.label(kind), kind == ColorBounds.Kind.LB3, counts -> counts.paper(kind)));
    }
    bounds.add(atStart("color-runs", true, counts -> counts::byRuns));
    bounds.add(
        new Bound<>(
            "lane-tables",
            false,
            (instance, stop) -> Score.of(CrpSearch.byTables(instance, stop))));
    bounds.add(new Bound<>("lp", false, (instance, stop) -> relaxed(instance, false, stop)));
    bounds.add(new Bound<>("lp-cuts", false, (instance, stop) -> relaxed(instance, true, stop)));
    return bounds;
  }

  @Override
  public List<Method<CrpInstance, Sequence>> methods() {
    List<Method<CrpInstance, Sequence>> methods = new ArrayList<>(CrpSearch.methods());
    methods.addAll(CrpPaperMethods.all());
    methods.addAll(
        Engines.exact(
            List.of(CHOCO_OFF),
            run ->
                new CrpChocoModel(
                        CrpFragment.whole(run.instance(), run.bestSolution()),
                        !run.get(CHOCO_OFF).contains(CrpChocoModel.Rule.WHOLE_COLORS))
                    .formulation()
                    .map(order -> Cars.sequence(run.instance().cars(), order)),
            (run, engine) ->
                linear(CrpFragment.whole(run.instance(), run.bestSolution()), engine)
                    .map(order -> Cars.sequence(run.instance().cars(), order)),
            (instance, engine) -> tooLarge(instance).or(() -> unsuited(instance, engine))));
    methods.add(
        Engines.lns(
            "merges a stretch anew, with all its lanes or a few",
            CrpNeighbourhoods::new,
            Crp::unsuited));
    return methods;
  }

  @Override
  public LinearModel linearModel(CrpInstance instance) {
    Engines.requireModel(tooLarge(instance));
    return linear(CrpFragment.whole(instance, Optional.empty()), LinearEngine.MIP).model();
  }

  private static Formulation<int[]> linear(CrpFragment fragment, LinearEngine engine) {
    return engine == LinearEngine.MIP
        ? new CrpTourModel(fragment).withColorCuts()
        : new CrpRunModel(fragment).formulation();
  }

  @Override
  public Generator<CrpInstance> generator() {
    return CrpGenerator.generator();
  }

  private static Optional<String> tooLarge(CrpInstance instance) {
    return instance.cars().size() > MAX_MODELLED
        ? Optional.of("it has more than %d cars".formatted(MAX_MODELLED))
        : Optional.empty();
  }

  private static Optional<String> unsuited(CrpInstance instance, Engine engine) {
    return Engines.beyondChoco(
        engine, (instance.cars().size() + 1.0) * instance.changeovers().dearest());
  }

  private static Bound<CrpInstance> atStart(
      String name, boolean quick, Function<ColorBounds, CrpCompletionBound> bound) {
    return new Bound<>(
        name,
        quick,
        (instance, stop) -> {
          CrpData buffer = new CrpData(instance, true);
          return Score.of(
              bound
                  .apply(new ColorBounds(buffer))
                  .after(new int[buffer.lanes()], Changeovers.NONE));
        });
  }

  private static Score relaxed(CrpInstance instance, boolean cuts, Stop stop) {
    return Score.of(
        instance.cars().size() > MAX_RELAXED
            ? 0
            : new CrpTourModel(CrpFragment.whole(instance, Optional.empty())).relaxed(cuts, stop));
  }
}
