package takt.solver.carsequencing.exact;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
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
import takt.solver.carsequencing.local.RoadefState;
import takt.solver.carsequencing.mip.LinearRoadef;
import takt.solver.sequence.data.SequenceFragment;
import takt.spec.Score;
import takt.spec.carsequencing.RatioRule;
import takt.spec.carsequencing.RoadefInstance;
import takt.spec.sequence.Sequence;

/** The methods that give a day, or parts of it, to an engine, one criterion at a time. */
public final class RoadefEngines {
  private static final Parameter<LinearEngine> ENGINE =
      Parameter.choice("engine", LinearEngine.MIP, "the engine");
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
    day = new RoadefDay(run.instance());
    bounds = RoadefBounds.all(day);
  }

  public static List<Method<RoadefInstance, Sequence>> methods() {
    return List.of(
        exact(
                "choco",
                "the Choco model, criterion by criterion",
                List.of(),
                false,
                engines ->
                    (fragment, rank, orders, bounds) ->
                        Choco.solve(
                            new ChocoRoadef(engines.day, fragment).minimise(rank),
                            Budget.of(engines.run),
                            orders))
            .on(Engine.CHOCO)
            .keepingPlantRules(),
        exact(
                "cpsat",
                "the linear model on CP-SAT, criterion by criterion",
                List.of(),
                false,
                engines -> engines.linear(LinearEngine.CPSAT, UnaryOperator.identity()))
            .on(Engine.CPSAT)
            .keepingPlantRules(),
        exact(
                "mip",
                "the same on SCIP",
                List.of(),
                false,
                engines -> engines.linear(LinearEngine.MIP, UnaryOperator.identity()))
            .on(Engine.MIP)
            .keepingPlantRules(),
        exact(
            "c-ilp",
            "the component model of Prandtstetter and Raidl",
            List.of(ENGINE),
            true,
            engines -> engines.linear(engines.run.get(ENGINE), LinearRoadef::tieTypesToOptions)));
  }

  /** The terms of the model, roughly. */
  public static long cells(RoadefDay day, boolean tied) {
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
  public static Portfolio.Subsolver subsolver(Run<RoadefInstance, Sequence> run) {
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

  private static Method<RoadefInstance, Sequence> exact(
      String name,
      String description,
      List<Parameter<?>> parameters,
      boolean tied,
      Function<RoadefEngines, Stage> stage) {
    return new Method<RoadefInstance, Sequence>(
            name,
            Method.Kind.EXACT,
            description,
            parameters,
            run -> {
              RoadefEngines engines = new RoadefEngines(run);
              engines.solve(stage.apply(engines));
            })
        .admitting(
            run ->
                tooLarge(new RoadefDay(run.instance()), tied)
                    .ifPresent(
                        reason -> {
                          throw run.decline(reason, "lns or auto");
                        }));
  }

  private Stage linear(LinearEngine engine, UnaryOperator<LinearRoadef> form) {
    return (fragment, rank, orders, limits) ->
        engine.solve(
            form.apply(new LinearRoadef(day, fragment)).minimise(rank),
            Budget.of(run),
            orders,
            limits);
  }

  /**
   * The best order meets the optima of the proved ranks, so a model holds those by holding its
   * values.
   */
  private void solve(Stage stage) {
    BitSet all = new BitSet();
    all.set(0, day.cars());
    for (; proved < day.ranks && !run.requested(); proved++) {
      Optional<Sequence> best = run.bestSolution();
      int[] order =
          best.map(day::order).orElseGet(() -> RoadefGreedy.repair(day, day.listedOrder()));
      boolean met =
          best.isPresent()
              && new RoadefState(day).load(order, day.ranks).cost[proved] == bounds[proved];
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
