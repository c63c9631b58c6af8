package takt.solver.paintshop.local;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import takt.search.Bits;
import takt.search.IntLog;
import takt.solver.paintshop.data.Blocks;
import takt.solver.paintshop.data.PlantData;
import takt.spec.paintshop.Conveyor;

/**
 * The carriers of every round under local search, without colours. All rounds share one row of
 * slots, each of one type, and a round is a count of carriers for each slot. The changes between
 * two rounds are then at most the differences of their counts, so an edit of a range of rounds
 * alters the changes only at its two ends. Availability always holds; breaches of the other rules
 * are counted as faults.
 */
final class CarrierState {

  /**
   * The weights of the cost.
   *
   * @param fault the price of a breach of a rule
   * @param shortfall the price of a carrier that a type lacks by a round
   * @param margin the weight of a thin margin of carriers
   */
  record Prices(double fault, double shortfall, double margin) {}

  private final PlantData plant;
  private final Conveyor conveyor;
  private final CarrierMargins margins;
  private final int rounds;
  private final int[] typeOf;

  /** By slot and round + 1; entry 0 is the history. */
  private final int[][] count;

  private final int[] inSlot;
  private final long[][] occupied;
  private final int[][] ofType;
  private final int[] size;
  private final int[] changes;
  private final double[] marginCost;

  // By round: the faults of its blocks, and the block that is open when it starts.
  private final int[] blockFaults;
  private final int[] openType;
  private final int[] openLength;
  private long changeCost;
  private int sizeFaults;
  private int allBlockFaults;
  private Prices prices = new Prices(0, 0, 0);

  /** The colours that edits must take along, if the carriers have any yet. */
  private @Nullable SlotColors colors;

  /** What undoing needs, four entries for each edit: the slot, the round, the old count and a 0. */
  private final IntLog edits = new IntLog();

  private final int[] editedTypes = new int[2];
  private final double[] oldMarginCost = new double[2];
  private int editedCount;
  private int firstEdited;
  private int lastEdited;
  private boolean scanned;

  /** Every round repeats the history, as far as carriers are available. */
  CarrierState(PlantData plant, CarrierMargins margins, int[] slotTypes, int[] history) {
    this.plant = plant;
    this.margins = margins;
    conveyor = plant.conveyor();
    rounds = plant.rounds();
    typeOf = slotTypes;
    count = new int[slots()][rounds + 1];
    inSlot = history.clone();
    occupied = new long[rounds][Bits.words(slots())];
    ofType = new int[plant.types()][rounds];
    size = new int[rounds];
    changes = new int[rounds + 1];
    marginCost = new double[plant.types()];
    blockFaults = new int[rounds];
    openType = new int[rounds + 1];
    openLength = new int[rounds + 1];
    openType[0] = Blocks.lastType(conveyor.history());
    openLength[0] = Blocks.lastLength(conveyor.history());
    changes[0] = conveyor.history().length;
    changeCost = (long) changes[0] * changes[0];
    sizeFaults = rounds * conveyor.minCarriers();
    for (int slot = 0; slot < slots(); slot++) {
      count[slot][0] = history[slot];
      for (int round = 0; round < rounds; round++) {
        write(slot, round, fitting(slot, round, count[slot][round]));
      }
    }
    scan(0, rounds - 1);
    keep();
  }

  int slots() {
    return typeOf.length;
  }

  int typeOf(int slot) {
    return typeOf[slot];
  }

  /** Round -1 is the history. */
  int count(int slot, int round) {
    return count[slot][round + 1];
  }

  long[] occupied(int round) {
    return occupied[round];
  }

  boolean unused(int slot) {
    return inSlot[slot] == 0;
  }

  /** Only for an unused slot. */
  void retype(int slot, int type) {
    typeOf[slot] = type;
  }

  boolean legal() {
    return sizeFaults + allBlockFaults == 0;
  }

  long changeCost() {
    return changeCost;
  }

  /** What one more carrier change costs in an average round. */
  double changePrice() {
    return 1 + 2.0 * Arrays.stream(changes).sum() / rounds;
  }

  void setPrices(Prices next, @Nullable SlotColors slotColors) {
    prices = next;
    colors = slotColors;
    Arrays.setAll(marginCost, this::marginCost);
  }

  /** A round in which a type falls short, or -1. */
  int firstShortfall(int type) {
    return margins.firstShortfall(type, ofType[type]);
  }

  /**
   * Gives a slot a count in a range of rounds, or adds to its counts there, as far as they fit. At
   * most two slots may be edited in one move. Returns the change in cost, without that of the
   * blocks.
   */
  double edit(int slot, int from, int to, int amount, boolean adds) {
    double before = changeCost + prices.fault() * sizeFaults;
    double penalty = 0;
    int logged = edits.size();
    for (int round = from; round < to; round++) {
      int old = count(slot, round);
      int next = fitting(slot, round, adds ? (old == 0 ? 0 : old + amount) : amount);
      if (next != old) {
        edits.add(slot, round);
        edits.add(old, 0);
        penalty += repaint(slot, round, next);
        write(slot, round, next);
        firstEdited = Math.min(firstEdited, round);
        lastEdited = Math.max(lastEdited, round);
      }
    }
    if (logged == edits.size()) {
      return 0;
    }
    int type = typeOf[slot];
    editedTypes[editedCount] = type;
    oldMarginCost[editedCount++] = marginCost[type];
    before += marginCost[type];
    marginCost[type] = marginCost(type);
    return changeCost + prices.fault() * sizeFaults + marginCost[type] - before + penalty;
  }

