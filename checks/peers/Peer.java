package peers;

import java.io.IOException;
import java.util.Optional;
import java.util.OptionalLong;
import takt.Check;
import takt.Instance;
import takt.Plan;
import takt.Takt;

/** A solver that a user might pick, at work on one thread. */
interface Peer {
  /** What one run gave. Its time includes building the model. */
  record Outcome(OptionalLong objective, boolean proved, double seconds) {
    /** The value is that of Takt's checker, which must accept the plan. */
    static Outcome of(Instance instance, Optional<Plan> plan, boolean proved, long startNanos) {
      double seconds = (System.nanoTime() - startNanos) / 1e9;
      if (plan.isEmpty()) {
        return new Outcome(OptionalLong.empty(), false, seconds);
      }
      Check check = Takt.check(instance, plan.get());
      if (!check.valid()) {
        throw new IllegalStateException("a peer's plan is not valid: " + check.violations());
      }
      return new Outcome(
          OptionalLong.of(check.objective().number().longValueExact()), proved, seconds);
    }
  }

  String name();

  /** Whether it is installed, and has a model of the problem. */
  boolean takes(String problem);

  Outcome solve(Instance instance, int seconds) throws IOException;
}
