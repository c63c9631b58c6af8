package takt.solver.balancing.exact;

import java.util.ArrayList;
import java.util.List;
import takt.core.SearchStatus;
import takt.solver.balancing.data.StationScheduler;
import takt.spec.balancing.Models;

/** Tests the need of one operator under several models, on one leg or on both legs of a U. */
final class ModelLoads implements LoadTest {
  private final Models models;
  private final long need;

  /** By length of the load, leg and model. */
  private final List<long[][]> loads = new ArrayList<>();

  private ModelLoads(Models models, long need) {
    this.models = models;
    this.need = need;
    loads.add(new long[2][models.count()]);
  }

  static LoadTest of(Models models, long need) {
    return models.count() == 1 ? LoadTest.NONE : new ModelLoads(models, need);
  }

  @Override
  public SearchStatus extend(int[] load, int size) {
    if (loads.size() == size) {
      loads.add(new long[2][models.count()]);
    }
    long[][] before = loads.get(size - 1);
    long[][] after = loads.get(size);
    int task = StationScheduler.taskOf(load[size - 1]);
    int leg = StationScheduler.sideOf(load[size - 1]);
    for (int model = 0; model < models.count(); model++) {
      after[leg][model] = before[leg][model] + models.times(model)[task];
      after[1 - leg][model] = before[1 - leg][model];
    }
    return models.need(after[0], after[1]) <= need ? SearchStatus.SOLVED : SearchStatus.INFEASIBLE;
  }
}
