package takt.report.carsequencing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigInteger;
import java.util.List;
import takt.format.Json;
import takt.report.Fact;
import takt.report.PlanView;
import takt.spec.carsequencing.SequenceChecker;
import takt.spec.carsequencing.SlowCspChecker;
import takt.spec.carsequencing.SlowCspInstance;
import takt.spec.sequence.Sequence;

/** The details and the view of a {@code slow-csp} solution. */
public final class SlowCspView {
  private SlowCspView() {}

  public static ObjectNode details(SlowCspInstance instance, Sequence sequence) {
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

  public static PlanView view(SlowCspInstance instance, Sequence sequence) {
    return new PlanView(
        List.of(
            new Fact("cars", Integer.toString(sequence.length())),
            new Fact("pace", Fact.percent(pace(instance, sequence)) + " of normal")),
        OptionChart.of(instance.orders(), sequence));
  }

  private static String fraction(SlowCspInstance instance, Sequence sequence) {
    long score = SlowCspChecker.check(instance, sequence).score().value();
    long divisor =
        BigInteger.valueOf(score).gcd(BigInteger.valueOf(instance.denominator())).longValueExact();
    return score / divisor + "/" + instance.denominator() / divisor;
  }

  private static double pace(SlowCspInstance instance, Sequence sequence) {
    return (double) instance.denominator()
        / (instance.denominator() + SlowCspChecker.check(instance, sequence).score().value());
  }
}
