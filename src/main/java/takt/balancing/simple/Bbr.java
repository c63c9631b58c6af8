package takt.balancing.simple;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import takt.balancing.Line;
import takt.balancing.SimpleLine;
import takt.balancing.station.Direction;
import takt.balancing.station.Rule;
import takt.core.Method;
import takt.core.Parameter;
import takt.core.Portfolio;
import takt.core.Run;

/**
 * Branch, bound and remember. Depth-first searches prove and beams find, each from the front, from
 * the back and from both ends, as strands of a portfolio whose allowance doubles every round.
 */
final class Bbr {
  private static final Parameter<Set<Rule>> OFF =
      Parameter.choices("off", Rule.class, "pruning rules to switch off");
  private static final Parameter<Integer> MEMORY =
      Parameter.integer(
          "memory", 0, 0, 1 << 20, "megabytes for remembered states; 0 is a quarter of the heap");

  private Bbr() {}

  static <I extends SimpleLine> Method<I, Line> method() {
    return new Method<>(
        "bbr",
        Method.Kind.EXACT,
        "branch, bound and remember, with a beam to find lines",
        List.of(OFF, MEMORY),
        run -> strands(run).run(run.threads(), run));
  }

  static <I extends SimpleLine> Method<I, Line> auto() {
    return new Method<>(
        "auto",
        Method.Kind.EXACT,
        "bbr beside a search that rebalances stretches of the best line",
        List.of(MEMORY),
        run -> strands(run).run(run.threads(), run));
  }

  private static Portfolio strands(Run<? extends SimpleLine, Line> run) {
    Set<Rule> rules = EnumSet.allOf(Rule.class);
    rules.removeAll(run.get(OFF));
    Probes probes = new Probes(run.instance(), rules);
    long memory =
        run.get(MEMORY) == 0 ? Runtime.getRuntime().maxMemory() / 4 : (long) run.get(MEMORY) << 20;
    Portfolio portfolio = new Portfolio();
    String only = System.getProperty("only", "");
    for (Direction direction : Direction.values()) {
      if (only.isEmpty() || only.contains("d" + direction.ordinal())) {
        portfolio.add(
            new ProvingStrand(run.as("bbr"), probes, direction, memory / Direction.values().length),
            1);
      }
    }
    for (Direction direction : Direction.values()) {
      if (only.isEmpty() || only.contains("b" + direction.ordinal())) {
        portfolio.add(new BeamStrand(run.as("beam"), probes, direction), 1);
      }
    }
    return portfolio;
  }
}
