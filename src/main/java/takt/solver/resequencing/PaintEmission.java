package takt.solver.resequencing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import takt.core.Bound;
import takt.core.Engine;
import takt.core.ExportedObjective;
import takt.core.Front;
import takt.core.Generator;
import takt.core.LinearModel;
import takt.core.Method;
import takt.core.Problem;
import takt.format.instance.Format;
import takt.format.resequencing.EmissionFormat;
import takt.generator.EmissionGenerator;
import takt.report.PlanView;
import takt.report.resequencing.EmissionView;
import takt.search.Engines;
import takt.solver.resequencing.bound.IdealPoint;
import takt.solver.resequencing.data.EmissionData;
import takt.solver.resequencing.data.EmissionFragment;
import takt.solver.resequencing.mip.EmissionLinearModel;
import takt.spec.Score;
import takt.spec.Sense;
import takt.spec.Verdict;
import takt.spec.resequencing.EmissionChecker;
import takt.spec.resequencing.EmissionInstance;
import takt.spec.resequencing.EmissionPlan;

/** The problem {@code paint-emission}. */
public final class PaintEmission implements Problem<EmissionInstance, EmissionPlan> {

  @Override
  public String id() {
    return "paint-emission";
  }

  @Override
  public String title() {
    return "Paint emissions against lateness in assembly: the Pareto front";
  }

  @Override
  public Sense sense() {
    return Sense.MIN;
  }

  @Override
  public boolean seeksFront() {
    return true;
  }

  @Override
  public String objectiveName() {
    return "emission, tardiness";
  }

  @Override
  public Format<EmissionInstance, EmissionPlan> format() {
    return new EmissionFormat();
  }

  @Override
  public Verdict check(EmissionInstance instance, EmissionPlan plan) {
    return EmissionChecker.check(instance, plan);
  }

  @Override
  public Optional<String> evidentInfeasibility(EmissionInstance instance) {
    return EmissionChecker.evidentInfeasibility(instance);
  }

  @Override
  public ObjectNode details(EmissionInstance instance, EmissionPlan plan) {
    return EmissionView.details(instance, plan);
  }

  @Override
  public PlanView view(EmissionInstance instance, EmissionPlan plan) {
    return EmissionView.view(instance, plan);
  }

  @Override
  public List<Bound<EmissionInstance>> bounds() {
    return List.of(
        new Bound<>(
            "ideal-point",
            true,
            (instance, stop) -> new IdealPoint(new EmissionData(instance), stop).bound()));
  }

  @Override
  public List<Method<EmissionInstance, EmissionPlan>> methods() {
    return EmissionMethods.all();
  }

  @Override
  public LinearModel linearModel(EmissionInstance instance) {
    Engines.requireModel(EmissionMethods.tooLarge(instance, Engine.MIP));
    return new EmissionLinearModel(
            EmissionFragment.whole(
                new EmissionData(instance), Score.of(Front.ANY, Front.ANY), true))
        .formulation(1, 1)
        .model();
  }

  @Override
  public Generator<EmissionInstance> generator() {
    return EmissionGenerator.generator();
  }

  @Override
  public ExportedObjective exportedObjective(EmissionInstance instance) {
    return ExportedObjective.scaled(
        "emission + tardiness", 1, "An optimum is one point of the front.");
  }
}
