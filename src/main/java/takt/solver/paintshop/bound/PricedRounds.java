package takt.solver.paintshop.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import takt.core.Stop;
import takt.search.IntLog;
import takt.solver.paintshop.data.PlantData;
import takt.spec.paintshop.ColorRules;

/**
 * The colours' subproblem of {@link ScheduleBound}: the runs of colour that earn the most, less the
 * price of their changes.
 *
 * <p>Kept carriers never change their order, so every round holds a part of the history's blocks in
 * their order. A cell is such a block in a round. A run covers a range of cells, and shares its
 * last one with the next run. It may use the kept carriers of those cells, and any number of added
 * carriers in the rounds that it touches, each at its price. It is paid for each load once. Every
 * schedule is such a cut, and earns no more than this counts for it.
 */
final class PricedRounds {
  private static final int STOP_INTERVAL = 256;
  private static final int BORDERS_PER_RUN = 4;

  private final PlantData plant;
  private final RunEarnings earnings;

  // By block of the history.
  private final int[] blockType;
  private final int[] blockSize;

  private final int cells;
  private final List<OpenRuns<RunEarnings.Served>> ofColor = new ArrayList<>();
  private final RunEarnings.Served[] scratch;

  // By cell: the colour and the last cell of the best run that starts in it and leaves it.
  private final int[] nextColor;
  private final int[] nextEnd;

  /** Pairs of a cell and a colour, for the runs that pay although they lie in one cell. */
  private final IntLog brief = new IntLog();

  private int firstColor;
  private int firstEnd;
  private int estimates;
  private long work;

  PricedRounds(PlantData plant, WantedLoads loads) {
    this.plant = plant;
    earnings = new RunEarnings(plant, loads);
    int[] history = plant.conveyor().history();
    int[] starts =
        IntStream.rangeClosed(0, history.length)
            .filter(at -> at == 0 || at == history.length || history[at] != history[at - 1])
            .toArray();
    // Without a history a round has one cell, which is empty.
    blockType = new int[Math.max(1, starts.length - 1)];
    blockSize = new int[blockType.length];
    for (int block = 0; block + 1 < starts.length; block++) {
      blockType[block] = history[starts[block]];
      blockSize[block] = starts[block + 1] - starts[block];
    }
    cells = plant.rounds() * blockType.length;
    scratch = new RunEarnings.Served[plant.colors()];
    Arrays.setAll(scratch, earnings::blank);
    IntStream.range(0, plant.colors())
        .forEach(color -> ofColor.add(new OpenRuns<>(loads.count(), () -> earnings.blank(color))));
    nextColor = new int[cells];
    nextEnd = new int[cells];
  }

  long work() {
    return work + earnings.work();
  }

  int cells() {
    return cells;
  }

  /** Whether {@link #estimate} is worth its while. */
  boolean canHurry() {
    return blockType.length > 2 * BORDERS_PER_RUN;
  }

  /**
   * Returns the most that a cut earns at these prices, and adds that cut's part to the excesses. A
   * stop gives infinity.
   */
  double solve(SchedulePrices price, SchedulePrices excess, Stop stop) {
    return cut(price, excess, false, stop);
  }

  /**
   * The same for a good cut, whose runs may end only in some of the cells where changes are cheap
   * and runs therefore long. It can steer the prices, but gives no bound.
   */
  double estimate(SchedulePrices price, SchedulePrices excess, Stop stop) {
    estimates++;
    return cut(price, excess, true, stop);
  }

  private double cut(SchedulePrices price, SchedulePrices excess, boolean hurried, Stop stop) {
    earnings.price(price);
    ofColor.forEach(OpenRuns::clear);
    brief.clear();
    double earned = 0;
    for (int cell = cells - 1; cell >= 0; cell--) {
      if (cell % STOP_INTERVAL == 0 && stop.requested()) {
        return Double.POSITIVE_INFINITY;
      }
      double costPrice = price.colorCost[round(cell)];
      if (hurried && cell > 0 && cell < cells - 1 && (cell + estimates) % stride(costPrice) > 0) {
        for (int color = 0; color < ofColor.size(); color++) {
          extend(ofColor.get(color), cell, color);
        }
      } else {
        earned += enter(cell, costPrice);
      }
    }
    earned += followHistory();
    book(excess);
    return earned;
  }

