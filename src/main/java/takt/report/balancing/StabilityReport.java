package takt.report.balancing;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import takt.report.Fact;
import takt.report.PlanView;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.Radius;
import takt.spec.balancing.StabilityChecker;
import takt.spec.balancing.StabilityInstance;

/** The figures of a line of the stability problem, with the radius of each station. */
public record StabilityReport(StabilityInstance instance, LineBalance line) implements LineReport {
  @Override
  public ObjectNode details() {
    ObjectNode json = summary().details().put("fraction", fraction());
    ArrayNode radii = json.putArray("radii");
    StabilityChecker.radii(instance, line)
        .forEach(
            radius ->
                radius.ifPresentOrElse(
                    own -> radii.add(instance.toUser(own.score())), radii::addNull));
    return json;
  }

  @Override
  public PlanView view() {
    String uncertain =
        IntStream.range(0, instance.stations())
            .filter(instance::uncertainStation)
            .mapToObj(station -> Integer.toString(station + 1))
            .collect(Collectors.joining(" "));
    return summary()
        .view(
            new Fact("as a fraction", fraction()),
            new Fact("cycle time", instance.tasks().units().format(instance.cycleTime())),
            new Fact("uncertain stations", uncertain.isEmpty() ? "none" : uncertain));
  }

  private String fraction() {
    Radius radius = StabilityChecker.radius(instance, line);
    BigInteger numerator = BigInteger.valueOf(radius.numerator());
    BigInteger denominator =
        BigInteger.valueOf(radius.denominator())
            .multiply(BigInteger.valueOf(instance.tasks().units().parts()));
    return numerator.divide(numerator.gcd(denominator))
        + "/"
        + denominator.divide(numerator.gcd(denominator));
  }

  private LineSummary summary() {
    return new LineSummary(
        instance.tasks(),
        line,
        instance.cycleTime(),
        Math.max(instance.stations(), line.stations().size()));
  }
}
