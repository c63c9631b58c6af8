package takt.solver.carsequencing.local;

import java.util.Arrays;
import java.util.SplittableRandom;
import takt.core.Portfolio;
import takt.core.Run;
import takt.search.Cooling;
import takt.search.Draws;
import takt.search.Reheating;
import takt.solver.carsequencing.data.CarTypes;
import takt.solver.carsequencing.data.Goal;
import takt.solver.carsequencing.data.IdealPositions;
import takt.solver.sequence.data.MixRuns;
import takt.solver.sequence.local.Move;
import takt.spec.carsequencing.CspLevelInstance;
import takt.spec.sequence.Sequence;

/** Anneals the run's best order by short moves that break no rule, for days too long to prove. */
public final class LevelAnnealer implements Portfolio.Subsolver {
  private static final Move[] MOVES = Move.values();
  private static final int REACH = 24;
  private static final int BATCH = 256;
  private static final int STEPS_PER_MOVE = 10;

  /** Temperatures, in positions of distance. */
  private static final double HOT = 2;

  private static final double COLD = 0.1;

  private final Run<CspLevelInstance, Sequence> run;
  private final IdealPositions ideal;
  private final SplittableRandom random;
  private final Reheating rounds;
  private final int[] nextCopy;

  public LevelAnnealer(Run<CspLevelInstance, Sequence> run) {
    this.run = run;
    ideal = new IdealPositions(run.instance());
    random = new SplittableRandom(run.seed());
    rounds =
        new Reheating(
            run,
            200L * run.instance().mix().units(),
            STEPS_PER_MOVE,
            time -> anneal(time.share(1)));
    nextCopy = new int[run.instance().mix().models()];
  }

  @Override
  public Portfolio.Step step() {
    return run.bestSolution().isPresent()
        ? rounds.step()
        : new Portfolio.Step(1_000_000, false, true);
  }

  private void anneal(Cooling cooling) {
    Sequence start = run.bestSolution().orElseThrow();
    CarTypes carTypes = CarTypes.of(run.instance().orders());
    ViolationState state =
        new ViolationState(Goal.flawless(carTypes, carTypes.cars()), carTypes.typesOf(start));
    int[] order = run.instance().mix().order(start);
    int[] copies = new int[order.length];
    Arrays.setAll(nextCopy, model -> ideal.copy(model, 0));
    Arrays.setAll(copies, position -> nextCopy[order[position]]++);
    while (order.length > 1 && cooling.spend(BATCH)) {
      double temperature = cooling.between(HOT, COLD) * (double) ideal.scale();
      for (int step = 0; step < BATCH; step++) {
        attempt(state, copies, Cooling.threshold(temperature, random));
      }
    }
    MixRuns.offer(run, Arrays.stream(copies).map(ideal::modelOf).toArray());
  }

  /** Copies may pass each other here; the checker renumbers them, which never costs more. */
  private void attempt(ViolationState state, int[] copies, double threshold) {
    Move move = MOVES[random.nextInt(MOVES.length)];
    int distance =
        Draws.extent(
            Math.min(move == Move.SWAP ? copies.length : REACH, copies.length - 1), random);
    int first = random.nextInt(copies.length - distance);
    if (first < state.frozenCount()) {
      return;
    }
    int last = first + distance;
    long change = 0;
    for (int position = first; position <= last; position += move == Move.SWAP ? distance : 1) {
      change +=
          ideal.cost(copies[move.source(position, first, last)], position)
              - ideal.cost(copies[position], position);
    }
    if (change <= threshold && state.delta(move, first, last) == 0) {
      state.apply(move, first, last, 0);
      move.apply(copies, 1, first, last);
    }
  }
}
