package takt.solver.carsequencing.bound;

import java.util.List;
import takt.core.Bound;
import takt.spec.Score;
import takt.spec.carsequencing.CspInstance;
import takt.spec.carsequencing.RobustInstance;

/**
 * The bounds of {@code robust-csp}. Without the tie to the others each plan is plain car
 * sequencing, so the weighted sum of the plans' bounds is a bound on the whole.
 */
public final class PlanBounds {
  private PlanBounds() {}

  public static List<Bound<RobustInstance>> all() {
    return SequencingBounds.<CspInstance>all().stream()
        .map(
            bound ->
                new Bound<RobustInstance>(
                    bound.name(),
                    bound.quick(),
                    bound.engine(),
                    (instance, stop) ->
                        Score.of(
                            instance.scenarios().stream()
                                .takeWhile(scenario -> !stop.requested())
                                .mapToLong(
                                    scenario ->
                                        scenario.weight()
                                            * bound
                                                .computation()
                                                .compute(instance.alone(scenario), stop)
                                                .value())
                                .sum())))
        .toList();
  }
}
