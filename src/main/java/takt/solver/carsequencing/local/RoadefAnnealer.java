package takt.solver.carsequencing.local;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import takt.core.Run;
import takt.search.Cooling;
import takt.search.Effort;
import takt.solver.carsequencing.bound.RoadefBounds;
import takt.solver.carsequencing.data.RoadefDay;
import takt.spec.Score;
import takt.spec.carsequencing.RoadefInstance;
import takt.spec.sequence.Sequence;

/**
 * Anneals one criterion after another, each without worsening those before it. A later criterion is
 * ignored until its stage, except that colour changes have a small weight one stage earlier, since
 * they are slow to remove afterwards.
 */
public final class RoadefAnnealer {
  /** The steps of an {@link Effort} that a move takes. */
  public static final int STEPS_PER_MOVE = 15;

  private static final int BATCH = 256;
  private static final int BATCHES_PER_REFRESH = 32;

  /** Pricing ends when the rules so far are worse by this much more than can be accepted. */
  private static final int GIVE_UP_MARGIN = 3;

  /**
   * The reward for an accepted move that leaves the criterion as it is; one that changes it gets 1.
   */
  private static final double NEUTRAL_REWARD = 0.005;

  private static final double NEXT_WEIGHT = 0.1;

  /** The first and last temperature of a stage. */
  private record Temperatures(double first, double last) {}

  private static final Temperatures PAINT = new Temperatures(0.21, 0.09);
  private static final Temperatures LEADING_RULES = new Temperatures(0.3, 0.06);

  /** Later rules tend to be overloaded, so their moves change more. */
  private static final Temperatures LATER_RULES = new Temperatures(1.2, 0.12);

  private final Run<RoadefInstance, Sequence> run;
  private final RoadefDay day;
  private final RoadefState state;
  private final SplittableRandom random;
  private final Splice splice = new Splice();
  private final long[] bounds;

  /** By rank: the rounds in a row that have not improved it. */
  private final int[] stalls;

  private int stage;
  private boolean weighsColor;

  public RoadefAnnealer(Run<RoadefInstance, Sequence> run, RoadefDay day, SplittableRandom random) {
    this.run = run;
    this.day = day;
    this.random = random;
    state = new RoadefState(day);
    bounds = RoadefBounds.all(day);
    stalls = new int[day.ranks];
  }

  /** One round through the criteria, each from the run's best order. */
  public void round(Cooling.Allowance allowance) {
    double left = 1;
    for (stage = 0; stage < day.ranks && !run.requested(); stage++) {
      Score before = run.bestScore().orElseThrow();
      if (before.entries().get(stage) > bounds[stage]) {
        double share = stage == day.ranks - 1 ? left : left * share(before);
        Cooling cooling = allowance.share(share);
        anneal(cooling);
        left -= share * cooling.progress();
        boolean improved =
            !run.bestScore()
                .orElseThrow()
                .entries()
                .subList(0, stage + 1)
                .equals(before.entries().subList(0, stage + 1));
        stalls[stage] = improved ? 0 : stalls[stage] + 1;
      }
    }
  }

  /**
   * A criterion that has stopped improving is probably at its optimum, and leaves time to the next.
   */
  private double share(Score best) {
    boolean laterOpen =
        IntStream.range(stage + 1, day.ranks)
            .anyMatch(rank -> best.entries().get(rank) > bounds[rank]);
    return laterOpen ? Math.max(0.1, 0.85 * Math.pow(0.45, stalls[stage])) : 1;
  }

  private void anneal(Cooling cooling) {
    weighsColor = day.colorRank == stage + 1;
    int[] best = day.order(run.bestSolution().orElseThrow());
    state.load(best, stage + (weighsColor ? 2 : 1));
    int[] bestCost = Arrays.copyOf(state.cost, stage + 1);
    SpliceDraws draws = new SpliceDraws(state, random);
    Temperatures temperatures =
        stage == day.colorRank ? PAINT : stage == 0 ? LEADING_RULES : LATER_RULES;
    for (int batch = 0; bestCost[stage] > bounds[stage] && cooling.spend(BATCH); batch++) {
      if (batch % BATCHES_PER_REFRESH == 0) {
        draws.refresh(stage);
      }
      makeMoves(draws, cooling.between(temperatures.first(), temperatures.last()));
      if (Arrays.compare(state.cost, 0, stage + 1, bestCost, 0, stage + 1) <= 0) {
        System.arraycopy(state.cost, 0, bestCost, 0, stage + 1);
        System.arraycopy(state.typeAt, 0, best, 0, best.length);
      }
    }
    run.offer(day.sequence(best));
  }

  private void makeMoves(SpliceDraws draws, double temperature) {
    for (int move = 0; move < BATCH && state.cost[stage] > bounds[stage]; move++) {
      if (draws.draw(splice)
          && splice.from >= day.types.frozenCount()
          && accepts(Cooling.threshold(temperature, random))) {
        int before = state.cost[stage];
        state.apply(splice);
        draws.reward(state.cost[stage] == before ? NEUTRAL_REWARD : 1);
      }
    }
  }

  /** The cheap tests come first: colours, the batch limit, then the rules rank by rank. */
  private boolean accepts(double threshold) {
    double room = threshold;
    if (day.colorRank != RoadefDay.NONE && day.colorRank <= stage + 1) {
      int change = state.price(splice, day.colorRank, Integer.MAX_VALUE);
      if (weighsColor) {
        room -= NEXT_WEIGHT * change;
      } else if (change > (day.colorRank == stage ? threshold : 0)) {
        return false;
      }
    }
    for (int rank = 0; rank <= stage; rank++) {
      int allowed = rank == stage ? (int) Math.floor(room) : 0;
      if (rank != day.colorRank
          && state.price(splice, rank, allowed + Math.min(GIVE_UP_MARGIN, state.cost[rank]))
              > allowed) {
        return false;
      }
    }
    return state.keepsLimit(splice);
  }
}
