package takt.solver.balancing.exact;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import takt.core.Engine;
import takt.core.Portfolio;
import takt.core.Run;
import takt.search.Reheating;
import takt.search.Relaxation;
import takt.solver.balancing.bound.MoveRelaxation;
import takt.solver.balancing.data.GroupedLine;
import takt.solver.balancing.data.ProbedLine;
import takt.solver.balancing.data.Target;
import takt.solver.balancing.local.RuledDescent;
import takt.spec.Verdict;
import takt.spec.balancing.LineBalance;

/** The subsolvers of {@code bbr} and {@code auto} for an instance with plant rules. */
final class RuledSearch {
  static final long STEPS_PER_MOVE = 40;

  // Shares of the work, where each station search without moves has about 1.
  private static final double MOVES_SHARE = 4;
  private static final double WITHOUT_MOVES_SHARE = 0.1;
  private static final double ANNEALING_SHARE = 0.2;
  private static final double CPSAT_SHARE = 1.2;
  private static final double CPSAT_SHARE_WITH_MOVES = 0.15;

  private RuledSearch() {}

  /** With {@code all}, annealing and CP-SAT run beside the station search. */
  static Portfolio portfolio(Run<? extends ProbedLine, LineBalance> run, boolean all) {
    GroupedLine grouped = new GroupedLine(run.instance());
    SplittableRandom random = new SplittableRandom(run.seed());
    Portfolio portfolio = new Portfolio();
    if (grouped.maxMoves().isEmpty()) {
      Bbr.addStationSearch(portfolio, run.on(grouped), false, 1, random);
    } else {
      if (MoveRelaxation.affordable(grouped.target(grouped.floor()))) {
        addMoveSearch(portfolio, run.on(grouped), random);
      }
      Bbr.addStationSearch(
          portfolio, withoutMoveLimit(run.on(grouped)), false, WITHOUT_MOVES_SHARE, random);
    }
    if (all) {
      SplittableRandom own = random.split();
      portfolio.add(
          new Reheating(
              run.alone(),
              RuledDescent.quickMoves(run.instance().tasks()),
              STEPS_PER_MOVE,
              time -> RuledDescent.descend(run.as("annealing"), time, own)),
          ANNEALING_SHARE);
    }
    if (all && AssignmentModelSubsolver.suitsRules(run.instance())) {
      portfolio.add(
          new AssignmentModelSubsolver(run.as(Engine.CPSAT)),
          grouped.maxMoves().isEmpty() ? CPSAT_SHARE : CPSAT_SHARE_WITH_MOVES);
    }
    return portfolio;
  }

  /** Without the search with moves, the station search can prove nothing under a limit on them. */
  static void requireAffordable(Run<? extends ProbedLine, LineBalance> run) {
    if (run.instance().tasks().hasRules()) {
      GroupedLine grouped = new GroupedLine(run.instance());
      if (grouped.maxMoves().isPresent()) {
        requireAffordable(run, grouped.target(grouped.floor()));
      }
    }
  }

  /** Declines a line that is too large for the prices of {@link MoveSearch}. */
  static void requireAffordable(Run<?, LineBalance> run, Target target) {
    if (!MoveRelaxation.affordable(target)) {
      throw run.decline("it has too many tasks and stations for a price on each pair", "auto");
    }
  }

  private static void addMoveSearch(
      Portfolio portfolio, Run<GroupedLine, LineBalance> run, SplittableRandom random) {
    MoveQuestions questions = MoveQuestions.ofObjective(run.instance(), run.get(Bbr.RULES));
    for (boolean back : List.of(false, true)) {
      portfolio.add(
          new MoveSubsolver(
              run.as("moves"),
              questions,
              ProbedLine.probing(run.as("moves")),
              back,
              random.split()),
          MOVES_SHARE);
    }
  }

  /**
   * A run of the relaxation, whose bounds go to this run, and its lines if they move few enough
   * tasks.
   */
  private static Run<GroupedLine, LineBalance> withoutMoveLimit(Run<GroupedLine, LineBalance> run) {
    GroupedLine instance = run.instance();
    Function<LineBalance, Verdict> scorer =
        line -> new Verdict(run.incumbent().check(line).score(), List.of());
    Run<GroupedLine, LineBalance> relaxed =
        Relaxation.run(
            instance,
            scorer,
            run.as("without-moves"),
            line -> {
              if (run.incumbent().check(line).valid()) {
                run.offer(line);
              }
            });
    run.bestSolution().ifPresent(relaxed::offer);
    relaxed.offerBound(instance.score(ProbedLine.probing(run).low()));
    return relaxed;
  }
}
