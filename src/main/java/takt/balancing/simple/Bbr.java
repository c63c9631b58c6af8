package takt.balancing.simple;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import takt.balancing.Line;
import takt.balancing.SimpleLine;
import takt.balancing.station.Direction;
import takt.balancing.station.Rule;
import takt.core.Engine;
import takt.core.Method;
import takt.core.Parameter;
import takt.core.Portfolio;
import takt.core.Run;

/**
 * Branch, bound and remember. Depth-first searches prove and beams find, each from the front, from
 * the back and from both ends, as strands of a portfolio whose allowances grow every round.
 */
public final class Bbr {
  private static final Parameter<Set<Rule>> OFF =
      Parameter.choices("off", Rule.class, "pruning rules to switch off");
  private static final Parameter<Integer> MEMORY =
      Parameter.integer(
          "memory",
          0,
          0,
          1 << 20,
          "megabytes for remembered states, up to a quarter of the heap; 0 for that quarter");

  private Bbr() {}

  static <I extends SimpleLine> Method<I, Line> method() {
    return new Method<>(
        "bbr",
        Method.Kind.EXACT,
        "branch, bound and remember, with a beam to find lines",
        List.of(OFF, MEMORY),
        run -> solve(run, false));
  }

  static <I extends SimpleLine> Method<I, Line> auto() {
    return new Method<>(
        "auto",
        Method.Kind.EXACT,
        "bbr, with annealing on the best line and on the beams' near misses",
        List.of(MEMORY),
        run -> solve(run, true));
  }

  private static void solve(Run<? extends SimpleLine, Line> run, boolean anneals) {
    strands(run, anneals).run(run.threads(), run);
  }

  /** A portfolio that solves the run, to which more strands may be added. */
  public static Portfolio strands(Run<? extends SimpleLine, Line> run, boolean anneals) {
    Set<Rule> rules = EnumSet.allOf(Rule.class);
    rules.removeAll(run.get(OFF));
    Probes probes = new Probes(run.instance(), rules);
    long quarter = Runtime.getRuntime().maxMemory() / 4;
    long memory = run.get(MEMORY) == 0 ? quarter : Math.min(quarter, (long) run.get(MEMORY) << 20);
    SplittableRandom random = new SplittableRandom(run.seed());
    Portfolio portfolio = new Portfolio();
    // With both ends in use, the open tasks do not tell which stations are left.
    for (Direction direction :
        run.instance().stationsAlike()
            ? EnumSet.allOf(Direction.class)
            : EnumSet.of(Direction.FORWARD, Direction.BACKWARD)) {
      double share = direction == Direction.BOTH ? 0.5 : 1;
      portfolio.add(
          new ProvingStrand(run.as("bbr"), probes, direction, memory / Direction.values().length),
          share);
      portfolio.add(
          new BeamStrand(run.as("beam"), probes, direction, anneals, random.split()), share / 2);
    }
    if (anneals) {
      portfolio.add(new AnnealingStrand(run.as("annealing"), random.split()), 0.25);
    }
    if (anneals
        && ModelStrand.suits(
            run.instance()
                .target(Math.max(run.instance().floor(), SimpleLine.bracket(run).high())))) {
      portfolio.add(new ModelStrand(run.as(Engine.CPSAT)), 2);
    }
    return portfolio;
  }
}
