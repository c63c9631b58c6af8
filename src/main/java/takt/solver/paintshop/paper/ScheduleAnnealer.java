package takt.solver.paintshop.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import takt.core.Method;
import takt.core.Parameter;
import takt.core.Run;
import takt.core.Stop;
import takt.core.Workers;
import takt.search.Cooling;
import takt.solver.paintshop.cp.ChocoPainting;
import takt.solver.paintshop.data.Paintings;
import takt.solver.paintshop.data.PlantData;
import takt.spec.paintshop.Painting;
import takt.spec.paintshop.PsspInstance;
import takt.spec.paintshop.Schedule;

/**
 * The annealing of Winter and Musliu, with the recolouring of their Algorithm 2. The papers give no
 * scale for the temperature, no cooling step and no penalty. Here the temperature is in units of
 * what one more change costs, it cools a hundred times in a pass, each pass is twice as long as the
 * last, and the penalty rises while the schedule is invalid.
 */
public final class ScheduleAnnealer {
  private static final Parameter<Construction> START =
      Parameter.choice("start", Construction.CH_STAR, "the first schedule");
  private static final Parameter<Double> TEMPERATURE =
      Parameter.number("temperature", 0.1297, 0, 1000, "the first temperature");
  private static final Parameter<Double> COOLING =
      Parameter.number("cooling", 0.9462, 0, 1, "the factor of one cooling step");
  private static final Parameter<Double> ALPHA =
      Parameter.number("alpha", 0.000044, 0, 1, "the chance of a recoloring per move");
  private static final Parameter<Integer> BETA =
      Parameter.integer(
          "beta", 10_000, 1, Integer.MAX_VALUE, "the moves allowed for repairing a recoloring");
  private static final Parameter<Integer> STEPS =
      Parameter.integer(
          "steps",
          Integer.MAX_VALUE,
          0,
          Integer.MAX_VALUE,
          "the most thousands of moves per thread");

  private static final int BATCH = 1000;
  private static final int COOLINGS_PER_PASS = 100;
  private static final double PENALTY_STEP = 1.02;

  private final Run<PsspInstance, Schedule> run;
  private final PlantData plant;
  private final SplittableRandom random;
  private final ScheduleMoves moves;
  private final double alpha;
  private final int beta;
  private ScheduleState state;
  private @Nullable Painting best;
  private long bestCost = Long.MAX_VALUE;
  private long fewestColorChanges = Long.MAX_VALUE;
  private int repairMovesLeft;
  private double penalty = 2;

  private ScheduleAnnealer(
      Run<PsspInstance, Schedule> run,
      PlantData plant,
      Painting start,
      boolean recolors,
      long seed) {
    this.run = run;
    this.plant = plant;
    random = new SplittableRandom(seed);
    moves = new ScheduleMoves(plant, random);
    state = new ScheduleState(plant, start);
    alpha = recolors ? run.get(ALPHA) : 0;
    beta = run.get(BETA);
    remember();
  }

  public static Method<PsspInstance, Schedule> method(
      String name, String description, boolean recolors) {
    List<Parameter<?>> parameters =
        new ArrayList<>(List.of(START, InsertionGreedy.LOOK_AHEAD, TEMPERATURE, COOLING, STEPS));
    parameters.addAll(
        recolors
            ? List.of(Recoloring.SOLVER, Recoloring.KEPT_RUN, Recoloring.NODES, ALPHA, BETA)
            : List.of());
    return new Method<PsspInstance, Schedule>(
            name,
            Method.Kind.CONSTRUCTIVE,
            description,
            parameters,
            run -> search(run, run.get(START), recolors, run))
        .admitting(
            run -> {
              if (run.get(Recoloring.SOLVER) == Recoloring.Solver.CHOCO) {
                ChocoPainting.requireFit(run);
              }
            });
  }

  /**
   * A construction seldom keeps every rule, so the annealing goes on from it until the first valid
   * schedule.
   */
  public static Method<PsspInstance, Schedule> construction(
      String name, String description, Construction construction) {
    return new Method<>(
        name,
        Method.Kind.CONSTRUCTIVE,
        description,
        construction == Construction.CH_STAR
            ? List.of(InsertionGreedy.LOOK_AHEAD, STEPS)
            : List.of(STEPS),
        run -> search(run, construction, false, run.or(() -> run.bestSolution().isPresent())));
  }

  private static void search(
      Run<PsspInstance, Schedule> run, Construction construction, boolean recolors, Stop stop) {
    PlantData plant = PlantData.of(run.instance());
    Painting start =
        Paintings.best(run)
            .orElseGet(() -> construction.build(plant, run.get(InsertionGreedy.LOOK_AHEAD), run));
    Workers.start(
            run.threads(),
            thread ->
                new ScheduleAnnealer(run, plant, start, recolors, run.seed() + thread).anneal(stop))
        .await();
  }

  private void anneal(Stop stop) {
    long passStart = 0;
    long passLength = 2 * COOLINGS_PER_PASS;
    offer();
    for (long batch = 0; batch < run.get(STEPS) && !stop.requested(); batch++) {
      if (batch == passStart + passLength) {
        passStart = batch;
        passLength *= 2;
      }
      double unit = 1 + 2 * Math.sqrt(state.cost() / 2.0 / plant.rounds());
      double temperature =
          unit
              * run.get(TEMPERATURE)
              * Math.pow(
                  run.get(COOLING),
                  Math.floor((double) COOLINGS_PER_PASS * (batch - passStart) / passLength));
      for (int move = 0; move < BATCH; move++) {
        iterate(temperature, unit * penalty);
      }
      penalty =
          state.valid()
              ? Math.max(1, penalty / PENALTY_STEP)
              : Math.min(1e4, penalty * PENALTY_STEP);
      // Checking a plant-size schedule takes longer than a batch.
      if (run.bestSolution().isEmpty()
          || batch % (1 + plant.rounds() * plant.conveyor().maxCarriers() / BATCH) == 0) {
        offer();
      }
    }
    offer();
  }

  private void iterate(double temperature, double perFault) {
    double before = state.cost() + perFault * state.faults();
    if (state.valid() && random.nextDouble() < alpha) {
      recolor();
    } else {
      moves.make(state);
      if (state.cost() + perFault * state.faults() - before
          <= Cooling.threshold(temperature, random)) {
        state.keep();
      } else {
        state.undo();
      }
    }
    remember();
    if (repairMovesLeft > 0 && --repairMovesLeft == 0 && best != null) {
      state = new ScheduleState(plant, best);
    }
  }

  private void recolor() {
    Painting recolored = Recoloring.of(run, plant, state.painting(), random.nextLong());
    ScheduleState candidate = new ScheduleState(plant, recolored);
    long changes = Recoloring.colorChanges(recolored);
    if (candidate.valid() && candidate.cost() < state.cost()) {
      state = candidate;
    } else if (changes < fewestColorChanges) {
      state = candidate;
      repairMovesLeft = beta;
    }
    fewestColorChanges = Math.min(fewestColorChanges, changes);
  }

  private void remember() {
    if (state.valid() && state.cost() < bestCost) {
      best = state.painting();
      bestCost = state.cost();
      repairMovesLeft = 0;
    }
  }

  private void offer() {
    if (best != null && bestCost < run.bestOr(Long.MAX_VALUE)) {
      Paintings.offer(run, best);
    }
  }
}
