package takt.solver.carsequencing.exact;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import takt.core.Engine;
import takt.core.Method;
import takt.core.Parameter;
import takt.core.Portfolio;
import takt.core.Run;
import takt.search.Effort;
import takt.search.Widening;
import takt.solver.carsequencing.bound.LevelPrices;
import takt.solver.carsequencing.bound.LevelRelaxation;
import takt.solver.carsequencing.bound.PartialSolution;
import takt.solver.carsequencing.data.CarTypes;
import takt.solver.carsequencing.data.Goal;
import takt.solver.carsequencing.data.IdealPositions;
import takt.solver.carsequencing.local.Greedy;
import takt.solver.carsequencing.local.LevelAnnealer;
import takt.solver.carsequencing.local.RandomWalk;
import takt.solver.carsequencing.local.ViolationState;
import takt.solver.sequence.data.MixRuns;
import takt.spec.carsequencing.CspLevelInstance;
import takt.spec.sequence.Sequence;

/** The methods of {@code csp-level} around the dynamic program. */
public final class LevelSearch {
  private static final Parameter<Set<LevelSpace.Rule>> OFF = Parameter.off(LevelSpace.Rule.class);

  private static final int QUICK_WIDTH = 100;

  /** Past this many cars the beam is slow, so a first order is sought before it. */
  private static final int LONG_DAY = 200;

  private static final long QUICK_STEPS = 20_000_000;

  private LevelSearch() {}

  public static List<Method<CspLevelInstance, Sequence>> methods(
      Function<Run<CspLevelInstance, Sequence>, Portfolio.Subsolver> cpSat) {
    return List.of(
        new Method<CspLevelInstance, Sequence>(
                Method.AUTO,
                Method.Kind.EXACT,
                "the dynamic program, with local search for a first order",
                List.of(),
                run -> auto(run, cpSat))
            .keepingPlantRules(),
        new Method<CspLevelInstance, Sequence>(
                Method.HEURISTIC,
                Method.Kind.CONSTRUCTIVE,
                "a narrow beam, or else local search from the due-date order",
                List.of(),
                LevelSearch::heuristic)
            .keepingPlantRules(),
        new Method<CspLevelInstance, Sequence>(
                "dp",
                Method.Kind.EXACT,
                "dynamic programming over counts and recent cars, under a Lagrangian bound",
                List.of(OFF),
                run ->
                    new Portfolio()
                        .add(
                            dp(run, LevelRelaxation.of(run.instance()).orElseThrow(), run.get(OFF)),
                            1)
                        .run(1, run))
            .keepingPlantRules()
            .admitting(
                run -> {
                  if (LevelRelaxation.of(run.instance()).isEmpty()) {
                    throw run.decline("its windows or its day are too long for the tables", "auto");
                  }
                }));
  }

  private static void heuristic(Run<CspLevelInstance, Sequence> run) {
    if (run.instance().mix().units() > LONG_DAY) {
      Portfolio.Subsolver search = firstOrder(run);
      if (search.step().goesOn()) {
        search.step();
      }
    }
    LevelRelaxation.of(run.instance())
        .ifPresent(relaxation -> widening(run, relaxation, Set.of()).through(List.of(QUICK_WIDTH)));
    if (run.bestSolution().isEmpty()) {
      firstOrder(run).step();
    }
  }

  private static void auto(
      Run<CspLevelInstance, Sequence> run,
      Function<Run<CspLevelInstance, Sequence>, Portfolio.Subsolver> cpSat) {
    Portfolio portfolio = new Portfolio().add(firstOrder(run.as("local-search")), 0.5);
    Optional<LevelRelaxation> relaxation = LevelRelaxation.of(run.instance());
    if (relaxation.isPresent()) {
      portfolio.add(dp(run.as("dp"), relaxation.get(), Set.of()), 1);
    } else if (PartialSolution.tooLarge(run.instance()).isEmpty()) {
      portfolio.add(cpSat.apply(run.as(Engine.CPSAT)), 1);
    }
    portfolio.add(new LevelAnnealer(run.as("local-search")), 0.2);
    portfolio.run(run.threads(), run);
  }

  /**
   * The dynamic program as a subsolver. Its first step finds the prices, and each later one
   * searches a wider beam.
   */
  private static Portfolio.Subsolver dp(
      Run<CspLevelInstance, Sequence> run, LevelRelaxation relaxation, Set<LevelSpace.Rule> off) {
    Widening widening = widening(run, relaxation, off);
    AtomicBoolean priced = new AtomicBoolean(off.contains(LevelSpace.Rule.PRICES));
    return () -> {
      if (priced.getAndSet(true)) {
        return widening.step();
      }
      Effort effort = new Effort(LevelPrices.STEPS, run);
      run.offerBound(LevelPrices.raise(relaxation, effort));
      return new Portfolio.Step(effort.spent(), false, true);
    };
  }

  private static Widening widening(
      Run<CspLevelInstance, Sequence> run, LevelRelaxation relaxation, Set<LevelSpace.Rule> off) {
    return Widening.of(
        run, () -> new LevelSpace(relaxation, off), order -> MixRuns.offer(run, order));
  }

  /**
   * Runs the local search of plain car sequencing until the run has an order that breaks no rule.
   */
  private static Portfolio.Subsolver firstOrder(Run<CspLevelInstance, Sequence> run) {
    CspLevelInstance instance = run.instance();
    CarTypes carTypes = CarTypes.of(instance.orders());
    Sequence level = instance.mix().sequence(new IdealPositions(instance).dueDateOrder());
    ViolationState state =
        new ViolationState(Goal.flawless(carTypes, carTypes.cars()), carTypes.typesOf(level));
    SplittableRandom random = new SplittableRandom(run.seed());
    RandomWalk walk = new RandomWalk(state, RandomWalk.Shares.bestFor(state), random);
    return () -> {
      Effort effort =
          new Effort(Math.min(QUICK_STEPS, 2000L * carTypes.cars() * carTypes.cars()), run);
      if (run.bestSolution().isEmpty() && walk.walk(0, effort)) {
        run.offer(carTypes.sequence(state.types(), level));
      } else if (run.bestSolution().isEmpty() && carTypes.cars() > LONG_DAY) {
        // On a long day the search repairs a greedy order much sooner than the level one.
        state.reset(Greedy.build(carTypes, random));
      }
      return new Portfolio.Step(effort.spent(), false, run.bestSolution().isEmpty());
    };
  }
}
