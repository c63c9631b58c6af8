package takt.solver.balancing.exact;

import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Function;
import takt.core.Axis;
import takt.core.Parameter;
import takt.core.Portfolio;
import takt.core.Run;
import takt.core.Snapshot;
import takt.search.Cooling;
import takt.search.ObjectiveProbing;
import takt.search.Reheating;
import takt.solver.balancing.bound.MoveRelaxation;
import takt.solver.balancing.data.GroupedLine;
import takt.solver.balancing.data.RebalanceData;
import takt.solver.balancing.data.Salbp2Data;
import takt.solver.balancing.local.MoveDescent;
import takt.solver.balancing.local.RuledDescent;
import takt.spec.Score;
import takt.spec.Verdict;
import takt.spec.balancing.LineBalance;

/**
 * The tuned methods of rebalancing. {@link MoveSearch} seeks the cheapest line. Until there is any
 * line, the search of {@code salbp-2} seeks one at any cost, or a proof that there is none.
 */
public final class RebalanceSearch {
  /** The parameters of {@link #solve}. */
  public static final List<Parameter<?>> PARAMETERS = List.of(Bbr.RULES);

  private static final double ANNEALING_SHARE = 1;

  private RebalanceSearch() {}

  /**
   * A short annealing and one round of narrow beams, and if they find nothing the heuristic of
   * {@code salbp-2}.
   */
  public static void heuristic(Run<RebalanceData, LineBalance> run) {
    descent(run, run.seed())
        .round(Cooling.counted(RuledDescent.quickMoves(run.instance().tasks()), run));
    moveSubsolvers(run).forEach(MoveSubsolver::step);
    if (run.bestSolution().isEmpty() && !run.requested()) {
      Run<Salbp2Data, LineBalance> anyLine = anyLine(run);
      if (!run.instance().tasks().hasRules()) {
        NarrowBeams.solve(anyLine);
      }
      RuledDescent.descend(
          anyLine,
          Cooling.counted(RuledDescent.quickMoves(run.instance().tasks()), anyLine),
          new SplittableRandom(run.seed()));
    }
  }

  /** With {@code all}, annealing runs beside both searches. */
  public static void solve(Run<RebalanceData, LineBalance> run, boolean all) {
    Portfolio portfolio =
        run.bestSolution().isPresent() ? new Portfolio() : Bbr.portfolio(anyLine(run), all);
    moveSubsolvers(run).forEach(search -> portfolio.add(search, 2));
    if (all) {
      MoveDescent descent = descent(run.as("annealing"), run.seed() + 1);
      portfolio.add(
          new Reheating(
              run.alone(),
              RuledDescent.quickMoves(run.instance().tasks()),
              RuledSearch.STEPS_PER_MOVE,
              descent::round),
          ANNEALING_SHARE);
    }
    portfolio.run(run.threads(), run);
  }

  /** Declines a line that is too large for the prices of {@link MoveSearch}. */
  public static void requireAffordable(Run<RebalanceData, LineBalance> run) {
    RuledSearch.requireAffordable(run, run.instance().target());
  }

  private static MoveDescent descent(Run<RebalanceData, LineBalance> run, long seed) {
    RebalanceData instance = run.instance();
    return new MoveDescent(
        instance.target(),
        instance.tasks().current(),
        run,
        new SplittableRandom(seed),
        stationOf -> run.offer(instance.line(stationOf)));
  }

  private static List<MoveSubsolver> moveSubsolvers(Run<RebalanceData, LineBalance> whole) {
    RebalanceData instance = whole.instance();
    if (!MoveRelaxation.affordable(instance.target())) {
      return List.of();
    }
    Run<RebalanceData, LineBalance> run = whole.as("moves");
    GroupedLine grouped = new GroupedLine(instance.cycles());
    MoveQuestions questions =
        MoveQuestions.ofCost(
            grouped,
            instance.cycleTime(),
            grouped.moveCosts(instance.moveCosts()),
            run.get(Bbr.RULES));
    ObjectiveProbing probing = new ObjectiveProbing(run, Axis.signed(1), 0, instance.highestCost());
    SplittableRandom random = new SplittableRandom(run.seed());
    return List.of(
        new MoveSubsolver(run, questions, probing, false, random.split()),
        new MoveSubsolver(run, questions, probing, true, random.split()));
  }

  /**
   * A run of {@code salbp-2} in which every cycle up to the given one counts as that one. It ends
   * once this run has a line. A bound above that cycle shows that there is none.
   */
  private static Run<Salbp2Data, LineBalance> anyLine(Run<RebalanceData, LineBalance> run) {
    Salbp2Data cycles = run.instance().cycles();
    // Probing relies on a line within the ceiling, so the scores must not all lie above it.
    long cycle = Math.min(run.instance().cycleTime(), cycles.ceiling());
    Function<LineBalance, Verdict> checker =
        line -> {
          Verdict verdict = cycles.check(line);
          return new Verdict(
              Score.of(Math.max(cycle, verdict.score().value())), verdict.violations());
        };
    Run<Salbp2Data, LineBalance> nested =
        run.until(() -> run.bestScore().isPresent())
            .nested(cycles, checker, snapshot -> passOn(snapshot, run));
    nested.offerBound(cycle);
    return nested;
  }

  private static void passOn(Snapshot<LineBalance> snapshot, Run<RebalanceData, LineBalance> run) {
    long cycle = run.instance().cycleTime();
    Snapshot.Found<LineBalance> best = snapshot.best();
    if (best != null && best.score().value() <= cycle) {
      run.incumbent().offer(best.solution(), best.by());
    } else if (snapshot.isInfeasible()
        || (snapshot.bound() != null && snapshot.bound().value() > cycle)) {
      run.incumbent()
          .proveInfeasible(
              "no line reaches this cycle time.",
              Objects.requireNonNullElse(snapshot.boundBy(), run.by()));
    }
  }
}
