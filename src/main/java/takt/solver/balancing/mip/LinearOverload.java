package takt.solver.balancing.mip;

import takt.core.LinearModel;
import takt.core.LinearModel.Sum;
import takt.engine.Formulation;
import takt.solver.balancing.data.ReliefFragment;
import takt.solver.balancing.data.RepackingFragment;
import takt.solver.balancing.data.Target;
import takt.spec.Sense;

/** The linear models by which LNS takes overload out of some stations. */
public final class LinearOverload {
  private LinearOverload() {}

  /**
   * Minimises the priced overload of the fragment's stations; a solution is a place per freed task.
   */
  public static Formulation<int[]> repacking(RepackingFragment fragment) {
    int places = fragment.part().stations();
    // A part without overload gets no hint, so that the engine comes back with another packing.
    LinearStations line =
        new LinearStations(
            fragment.part(),
            fragment.windows(),
            fragment.overload() == 0 ? null : fragment.current(),
            LinearStations.Precedence.AGGREGATED);
    LinearModel model = line.model();
    Sum total = new Sum();
    Sum cost = new Sum();
    for (int place = 0; place < places; place++) {
      int over =
          model.integer(
              "over_" + place,
              0,
              fragment.overload(),
              Math.max(0, line.hintedLoad(place) - fragment.cycle()));
      model.atMost(line.load(place).plus(-1, over), fragment.cycle());
      total.plus(1, over);
      cost.plus(fragment.prices()[place], over);
    }
    model.atMost(total, fragment.overload());
    model.optimise(Sense.MIN, cost);
    return new Formulation<>(model, line::stationOf);
  }

  /** Minimises the work in the exempt stations; a solution is a station per task. */
  public static Formulation<int[]> relief(ReliefFragment fragment) {
    Target target = fragment.target();
    int[] work = fragment.work();
    LinearStations line =
        new LinearStations(
            target, fragment.range().windows(), null, LinearStations.Precedence.AGGREGATED);
    line.limitStations(fragment::isLimited);
    line.model()
        .optimise(
            Sense.MIN,
            Sum.total(
                fragment.exempt().stream()
                    .map(station -> line.sum(station, work))
                    .toArray(Sum[]::new)));
    return new Formulation<>(line.model(), line::stationOf);
  }
}
