package takt.solver.carsequencing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import takt.core.Bound;
import takt.core.Engine;
import takt.core.ExportedObjective;
import takt.core.Generator;
import takt.core.LinearModel;
import takt.core.Method;
import takt.engine.ChocoFormulation;
import takt.format.carsequencing.SequenceFormat;
import takt.format.instance.Format;
import takt.generator.CspLevelGenerator;
import takt.report.PlanView;
import takt.report.carsequencing.CspLevelView;
import takt.search.Engines;
import takt.solver.carsequencing.bound.LevelPrices;
import takt.solver.carsequencing.bound.PartialSolution;
import takt.solver.carsequencing.cp.ChocoLevel;
import takt.solver.carsequencing.data.IdealPositions;
import takt.solver.carsequencing.exact.LevelSearch;
import takt.solver.carsequencing.mip.LinearLevel;
import takt.solver.carsequencing.paper.IteratedBeamSearch;
import takt.solver.sequence.MixProblem;
import takt.solver.sequence.cp.ChocoOrder;
import takt.solver.sequence.mip.LinearOrder;
import takt.spec.Score;
import takt.spec.Verdict;
import takt.spec.carsequencing.CspLevelChecker;
import takt.spec.carsequencing.CspLevelInstance;
import takt.spec.sequence.Sequence;

/** The problem {@code csp-level}. */
public final class CspLevel extends MixProblem<CspLevelInstance> {
  @Override
  public String id() {
    return "csp-level";
  }

  @Override
  public String title() {
    return "Level car sequencing: no rule broken, and each model's cars evenly spaced";
  }

  @Override
  public String objectiveName() {
    return "distance";
  }

  @Override
  public Format<CspLevelInstance, Sequence> format() {
    return SequenceFormat.unweighted(CspLevelInstance::of, CspLevelInstance::orders);
  }

  @Override
  public Verdict check(CspLevelInstance instance, Sequence sequence) {
    return CspLevelChecker.check(instance, sequence);
  }

  @Override
  public Optional<String> evidentInfeasibility(CspLevelInstance instance) {
    return CspLevelChecker.evidentInfeasibility(instance);
  }

  @Override
  public Optional<LinearModel> conflictModel(CspLevelInstance instance) {
    return tooLarge(instance).isPresent()
        ? Optional.empty()
        : Optional.of(LinearLevel.conflictModel(instance));
  }

  @Override
  public BigDecimal toUser(CspLevelInstance instance, long entry) {
    return instance.toUser(entry);
  }

  @Override
  public ExportedObjective exportedObjective(CspLevelInstance instance) {
    return ExportedObjective.scaled(objectiveName(), instance.scale());
  }

  @Override
  public ObjectNode details(CspLevelInstance instance, Sequence sequence) {
    return CspLevelView.details(instance, sequence, dueDates(instance));
  }

  @Override
  public PlanView view(CspLevelInstance instance, Sequence sequence) {
    return CspLevelView.view(instance, sequence, dueDates(instance));
  }

  @Override
  public List<Bound<CspLevelInstance>> bounds() {
    return List.of(
        new Bound<>(
            "due-dates",
            true,
            (instance, stop) ->
                Score.of(score(instance, new IdealPositions(instance).dueDateOrder()))),
        new Bound<>(
            "assignment", false, (instance, stop) -> Score.of(PartialSolution.rootBound(instance))),
        new Bound<>(
            "lagrangian", false, (instance, stop) -> Score.of(LevelPrices.bound(instance, stop))));
  }

  @Override
  public Generator<CspLevelInstance> generator() {
    return CspLevelGenerator.generator();
  }

  @Override
  protected long score(CspLevelInstance instance, int[] order) {
    return CspLevelChecker.totalDistance(instance, order);
  }

  @Override
  protected ChocoFormulation<int[]> choco(CspLevelInstance instance, ChocoOrder order) {
    return ChocoLevel.of(instance, order);
  }

  @Override
  protected void minimise(CspLevelInstance instance, LinearOrder order) {
    LinearLevel.minimise(instance, order);
  }

  @Override
  protected Optional<String> unsuited(CspLevelInstance instance, Engine engine) {
    double worst = Math.pow(instance.mix().units(), 2) * (double) instance.scale();
    return Engines.beyondChoco(engine, worst);
  }

  @Override
  protected Optional<String> tooLarge(CspLevelInstance instance) {
    return PartialSolution.tooLarge(instance);
  }

  @Override
  protected List<Method<CspLevelInstance, Sequence>> ownMethods() {
    return Stream.concat(
            LevelSearch.methods(this::cpSatSubsolver).stream(),
            IteratedBeamSearch.methods().stream())
        .toList();
  }

  private static long dueDates(CspLevelInstance instance) {
    return new IdealPositions(instance).dueDateBound();
  }
}
