package takt.solver.carsequencing.local;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import takt.search.Draws;
import takt.solver.carsequencing.data.RoadefDay;

/**
 * Draws random moves. A kind of move is a shape, a way to choose its first car and a way to choose
 * the other. Kinds whose moves have lately been accepted are drawn more often.
 */
final class SpliceDraws {
  /** What a move does. A block reaches from a car to the end of its run of one colour. */
  private enum Shape {
    SWAP_CARS,
    SHIFT_CAR,
    REVERSE,
    SHIFT_BLOCK,
    SWAP_EQUAL_BLOCKS,
    SWAP_BLOCKS
  }

  private enum Origin {
    ANYWHERE,
    RUN_END,
    VIOLATION
  }

  private enum Partner {
    ANYWHERE,
    NEAR,
    RUN_END,
    SAME_COLOR,
    BESIDE_COLOR,
    /** A car with the same options in the leading rules. */
    ALIKE
  }

  private record MoveKind(Shape shape, Origin origin, Partner partner) {}

  private static final MoveKind[] KINDS =
      Stream.of(Shape.values())
          .flatMap(
              shape ->
                  Stream.of(Origin.values())
                      .flatMap(
                          origin ->
                              Stream.of(Partner.values())
                                  .map(partner -> new MoveKind(shape, origin, partner))))
          .toArray(MoveKind[]::new);
  private static final int SLOTS = 4096;
  private static final int TRIES = 24;
  private static final int NEAR = 16;
  private static final double FORGETTING = 0.97;

  /**
   * A choice is drawn in proportion to this power of its success, and never less than the floor.
   */
  private static final double POWER = 0.75;

  private static final double FLOOR = 0.03;

  private final RoadefState state;
  private final int[] colorAt;
  private final SplittableRandom random;
  private final long leadingRules;
  private final double[] drawn = new double[KINDS.length];
  private final double[] rewards = new double[KINDS.length];
  private final byte[] slots = new byte[SLOTS];
  private final int[] violations;
  private int violationCount;
  private int lastKind;

  SpliceDraws(RoadefState state, SplittableRandom random) {
    this.state = state;
    this.random = random;
    colorAt = state.colorAt;
    RoadefDay day = state.day;
    leadingRules = day.leadingRules();
    violations = new int[day.cars() * Math.max(1, day.rules.size())];
  }

  /**
   * Collects the violations of one rank anew, and shares the draws among the kinds by their
   * rewards.
   */
  void refresh(int rank) {
    violationCount = 0;
    for (int rule = 0; rule < state.day.rules.size(); rule++) {
      if (state.day.rankOf[rule] == rank) {
        state.row(rule).overfull(position -> violations[violationCount++] = position);
      }
    }
    double[] shares = new double[KINDS.length];
    double mean = (Arrays.stream(rewards).sum() + 1e-3) / (Arrays.stream(drawn).sum() + 1);
    for (int each = 0; each < shares.length; each++) {
      shares[each] =
          (each == 0 ? 0 : shares[each - 1])
              + FLOOR
              + Math.pow((rewards[each] / mean + 10) / (drawn[each] + 10), POWER);
      drawn[each] *= FORGETTING;
      rewards[each] *= FORGETTING;
    }

    for (int slot = 0, each = 0; slot < SLOTS; slot++) {
      while (shares[each] < (slot + 0.5) / SLOTS * shares[shares.length - 1]) {
        each++;
      }
      slots[slot] = (byte) each;
    }
  }

  /** Rewards the kind of the last move. */
  void reward(double amount) {
    rewards[lastKind] += amount;
  }

