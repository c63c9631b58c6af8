package takt.solver.carsequencing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import takt.core.Generator;
import takt.core.Method;
import takt.format.carsequencing.CspFormat;
import takt.format.instance.Format;
import takt.generator.CarOrdersGenerator;
import takt.report.PlanView;
import takt.report.carsequencing.CspView;
import takt.solver.carsequencing.data.StepRange;
import takt.solver.carsequencing.local.GreedyStart;
import takt.solver.carsequencing.mip.CspModels;
import takt.solver.carsequencing.mip.LinearMethods;
import takt.solver.carsequencing.mip.LinearSequence;
import takt.solver.carsequencing.paper.CspSearchContext;
import takt.solver.carsequencing.paper.Vfls;
import takt.solver.carsequencing.paper.Vlns;
import takt.solver.carsequencing.paper.Vns;
import takt.spec.Sense;
import takt.spec.Verdict;
import takt.spec.carsequencing.Counting;
import takt.spec.carsequencing.CspChecker;
import takt.spec.carsequencing.CspInstance;
import takt.spec.sequence.Sequence;

/** The problem {@code csp}. */
public final class Csp extends SequencingProblem<CspInstance> {
  @Override
  public String id() {
    return "csp";
  }

  @Override
  public String title() {
    return "Car sequencing: every car, with the fewest violations of the ratio rules";
  }

  @Override
  public Sense sense() {
    return Sense.MIN;
  }

  @Override
  public String objectiveName() {
    return "violations";
  }

  @Override
  public Format<CspInstance, Sequence> format() {
    return new CspFormat();
  }

  @Override
  public Verdict check(CspInstance instance, Sequence sequence) {
    return CspChecker.check(instance, sequence);
  }

  @Override
  public ObjectNode details(CspInstance instance, Sequence sequence) {
    return CspView.details(instance, sequence);
  }

  @Override
  public PlanView view(CspInstance instance, Sequence sequence) {
    return CspView.view(instance, sequence);
  }

  @Override
  public Generator<CspInstance> generator() {
    return CarOrdersGenerator.of(orders -> new CspInstance(orders, Counting.EXCESS_SIDES));
  }

  @Override
  protected LinearSequence model(CspInstance instance, StepRange range) {
    return CspModels.plain(instance, range);
  }

  @Override
  protected List<Method<CspInstance, Sequence>> papersMethods() {
    return List.of(
        LinearMethods.ofPaper(
            "c-ilp", "the component model of Prandtstetter and Raidl", CspModels::components),
        LinearMethods.ofPaper(
            "option-ilp",
            "the model of Estellon et al., with running sums and only the options whole",
            CspModels::wholeOptions),
        GreedyStart.bestOfSeveral(GreedyStart::offerGreedy),
        Vns.method(
            "vns",
            "variable neighbourhood search over swaps and shifts",
            false,
            CspSearchContext::new),
        Vns.method(
            "vns-ilp",
            "the same, with four neighbourhoods that SCIP searches",
            true,
            CspSearchContext::new),
        Vlns.method(),
        Vfls.method("vfls", "very fast local search", Vfls.Hybrid.NONE, CspSearchContext::new),
        Vfls.method(
            "vfls-lap",
            "the same, with assignment moves that may keep the cost",
            Vfls.Hybrid.EQUAL_OR_BETTER,
            CspSearchContext::new),
        Vfls.method(
            "vfls-lap-strict",
            "the same, with only improving assignment moves",
            Vfls.Hybrid.STRICTLY_BETTER,
            CspSearchContext::new));
  }
}
