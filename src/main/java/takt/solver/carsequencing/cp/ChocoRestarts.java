package takt.solver.carsequencing.cp;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import takt.core.Engine;
import takt.core.Method;
import takt.core.Parameter;
import takt.core.Portfolio;
import takt.core.PruningRule;
import takt.core.Run;
import takt.core.SearchStatus;
import takt.core.Stop;
import takt.engine.Budget;
import takt.engine.Choco;
import takt.search.Effort;
import takt.search.ObjectiveProbing;
import takt.solver.carsequencing.bound.GrowingRelaxation;
import takt.solver.carsequencing.bound.PathBound;
import takt.solver.carsequencing.bound.RelaxationSettings;
import takt.solver.carsequencing.data.Goal;
import takt.solver.carsequencing.data.GoalFragment;
import takt.solver.carsequencing.data.Goals;
import takt.solver.carsequencing.data.WeightFitting;
import takt.spec.carsequencing.MaxCspInstance;
import takt.spec.carsequencing.SequencingInstance;
import takt.spec.sequence.Sequence;

/**
 * The {@code choco} method of csp, max-csp and slow-csp. Each restart searches a fresh model of one
 * goal, with the path weights and the nogoods of the restarts before it. One subsolver stays at the
 * bound, and gives its models the priced paths. The others go up from the bound to the first goal
 * that they can meet.
 */
public final class ChocoRestarts {
  /** The pruning rules that can be switched off. */
  public enum Rule implements PruningRule {
    /** See {@link PricedPathsPropagator}. */
    PRICES,
    /** See {@link RefutedStates}. It survives a frozen start, which binds every prefix alike. */
    REFUTED_STATES,
    /** See {@link takt.solver.carsequencing.data.CarTypes}. */
    EQUAL_MODELS;

    @Override
    public boolean isDominance() {
      return this != PRICES;
    }
  }

  private static final Parameter<Set<Rule>> OFF = Parameter.off(Rule.class);
  private static final long PRICING_STEPS = 30_000_000;
  private static final long STEPS_PER_NODE = 1500;
  private static final long FIRST_BACKTRACKS = 300;

  private final Run<? extends SequencingInstance, Sequence> run;
  private final Set<Rule> off;
  private final Goals goals;
  private final ObjectiveProbing probing;
  private final GrowingRelaxation relaxation;
  private final Random random;
  private final GoalCache<WeightFitting> fittings = new GoalCache<>();
  private final GoalCache<Optional<RefutedStates>> nogoods = new GoalCache<>();
  private final long bytesPerEntry;

  private int turn;
  private long work;

  private ChocoRestarts(Run<? extends SequencingInstance, Sequence> run, long seed) {
    this.run = run;
    off = run.get(OFF);
    goals = Goals.of(run.instance());
    probing = goals.probing(run);
    relaxation = new GrowingRelaxation(goals, new RelaxationSettings(run.memory(), Set.of()));
    random = new Random(seed);
    bytesPerEntry = run.memory() / 4 / GoalCache.ENTRIES / Math.max(2, run.threads());
  }

  public static <I extends SequencingInstance> Method<I, Sequence> method() {
    return Method.of(
        Engine.CHOCO,
        "a type per position on Choco, with a global constraint per rule and the priced paths",
        List.of(OFF),
        run -> {
          requireFitting(run);
          Portfolio portfolio = new Portfolio();
          for (int thread = 1; thread < Math.max(2, run.threads()); thread++) {
            portfolio.add(new ChocoRestarts(run, run.seed() + thread)::ascend, 1);
          }
          portfolio.add(new ChocoRestarts(run, run.seed())::stayAtBound, 1);
          portfolio.run(run.threads(), run);
        });
  }

  private static void requireFitting(Run<? extends SequencingInstance, Sequence> run) {
    Goals goals = Goals.of(run.instance());
    ObjectiveProbing probing = goals.probing(run);
    GoalFragment.requireBuildable(run, goals.goal(probing.low()));
    if (goals.goal(probing.high()).budget() > Choco.LARGEST_NUMBER) {
      throw run.decline(
          "its weighted violations are more than Choco's integers hold", "cpsat or auto");
    }
  }

  /** Where the bound is not met at once, bisection gives a first solution soonest. */
  private Portfolio.Step ascend() {
    if (turn > 0) {
      probing.ascend(this::ask);
    } else if (probing.open() && probing.ask(probing.low(), this::ask) != SearchStatus.SOLVED) {
      probing.bisect(this::ask);
    }
    return endTurn();
  }

  /** The first turn does without prices, since most days need none. */
  private Portfolio.Step stayAtBound() {
    if (turn > 0 && !off.contains(Rule.PRICES) && probing.open()) {
      Effort effort = new Effort(PRICING_STEPS, run);
      do {
        relaxation.advance(probing, effort, this::ask);
      } while (!relaxation.finished() && !effort.exhausted() && probing.open());
      work += effort.spent();
    }
    if (probing.open()) {
      probing.ask(probing.low(), this::ask);
    }
    return endTurn();
  }

  private Portfolio.Step endTurn() {
    Portfolio.Step step = new Portfolio.Step(work, false, probing.open());
    work = 0;
    turn++;
    return step;
  }

  private SearchStatus ask(long step, Stop stop) {
    Goal merged = goals.goal(step);
    Goal goal =
        off.contains(Rule.EQUAL_MODELS) ? merged.with(merged.carTypes().unmerged()) : merged;
    if (goal.length() == 0) {
      run.offer(new Sequence(List.of()));
      return SearchStatus.SOLVED;
    }
    Effort effort = Effort.unlimited(stop);
    ChocoSequence sequence =
        model(
            goal,
            relaxation.group(goal).map(group -> new PathBound(goal.carTypes(), group, effort)));
    if (!off.contains(Rule.REFUTED_STATES)) {
      nogoods
          .of(goal, () -> RefutedStates.of(goal, bytesPerEntry))
          .ifPresent(states -> states.post(sequence.typeAt, goal.budget()));
    }
    WeightedPaths rating =
        new WeightedPaths(sequence, () -> fitting(goal).next(random, effort), random);
    long nodes = goal.length() + backtracks();
    SearchStatus status =
        Choco.solve(
            SequenceBranching.of(sequence, rating, random),
            Budget.slice(run, stop, run.seed(), nodes),
            types -> run.offer(goal.carTypes().sequence(types)));
    work += effort.spent() + STEPS_PER_NODE * nodes;
    return status;
  }

  private WeightFitting fitting(Goal goal) {
    return fittings.of(goal, () -> new WeightFitting(goal, bytesPerEntry));
  }

  private ChocoSequence model(Goal goal, Optional<PathBound> paths) {
    if (run.instance() instanceof MaxCspInstance) {
      ChocoMaxCsp longest = new ChocoMaxCsp(goal, goal.length());
      paths.ifPresent(longest::pricePaths);
      return longest.sequence();
    }
    ChocoCsp csp = new ChocoCsp(GoalFragment.whole(goal), (int) goal.budget());
    paths.ifPresent(csp::pricePaths);
    return csp.sequence();
  }

  /** Most restarts are short, and ever rarer ones are ever longer, so the search is complete. */
  private long backtracks() {
    return FIRST_BACKTRACKS * (1 + Integer.lowestOneBit(turn + 1) / 4);
  }
}
