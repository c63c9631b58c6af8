package takt.solver.carsequencing.exact;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import takt.core.Engine;
import takt.core.Method;
import takt.core.Parameter;
import takt.core.Portfolio;
import takt.core.Run;
import takt.core.SearchStatus;
import takt.engine.Budget;
import takt.engine.Choco;
import takt.engine.LinearEngine;
import takt.solver.carsequencing.bound.RoadefBounds;
import takt.solver.carsequencing.cp.ChocoRoadef;
import takt.solver.carsequencing.data.RoadefDay;
import takt.solver.carsequencing.local.RoadefGreedy;
import takt.solver.carsequencing.mip.LinearMethods;
import takt.solver.carsequencing.mip.LinearRoadef;
import takt.solver.sequence.data.SequenceFragment;
import takt.spec.Score;
import takt.spec.carsequencing.RatioRule;
import takt.spec.carsequencing.RoadefInstance;
import takt.spec.sequence.Sequence;

/** The methods that give a day, or parts of it, to an engine, one criterion at a time. */
public final class RoadefEngines {
  private static final Parameter<Set<RoadefDay.Rule>> OFF = Parameter.off(RoadefDay.Rule.class);

  private static final long MAX_CELLS = 1_500_000;
  private static final long FIRST_NODES = 5000;
  private static final long STEPS_PER_NODE = 3000;

  /** Minimises one rank of a fragment, and reports orders and bounds on that rank. */
  @FunctionalInterface
  private interface Stage {
    SearchStatus solve(
        SequenceFragment fragment, int rank, Consumer<int[]> orders, LongConsumer bounds);
  }

  private final Run<RoadefInstance, Sequence> run;
  private final RoadefDay day;

  /** The optima of the ranks that are proved, and then bounds. */
  private final long[] bounds;

  private int proved;

  private RoadefEngines(Run<RoadefInstance, Sequence> run) {
    this.run = run;
    day = new RoadefDay(run.instance(), run.get(OFF));
    bounds = RoadefBounds.all(day);
  }

  public static List<Method<RoadefInstance, Sequence>> methods() {
    return List.of(
        of(Engine.CHOCO, "the Choco model, criterion by criterion", RoadefEngines::choco),
        of(
            Engine.CPSAT,
            "the linear model on CP-SAT, criterion by criterion",
            engines -> engines.linear(LinearEngine.CPSAT, UnaryOperator.identity())),
        of(
            Engine.MIP,
            "the same on SCIP",
            engines -> engines.linear(LinearEngine.MIP, UnaryOperator.identity())),
        new Method<RoadefInstance, Sequence>(
                "c-ilp",
                Method.Kind.EXACT,
                "the component model of Prandtstetter and Raidl",
                List.of(LinearMethods.ENGINE, OFF),
                run ->
                    new RoadefEngines(run)
                        .linear(
                            LinearMethods.chosen(run, LinearMethods.ENGINE),
                            LinearRoadef::tieTypesToOptions))
            .admitting(run -> requireBuildable(run, true)));
  }

  /**
   * Roughly the number of terms in the model; {@code tied} adds the rows that tie types to options.
   */
  static long cells(RoadefDay day, boolean tied) {
    long perPosition =
        (long) day.types.models() * (2 + day.rules.size() * (tied ? 2 : 0) + day.rules.size() / 4)
            + day.rules.stream().mapToLong(RatioRule::window).sum()
            + IntStream.range(0, day.carsOfColor.length).filter(day::isLimited).count() * day.limit;
    return perPosition * day.cars();
  }

  public static Optional<String> tooLarge(RoadefDay day, boolean tied) {
    return cells(day, tied) > MAX_CELLS
        ? Optional.of(
            "%d cars of %d kinds make too large a model".formatted(day.cars(), day.types.models()))
        : Optional.empty();
  }

  /** CP-SAT on one thread with a growing budget, for a portfolio. */
  static Portfolio.Subsolver subsolver(Run<RoadefInstance, Sequence> run) {
    RoadefEngines engines = new RoadefEngines(run);
    long[] nodes = {FIRST_NODES};
    return () -> {
      nodes[0] *= 3;
      engines.solve(
          (fragment, rank, orders, bounds) ->
              LinearEngine.CPSAT.solve(
                  new LinearRoadef(engines.day, fragment).minimise(rank),
                  Budget.slice(run, run, run.seed(), nodes[0]),
                  orders,
                  bounds));
      return new Portfolio.Step(nodes[0] * STEPS_PER_NODE, false, true);
    };
  }

  private static Method<RoadefInstance, Sequence> of(
      Engine engine, String description, Consumer<RoadefEngines> body) {
    return Method.<RoadefInstance, Sequence>of(
            engine, description, List.of(OFF), run -> body.accept(new RoadefEngines(run)))
        .admitting(run -> requireBuildable(run, false));
  }

  private static void requireBuildable(Run<RoadefInstance, Sequence> run, boolean tied) {
    tooLarge(new RoadefDay(run.instance(), run.get(OFF)), tied)
        .ifPresent(
            reason -> {
              throw run.decline(reason, "lns or auto");
            });
  }

  private void choco() {
    solve(
        (fragment, rank, orders, limits) ->
            Choco.solve(new ChocoRoadef(day, fragment).minimise(rank), Budget.of(run), orders));
  }

  private void linear(LinearEngine engine, UnaryOperator<LinearRoadef> form) {
    solve(
        (fragment, rank, orders, limits) ->
            engine.solve(
                form.apply(new LinearRoadef(day, fragment)).minimise(rank),
                Budget.of(run),
                orders,
                limits));
  }

  /**
   * Minimises one criterion after another. The best order meets the optima of the proved criteria,
   * so a model keeps those optima by staying no worse than that order.
   */
  private void solve(Stage stage) {
    BitSet all = new BitSet();
    all.set(0, day.cars());
    for (; proved < day.ranks && !run.requested(); proved++) {
      Optional<Sequence> best = run.bestSolution();
      int[] order =
          best.map(day::order).orElseGet(() -> RoadefGreedy.repair(day, day.listedOrder()));
      boolean met = best.isPresent() && day.criteria(order)[proved] == bounds[proved];
      if (!met
          && stage.solve(
                  new SequenceFragment(day.types, order, all, best.isPresent()),
                  proved,
                  found -> run.offer(day.sequence(found)),
                  this::raise)
              != SearchStatus.SOLVED) {
        return;
      }
      raise(run.bestScore().orElseThrow().entries().get(proved));
    }
  }

  private synchronized void raise(long bound) {
    bounds[proved] = Math.max(bounds[proved], bound);
    run.incumbent().offerBound(Score.of(bounds), run.by());
  }
}
