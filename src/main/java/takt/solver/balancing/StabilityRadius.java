package takt.solver.balancing;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import takt.core.Engine;
import takt.core.ExportedObjective;
import takt.core.Generator;
import takt.core.Method;
import takt.core.Parameter;
import takt.format.balancing.StabilityFormat;
import takt.format.instance.Format;
import takt.generator.LineGenerators;
import takt.report.balancing.LineReport;
import takt.report.balancing.StabilityReport;
import takt.solver.balancing.cp.OpenLine;
import takt.solver.balancing.data.StabilityData;
import takt.solver.balancing.mip.LinearObjective;
import takt.solver.balancing.mip.RadiusObjective;
import takt.solver.balancing.paper.StabilityMethods;
import takt.solver.open.OpenModel;
import takt.spec.Score;
import takt.spec.Sense;
import takt.spec.Verdict;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.StabilityChecker;
import takt.spec.balancing.StabilityInstance;

/** The problem {@code stability-radius}. */
public final class StabilityRadius extends ProbedLineProblem<StabilityInstance, StabilityData> {

  @Override
  public String id() {
    return "stability-radius";
  }

  @Override
  public String title() {
    return "Line balancing: the line whose uncertain tasks can be late by the most";
  }

  @Override
  public Sense sense() {
    return Sense.MAX;
  }

  @Override
  public String objectiveName() {
    return "radius";
  }

  @Override
  public BigDecimal toUser(StabilityInstance instance, long score) {
    return instance.toUser(score);
  }

  @Override
  public ExportedObjective exportedObjective(StabilityInstance instance) {
    long unit = instance.tasks().units().parts();
    return ExportedObjective.scaled(
        objectiveName(),
        RadiusObjective.scale(data(instance)) * unit,
        "That is rounded down. The exact radius is the least fraction at or above it",
        "whose denominator is "
            + (unit == 1 ? "" : unit + " times a number ")
            + "at most "
            + instance.mostExposed()
            + ".");
  }

  @Override
  public Format<StabilityInstance, LineBalance> format() {
    return new StabilityFormat();
  }

  @Override
  public Verdict check(StabilityInstance instance, LineBalance line) {
    return StabilityChecker.check(instance, line);
  }

  @Override
  public Optional<String> evidentInfeasibility(StabilityInstance instance) {
    return StabilityChecker.evidentInfeasibility(instance);
  }

  @Override
  List<Method<StabilityData, LineBalance>> papersMethods() {
    List<Parameter<?>> patience = List.of(StabilityMethods.PATIENCE);
    return List.of(
        new Method<>(
            "multistart",
            Method.Kind.CONSTRUCTIVE,
            "random constructions that must beat the best radius",
            patience,
            StabilityMethods::multistart),
        new Method<>(
            "bisection",
            Method.Kind.CONSTRUCTIVE,
            "multistart, and the bound from assignment intervals",
            patience,
            StabilityMethods::bisection),
        new Method<>(
            "colgen",
            Method.Kind.CONSTRUCTIVE,
            "the same, and the Dantzig-Wolfe bound",
            patience,
            StabilityMethods::colgen),
        new Method<>(
            "cfcg",
            Method.Kind.CONSTRUCTIVE,
            "bisection, mip for half the time, then the Dantzig-Wolfe bound",
            patience,
            run -> {
              StabilityMethods.bisection(run.as("bisection"));
              if (!run.requested()) {
                mip().body().accept(run.as(Engine.MIP).within(run.secondsLeft() / 2));
              }
              StabilityMethods.liftByLp(run.as("colgen"));
            }));
  }

  @Override
  public Generator<StabilityInstance> generator() {
    return LineGenerators.stability();
  }

  @Override
  Optional<OpenModel<LineBalance>> openData(
      StabilityData instance, @Nullable Score limit, Random random) {
    return OpenLine.ofRadius(instance, limit, random);
  }

  @Override
  LineReport report(StabilityInstance instance, LineBalance line) {
    return new StabilityReport(instance, line);
  }

  @Override
  StabilityData data(StabilityInstance instance) {
    return new StabilityData(instance);
  }

  @Override
  LinearObjective<StabilityData> objective() {
    return new RadiusObjective();
  }
}
