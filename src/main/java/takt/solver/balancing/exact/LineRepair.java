package takt.solver.balancing.exact;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import takt.core.Limits;
import takt.search.Cooling;
import takt.search.Effort;
import takt.search.ObjectiveProbing;
import takt.solver.balancing.bound.MoveRelaxation;
import takt.solver.balancing.data.GroupedLine;
import takt.solver.balancing.data.LinePruningRule;
import takt.solver.balancing.data.LineSearchResult;
import takt.solver.balancing.data.MoveCosts;
import takt.solver.balancing.data.ProbedLine;
import takt.solver.balancing.local.MoveDescent;
import takt.solver.balancing.local.RuledDescent;
import takt.spec.balancing.CurrentStations;
import takt.spec.balancing.LineBalance;

/**
 * Finds the valid line that moves the fewest tasks of a line that is not valid, as far as an
 * annealing and beams of a limited width can tell, and then the best line with that many moves.
 */
public final class LineRepair {
  /** The rules that take little time to prepare for each value. */
  private static final Set<LinePruningRule> RULES =
      EnumSet.of(
          LinePruningRule.MAXIMAL_LOAD,
          LinePruningRule.MEMORY,
          LinePruningRule.SUBSET_SUM,
          LinePruningRule.WINDOWS);

  private static final int NARROW = 32;
  private static final int WIDEST = 2048;
  private static final long PRICING_STEPS = 1_000_000;

  /** Where stations are counted, the first try may add this many to those of the given line. */
  private static final int MORE_STATIONS = 3;

  private final ProbedLine instance;
  private final GroupedLine grouped;
  private final CurrentStations given;
  private final MoveCosts moves;
  private final Limits limits;
  private final SplittableRandom random = new SplittableRandom(1);

  private int @Nullable [] best;

  private LineRepair(ProbedLine instance, CurrentStations given, Limits limits) {
    this.instance = instance;
    this.given = given;
    this.limits = limits;
    grouped = new GroupedLine(instance);
    moves = grouped.moveCounts(given);
  }

  /** The line may have any objective. */
  public static Optional<LineBalance> near(ProbedLine instance, LineBalance broken, Limits limits) {
    long loosest = instance.loosest();
    LongStream values =
        instance.givenStations().isPresent()
            ? LongStream.of(loosest)
            : LongStream.of(
                Math.min(
                    loosest, Math.max(instance.floor(), broken.stations().size()) + MORE_STATIONS),
                loosest);
    return values
        .distinct()
        .boxed()
        .flatMap(value -> near(instance, value, broken, limits).stream())
        .findFirst();
  }

  /** The line must meet the target of this value. */
  public static Optional<LineBalance> near(
      ProbedLine instance, long value, LineBalance broken, Limits limits) {
    LineRepair repair =
        new LineRepair(instance, new CurrentStations(broken.placeOf(instance.tasks())), limits);
    repair.anneal(value);
    if (MoveRelaxation.affordable(instance.target(value))) {
      repair.seekFewerMoves(value);
      repair.seekBetterValue(value);
    }
    return Optional.ofNullable(repair.best)
        .map(
            stationOf ->
                LineBalance.inPlace(
                    instance.tasks(),
                    stationOf,
                    instance
                        .givenStations()
                        .orElse(Arrays.stream(stationOf).max().orElseThrow() + 1)));
  }

  private void anneal(long value) {
    new MoveDescent(instance.target(value), given, limits, random, line -> best = line)
        .round(Cooling.counted(RuledDescent.quickMoves(instance.tasks()), limits));
  }

  private void seekFewerMoves(long value) {
    MoveQuestions questions = questions(value);
    boolean complete = false;
    for (int width = NARROW; !complete && width <= WIDEST; width *= 4) {
      complete =
          ask(questions, fewestMoves() - 1, false, width).complete()
              || ask(questions, fewestMoves() - 1, true, width).complete();
    }
  }

  private void seekBetterValue(long value) {
    if (best != null) {
      long fewest = fewestMoves();
      ObjectiveProbing.firstUnrefuted(
          instance.floor(),
          value,
          lower -> ask(questions(lower), fewest, false, NARROW).line().isEmpty(),
          limits);
    }
  }

  /** More than there are tasks while there is no line. */
  private long fewestMoves() {
    return best == null ? instance.tasks().count() + 1L : given.moved(best).count();
  }

  private MoveQuestions questions(long value) {
    return MoveQuestions.ofCost(grouped, value, moves, RULES);
  }

  private LineSearchResult ask(MoveQuestions questions, long budget, boolean back, int width) {
    LabelBeam.Pass pass =
        new LabelBeam.Pass(back, width, width, questions.rules(), limits.memory());
    LineSearchResult result =
        questions
            .at(budget, new Effort(PRICING_STEPS, limits))
            .map(question -> MoveSearch.search(question, pass, random, Effort.unlimited(limits)))
            .orElse(LineSearchResult.none(true, 0));
    best = result.line().map(grouped::spread).orElse(best);
    return result;
  }
}
