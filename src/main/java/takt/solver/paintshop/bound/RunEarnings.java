package takt.solver.paintshop.bound;

import java.util.Arrays;
import takt.search.IntLog;
import takt.solver.paintshop.data.PlantData;

/**
 * The most that one run of {@link PricedRounds} earns. The prices of carriers must not rise with
 * the round.
 *
 * <p>Added carriers are unlimited, so every load goes on those of the last round that the run and
 * its due allow, if that pays. A kept carrier then earns what it saves: the load's price or that of
 * the added carrier, whichever is less. Going back from the run's end, kept carriers only get
 * dearer and loads only open, so it is best to give each the load that saves the most.
 */
final class RunEarnings {
  /** How much of each load of its colour a run has put on kept carriers. */
  static final class Served {
    private final int color;
    private final double[] carriers;
    private final IntLog touched = new IntLog();
    private int lastRound;

    private Served(int color, int loads) {
      this.color = color;
      carriers = new double[loads];
    }

    /** Makes this the record of a new run that ends in a round. */
    Served reset(int round) {
      for (int entry = 0; entry < touched.size(); entry += 2) {
        carriers[touched.get(entry)] = 0;
      }
      touched.clear();
      lastRound = round;
      return this;
    }
  }

  private final WantedLoads loads;
  private SchedulePrices price;

  /** By load: its price per carrier. */
  private final double[] rate;

  // By colour and round: what added carriers of the round earn from all loads that are still in
  // time, and from those that are due in it.
  private final double[][] added;
  private final double[][] addedForDueIn;

  // The loads that could pay for the kept carriers of the selected cell.
  private final int[] selected;
  private int selectedCount;
  private int selectedType;
  private double keptPrice;

  private double lastUsed;
  private long work;

  RunEarnings(PlantData plant, WantedLoads loads) {
    this.loads = loads;
    price = new SchedulePrices(plant);
    rate = new double[loads.count()];
    added = new double[plant.colors()][plant.rounds()];
    addedForDueIn = new double[plant.colors()][plant.rounds()];
    selected = new int[loads.count()];
  }

  Served blank(int color) {
    return new Served(color, loads.first(color + 1) - loads.first(color));
  }

  long work() {
    return work;
  }

  void price(SchedulePrices prices) {
    price = prices;
    for (int color = 0; color < added.length; color++) {
      Arrays.fill(added[color], 0);
      Arrays.fill(addedForDueIn[color], 0);
      for (int load = loads.first(color); load < loads.first(color + 1); load++) {
        rate[load] = price.due[loads.due[load]] / loads.size[load];
        double[] carrier = price.added[loads.type[load]];
        int due = loads.round[load];
        addedForDueIn[color][due] += loads.size[load] * Math.max(0, rate[load] - carrier[due]);
        for (int round = due; round >= 0 && carrier[round] < rate[load]; round--) {
          added[color][round] += loads.size[load] * (rate[load] - carrier[round]);
          work++;
        }
      }
    }
  }

  /** What added carriers earn for a run that lies in one round. */
  double added(int color, int round) {
    return added[color][round];
  }

  /** What they earn more once a run reaches back into a round. */
  double addedForDueIn(int color, int round) {
    return addedForDueIn[color][round];
  }

  /** Prepares {@link #useKept} for a cell, and says whether any load could pay for its carriers. */
  boolean select(int color, int type, int round) {
    selectedCount = 0;
    selectedType = type;
    keptPrice = price.kept[type][round];
    int end = loads.first(color, type + 1);
    for (int load = loads.first(color, type); load < end && loads.round[load] >= round; load++) {
      if (rate[load] > keptPrice) {
        selected[selectedCount++] = load;
      }
      work++;
    }
    return selectedCount > 0;
  }

  /** Loads up to this many kept carriers of the selected cell, and returns what they earn. */
  double useKept(Served served, int carriers) {
    double[] addedPrice = price.added[selectedType];
    int offset = loads.first(served.color);
    double earned = 0;
    double room = carriers;
    while (room > 0) {
      int best = -1;
      double most = keptPrice;
      for (int index = 0; index < selectedCount; index++) {
        int load = selected[index];
        double other = addedPrice[Math.min(loads.round[load], served.lastRound)];
        double saving = rate[load] < other ? rate[load] : other;
        if (saving > most && served.carriers[load - offset] < loads.size[load]) {
          most = saving;
          best = load;
        }
      }
      work += 2 + selectedCount;
      if (best < 0) {
        break;
      }
      double open = loads.size[best] - served.carriers[best - offset];
      boolean fits = open <= room;
      served.carriers[best - offset] =
          fits ? loads.size[best] : served.carriers[best - offset] + room;
      served.touched.add(best - offset, 0);
      earned += (fits ? open : room) * (most - keptPrice);
      room = fits ? room - open : 0;
    }
    lastUsed = carriers - room;
    return earned;
  }

  /** The carriers that the last call of {@link #useKept} loaded. */
  double lastUsed() {
    return lastUsed;
  }

  /** Adds to the excesses the dues that a whole run serves, and the added carriers that it uses. */
  void book(Served served, int firstRound, SchedulePrices excess) {
    int offset = loads.first(served.color);
    for (int load = offset; load < offset + served.carriers.length; load++) {
      double onKept = served.carriers[load - offset];
      int round = Math.min(loads.round[load], served.lastRound);
      if (round >= firstRound && rate[load] > price.added[loads.type[load]][round]) {
        excess.added[loads.type[load]][round] += loads.size[load] - onKept;
        excess.due[loads.due[load]]--;
      } else if (onKept > 0) {
        excess.due[loads.due[load]] -= onKept / loads.size[load];
      }
    }
    work += served.carriers.length;
  }
}
