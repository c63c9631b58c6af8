package takt.solver.resequencing;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import takt.core.Engine;
import takt.core.Front;
import takt.core.Method;
import takt.core.Origin;
import takt.core.Parameter;
import takt.core.Portfolio;
import takt.core.Run;
import takt.engine.Budget;
import takt.engine.Formulation;
import takt.engine.LinearEngine;
import takt.search.Engines;
import takt.solver.resequencing.bound.IdealPoint;
import takt.solver.resequencing.data.EmissionData;
import takt.solver.resequencing.data.EmissionFragment;
import takt.solver.resequencing.data.EmissionState;
import takt.solver.resequencing.exact.FrontSweep;
import takt.solver.resequencing.local.EmissionNeighbourhoods;
import takt.solver.resequencing.local.ParetoLocalSearch;
import takt.solver.resequencing.mip.EmissionLinearModel;
import takt.solver.resequencing.paper.AssemblyBranchAndBound;
import takt.solver.resequencing.paper.EddWindow;
import takt.solver.resequencing.paper.ParticleSwarm;
import takt.spec.Score;
import takt.spec.resequencing.EmissionInstance;
import takt.spec.resequencing.EmissionPlan;

/** The methods of {@code paint-emission}. */
final class EmissionMethods {
  private static final Parameter<Integer> WEIGHTS =
      Parameter.integer("weights", 99, 1, 9999, "the evenly spaced weights");
  private static final Parameter<Integer> NODES =
      Parameter.integer(
          "nodes", Integer.MAX_VALUE, 1, Integer.MAX_VALUE, "the most nodes for each plan");

  private static final Parameter<Set<EmissionFragment.Rule>> OFF =
      Parameter.off(EmissionFragment.Rule.class);

  private static final int MAX_MODELLED = 100;

  /** CP-SAT joins {@code auto} up to this many cars. */
  private static final int FEW_CARS = 16;

  private EmissionMethods() {}

  static List<Method<EmissionInstance, EmissionPlan>> all() {
    return List.of(
        new Method<>(
            "auto",
            Method.Kind.EXACT,
            "the ideal point; then Pareto local search, and CP-SAT on a few cars",
            List.of(),
            EmissionMethods::auto),
        sweep("a sweep of the front in Choco", Engine.CHOCO),
        sweep("a sweep of the front on CP-SAT", Engine.CPSAT),
        sweep("a sweep of the front on SCIP", Engine.MIP),
        constructive(
            "heuristic",
            "color-lanes, and the most punctual order",
            List.of(),
            EmissionMethods::heuristic),
        Engines.lns(
            "frees a stretch, two colours or two lanes of a point of the front",
            EmissionNeighbourhoods::new,
            EmissionMethods::unsuited),
        constructive(
            "color-lanes",
            "the cleanest colours, each fed in the best assembly order; exact with a lane per colour",
            List.of(),
            (run, data) -> data.offer(run, new IdealPoint(data, run.untilClosed()).plan())),
        constructive(
            "edd-window",
            "the cleanest change within a window of due dates, for every window",
            List.of(),
            EmissionMethods::windows),
        ParticleSwarm.method(),
        constructive(
                "weighted-sum",
                "the linear model under evenly spaced weights, which misses some points",
                List.of(WEIGHTS),
                EmissionMethods::weightedSums)
            .admitting(run -> Engines.refuse(run, tooLarge(run.instance(), Engine.MIP))),
        completing(
            "atc",
            "new assembly orders for the plans' lanes, by apparent tardiness cost",
            List.of(),
            (run, data) -> plan -> data.byUrgency(plan.paint, plan.laneOf)),
        completing(
            "assembly-bb",
            "the best assembly orders for the plans' lanes",
            List.of(NODES),
            (run, data) ->
                plan ->
                    AssemblyBranchAndBound.improve(data, plan, run.get(NODES), run.untilClosed())));
  }

  static Optional<String> tooLarge(EmissionInstance instance, Engine engine) {
    return instance.cars().size() > MAX_MODELLED
        ? Optional.of("it has more than %d cars".formatted(MAX_MODELLED))
        : unsuited(instance, engine);
  }

