package takt.solver.carsequencing.local;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import takt.core.Engine;
import takt.core.Run;
import takt.engine.Choco;
import takt.search.Lns;
import takt.solver.carsequencing.cp.ChocoCsp;
import takt.solver.carsequencing.data.Goal;
import takt.solver.carsequencing.data.GoalFragment;
import takt.solver.carsequencing.data.Goals;
import takt.solver.carsequencing.mip.LinearSequence;
import takt.spec.carsequencing.SequencingInstance;
import takt.spec.sequence.Sequence;

/**
 * The LNS neighbourhoods of csp, max-csp and slow-csp. The search holds a sequence for the goal
 * just beyond the best solution, and lowers its violations. A subproblem refills some positions,
 * and may use the cars that are left over.
 */
public final class GoalNeighbourhoods implements Lns.Neighbourhoods<GoalNeighbourhoods.GoalState> {
  /** A sequence of the goal's length, which may be over its budget. */
  public record GoalState(Goal goal, ViolationState state) {}

  private static final int BLOCK = 5;

  private final Run<? extends SequencingInstance, Sequence> run;
  private final Goals goals;

  public GoalNeighbourhoods(Run<? extends SequencingInstance, Sequence> run) {
    this.run = run;
    goals = Goals.of(run.instance());
    if (run.get(Lns.ENGINE) == Engine.CHOCO && start().state().cost() > Choco.LARGEST_NUMBER) {
      throw run.decline(
          "its weighted violations are more than Choco's integers hold", "lns -P engine=cpsat");
    }
  }

  /** A position in a violated window, or any position if there is none. */
  public static int violatedPosition(OrderState state, RandomGenerator random) {
    int[] violated =
        IntStream.range(0, state.length())
            .filter(position -> state.costAround(position) > 0)
            .toArray();
    return violated.length == 0
        ? random.nextInt(state.length())
        : violated[random.nextInt(violated.length)];
  }

  /** Up to {@code size} consecutive positions around one. */
  public static IntStream stretch(OrderState state, int centre, int size) {
    int from = Math.max(0, Math.min(state.length() - size, centre - size / 2));
    return IntStream.range(from, Math.min(state.length(), from + size));
  }

  @Override
  public GoalState start() {
    Goal goal = goals.goal(Math.max(0, goals.probing(run).high()));
    return new GoalState(goal, ViolationState.toward(goal, run.bestSolution().orElseThrow()));
  }

  @Override
  public long cost(GoalState current) {
    return current.state().cost();
  }

  @Override
  public void reached(GoalState current) {
    if (cost(current) <= current.goal().budget()) {
      run.offer(current.state().sequence());
    }
  }

  @Override
  public List<Lns.Neighbourhood<GoalState>> neighbourhoods() {
    return List.of(
        (current, size, random) ->
            refill(
                current,
                random,
                stretch(current.state(), violatedPosition(current.state(), random), size)),
        (current, size, random) ->
            refill(
                current,
                random,
                IntStream.concat(
                    stretch(current.state(), violatedPosition(current.state(), random), size / 2),
                    stretch(current.state(), random.nextInt(current.state().length()), size / 2))),
        (current, size, random) ->
            refill(
                current,
                random,
                IntStream.concat(
                    stretch(current.state(), violatedPosition(current.state(), random), BLOCK),
                    random.ints(size, 0, current.state().length()))));
  }

  /** No hint is given, so that an engine may come back with another filling of the same cost. */
  private static Lns.Subproblem<GoalState> refill(
      GoalState current, Random random, IntStream positions) {
    GoalFragment fragment =
        new GoalFragment(current.goal(), current.state().types(), positions.toArray());
    Function<int[], GoalState> decode =
        types ->
            new GoalState(
                current.goal(), new ViolationState(current.goal(), fragment.filled(types)));
    return Lns.subproblem(
        () -> new ChocoCsp(fragment, (int) fragment.currentCost()).minimise(random).map(decode),
        () ->
            new LinearSequence(fragment, null)
                .fillEveryPlace()
                .nameOptions()
                .minimiseViolations(0, fragment.currentCost())
                .formulation(decode));
  }
}