  /** Whether the edits may have mended a block, which only {@link #priceBlocks} can tell. */
  boolean mayMend() {
    for (int round = firstEdited;
        allBlockFaults > 0 && round <= Math.min(rounds - 1, lastEdited + 1);
        round++) {
      if (blockFaults[round] > 0) {
        return true;
      }
    }
    return false;
  }

  /** The change in the cost of the blocks' faults that the edits make. */
  double priceBlocks() {
    int before = allBlockFaults;
    scanned = true;
    scan(firstEdited, lastEdited);
    return prices.fault() * (allBlockFaults - before);
  }

  void keep() {
    edits.clear();
    editedCount = 0;
    firstEdited = rounds;
    lastEdited = -1;
    scanned = false;
  }

  void undo() {
    for (int entry = edits.size() - 4; entry >= 0; entry -= 4) {
      repaint(edits.get(entry), edits.get(entry + 1), edits.get(entry + 2));
      write(edits.get(entry), edits.get(entry + 1), edits.get(entry + 2));
    }
    while (editedCount > 0) {
      editedCount--;
      marginCost[editedTypes[editedCount]] = oldMarginCost[editedCount];
    }
    if (scanned) {
      scan(firstEdited, lastEdited);
    }
    keep();
  }

  /** The types of every round. */
  int[][] carriers() {
    int[][] carriers = new int[rounds][];
    for (int round = 0; round < rounds; round++) {
      carriers[round] = new int[size[round]];
      int at = 0;
      for (int slot = Bits.next(occupied[round], 0);
          slot >= 0;
          slot = Bits.next(occupied[round], slot + 1)) {
        Arrays.fill(carriers[round], at, at + count(slot, round), typeOf[slot]);
        at += count(slot, round);
      }
    }
    return carriers;
  }

  /** The wanted count, or as many as are available, or none if those are too few for a block. */
  private int fitting(int slot, int round, int wanted) {
    int type = typeOf[slot];
    int room = plant.most(type, round) - ofType[type][round] + count(slot, round);
    return wanted <= room ? Math.max(0, wanted) : room < conveyor.type(type).minBlock() ? 0 : room;
  }

  private double repaint(int slot, int round, int next) {
    return colors == null ? 0 : colors.resize(slot, typeOf[slot], round, count(slot, round), next);
  }

  private void write(int slot, int round, int next) {
    int[] counts = count[slot];
    int old = counts[round + 1];
    addChanges(round, Math.abs(next - counts[round]) - Math.abs(old - counts[round]));
    if (round + 1 < rounds) {
      addChanges(round + 1, Math.abs(counts[round + 2] - next) - Math.abs(counts[round + 2] - old));
    }
    counts[round + 1] = next;
    inSlot[slot] += next - old;
    ofType[typeOf[slot]][round] += next - old;
    sizeFaults += sizeFault(size[round] + next - old) - sizeFault(size[round]);
    size[round] += next - old;
    Bits.put(occupied[round], slot, next > 0);
  }

  private void addChanges(int round, int more) {
    changeCost += (long) more * (2 * changes[round] + more);
    changes[round] += more;
  }

  private int sizeFault(int carriers) {
    return Math.max(
        0, Math.max(conveyor.minCarriers() - carriers, carriers - conveyor.maxCarriers()));
  }

  private double marginCost(int type) {
    return margins.cost(type, ofType[type], prices.shortfall(), prices.margin());
  }

  /** Counts the faults of these rounds anew, and of later ones while their open block differs. */
  private void scan(int first, int last) {
    boolean differs = false;
    for (int round = first; round < rounds && (round <= last || differs); round++) {
      int type = openType[round];
      int length = openLength[round];
      int faults = 0;
      for (int slot = Bits.next(occupied[round], 0);
          slot >= 0;
          slot = Bits.next(occupied[round], slot + 1)) {
        if (typeOf[slot] != type) {
          faults += Blocks.faultsAtChange(conveyor, type, length, typeOf[slot]);
          type = typeOf[slot];
          length = 0;
        }
        length += count(slot, round);
        faults +=
            Math.max(0, Math.min(count(slot, round), length - conveyor.type(type).maxBlock()));
      }
      faults += round == rounds - 1 ? Blocks.faultsAtChange(conveyor, type, length, -1) : 0;
      allBlockFaults += faults - blockFaults[round];
      blockFaults[round] = faults;
      differs = openType[round + 1] != type || openLength[round + 1] != length;
      openType[round + 1] = type;
      openLength[round + 1] = length;
    }
  }
}
