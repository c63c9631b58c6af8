package takt.solver.balancing;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import takt.core.Bound;
import takt.core.Engine;
import takt.core.ExportedObjective;
import takt.core.Generator;
import takt.core.Limits;
import takt.core.LinearModel;
import takt.core.Method;
import takt.core.Run;
import takt.engine.LinearEngine;
import takt.format.balancing.GeneralFormat;
import takt.format.instance.Format;
import takt.generator.GeneralLineGenerator;
import takt.report.balancing.GeneralReport;
import takt.report.balancing.LineReport;
import takt.search.Engines;
import takt.search.ObjectiveProbing;
import takt.solver.balancing.bound.GeneralBounds;
import takt.solver.balancing.cp.ChocoGeneral;
import takt.solver.balancing.cp.ChocoGeneralLine;
import takt.solver.balancing.cp.OpenGeneralLine;
import takt.solver.balancing.data.GeneralData;
import takt.solver.balancing.data.GeneralFragment;
import takt.solver.balancing.data.Placement;
import takt.solver.balancing.exact.GeneralRepair;
import takt.solver.balancing.exact.GeneralSearch;
import takt.solver.balancing.local.GeneralNeighbourhoods;
import takt.solver.balancing.mip.LinearGeneral;
import takt.solver.open.OpenModel;
import takt.spec.Names;
import takt.spec.Score;
import takt.spec.Units;
import takt.spec.Verdict;
import takt.spec.balancing.GeneralChecker;
import takt.spec.balancing.GeneralInstance;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.LineKind;

/** The five problems of a general line, which differ only in the features that an instance has. */
public final class GeneralProblem extends LineProblem<GeneralInstance, GeneralData> {
  private final LineKind kind;

  public GeneralProblem(LineKind kind) {
    this.kind = kind;
  }

  @Override
  public String id() {
    return kind.id();
  }

  @Override
  public String title() {
    return switch (kind) {
      case MIXED_MODEL -> "Line balancing: several models on one line";
      case WORKER -> "Line balancing: workers who differ, and their stations";
      case SETUP -> "Line balancing: setups between the tasks of a station";
      case TWO_SIDED -> "Line balancing: an operator on each side of the line";
      case U_LINE -> "Line balancing: a U, whose operators work on both legs";
    };
  }

  @Override
  public String objectiveName() {
    return "stations or cycle time";
  }

  @Override
  public String objectiveName(GeneralInstance instance) {
    return instance.givesStations()
        ? "cycle time"
        : instance.countsOperators() ? "stations and operators" : "stations";
  }

  @Override
  public BigDecimal toUser(GeneralInstance instance, long entry) {
    return (instance.givesStations() ? instance.needUnits() : Units.WHOLE).toUser(entry);
  }

  @Override
  public Format<GeneralInstance, LineBalance> format() {
    return new GeneralFormat(kind);
  }

  @Override
  public Verdict check(GeneralInstance instance, LineBalance line) {
    return GeneralChecker.check(instance, line);
  }

  @Override
  public Optional<String> evidentInfeasibility(GeneralInstance instance) {
    return GeneralChecker.evidentInfeasibility(instance);
  }

  @Override
  public Optional<LinearModel> conflictModel(GeneralInstance instance) {
    return instance.tasks().hasRules() ? LinearGeneral.conflicts(data(instance)) : Optional.empty();
  }

  @Override
  public LinearModel linearModel(GeneralInstance instance) {
    GeneralData data = data(instance.ignoringOperators());
    GeneralFragment whole = GeneralFragment.whole(data, data.ceiling(), null);
    Engines.requireModel(tooLarge(whole));
    return LinearGeneral.minimising(whole, data.floor()).model();
  }

  @Override
  public ExportedObjective exportedObjective(GeneralInstance instance) {
    return instance.countsOperators()
        ? ExportedObjective.scaled("stations", 1, "The operators are not counted.")
        : super.exportedObjective(instance);
  }

  @Override
  public Generator<GeneralInstance> generator() {
    return GeneralLineGenerator.of(kind);
  }

  @Override
  public String scope(GeneralInstance instance) {
    return instance.givesStations()
        ? "line"
        : "line of up to %d stations".formatted(OpenGeneralLine.mostStations(data(instance)));
  }