  /** False if the draw gives no move. */
  boolean draw(Splice splice) {
    long word = random.nextLong();
    lastKind = slots[(int) (word & (SLOTS - 1))];
    drawn[lastKind]++;
    int way = (word >>> 12 & 1) == 0 ? 1 : -1;
    int otherWay = (word >>> 13 & 1) == 0 ? 1 : -1;
    int car = origin(KINDS[lastKind].origin(), way, word >>> 32);
    int other = partner(KINDS[lastKind].partner(), car, otherWay);
    return other >= 0
        && other < colorAt.length
        && shape(KINDS[lastKind].shape(), car, way, other, otherWay, splice);
  }

  private int origin(Origin origin, int way, long bits) {
    int anywhere = (int) ((bits * colorAt.length) >>> Integer.SIZE);
    return switch (origin) {
      case ANYWHERE -> anywhere;
      case RUN_END -> runEnd(anywhere, -way);
      case VIOLATION ->
          violationCount == 0
              ? anywhere
              : Math.max(
                  0,
                  violations[(int) ((bits * violationCount) >>> Integer.SIZE)]
                      - (int) (bits & 3) / 2 * (int) (bits >>> 2 & 7));
    };
  }

  private int partner(Partner partner, int car, int way) {
    int anywhere = random.nextInt(colorAt.length);
    return switch (partner) {
      case ANYWHERE -> anywhere;
      case NEAR -> car + (random.nextBoolean() ? 1 : -1) * Draws.extent(NEAR, random);
      case RUN_END -> runEnd(anywhere, -way);
      case SAME_COLOR -> ofColor(colorAt[car], anywhere);
      case BESIDE_COLOR -> runEnd(ofColor(colorAt[car], anywhere), way) + way;
      case ALIKE -> alike(car, anywhere);
    };
  }

  private int ofColor(int color, int first) {
    int position = first;
    for (int tries = TRIES; tries > 0 && colorAt[position] != color; tries--) {
      position = random.nextInt(colorAt.length);
    }
    return position;
  }

  private int alike(int car, int first) {
    long[] options = state.day.options;
    int position = first;
    for (int tries = TRIES;
        tries > 0
            && ((options[state.typeAt[position]] ^ options[state.typeAt[car]]) & leadingRules) != 0;
        tries--) {
      position = position + 1 == colorAt.length ? 0 : position + 1;
    }
    return position;
  }

  /** The last car of a run, going one way. */
  private int runEnd(int position, int way) {
    int end = position;
    while (end + way >= 0
        && end + way < colorAt.length
        && colorAt[end + way] == colorAt[position]) {
      end += way;
    }
    return end;
  }

  /** Each block starts at its car and goes its way; an empty one is the cut behind the car. */
  private boolean shape(Shape shape, int car, int way, int other, int otherWay, Splice splice) {
    int size =
        switch (shape) {
          case SWAP_CARS, SHIFT_CAR -> 1;
          case REVERSE -> 0;
          default -> 1 + Math.abs(runEnd(car, way) - car);
        };
    int otherSize =
        switch (shape) {
          case SWAP_CARS, SWAP_EQUAL_BLOCKS -> size;
          case SWAP_BLOCKS -> 1 + Math.abs(runEnd(other, otherWay) - other);
          default -> 0;
        };
    int from = way > 0 ? car : car + 1 - size;
    int otherFrom = otherWay > 0 ? other : other + 1 - otherSize;
    if (shape == Shape.REVERSE) {
      splice.reverse(Math.min(from, otherFrom), Math.max(from, otherFrom));
      return splice.to - splice.from > 1;
    }
    if (from + size <= otherFrom) {
      splice.exchange(from, from + size, otherFrom, otherFrom + otherSize);
    } else if (otherFrom + otherSize <= from) {
      splice.exchange(otherFrom, otherFrom + otherSize, from, from + size);
    } else {
      return false;
    }
    for (int piece = 0; piece < splice.pieces; piece++) {
      boolean block =
          splice.start[piece] == from || (otherSize > 0 && splice.start[piece] == otherFrom);
      splice.turned[piece] = block && way != otherWay;
    }
    return splice.pieces > 1 && splice.from >= 0 && splice.to <= colorAt.length;
  }
}
