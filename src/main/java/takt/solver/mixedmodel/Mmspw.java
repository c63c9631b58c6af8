package takt.solver.mixedmodel;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import takt.core.Bound;
import takt.core.Certification;
import takt.core.Engine;
import takt.core.Generator;
import takt.core.Limits;
import takt.core.Method;
import takt.core.Parameter;
import takt.core.Run;
import takt.core.SearchStatus;
import takt.engine.Budget;
import takt.engine.ChocoFormulation;
import takt.engine.CpSat;
import takt.format.instance.Format;
import takt.format.mixedmodel.MmspwFormat;
import takt.generator.MixedModelGenerators;
import takt.report.PlanView;
import takt.report.mixedmodel.OverloadView;
import takt.search.Engines;
import takt.solver.mixedmodel.bound.MmspwBounds;
import takt.solver.mixedmodel.bound.OverloadCertifier;
import takt.solver.mixedmodel.cp.MmspwChocoSearch;
import takt.solver.mixedmodel.cp.MmspwCpSatModel;
import takt.solver.mixedmodel.data.PacedLine;
import takt.solver.mixedmodel.exact.MmspwSearch;
import takt.solver.mixedmodel.mip.MmspwLinearModel;
import takt.solver.mixedmodel.paper.MmspwBdpSpace;
import takt.solver.sequence.MixProblem;
import takt.solver.sequence.cp.ChocoOrder;
import takt.solver.sequence.mip.LinearOrder;
import takt.spec.mixedmodel.MmspwInstance;
import takt.spec.sequence.Sequence;

/** The problem {@code mmsp-w}. */
public final class Mmspw extends MixProblem<MmspwInstance> {

  /** The most cells that a model of the whole day may have. */
  private static final int MAX_CELLS = 100_000;

  @Override
  public String id() {
    return "mmsp-w";
  }

  @Override
  public String title() {
    return "Mixed-model sequencing: the order that leaves the least work unfinished on a paced line";
  }

  @Override
  public String objectiveName() {
    return "work overload";
  }

  @Override
  public Format<MmspwInstance, Sequence> format() {
    return new MmspwFormat();
  }

  @Override
  public BigDecimal toUser(MmspwInstance instance, long entry) {
    return instance.times().units().toUser(entry);
  }

  @Override
  public ObjectNode details(MmspwInstance instance, Sequence sequence) {
    return new OverloadView(instance, sequence).details();
  }

  @Override
  public PlanView view(MmspwInstance instance, Sequence sequence) {
    return new OverloadView(instance, sequence).view();
  }

  @Override
  public void certify(Certification<MmspwInstance, Sequence> certification) {
    OverloadCertifier.certify(certification);
  }

  @Override
  public List<Bound<MmspwInstance>> bounds() {
    return MmspwBounds.all();
  }

  @Override
  public Generator<MmspwInstance> generator() {
    return MixedModelGenerators.mmspw();
  }

  @Override
  public List<Method<MmspwInstance, Sequence>> methods() {
    return super.methods().stream()
        .map(
            method ->
                method.name().equals(Engine.CPSAT.methodName()) ? withNativeModel(method) : method)
        .toList();
  }

  @Override
  protected long score(MmspwInstance instance, int[] order) {
    return instance.checker().schedule(order).overload();
  }

  @Override
  protected ChocoFormulation<int[]> choco(MmspwInstance instance, ChocoOrder order) {
    return MmspwChocoSearch.ofFragment(new PacedLine(instance), order);
  }

  @Override
  protected ChocoFormulation<int[]> chocoOfDay(Run<MmspwInstance, Sequence> run, ChocoOrder order) {
    return MmspwChocoSearch.ofDay(
        new PacedLine(run.instance()), order, run.get(MmspwChocoSearch.OFF), run.untilClosed());
  }

  @Override
  protected ChocoFormulation<int[]> openChoco(
      MmspwInstance instance, ChocoOrder order, Limits limits) {
    return MmspwChocoSearch.open(new PacedLine(instance), order, limits);
  }

  @Override
  protected List<Parameter<?>> chocoParameters() {
    return List.of(MmspwChocoSearch.OFF);
  }

  @Override
  protected void minimise(MmspwInstance instance, LinearOrder order) {
    MmspwLinearModel.build(instance, order);
  }

  @Override
  protected Optional<String> unsuited(MmspwInstance instance, Engine engine) {
    return engine == Engine.CHOCO
        ? MmspwChocoSearch.unsuited(new PacedLine(instance))
        : Optional.empty();
  }

  @Override
  protected Optional<String> tooLarge(MmspwInstance instance) {
    int cells = instance.mix().units() * new PacedLine(instance).stations;
    return cells > MAX_CELLS
        ? Optional.of("its model would have %d cells".formatted(cells))
        : Optional.empty();
  }

  @Override
  protected List<Method<MmspwInstance, Sequence>> ownMethods() {
    return Stream.concat(MmspwSearch.methods(this).stream(), Stream.of(MmspwBdpSpace.method()))
        .toList();
  }

  private static Method<MmspwInstance, Sequence> withNativeModel(
      Method<MmspwInstance, Sequence> linear) {
    return Method.<MmspwInstance, Sequence>of(
            Engine.CPSAT,
            "a recurrence over priced carries, or the linear model, on CP-SAT",
            List.of(Engines.MODEL),
            run -> {
              PacedLine line = new PacedLine(run.instance());
              if (run.get(Engines.MODEL) == Engines.CpSatModel.LINEAR
                  || !MmspwCpSatModel.takes(line)) {
                linear.body().accept(run);
              } else if (CpSat.solve(
                      MmspwCpSatModel.of(line, run.bestSolution()),
                      Budget.of(run),
                      run::offer,
                      run::offerBound)
                  == SearchStatus.INFEASIBLE) {
                run.incumbent().proveInfeasible("the model has no solution.", run.by());
              }
            })
        .admitting(linear.admission());
  }
}
