package takt.carsequencing.method;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import takt.carsequencing.Goal;
import takt.carsequencing.SequencingInstance;
import takt.carsequencing.relaxation.CountSearch;
import takt.core.Method;
import takt.core.Parameter;
import takt.core.Portfolio;
import takt.core.Run;
import takt.core.SearchStatus;
import takt.core.Stop;
import takt.search.Effort;
import takt.search.ObjectiveProbing;
import takt.spec.sequence.Sequence;

/**
 * Lifts the bound with the path LP on ever more options, and after each rung runs a search over
 * counts that the LP's prices guide and prune. On the top rung that search keeps widening, so it is
 * exact in the end.
 */
final class PathStrand implements Portfolio.Subsolver {
  private static final Parameter<Set<CountSearch.Pruning>> OFF =
      Parameter.choices("off", CountSearch.Pruning.class, "pruning rules to switch off");
  private static final long STEPS_PER_TURN = 30_000_000;
  private static final double GROWTH = 1.5;

  private final Run<? extends SequencingInstance, Sequence> run;
  private final ObjectiveProbing bracket;
  private final SplittableRandom random;
  private Ladder ladder = new Ladder();
  private @Nullable Goal ladderGoal;
  private boolean settled = true;
  private boolean atTop;
  private double width = 16;
  private long work;
  private boolean useful;

  PathStrand(Run<? extends SequencingInstance, Sequence> run, SplittableRandom random) {
    this.run = run;
    this.random = random;
    bracket = SequencingProblem.bracket(run);
  }

  static <I extends SequencingInstance> Method<I, Sequence> method() {
    return new Method<>(
        "dp",
        Method.Kind.EXACT,
        "a widening search over counts and window tails, pruned by the path LP",
        List.of(OFF),
        run -> {
          if (!takes(run.instance())) {
            throw run.decline("its windows are too long for automata", "auto");
          }
          run.offer(run.instance().solutionFrom(run.instance().orders().inListedOrder()));
          new Portfolio().add(new PathStrand(run, new SplittableRandom(run.seed())), 1).run(1, run);
        });
  }

  /** Whether the windows are short enough for automata. */
  static boolean takes(SequencingInstance instance) {
    return CountSearch.takes(instance.goal(0))
        && CountSearch.takes(instance.goal(instance.lastStep()));
  }

  @Override
  public Portfolio.Step step() {
    work = 0;
    useful = false;
    if (!bracket.open()) {
      return new Portfolio.Step(0, false, false);
    }
    Goal goal = run.instance().goal(bracket.low());
    chooseRung(goal);
    if (!settled) {
      liftBound();
    }
    if (settled && bracket.open()) {
      search();
    }
    return new Portfolio.Step(work, useful, bracket.open());
  }

  /** A goal of another kind, with other limits or a budget above zero, starts from the bottom. */
  private void chooseRung(Goal goal) {
    if (ladderGoal == null
        || ladderGoal.hard() != goal.hard()
        || !ladderGoal.fleet().rules().equals(goal.fleet().rules())) {
      ladder = new Ladder();
      ladderGoal = goal;
      settled = true;
      atTop = false;
    }
    if (settled && !atTop) {
      atTop = !ladder.climb(goal);
      settled = atTop;
    }
  }

  private void liftBound() {
    Effort effort = new Effort(STEPS_PER_TURN, run);
    ObjectiveProbing.Trial trial =
        (step, stop) -> {
          Goal goal = run.instance().goal(step);
          return sameKind(goal) && ladder.refutes(goal, effort)
              ? SearchStatus.INFEASIBLE
              : SearchStatus.UNKNOWN;
        };
    long before = bracket.low();
    SequencingProblem.bracket(run.as("path-lp")).climbAll(trial);
    settled = !effort.exhausted() && sameKind(run.instance().goal(bracket.low()));
    useful |= bracket.low() > before;
    work += effort.spent();
  }

  private boolean sameKind(Goal goal) {
    return ladderGoal != null
        && ladderGoal.hard() == goal.hard()
        && ladderGoal.fleet().rules().equals(goal.fleet().rules());
  }

  private void search() {
    CountSearch.Style style =
        new CountSearch.Style(
            Math.pow(10, random.nextDouble(-3, -0.5)), Math.pow(10, random.nextDouble(-2, 0.5)));
    ObjectiveProbing.Trial trial = (step, stop) -> search(run.instance().goal(step), style, stop);
    if (sameKind(run.instance().goal(bracket.high()))) {
      bracket.descend(trial);
    }
    if (bracket.open() && bracket.low() < bracket.high()) {
      bracket.ask(bracket.low(), trial);
    }
    width = Math.min(1 << 30, width * GROWTH);
  }

  private SearchStatus search(Goal goal, CountSearch.Style style, Stop stop) {
    Effort effort = Effort.unlimited(stop);
    Optional<CountSearch> search =
        sameKind(goal)
            ? ladder
                .group(goal)
                .flatMap(group -> CountSearch.of(goal, group.relaxation(), style, effort))
            : Optional.empty();
    if (search.isEmpty()) {
      work += (long) (width * goal.length());
      return SearchStatus.UNKNOWN;
    }
    CountSearch.Outcome outcome =
        search
            .get()
            .without(run.get(OFF))
            .search((int) Math.min(width, CountSearch.widestFor(goal)));

    work += effort.spent();
    useful |= outcome.answer() != SearchStatus.UNKNOWN;
    if (outcome.answer() == SearchStatus.SOLVED) {
      run.offer(goal.fleet().sequence(outcome.types()));
    }
    return outcome.answer();
  }
}
