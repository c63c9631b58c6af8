package takt.solver.balancing.bound;

import java.util.ArrayList;
import java.util.List;
import takt.core.Bound;
import takt.search.ObjectiveProbing;
import takt.solver.balancing.data.GeneralData;
import takt.solver.balancing.data.RelaxedLine;
import takt.spec.Score;
import takt.spec.balancing.LineKind;

/** The named bounds of a general line: those of its relaxed line, and those of its own features. */
public final class GeneralBounds {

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
      bounds.add(byValue("sides", true, (data, value, stop) -> SideBounds.refute(data, value)));
    }
    if (kind.takesWorkers()) {
      bounds.add(
          byValue(
              "worker-prices",
              false,
              (data, value, stop) ->
                  data.instance().hasWorkers() && WorkerPrices.refute(data, value, stop)));
    }
    return bounds;
  }

  private static Bound<GeneralData> byValue(
      String name, boolean quick, LineBounds.Refutation<GeneralData> test) {
    return new Bound<>(
        name,
        quick,
        (data, limits) ->
            withOperators(
                data,
                ObjectiveProbing.firstUnrefuted(
                    data.relaxed().floor(),
                    data.relaxed().ceiling(),
                    value -> test.refutes(data, value, limits),
                    limits)));
  }

  private static Score withOperators(GeneralData data, long first) {
    return data.instance().countsOperators()
        ? Score.of(first, SideBounds.operators(data, data.relaxed().need(first)))
        : Score.of(first);
  }
}
