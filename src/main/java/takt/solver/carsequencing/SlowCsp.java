package takt.solver.carsequencing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import takt.core.ExportedObjective;
import takt.core.Generator;
import takt.core.Method;
import takt.format.carsequencing.SequenceFormat;
import takt.format.instance.Format;
import takt.generator.CarOrdersGenerator;
import takt.report.PlanView;
import takt.report.carsequencing.SlowCspView;
import takt.solver.carsequencing.data.StepRange;
import takt.solver.carsequencing.mip.LinearSequence;
import takt.solver.carsequencing.mip.SlowCspModel;
import takt.spec.Sense;
import takt.spec.Verdict;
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
    return SlowCspView.details(instance, sequence);
  }

  @Override
  public PlanView view(SlowCspInstance instance, Sequence sequence) {
    return SlowCspView.view(instance, sequence);
  }

  @Override
  public Generator<SlowCspInstance> generator() {
    return CarOrdersGenerator.of(SlowCspInstance::new);
  }

  @Override
  protected LinearSequence model(SlowCspInstance instance, StepRange range) {
    return SlowCspModel.of(instance, range);
  }

  @Override
  protected List<Method<SlowCspInstance, Sequence>> papersMethods() {
    return List.of();
  }
}
