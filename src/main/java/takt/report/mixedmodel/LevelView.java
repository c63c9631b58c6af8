package takt.report.mixedmodel;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import takt.format.Json;
import takt.report.Fact;
import takt.report.PlanView;
import takt.report.Plot;
import takt.report.SequenceChart;
import takt.spec.Names;
import takt.spec.Units;
import takt.spec.mixedmodel.LevelInstance;
import takt.spec.sequence.Sequence;

/** The largest deviations of an order, for people and for {@code details}. */
public final class LevelView {
  private final LevelInstance instance;
  private final Sequence sequence;

  /** The largest absolute gap of each component, and that of each prefix. */
  private final long[] byComponent;

  private final long[] byLength;

  public LevelView(LevelInstance instance, Sequence sequence) {
    this.instance = instance;
    this.sequence = sequence;
    int[] order = instance.mix().order(sequence);
    byComponent = new long[instance.components().size()];
    byLength = new long[order.length + 1];
    long[] used = new long[byComponent.length];
    for (int length = 1; length <= order.length; length++) {
      for (int j = 0; j < used.length; j++) {
        used[j] += instance.usage(order[length - 1], j);
        long gap = Math.abs(used[j] * instance.mix().units() - length * instance.total(j));
        byComponent[j] = Math.max(byComponent[j], gap);
        byLength[length] = Math.max(byLength[length], gap);
      }
    }
  }

  public ObjectNode details() {
    ObjectNode json = Json.object().put("measure", Names.label(instance.measure()));
    ObjectNode largest = json.putObject("largestDeviation");
    for (int j = 0; j < byComponent.length; j++) {
      largest.put(instance.components().get(j), deviation(byComponent[j]));
    }
    return json;
  }

  public PlanView view() {
    List<BigDecimal> deviations = Arrays.stream(byComponent).mapToObj(this::deviation).toList();
    BigDecimal largest = Collections.max(deviations);
    String component = instance.components().get(deviations.indexOf(largest));
    return new PlanView(
        List.of(
            new Fact("units", Integer.toString(sequence.length())),
            new Fact("measure", Names.label(instance.measure())),
            new Fact("largest deviation", largest.toPlainString() + ", of " + component)),
        new SequenceChart(sequence.cars(), List.of()),
        () -> List.of(plot()));
  }

  private Plot plot() {
    List<Plot.Point> points =
        IntStream.range(0, byLength.length)
            .mapToObj(length -> new Plot.Point(length, deviation(byLength[length]).doubleValue()))
            .toList();
    return new Plot(
        "The largest distance from an even share, along the sequence",
        "units built",
        "distance",
        List.of(new Plot.Series("distance", false, points)));
  }

  private BigDecimal deviation(long gap) {
    BigDecimal units = BigDecimal.valueOf(instance.mix().units());
    return Units.plain(BigDecimal.valueOf(gap).divide(units, 3, RoundingMode.HALF_UP));
  }
}
