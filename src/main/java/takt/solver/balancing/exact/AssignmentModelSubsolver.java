package takt.solver.balancing.exact;

import takt.core.Portfolio;
import takt.core.Run;
import takt.core.SearchStatus;
import takt.core.Stop;
import takt.engine.Budget;
import takt.engine.Formulation;
import takt.engine.LinearEngine;
import takt.engine.Natives;
import takt.search.ObjectiveProbing;
import takt.solver.balancing.data.ProbedLine;
import takt.solver.balancing.data.Target;
import takt.solver.balancing.data.Windows;
import takt.solver.balancing.mip.LinearStations;
import takt.spec.balancing.LineBalance;

/**
 * Asks CP-SAT about the value just beyond the best line. With few stations and many tasks to each,
 * that is quicker than listing loads.
 */
final class AssignmentModelSubsolver implements Portfolio.Subsolver {
  private static final long STEPS_PER_NODE = 2500;
  private static final int MAX_CELLS = 700;
  private static final int MAX_CELLS_UNDER_RULES = 30_000;
  private static final int MIN_TASKS_PER_STATION = 6;

  private final Run<? extends ProbedLine, LineBalance> run;
  private final ObjectiveProbing probing;
  private long nodes;
  private long work;

  AssignmentModelSubsolver(Run<? extends ProbedLine, LineBalance> run) {
    this.run = run;
    probing = ProbedLine.probing(run);
  }

  static boolean suits(Target target) {
    return !target.limit().timeOnly()
        && target.tasks() >= MIN_TASKS_PER_STATION * target.stations()
        && (long) target.tasks() * target.stations() <= MAX_CELLS;
  }

  /** Under plant rules it is worth a share on any line whose model is quick to build. */
  static boolean suitsRules(ProbedLine instance) {
    return (long) instance.tasks().count() * instance.target(instance.floor()).stations()
        <= MAX_CELLS_UNDER_RULES;
  }

  /** The first turn is passed, so that easy instances end before OR-Tools is loaded. */
  @Override
  public Portfolio.Step step() {
    work = nodes == 0 ? 5_000_000 : 0;
    if (nodes > 0 && Natives.available()) {
      probing.descend(this::ask);
    }
    nodes = Math.max(10_000, 4 * nodes);
    return new Portfolio.Step(work, false, work > 0 && probing.open());
  }

  private SearchStatus ask(long value, Stop stop) {
    Target target = run.instance().target(value);
    Windows windows = Windows.of(target);
    if (windows.anyEmpty()) {
      return SearchStatus.INFEASIBLE;
    }
    LinearStations line =
        new LinearStations(target, windows, null, LinearStations.Precedence.PER_STATION);
    line.limitStations(station -> true);
    work += nodes * STEPS_PER_NODE;
    return LinearEngine.CPSAT.solve(
        new Formulation<>(line.model(), values -> run.instance().line(line.stationOf(values))),
        Budget.slice(run, stop, run.seed(), nodes),
        run::offer,
        bound -> {});
  }
}
