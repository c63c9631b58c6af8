package takt.solver.balancing.exact;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import takt.core.Limits;
import takt.search.Effort;
import takt.search.ObjectiveProbing;
import takt.solver.balancing.bound.MoveRelaxation;
import takt.solver.balancing.data.GroupedLine;
import takt.solver.balancing.data.LinePruningRule;
import takt.solver.balancing.data.LineSearchResult;
import takt.solver.balancing.data.MoveCosts;
import takt.solver.balancing.data.ProbedLine;
import takt.solver.balancing.local.RuledDescent;
import takt.spec.balancing.CurrentStations;
import takt.spec.balancing.LineBalance;

/**
 * Finds the valid line that moves the fewest tasks of a line that is not valid, as far as beams of
 * a limited width can tell, and then the best line with that many moves. Where the beams find none,
 * an annealing starts from the given line.
 */
public final class LineRepair {
  private static final int NARROW = 32;
  private static final int WIDEST = 2048;
  private static final long PRICING_STEPS = 3_000_000;

  /** Where stations are counted, the first try may add this many to those of the given line. */
  private static final int MORE_STATIONS = 3;

  private final ProbedLine instance;
  private final GroupedLine grouped;
  private final MoveCosts moves;
  private final Limits limits;
  private final SplittableRandom random = new SplittableRandom(1);

  /** By group. */
  private int @Nullable [] best;

  private LineRepair(ProbedLine instance, int[] given, Limits limits) {
    this.instance = instance;
    this.limits = limits;
    grouped = new GroupedLine(instance);
    moves = grouped.moveCounts(new CurrentStations(given));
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
    int[] given = broken.placeOf(instance.tasks());
    return new LineRepair(instance, given, limits)
        .byBeams(value)
        .or(() -> RuledDescent.near(instance.target(value), given, limits))
        .map(
            stationOf ->
                LineBalance.inPlace(
                    instance.tasks(),
                    stationOf,
                    instance
                        .givenStations()
                        .orElse(Arrays.stream(stationOf).max().orElseThrow() + 1)));
  }

  private Optional<int[]> byBeams(long value) {
    if (!MoveRelaxation.affordable(instance.target(value))) {
      return Optional.empty();
    }
    MoveQuestions questions = questions(value);
    boolean complete = false;
    for (int width = NARROW; !complete && width <= WIDEST; width *= 4) {
      for (boolean back : new boolean[] {false, true}) {
        long budget = best == null ? instance.tasks().count() : moves.of(best) - 1;
        complete = complete || ask(questions, budget, back, width).complete();
      }
    }
    if (best != null) {
      long fewest = moves.of(best);
      ObjectiveProbing.firstUnrefuted(
          instance.floor(),
          value,
          lower -> ask(questions(lower), fewest, false, NARROW).line().isEmpty(),
          limits);
    }
    return Optional.ofNullable(best).map(grouped::spread);
  }

  private MoveQuestions questions(long value) {
    return MoveQuestions.ofCost(grouped, value, moves, EnumSet.allOf(LinePruningRule.class));
  }

  private LineSearchResult ask(MoveQuestions questions, long budget, boolean back, int width) {
    LabelBeam.Pass pass =
        new LabelBeam.Pass(back, width, width, questions.rules(), limits.memory());
    LineSearchResult result =
        questions
            .at(budget, new Effort(PRICING_STEPS, limits))
            .map(question -> MoveSearch.search(question, pass, random, Effort.unlimited(limits)))
            .orElse(LineSearchResult.none(true, 0));
    best = result.line().orElse(best);
    return result;
  }
}
