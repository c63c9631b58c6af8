package takt.solver.paintshop.local;

import java.util.SplittableRandom;
import takt.search.Bits;
import takt.search.Draws;
import takt.solver.paintshop.data.CarrierLine;
import takt.solver.paintshop.data.PlantData;

/**
 * The random moves on runs of colour. Each adds its segments to the state's move, and returns
 * whether it could.
 */
final class RunMoves {
  private static final int REPAIR_TRIES = 6;
  private static final int LONGEST_SEGMENT = 2000;

  private final CarrierLine line;
  private final PlantData plant;
  private final ColoringState state;
  private final Shortages shortages;
  private final SplittableRandom random;

  RunMoves(ColoringState state, Shortages shortages, SplittableRandom random) {
    line = state.line();
    this.shortages = shortages;
    this.state = state;
    this.random = random;
    plant = line.plant;
  }

  boolean draw(int round) {
    int at = random.nextInt(line.start[round], line.start[round + 1]);
    // Stepping to a neighbour gives short runs their turn.
    if (random.nextBoolean() && state.runEnd(at) < line.length) {
      at = state.runEnd(at);
    }
    int from = state.runStart(at);
    int to = state.runEnd(at);
    int kind = random.nextInt(100);
    if (kind < 35) {
      return shiftBorder(from, to, random.nextBoolean(), extent(to - from));
    } else if (kind < 45) {
      return dissolve(from, to);
    } else if (kind < 50) {
      return state.recolor(from, to, random.nextInt(plant.colors()));
    } else if (kind < 55) {
      return swapWithNext(from, to);
    } else if (kind < 67) {
      return swapRuns(from, to, counterpart(from + random.nextInt(to - from)));
    } else if (kind < 90) {
      return swapAcrossRounds(from, to);
    }
    return repaintEnd(from, to, random.nextInt(plant.colors()));
  }

  /** Paints carriers for a due that is short, next to its colour if a few tries find that. */
  boolean repair(int due) {
    int type = plant.lots().material(due);
    int inTime = line.before[type][plant.lots().round(due) + 1];
    if (inTime == 0) {
      return false;
    }
    int color = plant.lots().color(due);
    int carriers = 1 + random.nextInt(Math.min(LONGEST_SEGMENT, shortages.missing(due) + 2));
    int at = 0;
    for (int tries = 1 + random.nextInt(REPAIR_TRIES); tries > 0; tries--) {
      at = line.positions[type][inTime - extent(inTime)];
      int from = state.runStart(at);
      int to = state.runEnd(at);
      if (state.color(from - 1) == color) {
        return state.recolor(from, Math.min(to, Math.max(from, blockStart(at)) + carriers), color);
      } else if (to < line.length && state.color(to) == color) {
        return state.recolor(Math.max(from, Math.min(to, blockEnd(at)) - carriers), to, color);
      }
    }
    return insertRun(at, carriers, color);
  }

  private boolean insertRun(int at, int carriers, int color) {
    int from = state.runStart(at);
    int to = state.runEnd(at);
    return switch (random.nextInt(4)) {
      case 0 -> state.recolor(from, Math.min(to, Math.max(from, blockStart(at)) + carriers), color);
      case 1 -> state.recolor(Math.max(from, Math.min(to, blockEnd(at)) - carriers), to, color);
      case 2 -> state.recolor(from, to, color);
      default -> state.recolor(Math.max(0, at + 1 - carriers), at + 1, color);
    };
  }

  /** Gives one end of a run to its neighbour. */
  private boolean shiftBorder(int from, int to, boolean front, int carriers) {
    return front
        ? state.recolor(from, from + carriers, state.color(from - 1))
        : to < line.length && state.recolor(to - carriers, to, state.color(to));
  }

  /** Shares a run between its two neighbours. */
  private boolean dissolve(int from, int to) {
    int cut = from + random.nextInt(to - from + 1);
    return (cut == from || shiftBorder(from, to, true, cut - from))
        && (cut == to || shiftBorder(from, to, false, to - cut));
  }

  /** Two neighbouring runs change places. */
  private boolean swapWithNext(int from, int to) {
    if (to == line.length) {
      return false;
    }
    int end = state.runEnd(to);
    int cut = random.nextBoolean() ? to : from + end - to;
    return state.recolor(from, cut, state.color(to)) && state.recolor(cut, end, state.color(from));
  }

  private boolean swapRuns(int from, int to, int other) {
    return state.color(other) != state.color(from)
        && state.recolor(from, to, state.color(other))
        && state.recolor(state.runStart(other), state.runEnd(other), state.color(from));
  }

  /** A run, or an end of it, swaps colours with carriers of the same type in another round. */
  private boolean swapAcrossRounds(int from, int to) {
    int carriers = random.nextBoolean() ? to - from : extent(to - from);
    int start = random.nextBoolean() ? from : to - carriers;
    int color = state.color(from);
    // The swap saves most if it brings a neighbour's colour here, or joins this colour there.
    for (int tries = REPAIR_TRIES; tries > 0; tries--) {
      int other = counterpart(start);
      int end = Math.min(line.length, other + carriers);
      int theirs = state.color((other + end) / 2);
      boolean joins =
          theirs == state.color(start - 1)
              || (start + carriers < line.length && theirs == state.color(start + carriers))
              || color == state.color(other - 1)
              || (end < line.length && color == state.color(end));
      if (theirs != color && (joins || tries == 1)) {
        return state.recolor(start, start + carriers, theirs)
            && state.recolor(snapped(other), snapped(end), color);
      }
    }
    return false;
  }

  private boolean repaintEnd(int from, int to, int color) {
    int carriers = extent(to - from);
    int start = random.nextBoolean() ? from : to - carriers;
    return state.recolor(start, start + carriers, color);
  }

  /** The border between runs that is within a few carriers of a cut, or else the cut itself. */
  private int snapped(int cut) {
    if (cut == line.length) {
      return cut;
    }
    int left = cut - state.runStart(cut);
    int right = state.runEnd(cut) - cut;
    return Math.min(left, right) > 2 + random.nextInt(6)
        ? cut
        : left <= right ? cut - left : cut + right;
  }

  /**
   * A carrier of the same type, and at the same place among them, in a round that tends to be near.
   */
  private int counterpart(int at) {
    int type = line.type[at];
    int[] before = line.before[type];
    int away = extent(line.rounds());
    int round =
        Math.max(
            0, Math.min(line.rounds() - 1, line.round[at] + (random.nextBoolean() ? away : -away)));
    int rank =
        Math.min(before[round + 1] - 1, before[round] + line.rank[at] - before[line.round[at]]);
    return line.positions[type][Math.max(0, rank)];
  }

  private int blockStart(int at) {
    return Bits.previous(line.blockStarts, at);
  }

  private int blockEnd(int at) {
    return Bits.next(line.blockStarts, at + 1);
  }

  private int extent(int most) {
    return Draws.extent(most, random);
  }
}
