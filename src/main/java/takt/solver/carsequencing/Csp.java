package takt.solver.carsequencing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import takt.core.Generator;
import takt.core.Method;
import takt.core.Parameter;
import takt.engine.LinearEngine;
import takt.format.Format;
import takt.format.Json;
import takt.format.carsequencing.CspFormat;
import takt.generator.CarOrdersGenerator;
import takt.report.Fact;
import takt.report.PlanView;
import takt.report.carsequencing.Features;
import takt.solver.carsequencing.data.Goal;
import takt.solver.carsequencing.data.GoalFragment;
import takt.solver.carsequencing.local.GreedyStart;
import takt.solver.carsequencing.mip.LinearSequence;
import takt.solver.carsequencing.paper.CspSearchContext;
import takt.solver.carsequencing.paper.Vfls;
import takt.solver.carsequencing.paper.Vlns;
import takt.solver.carsequencing.paper.Vns;
import takt.spec.Names;
import takt.spec.Sense;
import takt.spec.Verdict;
import takt.spec.carsequencing.Counting;
import takt.spec.carsequencing.CspChecker;
import takt.spec.carsequencing.CspInstance;
import takt.spec.carsequencing.RatioRule;
import takt.spec.carsequencing.SequenceChecker;
import takt.spec.sequence.Sequence;

/** The problem {@code csp}. */
public final class Csp extends SequencingProblem<CspInstance> {
  private static final Parameter<LinearEngine> ENGINE =
      Parameter.choice("engine", LinearEngine.MIP, "the engine");
  private static final Parameter<Integer> RUNS =
      Parameter.integer("runs", 10, 1, 1_000_000, "sequences built");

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
    SequenceChecker checker = new SequenceChecker(instance.orders(), sequence);
    ObjectNode json = Json.object().put("counting", Names.label(instance.counting()));
    ObjectNode violations = json.putObject("violations");
    instance
        .orders()
        .rules()
        .forEach(
            rule -> violations.put(rule.option(), checker.violations(rule, instance.counting())));
    return json.set("features", Features.of(instance.orders()));
  }

  @Override
  public PlanView view(CspInstance instance, Sequence sequence) {
    SequenceChecker checker = new SequenceChecker(instance.orders(), sequence);
    List<Fact> facts =
        new ArrayList<>(
            List.of(
                new Fact("cars", Integer.toString(sequence.length())),
                new Fact("counting", Names.label(instance.counting()))));
    for (RatioRule rule : instance.orders().rules()) {
      long violations = checker.violations(rule, instance.counting());
      if (violations > 0) {
        facts.add(
            new Fact(
                "option " + rule,
                violations + (rule.weight() == 1 ? "" : " at weight " + rule.weight())));
      }
    }
    return new PlanView(facts, checker.chart());
  }

  @Override
  public Generator<CspInstance> generator() {
    return CarOrdersGenerator.of(orders -> new CspInstance(orders, Counting.EXCESS_SIDES));
  }

  @Override
  protected LinearSequence model(CspInstance instance, Range range) {
    return base(instance, range).minimiseViolations(range.first(), range.last());
  }

  @Override
  protected List<Method<CspInstance, Sequence>> papersMethods() {
    return List.of(
        linear(
            "c-ilp",
            "the component model of Prandtstetter and Raidl",
            List.of(ENGINE),
            run -> run.get(ENGINE),
            (instance, range) ->
                base(instance, range)
                    .tieTypesToOptions()
                    .minimiseViolations(range.first(), range.last())),
        linear(
            "option-ilp",
            "the model of Estellon et al., with running sums and only the options whole",
            List.of(ENGINE),
            run -> run.get(ENGINE),
            (instance, range) ->
                base(instance, range)
                    .branchOnOptions()
                    .slideWindows()
                    .minimiseViolations(range.first(), range.last())),
        new Method<>(
            "greedy",
            Method.Kind.CONSTRUCTIVE,
            "the best of several greedy sequences",
            List.of(RUNS),
            run -> GreedyStart.offerGreedy(run, run.get(RUNS), new SplittableRandom(run.seed()))),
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

  private static LinearSequence base(CspInstance instance, Range range) {
    Goal goal = instance.goal(range.last());
    return new LinearSequence(GoalFragment.whole(goal), range.hintIn(goal.carTypes()))
        .fillEveryPlace()
        .nameOptions();
  }
}
