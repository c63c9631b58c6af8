package takt.solver.flowshop.exact;

/**
 * Derives what one end knows about a set from its sets with one unit less. Each thread needs its
 * own. A head is left out only if its makespan with a least tail of the other end reaches the
 * cut-off, and that tail is below those of all orders that are still searched.
 */
final class SetExpansion {
  private final PackedHeads packing;
  private final int words;
  private final int[] models;
  private final int all;
  private final OrderEnd own;
  private final OrderEnd other;
  private final long limit;
  private final HeadList list;
  private final long[] head;
  private final long[] tail;

  /** For each unit that may come next, the least tail that starts with it. */
  private final long[] nextTails;

  private int nextEnd;
  private long bound;
  private long listed;
  private long steps;

  /** {@code models} has the model of each unit. */
  SetExpansion(PackedHeads packing, int[] models, OrderEnd own, OrderEnd other, long cutoff) {
    this.packing = packing;
    this.models = models;
    this.own = own;
    this.other = other;
    words = packing.words;
    all = (1 << models.length) - 1;
    limit = packing.below(cutoff);
    bound = cutoff;
    list = new HeadList(packing);
    head = new long[words];
    tail = new long[words];
    nextTails = new long[models.length * words];
  }

  /** The least makespan that any head which it has listed allows, or else the cut-off. */
  long bound() {
    return bound;
  }

  long listed() {
    return listed;
  }

  long steps() {
    return steps;
  }

  /** Finds the least heads of those sets in a range that are open and between the two ends. */
  void relax(int from, int to) {
    for (int set = from; set < to; set++) {
      int size = Integer.bitCount(set);
      if (size > own.depth && size <= models.length - other.depth && own.isOpen(set)) {
        relax(set);
      }
    }
  }

  /**
   * Finds a set's least head. A head only grows with the one before it, so the least of each entry
   * over the last unit stays below every real head.
   */
  private void relax(int set) {
    boolean reached = false;
    for (int units = set; units != 0; units &= units - 1) {
      int before = set ^ Integer.lowestOneBit(units);
      if (own.isOpen(before)) {
        own.direction.advance(firstModel(units), own.least, before * words, head, 0);
        steps += words;
        if (packing.fits(head, 0, other.least, (all ^ set) * words, limit)) {
          lowerLeast(set, head, 0, reached);
          reached = true;
        }
      }
    }
    if (!reached) {
      own.close(set);
    }
  }

  /** Lists a set's heads, and takes its least head from them. */
  void expand(int set, boolean dropsDominated) {
    if (!own.isOpen(set)) {
      return;
    }
    findNextTails(set);
    for (int units = set; units != 0; units &= units - 1) {
      int before = set ^ Integer.lowestOneBit(units);
      if (own.isOpen(before)) {
        extend(own.heads(before), firstModel(units), all ^ set);
      }
    }
    if (list.size() == 0) {
      own.close(set);
      return;
    }
    steps += 5L * words * list.size();
    if (dropsDominated) {
      list.dropDominated();
    }
    listed += list.size();
    keep(set, list.take());
  }

  private int firstModel(int units) {
    return models[Integer.numberOfTrailingZeros(units)];
  }

  /** Where the two ends meet no unit is between them, and the least tail stands for all. */
  private void findNextTails(int set) {
    int rest = all ^ set;
    if (Integer.bitCount(rest) == other.depth) {
      System.arraycopy(other.least, rest * words, nextTails, 0, words);
      nextEnd = words;
      return;
    }
    nextEnd = 0;
    for (int units = rest; units != 0; units &= units - 1) {
      int after = rest ^ Integer.lowestOneBit(units);
      if (other.isOpen(after)) {
        other.direction.advance(firstModel(units), other.least, after * words, nextTails, nextEnd);
        nextEnd += words;
      }
    }
  }

  /** The unit is put before the tail once, so that most heads are refused without taking it. */
  private void extend(long[] heads, int model, int rest) {
    other.direction.advance(model, other.least, rest * words, tail, 0);
    steps += words + heads.length / 4;
    for (int at = 0; at < heads.length; at += words) {
      if (packing.fits(heads, at, tail, 0, limit)) {
        long sum = own.direction.advance(model, heads, at, head, 0);
        if (canGoOn()) {
          list.add(head, sum);
        }
      }
    }
  }

  private boolean canGoOn() {
    for (int at = 0; at < nextEnd; at += words) {
      if (packing.fits(head, 0, nextTails, at, limit)) {
        return true;
      }
    }
    return false;
  }

  private void keep(int set, long[] heads) {
    own.list(set, heads);
    int rest = (all ^ set) * words;
    for (int at = 0; at < heads.length; at += words) {
      lowerLeast(set, heads, at, at > 0);
      if (packing.fits(heads, at, other.least, rest, packing.below(bound))) {
        bound = packing.join(heads, at, other.least, rest);
      }
    }
  }

  private void lowerLeast(int set, long[] heads, int at, boolean begun) {
    if (begun) {
      packing.lower(own.least, set * words, heads, at);
    } else {
      System.arraycopy(heads, at, own.least, set * words, words);
    }
  }
}
