package takt.mixedmodel.level;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import takt.core.Engine;
import takt.core.ExportedObjective;
import takt.engine.ChocoFormulation;
import takt.format.Json;
import takt.report.Fact;
import takt.report.PlanView;
import takt.report.Plot;
import takt.report.SequenceChart;
import takt.solver.sequence.MixProblem;
import takt.solver.sequence.cp.ChocoOrder;
import takt.solver.sequence.data.SequenceFragment;
import takt.solver.sequence.mip.LinearOrder;
import takt.spec.Names;
import takt.spec.sequence.Sequence;

/**
 * What {@code orv} and {@code prv} have in common: the score, its display and the engines' models.
 */
public abstract class LevelProblem<I extends LevelInstance> extends MixProblem<I> {
  /** The name of a component. */
  protected abstract String component(I instance, int number);

  @Override
  public String objectiveName() {
    return "deviation";
  }

  @Override
  public BigDecimal toUser(I instance, long entry) {
    return instance.deviation().toUser(entry);
  }

  @Override
  public ExportedObjective exportedObjective(I instance) {
    return instance.deviation().exportedAs(objectiveName());
  }

  @Override
  public ObjectNode details(I instance, Sequence sequence) {
    ObjectNode json = Json.object().put("measure", Names.label(instance.deviation().measure()));
    ObjectNode largest = json.putObject("largestDeviation");
    List<BigDecimal> deviations = instance.deviation().largest(instance.mix().order(sequence));
    for (int j = 0; j < deviations.size(); j++) {
      largest.put(component(instance, j), deviations.get(j));
    }
    return json;
  }

  @Override
  public PlanView view(I instance, Sequence sequence) {
    List<BigDecimal> deviations = instance.deviation().largest(instance.mix().order(sequence));
    BigDecimal largest = Collections.max(deviations);
    return new PlanView(
        List.of(
            new Fact("units", Integer.toString(sequence.length())),
            new Fact("measure", Names.label(instance.deviation().measure())),
            new Fact(
                "largest deviation",
                largest.toPlainString()
                    + ", of "
                    + component(instance, deviations.indexOf(largest)))),
        new SequenceChart(sequence.cars(), List.of()),
        () -> List.of(course(instance, sequence)));
  }

  private Plot course(I instance, Sequence sequence) {
    Deviation deviation = instance.deviation();
    int[] order = instance.mix().order(sequence);
    double[] ahead = new double[deviation.components()];
    double[] rate =
        IntStream.range(0, ahead.length)
            .mapToDouble(j -> (double) deviation.total(j) / instance.mix().units())
            .toArray();
    List<Plot.Point> points = new ArrayList<>(List.of(new Plot.Point(0, 0)));
    for (int model : order) {
      Arrays.setAll(ahead, j -> ahead[j] + deviation.usage(model, j) - rate[j]);
      points.add(
          new Plot.Point(
              points.size(),
              Math.rint(1000 * Arrays.stream(ahead).map(Math::abs).max().orElse(0)) / 1000));
    }
    return new Plot(
        "The largest distance from an even share, along the sequence",
        "units built",
        "distance",
        List.of(new Plot.Series("distance", false, points)));
  }

  @Override
  protected long score(I instance, int[] order) {
    return instance.deviation().score(order);
  }

  @Override
  protected ChocoFormulation<int[]> choco(I instance, ChocoOrder order) {
    return new DeviationModels(instance.deviation(), order.opening()).choco(order);
  }

  @Override
  protected void minimise(I instance, LinearOrder order) {
    new DeviationModels(instance.deviation(), order.opening()).linear(order);
  }

  @Override
  protected Optional<String> unsuited(I instance, Engine engine) {
    return DeviationModels.unsuited(instance.deviation(), engine);
  }

  @Override
  protected Optional<String> tooLarge(I instance) {
    return new DeviationModels(
            instance.deviation(), SequenceFragment.whole(instance.mix(), Optional.empty()))
        .tooLarge();
  }
}
