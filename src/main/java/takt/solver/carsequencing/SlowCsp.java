package takt.solver.carsequencing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import takt.core.ExportedObjective;
import takt.core.Generator;
import takt.core.LinearModel;
import takt.core.LinearModel.Sum;
import takt.core.Method;
import takt.format.Format;
import takt.format.Json;
import takt.format.carsequencing.SequenceFormat;
import takt.generator.CarOrdersGenerator;
import takt.report.Fact;
import takt.report.PlanView;
import takt.report.carsequencing.Features;
import takt.solver.carsequencing.data.Goal;
import takt.solver.carsequencing.data.GoalFragment;
import takt.solver.carsequencing.mip.LinearSequence;
import takt.spec.Sense;
import takt.spec.Verdict;
import takt.spec.carsequencing.SequenceChecker;
import takt.spec.carsequencing.SlowCspChecker;
import takt.spec.carsequencing.SlowCspInstance;
import takt.spec.sequence.Sequence;

/** The problem {@code slow-csp}. */
public final class SlowCsp extends SequencingProblem<SlowCspInstance> {
  private static final int DECIMALS = 9;

  @Override
  public String id() {
    return "slow-csp";
  }

  @Override
  public String title() {
    return "Car sequencing: every car, with the least slowdown of the line";
  }

  @Override
  public Sense sense() {
    return Sense.MIN;
  }

  @Override
  public String objectiveName() {
    return "slowdown";
  }

  @Override
  public Format<SlowCspInstance, Sequence> format() {
    return SequenceFormat.unweighted(SlowCspInstance::new, SlowCspInstance::orders);
  }

  @Override
  public Verdict check(SlowCspInstance instance, Sequence sequence) {
    return SlowCspChecker.check(instance, sequence);
  }

  @Override
  public Optional<String> evidentInfeasibility(SlowCspInstance instance) {
    return SlowCspChecker.evidentInfeasibility(instance);
  }

  @Override
  public BigDecimal toUser(SlowCspInstance instance, long score) {
    BigDecimal slowdown =
        BigDecimal.valueOf(score)
            .divide(BigDecimal.valueOf(instance.denominator()), DECIMALS, RoundingMode.HALF_UP)
            .stripTrailingZeros();
    return slowdown.setScale(Math.max(0, slowdown.scale()), RoundingMode.UNNECESSARY);
  }

  @Override
  public ExportedObjective exportedObjective(SlowCspInstance instance) {
    return ExportedObjective.scaled(objectiveName(), instance.denominator());
  }

  @Override
  public ObjectNode details(SlowCspInstance instance, Sequence sequence) {
    SequenceChecker checker = new SequenceChecker(instance.orders(), sequence);
    ObjectNode json =
        Json.object()
            .put("fraction", fraction(instance, sequence))
            .put("pace", pace(instance, sequence));
    ObjectNode fullest = json.putObject("fullestWindow");
    instance
        .orders()
        .rules()
        .forEach(rule -> fullest.put(rule.option(), checker.fullestWindow(rule)));
    return json.set("features", Features.of(instance.orders()));
  }

  @Override
  public PlanView view(SlowCspInstance instance, Sequence sequence) {
    return new PlanView(
        List.of(
            new Fact("cars", Integer.toString(sequence.length())),
            new Fact("pace", Fact.percent(pace(instance, sequence)) + " of normal")),
        new SequenceChecker(instance.orders(), sequence).chart());
  }

  @Override
  public Generator<SlowCspInstance> generator() {
    return CarOrdersGenerator.of(SlowCspInstance::new);
  }

  /** The paper's model, with every row times the common denominator. */
  @Override
  protected LinearSequence model(SlowCspInstance instance, Range range) {
    Goal goal = instance.goal(0);
    LinearSequence sequence =
        new LinearSequence(GoalFragment.whole(goal), range.hintIn(goal.carTypes()))
            .fillEveryPlace()
            .nameOptions();
    LinearModel model = sequence.model();
    int slowdown =
        model.integer(
            "slowdown_times_" + instance.denominator(),
            instance.score(range.first()),
            instance.score(range.last()),
            instance.score(range.last()));
    for (GoalFragment.Window window : sequence.fragment().limitingWindows()) {
      model.atMost(
          new Sum()
              .plus(instance.denominator() / window.room(), sequence.carsIn(window))
              .plus(-1, slowdown),
          instance.denominator());
    }
    model.optimise(Sense.MIN, Sum.of(slowdown));
    return sequence;
  }

  @Override
  protected List<Method<SlowCspInstance, Sequence>> papersMethods() {
    return List.of();
  }

  private String fraction(SlowCspInstance instance, Sequence sequence) {
    long score = check(instance, sequence).score().value();
    long divisor =
        BigInteger.valueOf(score).gcd(BigInteger.valueOf(instance.denominator())).longValueExact();
    return score / divisor + "/" + instance.denominator() / divisor;
  }

  private double pace(SlowCspInstance instance, Sequence sequence) {
    return (double) instance.denominator()
        / (instance.denominator() + check(instance, sequence).score().value());
  }
}
