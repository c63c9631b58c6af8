package takt.solver.resequencing.exact;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import takt.core.Engine;
import takt.core.Front;
import takt.core.Portfolio;
import takt.core.Run;
import takt.core.SearchStatus;
import takt.engine.Budget;
import takt.search.Lns;
import takt.solver.resequencing.cp.EmissionChocoModel;
import takt.solver.resequencing.data.EmissionData;
import takt.solver.resequencing.data.EmissionFragment;
import takt.solver.resequencing.mip.EmissionLinearModel;
import takt.spec.Score;
import takt.spec.resequencing.EmissionInstance;
import takt.spec.resequencing.EmissionPlan;

/**
 * Proves a front on an engine. In each region that is still open it minimises the tardiness; below
 * that optimum the region is empty, and the plan splits what is left.
 */
public final class FrontSweep implements Portfolio.Subsolver {
  private static final long STEPS_PER_NODE = 3000;

  private final Run<EmissionInstance, EmissionPlan> run;
  private final EmissionData data;
  private final Engine engine;
  private final boolean breaksSymmetry;
  private long nodes = 20_000;
  private int turn;

  public FrontSweep(
      Run<EmissionInstance, EmissionPlan> run, Engine engine, boolean breaksSymmetry) {
    this.breaksSymmetry = breaksSymmetry;
    this.run = run;
    this.engine = engine;
    data = new EmissionData(run.instance());
  }

  public void toTheEnd() {
    List<Score> open = run.front().open();
    while (!open.isEmpty()
        && !run.requested()
        && close(open.get(open.size() - 1), Budget.of(run))) {
      open = run.front().open();
    }
  }

  /** One region on one thread. The budget grows when that was not enough. */
  @Override
  public Portfolio.Step step() {
    List<Score> open = run.front().open();
    if (open.isEmpty()
        || close(open.get(turn % open.size()), Budget.slice(run, run, run.seed(), nodes))) {
      return new Portfolio.Step(nodes * STEPS_PER_NODE / 20, true, !open.isEmpty());
    }
    turn++;
    nodes += nodes / 2;
    return new Portfolio.Step(nodes * STEPS_PER_NODE, false, true);
  }

  private boolean close(Score corner, Budget budget) {
    EmissionFragment whole = EmissionFragment.whole(data, corner, breaksSymmetry);
    AtomicLong least = new AtomicLong(Front.ANY);
    SearchStatus status =
        Lns.solve(
            Lns.subproblem(
                () -> new EmissionChocoModel(whole).formulation(false),
                () -> new EmissionLinearModel(whole).formulation(0, 1)),
            engine,
            budget,
            plan -> {
              least.accumulateAndGet(data.tardiness(plan.assembly), Math::min);
              data.offer(run, plan);
            });
    if (status != SearchStatus.UNKNOWN) {
      run.incumbent()
          .exclude(
              status == SearchStatus.SOLVED ? Score.of(corner.value(), least.get() - 1) : corner,
              run.by());
    }
    return status != SearchStatus.UNKNOWN;
  }
}
