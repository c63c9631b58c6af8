package takt.resequencing.emission;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import takt.core.Engine;
import takt.core.Front;
import takt.core.Portfolio;
import takt.core.Run;
import takt.core.SearchStatus;
import takt.engine.Budget;
import takt.search.Lns;
import takt.spec.Score;

/**
 * Proves a front on an engine. In each region that is still open it minimises the tardiness; below
 * that optimum the region is empty, and the plan splits what is left.
 */
final class FrontSweep implements Portfolio.Subsolver {
  private static final long STEPS_PER_NODE = 3000;

  private final Run<EmissionInstance, EmissionPlan> run;
  private final Bank bank;
  private final Engine engine;
  private final boolean breaksSymmetry;
  private long nodes = 20_000;
  private int turn;

  FrontSweep(Run<EmissionInstance, EmissionPlan> run, Engine engine, boolean breaksSymmetry) {
    this.breaksSymmetry = breaksSymmetry;
    this.run = run;
    this.engine = engine;
    bank = new Bank(run.instance());
  }

  void toTheEnd() {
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
    BankModels whole = BankModels.whole(bank, corner, breaksSymmetry);
    AtomicLong least = new AtomicLong(Front.ANY);
    SearchStatus status =
        Lns.solve(
            Lns.subproblem(
                () -> new EmissionChocoModel(whole).formulation(false),
                () -> new EmissionLinearModel(whole).formulation(0, 1)),
            engine,
            budget,
            plan -> {
              least.accumulateAndGet(bank.tardiness(plan.assembly), Math::min);
              bank.offer(run, plan);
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
