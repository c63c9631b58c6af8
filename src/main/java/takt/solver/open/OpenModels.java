package takt.solver.open;

import java.util.Optional;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import takt.core.Limits;
import takt.spec.Score;

/**
 * The open models of one instance in one run. They may share advice on how to branch, but nothing
 * that a user's constraints could make untrue. Safe for many threads.
 */
@FunctionalInterface
public interface OpenModels<S> {
  /** See {@link OpenProblem#openModel}. */
  Optional<OpenModel<S>> within(@Nullable Score limit, Limits limits, Random random);
}
