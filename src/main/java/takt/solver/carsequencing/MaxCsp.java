package takt.solver.carsequencing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import takt.core.Bound;
import takt.core.Generator;
import takt.core.Method;
import takt.format.carsequencing.SequenceFormat;
import takt.format.instance.Format;
import takt.generator.CarOrdersGenerator;
import takt.report.PlanView;
import takt.report.carsequencing.MaxCspView;
import takt.search.ObjectiveProbing;
import takt.solver.carsequencing.bound.MaxCspBounds;
import takt.solver.carsequencing.data.StepRange;
import takt.solver.carsequencing.mip.LinearMethods;
import takt.solver.carsequencing.mip.LinearSequence;
import takt.solver.carsequencing.mip.MaxCspModels;
import takt.solver.carsequencing.paper.Ils;
import takt.solver.carsequencing.paper.Interleave;
import takt.solver.carsequencing.paper.IteratedModels;
import takt.spec.Sense;
import takt.spec.Verdict;
import takt.spec.carsequencing.MaxCspChecker;
import takt.spec.carsequencing.MaxCspInstance;
import takt.spec.sequence.Sequence;

/** The problem {@code max-csp}. */
public final class MaxCsp extends SequencingProblem<MaxCspInstance> {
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
    return MaxCspChecker.evidentInfeasibility(instance);
  }

  @Override
  public ObjectNode details(MaxCspInstance instance, Sequence sequence) {
    return MaxCspView.details(instance, sequence);
  }

  @Override
  public PlanView view(MaxCspInstance instance, Sequence sequence) {
    return MaxCspView.view(instance, sequence);
  }

  @Override
  public Generator<MaxCspInstance> generator() {
    return CarOrdersGenerator.of(MaxCspInstance::new);
  }

  @Override
  public List<Bound<MaxCspInstance>> bounds() {
    List<Bound<MaxCspInstance>> bounds = new ArrayList<>(super.bounds());
    bounds.add(0, MaxCspBounds.surplus());
    bounds.add(2, MaxCspBounds.counts());
    return bounds;
  }

  @Override
  protected LinearSequence model(MaxCspInstance instance, StepRange range) {
    return MaxCspModels.strengthened(instance, range);
  }

  @Override
  protected List<Method<MaxCspInstance, Sequence>> papersMethods() {
    return List.of(
        LinearMethods.ofPaper(
            "f1", "the paper's model F1: cars fill a prefix of the positions", MaxCspModels::f1),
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
    return LinearMethods.ofPaper(
        name, description, (instance, range) -> MaxCspModels.f2(instance, range, branching));
  }
}
