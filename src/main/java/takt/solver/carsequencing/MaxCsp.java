package takt.solver.carsequencing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import takt.core.Bound;
import takt.core.Generator;
import takt.core.Method;
import takt.core.Parameter;
import takt.engine.LinearEngine;
import takt.format.Format;
import takt.format.Json;
import takt.format.carsequencing.SequenceFormat;
import takt.generator.CarOrdersGenerator;
import takt.report.Fact;
import takt.report.PlanView;
import takt.report.carsequencing.Features;
import takt.search.ObjectiveProbing;
import takt.solver.carsequencing.bound.MaxCspBounds;
import takt.solver.carsequencing.bound.SequencingBounds;
import takt.solver.carsequencing.mip.LinearSequence;
import takt.solver.carsequencing.mip.MaxCspModels;
import takt.solver.carsequencing.paper.Ils;
import takt.solver.carsequencing.paper.Interleave;
import takt.solver.carsequencing.paper.IteratedModels;
import takt.spec.Sense;
import takt.spec.Verdict;
import takt.spec.carsequencing.MaxCspChecker;
import takt.spec.carsequencing.MaxCspInstance;
import takt.spec.carsequencing.SequenceChecker;
import takt.spec.sequence.Sequence;

/** The problem {@code max-csp}. */
public final class MaxCsp extends SequencingProblem<MaxCspInstance> {
  public static final Parameter<LinearEngine> ENGINE =
      Parameter.choice("engine", LinearEngine.MIP, "the engine");

  @Override
  public String id() {
    return "max-csp";
  }

  @Override
  public String title() {
    return "Car sequencing: the longest sequence that breaks no ratio rule";
  }

  @Override
  public Sense sense() {
    return Sense.MAX;
  }

  @Override
  public String objectiveName() {
    return "cars sequenced";
  }

  @Override
  public Format<MaxCspInstance, Sequence> format() {
    return SequenceFormat.unweighted(MaxCspInstance::new, MaxCspInstance::orders);
  }

  @Override
  public Verdict check(MaxCspInstance instance, Sequence sequence) {
    return MaxCspChecker.check(instance, sequence);
  }

  @Override
  public Optional<String> evidentInfeasibility(MaxCspInstance instance) {
    return new SequenceChecker(instance.orders(), new Sequence(instance.orders().frozen()))
        .frozenInfeasibility();
  }

  @Override
  public ObjectNode details(MaxCspInstance instance, Sequence sequence) {
    ObjectNode json = Json.object();
    new SequenceChecker(instance.orders(), sequence)
        .leftOver()
        .forEach(json.putObject("leftOver")::put);
    return json.set("features", Features.of(instance.orders()));
  }

  @Override
  public PlanView view(MaxCspInstance instance, Sequence sequence) {
    SequenceChecker checker = new SequenceChecker(instance.orders(), sequence);
    Map<String, Integer> left = checker.leftOver();
    String models =
        left.entrySet().stream()
            .map(entry -> entry.getValue() + " of model " + entry.getKey())
            .collect(Collectors.joining(", "));
    return new PlanView(
        List.of(
            new Fact("cars ordered", Integer.toString(instance.orders().cars())),
            new Fact("left over", left.isEmpty() ? "none" : models)),
        checker.chart());
  }

  @Override
  public Generator<MaxCspInstance> generator() {
    return CarOrdersGenerator.of(MaxCspInstance::new);
  }

  @Override
  public List<Bound<MaxCspInstance>> bounds() {
    List<Bound<MaxCspInstance>> bounds = new ArrayList<>(super.bounds());
    bounds.add(
        0,
        SequencingBounds.bound(
            "surplus", true, (instance, stop) -> MaxCspBounds.surplus(instance)));
    bounds.add(2, SequencingBounds.bound("counts", false, MaxCspBounds::counts));
    return bounds;
  }

  @Override
  protected LinearSequence model(MaxCspInstance instance, Range range) {
    return MaxCspModels.strengthened(instance, range);
  }

  @Override
  protected List<Method<MaxCspInstance, Sequence>> papersMethods() {
    return List.of(
        linear(
            "f1",
            "the paper's model F1: cars fill a prefix of the positions",
            List.of(ENGINE),
            run -> run.get(ENGINE),
            MaxCspModels::f1),
        f2(
            "f2",
            "the paper's model F2, branching first on the length",
            MaxCspModels.Branching.ALIKE),
        f2("f2-inc", "F2 with priorities that rise with the length", MaxCspModels.Branching.RISING),
        f2(
            "f2-dec",
            "F2 with priorities that fall with the length",
            MaxCspModels.Branching.FALLING),
        f2("f2-bin", "F2 with the priorities of a bisection", MaxCspModels.Branching.BISECTING),
        IteratedModels.lengths(
            "incremental", "tests one car more than the best sequence", ObjectiveProbing::high),
        IteratedModels.lengths(
            "decremental", "tests the length of the bound", ObjectiveProbing::low),
        IteratedModels.lengths(
            "binary", "bisects the length", probing -> (probing.low() + probing.high() + 1) / 2),
        IteratedModels.penalty(),
        Interleave.method(),
        Ils.method());
  }

  private static Method<MaxCspInstance, Sequence> f2(
      String name, String description, MaxCspModels.Branching branching) {
    return linear(
        name,
        description,
        List.of(ENGINE),
        run -> run.get(ENGINE),
        (instance, range) -> MaxCspModels.f2(instance, range, branching));
  }
}
