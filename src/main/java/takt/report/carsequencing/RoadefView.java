package takt.report.carsequencing;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.format.Json;
import takt.report.Fact;
import takt.report.PlanView;
import takt.report.SequenceChart;
import takt.spec.Names;
import takt.spec.Verdict;
import takt.spec.carsequencing.Criterion;
import takt.spec.carsequencing.RoadefChecker;
import takt.spec.carsequencing.RoadefInstance;
import takt.spec.sequence.Sequence;

/**
 * The details and the view of a {@code csp-roadef} sequence, each compared with the plant's own
 * order.
 */
public final class RoadefView {
  private static final long[] CHALLENGE_WEIGHTS = {1_000_000, 1000, 1};

  private final RoadefInstance instance;
  private final Sequence sequence;
  private final RoadefChecker checker;
  private final List<Long> values;
  private final Verdict listed;

  public RoadefView(RoadefInstance instance, Sequence sequence) {
    this.instance = instance;
    this.sequence = sequence;
    checker = new RoadefChecker(instance, sequence);
    values = checker.verdict().score().entries();
    listed = new RoadefChecker(instance, instance.orders().inListedOrder()).verdict();
  }

  public ObjectNode details() {
    ObjectNode json = Json.object();
    ObjectNode criteria = json.putObject("criteria");
    Stream.of(Criterion.values())
        .forEach(criterion -> criteria.put(Names.label(criterion), checker.value(criterion)));
    json.put("challengeScore", challengeScore(values));
    ObjectNode violations = json.putObject("violations");
    instance
        .orders()
        .rules()
        .forEach(rule -> violations.put(rule.option(), checker.violations(rule)));
    ArrayNode batches = json.putArray("batches");
    checker
        .batches()
        .forEach(
            batch ->
                batches
                    .addObject()
                    .put("color", checker.colorAt(batch[0]))
                    .put("cars", batch[1] - batch[0]));
    ObjectNode plant =
        json.putObject("plantOrder")
            .put("valid", listed.valid())
            .put("challengeScore", challengeScore(listed.score().entries()));
    listed.score().entries().forEach(plant.putArray("objective")::add);
    IntStream.range(0, values.size()).mapToLong(this::gain).forEach(plant.putArray("gain")::add);
    return json;
  }

  public PlanView view() {
    List<Fact> facts = new ArrayList<>();
    facts.add(new Fact("cars", Integer.toString(sequence.length())));
    for (int rank = 0; rank < values.size(); rank++) {
      facts.add(
          new Fact(
              label(instance.objectives().get(rank)),
              "%d, %d %s than in the plant's order"
                  .formatted(
                      values.get(rank), Math.abs(gain(rank)), gain(rank) < 0 ? "more" : "fewer")));
    }
    if (!listed.valid()) {
      facts.add(new Fact("plant's order", "breaks the batch limit"));
    }
    facts.add(new Fact("challenge score", Long.toString(challengeScore(values))));
    return new PlanView(
        facts,
        new SequenceChart(
            sequence.cars(),
            IntStream.range(0, sequence.length()).mapToObj(checker::colorAt).toList(),
            OptionChart.strips(
                instance.orders().rules(),
                checker.cars().stream().map(RoadefInstance.Car::options).toList(),
                instance.previous().size())));
  }

  private long gain(int rank) {
    return listed.score().entries().get(rank) - values.get(rank);
  }

  private static String label(Criterion criterion) {
    return criterion == Criterion.COLOR ? "colour changes" : Names.label(criterion) + " violations";
  }

  private static long challengeScore(List<Long> values) {
    return IntStream.range(0, values.size())
        .mapToLong(rank -> CHALLENGE_WEIGHTS[rank] * values.get(rank))
        .sum();
  }
}
