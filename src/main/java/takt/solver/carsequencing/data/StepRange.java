package takt.solver.carsequencing.data;

import org.jspecify.annotations.Nullable;
import takt.spec.sequence.Sequence;

/** The steps that a model must admit, and a solution at the last of them if one is known. */
public record StepRange(long first, long last, @Nullable Sequence hint) {
  /** The hint as the car types. */
  public int @Nullable [] hintIn(CarTypes carTypes) {
    return hint == null ? null : carTypes.typesOf(hint);
  }
}