  private static Optional<String> unsuited(EmissionInstance instance, Engine engine) {
    EmissionData data = new EmissionData(instance);
    if (data.cars > IdealPoint.MAX_ASSIGNED) {
      return Optional.of("it has more than %d cars".formatted(IdealPoint.MAX_ASSIGNED));
    }
    return Engines.beyondChoco(
        engine, Math.max(data.worstTardiness(), (double) data.cars * data.emissions.dearest()));
  }

  private static Method<EmissionInstance, EmissionPlan> sweep(String description, Engine engine) {
    return Method.<EmissionInstance, EmissionPlan>of(
            engine,
            description,
            List.of(OFF),
            run -> {
              if (engine == Engine.MIP) {
                LinearEngine.MIP.requireResolvable(
                    new EmissionLinearModel(
                            EmissionFragment.whole(
                                new EmissionData(run.instance()),
                                Score.of(Front.ANY, Front.ANY),
                                true))
                        .formulation(0, 1)
                        .model(),
                    run);
              }
              new FrontSweep(run, engine, run.get(OFF).isEmpty()).toTheEnd();
            })
        .admitting(run -> Engines.refuse(run, tooLarge(run.instance(), engine)));
  }

  private static Method<EmissionInstance, EmissionPlan> constructive(
      String name,
      String description,
      List<Parameter<?>> parameters,
      BiConsumer<Run<EmissionInstance, EmissionPlan>, EmissionData> body) {
    return new Method<>(
        name,
        Method.Kind.CONSTRUCTIVE,
        description,
        parameters,
        run -> body.accept(run, new EmissionData(run.instance())));
  }

  private static Method<EmissionInstance, EmissionPlan> completing(
      String name,
      String description,
      List<Parameter<?>> parameters,
      BiFunction<Run<EmissionInstance, EmissionPlan>, EmissionData, UnaryOperator<EmissionState>>
          completion) {
    return new Method<>(
        name,
        Method.Kind.IMPROVING,
        description,
        parameters,
        run -> {
          EmissionData data = new EmissionData(run.instance());
          run.front().points().stream()
              .map(point -> data.stateOf(point.solution()))
              .map(completion.apply(run, data))
              .forEach(plan -> data.offer(run, plan));
        });
  }

  private static void heuristic(Run<EmissionInstance, EmissionPlan> run, EmissionData data) {
    IdealPoint ideal = new IdealPoint(data, run.untilClosed());
    data.offer(run, ideal.plan());
    data.offer(run, data.toward(ideal.punctual(), ideal.punctual()));
  }

  private static void windows(Run<EmissionInstance, EmissionPlan> run, EmissionData data) {
    EddWindow.plans(
            data,
            new IdealPoint(data, run.untilClosed()).punctual(),
            new SplittableRandom(run.seed()))
        .limit(EddWindow.windows(data))
        .takeWhile(plan -> run.bestSolution().isEmpty() || !run.requested())
        .forEach(plan -> data.offer(run, plan));
  }

  /** Each weight gets an equal share of the time that is left. */
  private static void weightedSums(Run<EmissionInstance, EmissionPlan> run, EmissionData data) {
    int count = run.get(WEIGHTS);
    for (int weight = 1; weight <= count && !run.requested(); weight++) {
      Formulation<EmissionState> model =
          new EmissionLinearModel(
                  EmissionFragment.whole(data, Score.of(Front.ANY, Front.ANY), true))
              .formulation(weight, count + 1L - weight);
      LinearEngine.MIP.solve(
          model,
          Budget.of(run.within(run.secondsLeft() / (count + 1 - weight))),
          plan -> data.offer(run, plan),
          bound -> {});
    }
  }

  private static void auto(Run<EmissionInstance, EmissionPlan> run) {
    EmissionData data = new EmissionData(run.instance());
    if (run.bestSolution().isEmpty()
        || run.front().points().stream().anyMatch(point -> point.by().equals(Origin.START))) {
      heuristic(run, data);
    }
    SplittableRandom random = new SplittableRandom(run.seed());
    Portfolio portfolio = new Portfolio();
    for (int thread = 0; thread < run.threads(); thread++) {
      portfolio.add(new ParetoLocalSearch(run.as("local-search"), data, random.split()), 1);
    }
    if (data.cars <= FEW_CARS) {
      portfolio.add(new FrontSweep(run.as(Engine.CPSAT), Engine.CPSAT, true), 20);
    }
    portfolio.run(run.threads(), run);
  }
}
