package takt.solver.carsequencing.cp;

import static takt.solver.open.SequenceDecisions.NONE;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;
import takt.engine.Choco;
import takt.solver.carsequencing.data.CarTypes;
import takt.solver.carsequencing.data.Goal;
import takt.solver.carsequencing.data.GoalFragment;
import takt.solver.carsequencing.data.Goals;
import takt.solver.open.OpenModel;
import takt.solver.open.SequenceDecisions;
import takt.spec.BadInputException;
import takt.spec.Score;
import takt.spec.carsequencing.CarModel;
import takt.spec.carsequencing.CspInstance;
import takt.spec.carsequencing.MaxCspInstance;
import takt.spec.carsequencing.Orders;
import takt.spec.carsequencing.SlowCspChecker;
import takt.spec.carsequencing.SlowCspInstance;
import takt.spec.sequence.Sequence;

/**
 * The open models of csp, max-csp and slow-csp. Each has a position for every car, and a type for
 * each of the user's models.
 */
public final class OpenSequences {
  private OpenSequences() {}

  public static Optional<OpenModel<Sequence>> of(
      CspInstance instance, @Nullable Score limit, Random random) {
    CarTypes carTypes = listed(instance.orders());
    GoalFragment whole =
        GoalFragment.whole(new Goal(carTypes, carTypes.cars(), instance.counting(), 0));
    long budget = Math.min(fitting(whole.worstCost()), valueOr(limit, Long.MAX_VALUE));
    if (budget < 0) {
      return Optional.empty();
    }
    ChocoCsp csp = new ChocoCsp(whole, (int) budget);
    return Optional.of(open(instance.orders(), csp.sequence(), csp.cost(), random));
  }

  public static Optional<OpenModel<Sequence>> of(
      MaxCspInstance instance, @Nullable Score limit, Random random) {
    CarTypes carTypes = listed(instance.orders());
    long shortest = Math.max(carTypes.frozenCount(), valueOr(limit, 0));
    if (shortest > carTypes.cars()) {
      return Optional.empty();
    }
    ChocoMaxCsp longest = new ChocoMaxCsp(Goal.flawless(carTypes, (int) shortest), carTypes.cars());
    return Optional.of(open(instance.orders(), longest.sequence(), longest.length(), random));
  }

  public static Optional<OpenModel<Sequence>> of(
      SlowCspInstance instance, @Nullable Score limit, Random random) {
    CarTypes carTypes = listed(instance.orders());
    Goals goals = Goals.of(instance);
    long most = Math.min(fitting(goals.score(goals.lastStep())), valueOr(limit, Long.MAX_VALUE));
    if (most < 0 || SlowCspChecker.evidentInfeasibility(instance).isPresent()) {
      return Optional.empty();
    }
    ChocoSlowCsp slow = new ChocoSlowCsp(carTypes, instance.denominator(), (int) most);
    return Optional.of(open(instance.orders(), slow.sequence(), slow.slowdown(), random));
  }

  /** Refuses an instance if there is a reason. */
  public static void refuse(Optional<String> reason) {
    if (reason.isPresent()) {
      throw new BadInputException("the instance has no open model: %s.".formatted(reason.get()));
    }
  }

  private static OpenModel<Sequence> open(
      Orders orders, ChocoSequence sequence, IntVar objective, Random random) {
    CarTypes carTypes = sequence.carTypes;
    List<String> models = orders.models().stream().map(CarModel::id).toList();
    return new OpenModel<>(
        sequence.formulation(random).map(carTypes::sequence),
        objective,
        new SequenceDecisions(models, List.of(sequence.typeAt)),
        plan -> {
          int[] values = Arrays.copyOf(carTypes.typesOf(plan), carTypes.cars());
          Arrays.fill(values, plan.length(), values.length, NONE);
          return values;
        });
  }

  private static CarTypes listed(Orders orders) {
    CarTypes carTypes = CarTypes.of(orders).asListed();
    refuse(GoalFragment.tooLarge(Goal.flawless(carTypes, carTypes.cars())));
    return carTypes;
  }

  private static long fitting(long worst) {
    if (worst > Choco.LARGEST_NUMBER) {
      refuse(Optional.of("its costs are too large for Choco's integers"));
    }
    return worst;
  }

  private static long valueOr(@Nullable Score limit, long fallback) {
    return limit == null ? fallback : limit.value();
  }
}
