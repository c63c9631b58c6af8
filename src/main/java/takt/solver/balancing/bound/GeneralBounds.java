package takt.solver.balancing.bound;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import takt.core.Bound;
import takt.search.ObjectiveProbing;
import takt.solver.balancing.data.GeneralData;
import takt.solver.balancing.data.RelaxedLine;
import takt.spec.Score;
import takt.spec.balancing.LineKind;

/** The named bounds of a general line: those of its relaxed line, and those of its own features. */
public final class GeneralBounds {
  private static final int PRICING_ROUNDS = 5;

  private GeneralBounds() {}

  public static List<Bound<GeneralData>> of(LineKind kind) {
    List<Bound<GeneralData>> bounds = new ArrayList<>();
    for (Bound<RelaxedLine> bound : LineBounds.<RelaxedLine>all()) {
      bounds.add(
          new Bound<>(
              bound.name(),
              bound.quick(),
              bound.engine(),
              (data, limits) ->
                  withOperators(
                      data, bound.computation().compute(data.relaxed(), limits).value())));
    }
    if (kind == LineKind.TWO_SIDED) {
      bounds.add(quick("sides", SideBounds::refute));
    }
    if (kind.takesWorkers()) {
      bounds.add(
          quick(
              "worker-prices",
              (data, value) ->
                  data.instance().hasWorkers()
                      && WorkerPrices.refute(data, value, PRICING_ROUNDS)));
    }
    return bounds;
  }

  private static Bound<GeneralData> quick(String name, BiPredicate<GeneralData, Long> refutes) {
    return new Bound<>(
        name,
        true,
        (data, limits) ->
            withOperators(
                data,
                ObjectiveProbing.firstUnrefuted(
                    data.relaxed().floor(),
                    data.relaxed().ceiling(),
                    value -> refutes.test(data, value),
                    limits)));
  }

  private static Score withOperators(GeneralData data, long first) {
    return data.instance().countsOperators()
        ? Score.of(first, SideBounds.operators(data, data.relaxed().need(first)))
        : Score.of(first);
  }
}
