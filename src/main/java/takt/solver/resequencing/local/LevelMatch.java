package takt.solver.resequencing.local;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.SplittableRandom;
import takt.core.Stop;
import takt.search.Draws;
import takt.search.Effort;
import takt.solver.resequencing.bound.LevelingBound;
import takt.solver.resequencing.data.PbsData;
import takt.solver.resequencing.data.PbsState;

/**
 * The paper's heuristic, repaired: follows a best order of the configurations, gives each the
 * earliest car whose pair still has it on order, and looks for lanes. Success meets the assembly
 * shop's bound.
 */
public final class LevelMatch {
  private static final long LANE_STEPS = 200_000;

  private LevelMatch() {}

  /** If {@code flexible}, a tie between configurations goes to the one whose car comes first. */
  public static Optional<PbsState> match(
      PbsData shift,
      LevelingBound leveling,
      int[] pairs,
      boolean flexible,
      SplittableRandom random) {
    int[] left = shift.mix.demands();
    int[] counts = new int[shift.configurations()];
    int[] models = new int[pairs.length];
    int[] positions = new int[pairs.length];
    BitSet waiting = new BitSet();
    waiting.set(0, pairs.length);
    for (int position = 0; position < pairs.length; position++) {
      int[] best = leveling.best(counts);
      int[] wanted =
          flexible
              ? Arrays.stream(Draws.permutation(best.length, random)).map(i -> best[i]).toArray()
              : new int[] {best[0]};
      int car = -1;
      int model = -1;
      while (model < 0) {
        car = waiting.nextSetBit(car + 1);
        model = suitable(shift, left, pairs[car], wanted);
      }
      waiting.clear(car);
      left[model]--;
      counts[shift.configurationOf[model]]++;
      models[car] = model;
      positions[car] = position;
    }
    return route(shift, models, positions);
  }

  public static Optional<PbsState> route(PbsData shift, int[] models, int[] positions) {
    return new LaneChoice(
            shift,
            positions,
            new Effort(LANE_STEPS + 100L * positions.length * shift.lanes, Stop.NEVER))
        .find()
        .map(lanes -> new PbsState(models, lanes, positions));
  }

  private static int suitable(PbsData shift, int[] left, int pair, int[] wanted) {
    for (int configuration : wanted) {
      for (int model = 0; model < left.length; model++) {
        if (left[model] > 0
            && shift.pairOf[model] == pair
            && shift.configurationOf[model] == configuration) {
          return model;
        }
      }
    }
    return -1;
  }
}