  /** At the best prices a round has about half as much colour cost as its price. */
  private int stride(double costPrice) {
    double changes = Math.max(0.5, costPrice / 2 / plant.colorCosts().usualEntry());
    return (int) Math.max(1, blockType.length / changes / BORDERS_PER_RUN);
  }

  /**
   * Takes the open runs back through a cell, and opens those that end in it. Returns the gain of
   * the runs that lie in the cell alone, of which one per colour is enough.
   */
  private double enter(int cell, double costPrice) {
    double onward = cell == cells - 1 ? 0 : Double.NEGATIVE_INFINITY;
    double briefGain = 0;
    for (int color = 0; color < ofColor.size(); color++) {
      OpenRuns<RunEarnings.Served> runs = ofColor.get(color);
      extend(runs, cell, color);
      double change = costPrice * plant.colorCosts().cheapestEntry(color);
      if (runs.size() > 0 && runs.get(0).earned - change > onward) {
        onward = runs.get(0).earned - change;
        nextColor[cell] = color;
        nextEnd[cell] = runs.get(0).origin;
      }
    }
    for (int color = 0; color < ofColor.size(); color++) {
      double alone = open(ofColor.get(color), cell, color, onward);
      double change = costPrice * plant.colorCosts().cheapestEntry(color);
      if (alone > change) {
        briefGain += alone - change;
        brief.add(cell, color);
      }
    }
    work += 6L * ofColor.size();
    return briefGain;
  }

  private void extend(OpenRuns<RunEarnings.Served> runs, int cell, int color) {
    int round = round(cell);
    boolean pays = earnings.select(color, type(cell), round);
    double bonus =
        cell + 1 < cells && round(cell + 1) > round ? earnings.addedForDueIn(color, round) : 0;
    for (int index = 0; index < runs.size() && (pays || bonus > 0); index++) {
      OpenRuns.Run<RunEarnings.Served> run = runs.get(index);
      run.earned += bonus + (pays ? earnings.useKept(run.served, size(cell)) : 0);
    }
    if (pays) {
      runs.dropOvertaken();
    }
  }

  /** Opens the run that ends in a cell, and returns what it earns there. */
  private double open(OpenRuns<RunEarnings.Served> runs, int cell, int color, double onward) {
    double alone = earnings.added(color, round(cell));
    RunEarnings.Served served = runs.open(cell, onward + alone).reset(round(cell));
    if (earnings.select(color, type(cell), round(cell))) {
      double kept = earnings.useKept(served, size(cell));
      alone += kept;
      runs.get(runs.size() - 1).earned += kept;
      runs.dropOvertaken();
    }
    return alone;
  }

  /** The first run costs nothing. It has the history's colour, and may be empty. */
  private double followHistory() {
    double most = Double.NEGATIVE_INFINITY;
    int before = plant.lastHistoryColor();
    for (int color = 0; color < ofColor.size(); color++) {
      OpenRuns.Run<RunEarnings.Served> run = ofColor.get(color).get(0);
      if ((before == ColorRules.NONE || before == color) && run.earned > most) {
        most = run.earned;
        firstColor = color;
        firstEnd = run.origin;
      }
    }
    return most;
  }

  private void book(SchedulePrices excess) {
    bookRun(0, firstEnd, firstColor, excess);
    for (int cell = firstEnd; cell < cells - 1; cell = nextEnd[cell]) {
      bookChange(cell, nextEnd[cell], nextColor[cell], excess);
    }
    for (int entry = 0; entry < brief.size(); entry += 2) {
      bookChange(brief.get(entry), brief.get(entry), brief.get(entry + 1), excess);
    }
  }

  private void bookChange(int first, int last, int color, SchedulePrices excess) {
    excess.colorCost[round(first)] += plant.colorCosts().cheapestEntry(color);
    bookRun(first, last, color, excess);
  }

  private void bookRun(int first, int last, int color, SchedulePrices excess) {
    RunEarnings.Served served = scratch[color].reset(round(last));
    for (int cell = last; cell >= first; cell--) {
      if (earnings.select(color, type(cell), round(cell))) {
        earnings.useKept(served, size(cell));
        excess.kept[type(cell)][round(cell)] += earnings.lastUsed();
      }
    }
    earnings.book(served, round(first), excess);
  }

  private int round(int cell) {
    return cell / blockType.length;
  }

  private int type(int cell) {
    return blockType[cell % blockType.length];
  }

  private int size(int cell) {
    return blockSize[cell % blockType.length];
  }
}
