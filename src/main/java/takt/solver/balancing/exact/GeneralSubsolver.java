package takt.solver.balancing.exact;

import takt.core.Portfolio;
import takt.core.Run;
import takt.core.SearchStatus;
import takt.search.Effort;
import takt.search.ObjectiveProbing;
import takt.solver.balancing.data.GeneralData;
import takt.spec.balancing.LineBalance;

/**
 * A search of a general line as a subsolver. It asks just below the best line, and may ask upwards
 * from the bound, with a larger allowance each round.
 */
final class GeneralSubsolver implements Portfolio.Subsolver {
  /** One way to ask about a value, which counts its work in the effort. */
  @FunctionalInterface
  interface Search {
    SearchStatus ask(long value, double allowance, Effort effort);
  }

  /**
   * How the allowance grows.
   *
   * @param climbs whether it also asks upwards from the bound
   * @param proves whether the allowance limits the effort of a search that can prove
   */
  record Schedule(double first, double growth, boolean climbs, boolean proves) {}

  /** Preparing a question takes about this many steps for each task. */
  private static final int STEPS_PER_TASK = 300;

  private static final int LESS_AT_BOUND = 4;

  private final GeneralData data;
  private final ObjectiveProbing probing;
  private final Schedule schedule;
  private final Search search;
  private double allowance;
  private long work;
  private boolean useful;

  GeneralSubsolver(Run<GeneralData, LineBalance> run, Schedule schedule, Search search) {
    data = run.instance();
    probing = GeneralData.probing(run);
    this.schedule = schedule;
    this.search = search;
    allowance = schedule.first();
  }

  @Override
  public Portfolio.Step step() {
    work = 0;
    useful = false;
    probing.descend(trial(allowance));
    if (schedule.climbs()) {
      probing.climb(trial(allowance / LESS_AT_BOUND));
    }
    allowance = Math.min(1e15, allowance * schedule.growth());
    return new Portfolio.Step(work, useful, probing.open());
  }

  /**
   * A search that limits the operators asks only about lines with all the stations of its value. A
   * line with fewer stations is better whatever its operators, so that is asked first.
   */
  static ObjectiveProbing.Trial stationsFirst(
      GeneralData data, ObjectiveProbing probing, ObjectiveProbing.Trial trial) {
    return (value, stop) -> {
      long fewer = data.first(value) * data.stationWeight() - 1;
      if (data.operators(value).isEmpty() || fewer < probing.low()) {
        return trial.ask(value, stop);
      }
      if (probing.ask(fewer, trial) == SearchStatus.SOLVED) {
        return SearchStatus.SOLVED;
      }
      SearchStatus status = trial.ask(value, stop);
      return status == SearchStatus.INFEASIBLE && fewer >= probing.low()
          ? SearchStatus.UNKNOWN
          : status;
    };
  }

  private ObjectiveProbing.Trial trial(double allowed) {
    return stationsFirst(
        data,
        probing,
        (value, stop) -> {
          Effort effort =
              schedule.proves() ? new Effort((long) allowed, stop) : Effort.unlimited(stop);
          SearchStatus status = search.ask(value, allowed, effort);
          work += effort.spent() + (long) STEPS_PER_TASK * data.tasks().count();
          // A value that is decided at once would have been decided by any subsolver.
          useful |=
              status != SearchStatus.UNKNOWN
                  && (!schedule.proves() || effort.spent() > allowed / 16);
          return status;
        });
  }
}
