package takt.solver.balancing.bound;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import takt.core.Stop;
import takt.search.Effort;
import takt.solver.balancing.data.LinePruningRule;
import takt.solver.balancing.data.LoadCondition;
import takt.solver.balancing.data.ProbedLine;
import takt.solver.balancing.data.Target;
import takt.solver.balancing.data.Weighting;

/**
 * The probes of the values that the subsolvers of one run are asking about, prepared once for all.
 */
public final class ProbeCache {
  /** A probe and its two ends. */
  public static final class Prepared {
    private final Probe probe;
    private final Map<Boolean, LineEnd> ends = new ConcurrentHashMap<>();
    private final AtomicLong lpSteps = new AtomicLong();

    Prepared(Probe probe, long lpSteps) {
      this.probe = probe;
      this.lpSteps.set(lpSteps);
    }

    /** The ends do not depend on forced idle room, and a running LP still counts as running. */
    private Prepared withIdleOf(Probe other) {
      Prepared prepared = new Prepared(probe.withIdleOf(other), lpSteps.get());
      prepared.ends.putAll(ends);
      return prepared;
    }

    public Probe probe() {
      return probe;
    }

    public LineEnd end(boolean back) {
      return ends.computeIfAbsent(back, side -> LineEnd.longestFirst(probe, side));
    }
  }

  private static final int MAX_KEPT = 24;

  /** The LP is left alone, and OR-Tools unloaded, until a search has failed with this much work. */
  private static final long MIN_LP_STEPS = 2_000_000;

  private final ProbedLine instance;
  private final Set<LinePruningRule> rules;
  private final LongFunction<LoadCondition> conditions;
  private volatile double @Nullable [] lastShares;

  /** The loads are listed until one target has had too many; its neighbours have about as many. */
  private volatile boolean listable;

  private final Map<Long, Prepared> prepared = new ConcurrentHashMap<>();

  public ProbeCache(ProbedLine instance, Set<LinePruningRule> rules) {
    this(instance, rules, value -> LoadCondition.NONE);
  }

  /** For a relaxed line, whose listed loads must also keep a condition at each value. */
  public ProbeCache(
      ProbedLine instance, Set<LinePruningRule> rules, LongFunction<LoadCondition> conditions) {
    this.conditions = conditions;
    this.instance = instance;
    this.rules = rules;
    listable = instance.stationsAlike();
  }

  public Prepared at(long value) {
    if (prepared.size() > MAX_KEPT) {
      prepared.clear();
    }
    return prepared.computeIfAbsent(value, this::prepare);
  }

  /** Keeps the forced idle room that has been proved of a value's probe. */
  public void learn(long value, Probe probe) {
    prepared.computeIfPresent(value, (key, known) -> known.withIdleOf(probe));
  }

  /**
   * Where the limit's loads can be priced, a probe starts from the last LP's weights, or else from
   * the tasks' shares of a station.
   */
  private Prepared prepare(long value) {
    Target target = instance.target(value);
    Probe probe = Probe.of(target, rules);
    return new Prepared(
        rules.contains(LinePruningRule.PACKING_LP)
                && !probe.refuted()
                && (lastShares != null || probe.limit().measuredByPrices())
            ? WeightLp.of(target, Effort.unlimited(Stop.NEVER))
                .map(lp -> probe.with(lp.weigh(shares(probe))))
                .orElse(probe)
            : probe,
        0);
  }

  private double[] shares(Probe probe) {
    return Objects.requireNonNullElseGet(lastShares, probe::lengths);
  }

  private Weighting solveLp(long value, Probe probe, Effort effort) {
    Target target = probe.target();
    Optional<LoadList> list =
        listable ? LoadList.of(probe, conditions.apply(value), effort.stop()) : Optional.empty();
    if (list.isEmpty() && !effort.stop().requested()) {
      listable = false;
    }
    Optional<Weighting> priced =
        list.map(loads -> loads.weighting(shares(probe), effort))
            .or(
                () ->
                    WeightLp.of(instance.target(value), effort)
                        .map(lp -> lp.solve(shares(probe), false)));
    priced.ifPresent(weighting -> lastShares = weighting.shares());
    return priced.orElseGet(() -> new PackingLp(target, effort).solve(target.stations(), false));
  }

  /** The probe, with the weights of the packing LP if a search of this effort can afford them. */
  public Prepared withLpWeights(long value, Effort search) {
    Prepared plain = at(value);
    Target target = plain.probe.target();
    long steps = (target.limit().timeOnly() ? 8 : 32) * search.limit();
    boolean wanted =
        rules.contains(LinePruningRule.PACKING_LP)
            && !plain.probe.refuted()
            && (PackingLp.promising(target) || plain.probe.limit().measuredByPrices())
            && search.limit()
                >= Math.max(
                    target.limit().timeOnly() ? MIN_LP_STEPS : MIN_LP_STEPS / 8,
                    100L * target.tasks() * target.tasks());
    if (!wanted
        || plain.lpSteps.getAndUpdate(before -> before < steps / 4 ? Long.MAX_VALUE : before)
            >= steps / 4) {
      return plain;
    }
    Effort effort = new Effort(steps, search.stop());
    Weighting weighting = solveLp(value, plain.probe, effort);
    Prepared weighted =
        new Prepared(
            plain.probe.with(weighting).withIdleOf(at(value).probe),
            effort.exhausted() ? steps : Long.MAX_VALUE);
    prepared.put(value, weighted);
    return weighted;
  }
}
