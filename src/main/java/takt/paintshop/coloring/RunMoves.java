package takt.paintshop.coloring;

import java.util.SplittableRandom;
import takt.paintshop.Plant;
import takt.search.Bits;
import takt.search.Draws;

/**
 * The random moves on runs of colour. Each puts its strokes on a coat, and says whether it could.
 */
final class RunMoves {
  private static final int REPAIR_TRIES = 6;
  private static final int LONGEST_STROKE = 2000;

  private final CarrierLine line;
  private final Plant plant;
  private final Coat coat;
  private final SplittableRandom random;

  RunMoves(CarrierLine line, Coat coat, SplittableRandom random) {
    this.line = line;
    this.coat = coat;
    this.random = random;
    plant = line.plant;
  }

  boolean draw() {
    int at = random.nextInt(line.length);
    // Stepping to a neighbour gives short runs their turn.
    if (random.nextBoolean() && coat.runEnd(at) < line.length) {
      at = coat.runEnd(at);
    }
    int from = coat.runStart(at);
    int to = coat.runEnd(at);
    int kind = random.nextInt(100);
    if (kind < 35) {
      return cede(from, to, random.nextBoolean(), extent(to - from));
    } else if (kind < 45) {
      return dissolve(from, to);
    } else if (kind < 50) {
      return coat.stroke(from, to, random.nextInt(plant.colors()));
    } else if (kind < 55) {
      return passNext(from, to);
    } else if (kind < 67) {
      return swapRuns(from, to, twin(from + random.nextInt(to - from)));
    } else if (kind < 90) {
      return trade(from, to);
    }
    return repaintPart(
        from, to, kind < 94 || plant.fixed() ? random.nextInt(plant.colors()) : coat.color(from));
  }

  /** Paints carriers for a due that is short, next to its colour if a few tries find that. */
  boolean repair(int due) {
    int[] loads = plant.loads().carrying(plant.lots().material(due));
    int type = plant.loads().typeOf(loads[random.nextInt(loads.length)]);
    int inTime = line.before[type][plant.lots().round(due) + 1];
    if (inTime == 0) {
      return false;
    }
    int shade = plant.lots().color(due);
    int carriers =
        1
            + random.nextInt(
                (int) Math.min(LONGEST_STROKE, Math.ceil(coat.stock().missingLoads(due)) + 2));
    int at = 0;
    for (int tries = 1 + random.nextInt(REPAIR_TRIES); tries > 0; tries--) {
      at = line.positions[type][inTime - extent(inTime)];
      int from = coat.runStart(at);
      int to = coat.runEnd(at);
      if (coat.color(at) == shade && !plant.fixed()) {
        return coat.stroke(at, Math.min(to, at + carriers), shade);
      } else if (coat.color(from - 1) == shade) {
        return coat.stroke(from, Math.min(to, Math.max(from, blockStart(at)) + carriers), shade);
      } else if (to < line.length && coat.color(to) == shade) {
        return coat.stroke(Math.max(from, Math.min(to, blockEnd(at)) - carriers), to, shade);
      }
    }
    return insertRun(at, carriers, shade);
  }

  private boolean insertRun(int at, int carriers, int shade) {
    int from = coat.runStart(at);
    int to = coat.runEnd(at);
    return switch (random.nextInt(4)) {
      case 0 -> coat.stroke(from, Math.min(to, Math.max(from, blockStart(at)) + carriers), shade);
      case 1 -> coat.stroke(Math.max(from, Math.min(to, blockEnd(at)) - carriers), to, shade);
      case 2 -> coat.stroke(from, to, shade);
      default -> coat.stroke(Math.max(0, at + 1 - carriers), at + 1, shade);
    };
  }

  /** Gives one end of a run to its neighbour. */
  private boolean cede(int from, int to, boolean front, int carriers) {
    return front
        ? coat.stroke(from, from + carriers, coat.color(from - 1))
        : to < line.length && coat.stroke(to - carriers, to, coat.color(to));
  }

  /** Shares a run between its two neighbours. */
  private boolean dissolve(int from, int to) {
    int cut = from + random.nextInt(to - from + 1);
    return (cut == from || cede(from, to, true, cut - from))
        && (cut == to || cede(from, to, false, to - cut));
  }

  /** Two neighbouring runs change places. */
  private boolean passNext(int from, int to) {
    if (to == line.length) {
      return false;
    }
    int end = coat.runEnd(to);
    int cut = random.nextBoolean() ? to : from + end - to;
    return coat.stroke(from, cut, coat.color(to)) && coat.stroke(cut, end, coat.color(from));
  }

  private boolean swapRuns(int from, int to, int other) {
    return coat.color(other) != coat.color(from)
        && coat.stroke(from, to, coat.color(other))
        && coat.stroke(coat.runStart(other), coat.runEnd(other), coat.color(from));
  }

  /** A run, or an end of it, trades colours with like carriers of another round. */
  private boolean trade(int from, int to) {
    int carriers = random.nextBoolean() ? to - from : extent(to - from);
    int start = random.nextBoolean() ? from : to - carriers;
    int shade = coat.color(from);
    // The trade saves most if it brings a neighbour's colour here, or joins this colour there.
    for (int tries = REPAIR_TRIES; tries > 0; tries--) {
      int other = twin(start);
      int end = Math.min(line.length, other + carriers);
      int theirs = coat.color((other + end) / 2);
      boolean joins =
          theirs == coat.color(start - 1)
              || (start + carriers < line.length && theirs == coat.color(start + carriers))
              || shade == coat.color(other - 1)
              || (end < line.length && shade == coat.color(end));
      if (theirs != shade && (joins || tries == 1)) {
        return coat.stroke(start, start + carriers, theirs)
            && coat.stroke(snapped(other), snapped(end), shade);
      }
    }
    return false;
  }

  private boolean repaintPart(int from, int to, int shade) {
    int carriers = extent(to - from);
    int start =
        shade == coat.color(from)
            ? from + random.nextInt(to - from - carriers + 1)
            : random.nextBoolean() ? from : to - carriers;
    return coat.stroke(start, start + carriers, shade);
  }

  /** The border between runs that is within a few carriers of a cut, or else the cut itself. */
  private int snapped(int cut) {
    if (cut == line.length) {
      return cut;
    }
    int left = cut - coat.runStart(cut);
    int right = coat.runEnd(cut) - cut;
    return Math.min(left, right) > 2 + random.nextInt(6)
        ? cut
        : left <= right ? cut - left : cut + right;
  }

  /**
   * A carrier of the same type, and at the same place among them, in a round that tends to be near.
   */
  private int twin(int at) {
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
