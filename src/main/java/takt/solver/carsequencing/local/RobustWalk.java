package takt.solver.carsequencing.local;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import takt.search.Cooling;
import takt.solver.carsequencing.data.Scenarios;
import takt.solver.sequence.local.Move;

/**
 * Draws the moves of {@code robust-csp}, which are of two kinds: one rearrangement made in every
 * plan, and a swap of two special cars within one.
 */
public final class RobustWalk {
  public static final int STEPS_PER_MOVE = 20;

  /** The most draws in a hundred that swap within one plan. */
  private static final int OWN_PERCENT = 15;

  /** Reversals and swaps are made ten times as often as shifts, so they are drawn more often. */
  private static final Move[] MOVES =
      IntStream.range(0, 32)
          .mapToObj(
              draw ->
                  draw == 0
                      ? Move.FORWARD
                      : draw == 1 ? Move.BACKWARD : draw < 13 ? Move.SWAP : Move.REVERSE)
          .toArray(Move[]::new);

  private final Scenarios scenarios;
  private final RobustState state;
  private final SplittableRandom random;
  private final int frozen;
  private final int ownPercent;
  private final int focus;

  /** A move's first position is drawn up to {@code focus} more times, until it has a violation. */
  RobustWalk(Scenarios scenarios, RobustState state, int focus, SplittableRandom random) {
    this.scenarios = scenarios;
    this.state = state;
    this.focus = focus;
    this.random = random;
    frozen = scenarios.mixes[0].frozenCount();
    long special = IntStream.range(0, scenarios.cars).filter(this::isSpecial).count();
    ownPercent = special < 2 ? 0 : (int) Math.min(OWN_PERCENT, 1 + 100 * special / scenarios.cars);
  }

  /** Tries one move. Each kind has its own temperature. */
  void step(double joint, double own) {
    int position = random.nextInt(scenarios.cars);
    for (int tries = 0; tries < focus && state.around(position) == 0; tries++) {
      position = random.nextInt(scenarios.cars);
    }
    if (random.nextInt(100) < ownPercent) {
      swapInOnePlan(position, (long) Cooling.threshold(own, random));
    } else {
      moveInAllPlans(position, (long) Cooling.threshold(joint, random));
    }
  }

  private void moveInAllPlans(int position, long allowed) {
    Move move = MOVES[random.nextInt(MOVES.length)];
    int other =
        move != Move.SWAP && scenarios.cars > RandomWalk.MANY_CARS
            ? Math.min(scenarios.cars - 1, position + random.nextInt(RandomWalk.REACH))
            : random.nextInt(scenarios.cars);
    boolean alike = !isSpecial(position) && state.model(0, position) == state.model(0, other);
    if (position != other && Math.min(position, other) >= frozen && !(alike && move == Move.SWAP)) {
      state.tryMove(move, Math.min(position, other), Math.max(position, other), allowed);
    }
  }

  /** The frozen start binds the special cars of the reference plan alone. */
  private void swapInOnePlan(int position, long allowed) {
    int plan = random.nextInt(scenarios.count);
    int one = nextSpecial(position);
    int other = nextSpecial(random.nextInt(scenarios.cars));
    if (state.model(plan, one) != state.model(plan, other)
        && (plan > 0 || Math.min(one, other) >= frozen)) {
      state.trySwap(plan, one, other, allowed);
    }
  }

  private int nextSpecial(int from) {
    int position = from;
    while (!isSpecial(position)) {
      position = position + 1 == scenarios.cars ? 0 : position + 1;
    }
    return position;
  }

  private boolean isSpecial(int position) {
    return scenarios.special[state.model(0, position)];
  }
}
