package takt.solver.balancing.mip;

import java.util.stream.IntStream;
import takt.core.LinearModel.Sum;
import takt.solver.balancing.data.PrecedenceGraph;
import takt.spec.balancing.Models;

/** The rows of a U. A binary says that a task is on the back leg of a station. */
final class LinearLegs {
  private final LinearGeneral general;
  private final int stations;

  /** By task and station. */
  private final Sum[][] onBack;

  private LinearLegs(LinearGeneral general) {
    this.general = general;
    stations = general.fragment.target().stations();
    onBack =
        IntStream.range(0, general.side.length).mapToObj(this::chooseLeg).toArray(Sum[][]::new);
  }

  static void add(LinearGeneral general) {
    LinearLegs legs = new LinearLegs(general);
    legs.respectPrecedence();
    Models models = general.instance.models();
    if (models.count() > 1 && models.worstFactor() > 0) {
      general.fragment.stations().forEach(legs::keepHeaviestModels);
    }
  }

  private Sum[] chooseLeg(int task) {
    Sum[] back = new Sum[stations];
    boolean hinted = general.hint.side()[task] == 1;
    for (int station = 0; station < stations; station++) {
      Sum here = general.line.isIn(task, station);
      if (general.fragment.isFree(task) && general.fragment.windows().allows(task, station)) {
        back[station] =
            Sum.of(
                general.model.bool(
                    "back_" + (task + 1) + "_" + (station + 1),
                    hinted && general.hint.station()[task] == station));
        general.model.atMost(back[station].less(here), 0);
      } else {
        back[station] = hinted ? here : new Sum();
      }
    }
    general.side[task] = Sum.total(back);
    return back;
  }

  /** A unit meets the front legs from the first station on, and then the back legs in reverse. */
  private void respectPrecedence() {
    PrecedenceGraph graph = general.fragment.data().graph();
    Sum[] turn = new Sum[onBack.length];
    for (int task : graph.order()) {
      Sum sum = general.line.station(task);
      for (int station = 0; station < stations; station++) {
        sum.plus(2L * (stations - station) - 1, onBack[task][station]);
      }
      turn[task] = Sum.of(general.model.define("turn_" + (task + 1), 0, 2L * stations - 1, sum));
      for (int earlier : graph.predecessors(task)) {
        general.model.atMost(turn[earlier].less(turn[task]), 0);
        general.model.limit(general.side[earlier].less(general.side[task]), 0);
      }
    }
  }

  /** The two legs hold different units, so each may hold its heaviest model. */
  private void keepHeaviestModels(int station) {
    Models models = general.instance.models();
    Sum[] back = new Sum[models.count()];
    Sum[] front = new Sum[models.count()];
    for (int model = 0; model < models.count(); model++) {
      back[model] = new Sum();
      for (int task = 0; task < onBack.length; task++) {
        back[model].plus(models.times(model)[task], onBack[task][station]);
      }
      front[model] = general.line.sum(station, models.times(model)).less(back[model]);
    }
    general.keepCycle(
        models.worstFactor(),
        Sum.total(
            general.model.above("front_load_" + (station + 1), 0, front),
            general.model.above("back_load_" + (station + 1), 0, back)));
  }
}
