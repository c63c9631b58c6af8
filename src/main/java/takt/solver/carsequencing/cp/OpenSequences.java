package takt.solver.carsequencing.cp;

import static takt.solver.open.SequenceDecisions.NONE;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;
import takt.core.Limits;
import takt.engine.Choco;
import takt.search.Effort;
import takt.solver.carsequencing.data.CarTypes;
import takt.solver.carsequencing.data.Goal;
import takt.solver.carsequencing.data.GoalFragment;
import takt.solver.carsequencing.data.Goals;
import takt.solver.carsequencing.data.WeightFitting;
import takt.solver.open.OpenModel;
import takt.solver.open.OpenModels;
import takt.solver.open.SequenceDecisions;
import takt.spec.BadInputException;
import takt.spec.Score;
import takt.spec.carsequencing.CarModel;
import takt.spec.carsequencing.CspInstance;
import takt.spec.carsequencing.SequencingInstance;
import takt.spec.carsequencing.SlowCspChecker;
import takt.spec.carsequencing.SlowCspInstance;
import takt.spec.sequence.Sequence;

/**
 * The open models of csp, max-csp and slow-csp. Each has a position for every car, and a type for
 * each of the user's models.
 */
public final class OpenSequences implements OpenModels<Sequence> {
  /** A model with its objective, and the goal that its branching aims at. */
  private record Built(ChocoSequence sequence, IntVar objective, Goal aim) {}

  private final SequencingInstance instance;
  private final CarTypes carTypes;
  private final GoalCache<WeightFitting> fittings = new GoalCache<>();

  public OpenSequences(SequencingInstance instance) {
    this.instance = instance;
    carTypes = CarTypes.of(instance.orders()).asListed();
    refuse(GoalFragment.tooLarge(Goal.flawless(carTypes, carTypes.cars())));
  }

  /** Refuses an instance if there is a reason. */
  public static void refuse(Optional<String> reason) {
    if (reason.isPresent()) {
      throw new BadInputException("the instance has no open model: %s.".formatted(reason.get()));
    }
  }

  @Override
  public Optional<OpenModel<Sequence>> within(@Nullable Score limit, Limits limits, Random random) {
    Optional<Built> built;
    if (instance instanceof CspInstance csp) {
      built = fewestViolations(csp, limit == null ? Long.MAX_VALUE : limit.value());
    } else if (instance instanceof SlowCspInstance slow) {
      built = leastSlowdown(slow, limit == null ? Long.MAX_VALUE : limit.value());
    } else {
      built = longest(limit == null ? 0 : limit.value());
    }
    return built.map(model -> open(model, limits, random));
  }

  private Optional<Built> fewestViolations(CspInstance csp, long limit) {
    Goal goal = new Goal(carTypes, carTypes.cars(), csp.counting(), limit);
    GoalFragment whole = GoalFragment.whole(goal);
    long budget = Math.min(limit, withinChoco(whole.worstCost()));
    if (budget < 0) {
      return Optional.empty();
    }
    ChocoCsp model = new ChocoCsp(whole, (int) budget);
    return Optional.of(new Built(model.sequence(), model.cost(), goal));
  }

  private Optional<Built> leastSlowdown(SlowCspInstance slow, long limit) {
    Goals goals = Goals.of(slow);
    long most = Math.min(limit, withinChoco(goals.score(goals.lastStep())));
    if (most < 0 || SlowCspChecker.evidentInfeasibility(slow).isPresent()) {
      return Optional.empty();
    }
    ChocoSlowCsp model = new ChocoSlowCsp(carTypes, slow.denominator(), (int) most);
    Goal slowed = goals.goal(goals.step(most + 1) - 1);
    return Optional.of(
        new Built(model.sequence(), model.slowdown(), slowed.with(slowed.carTypes().asListed())));
  }

  private Optional<Built> longest(long limit) {
    if (limit > carTypes.cars()) {
      return Optional.empty();
    }
    Goal shortest = Goal.flawless(carTypes, (int) Math.max(carTypes.frozenCount(), limit));
    ChocoMaxCsp model = new ChocoMaxCsp(shortest, carTypes.cars());
    Goal aim = limit > 0 ? shortest : Goal.flawless(carTypes, carTypes.cars());
    return Optional.of(new Built(model.sequence(), model.length(), aim));
  }

  private OpenModel<Sequence> open(Built built, Limits limits, Random random) {
    ChocoSequence sequence = built.sequence();
    sequence.placeRequiredCars();
    WeightedPaths rating =
        new WeightedPaths(
            sequence,
            () -> fitting(built.aim(), limits).next(random, Effort.unlimited(limits)),
            random);
    return new OpenModel<>(
        SequenceBranching.of(sequence, rating, random).map(carTypes::sequence),
        built.objective(),
        new SequenceDecisions(
            instance.orders().models().stream().map(CarModel::id).toList(),
            List.of(sequence.typeAt)),
        this::valuesOf);
  }

  private WeightFitting fitting(Goal aim, Limits limits) {
    return fittings.of(aim, () -> new WeightFitting(aim, limits.memory() / 8 / GoalCache.ENTRIES));
  }

  private int[] valuesOf(Sequence plan) {
    int[] values = Arrays.copyOf(carTypes.typesOf(plan), carTypes.cars());
    Arrays.fill(values, plan.length(), values.length, NONE);
    return values;
  }

  private static long withinChoco(long worst) {
    if (worst > Choco.LARGEST_NUMBER) {
      refuse(Optional.of("its costs are too large for Choco's integers"));
    }
    return worst;
  }
}
