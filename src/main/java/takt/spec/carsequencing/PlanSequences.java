package takt.spec.carsequencing;

import java.util.List;
import java.util.Map;
import takt.spec.sequence.Sequence;

/** A solution: the sequence of the reference plan, and that of each other plan by its id. */
public record PlanSequences(Sequence reference, Map<String, Sequence> plans) {
  /** That of a scenario by its number; empty if the solution lacks it. */
  public Sequence of(RobustInstance instance, int scenario) {
    return scenario == 0
        ? reference
        : plans.getOrDefault(instance.scenarios().get(scenario).id(), new Sequence(List.of()));
  }
}