  @Override
  List<Bound<GeneralData>> boundsOnData() {
    Stream<Bound<GeneralData>> ofSetups =
        kind == LineKind.SETUP ? Stream.of(GeneralSearch.setupBound()) : Stream.empty();
    return Stream.concat(GeneralBounds.of(kind).stream(), ofSetups).toList();
  }

  @Override
  List<Method<GeneralData, LineBalance>> methodsOnData() {
    return Stream.<Method<GeneralData, LineBalance>>of(
            new Method<>(
                Method.AUTO,
                Method.Kind.EXACT,
                "bbr, and CP-SAT beside it under plant rules",
                List.of(),
                run -> GeneralSearch.solve(run, true)),
            Method.of(
                Engine.CHOCO,
                "station variables and each feature's constraints on Choco",
                List.of(),
                ChocoGeneralLine::solve),
            Method.of(
                Engine.CPSAT,
                "the linear model on CP-SAT",
                List.of(),
                run -> solveLinear(run, LinearEngine.CPSAT)),
            Method.of(
                Engine.MIP,
                "the linear model on SCIP",
                List.of(),
                run -> solveLinear(run, LinearEngine.MIP)),
            new Method<>(
                Method.HEURISTIC,
                Method.Kind.CONSTRUCTIVE,
                "narrow beams; the warm start",
                List.of(),
                GeneralSearch::heuristic),
            Engines.lns(
                "places the tasks of a few stations at a time",
                GeneralNeighbourhoods::new,
                GeneralProblem::beyondLns),
            new Method<GeneralData, LineBalance>(
                    "bbr",
                    Method.Kind.EXACT,
                    "branch, bound and remember, with a beam to find lines",
                    GeneralSearch.PARAMETERS,
                    run -> GeneralSearch.solve(run, false))
                .admitting(GeneralSearch::admit))
        .map(GeneralProblem::byValue)
        .toList();
  }

  @Override
  Optional<OpenModel<LineBalance>> openData(
      GeneralData data, @Nullable Score limit, Random random) {
    return OpenGeneralLine.of(data, limit, random);
  }

  @Override
  Optional<LineBalance> repairData(GeneralData data, LineBalance broken, Limits limits) {
    return GeneralRepair.near(data.instance(), broken, limits);
  }

  @Override
  boolean givesStations(GeneralData data) {
    return data.instance().givesStations();
  }

  @Override
  LineReport report(GeneralInstance instance, LineBalance line) {
    return new GeneralReport(instance, line);
  }

  @Override
  GeneralData data(GeneralInstance instance) {
    return new GeneralData(instance);
  }

  /** Every method keeps the plant's rules, and minimises one number. */
  private static Method<GeneralData, LineBalance> byValue(Method<GeneralData, LineBalance> method) {
    return new Method<>(
        method.name(),
        method.kind(),
        method.description(),
        method.parameters(),
        method.engine(),
        true,
        method.admission(),
        run -> method.body().accept(GeneralData.byValue(run)));
  }

  /** The model admits the best line so far, which is its hint, and everything better. */
  private static void solveLinear(Run<GeneralData, LineBalance> run, LinearEngine engine) {
    GeneralData data = run.instance();
    ObjectiveProbing probing = GeneralData.probing(run);
    if (probing.open()) {
      Optional<Placement> hint = run.bestSolution().map(data::placement);
      long value = hint.map(line -> data.value(data.line(line))).orElse(data.ceiling());
      GeneralFragment whole = GeneralFragment.whole(data, value, hint.orElse(null));
      Engines.refuse(run, tooLarge(whole));
      engine.solve(LinearGeneral.minimising(whole, probing.low()).map(data::line), run);
    }
  }

  private static Optional<String> tooLarge(GeneralFragment whole) {
    long size = LinearGeneral.size(whole);
    return size > LinearGeneral.MAX_SIZE
        ? Optional.of("the model would have about %d rows, which is too many".formatted(size))
        : Optional.empty();
  }

  private static Optional<String> beyondLns(GeneralData data, Engine engine) {
    return engine == Engine.CPSAT || ChocoGeneral.refusal(data, data.ceiling()).isEmpty()
        ? Optional.empty()
        : Optional.of("its times are too large for the engine " + Names.label(engine));
  }
}
